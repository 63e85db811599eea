#pragma once

#include <cln/rational.h>

#include <array>
#include <cstddef>
#include <map>
#include <vector>

#include "proofs/common/node.hpp"

/// Checks certificates for any linkage, as docs/reference/model-certificates.md specifies them.
namespace poise::proofs::model {

using Number = cln::cl_RA;

/// The entries that are not zero, by their places counted from 0.
using Sparse = std::map<std::size_t, Number>;

/// The upper triangle of a symmetric matrix, row by row.
using Triangle = std::vector<Number>;

/// The row and the column of each entry of a Triangle.
std::vector<std::array<std::size_t, 2>> triangle_places(std::size_t order);

/// Adds a b to `sum`, and counts the work.
void add_product(Number& sum, const Number& a, const Number& b);

enum class Definite { no, semi, positive };
Definite definiteness(const Triangle& matrix, std::size_t order);

/// Its denominator is no multiple of the prime, so neither is that of any sum of products.
Number read_number(const Node& node);

/// Reads one of 1 to `count`, and returns it counted from 0.
std::size_t read_place(const Node& node, std::size_t count);

Sparse read_vector(const Node& node, std::size_t size);
Triangle read_matrix(const Node& node, std::size_t order);

}  // namespace poise::proofs::model
