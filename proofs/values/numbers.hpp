#pragma once

#include <string_view>
#include <vector>

#include "proofs/common/limits.hpp"
#include "proofs/common/node.hpp"
#include "proofs/values/polynomial.hpp"

/// Reads the table "Numbers" of the specification. `symbols` is how many the case has.
namespace poise::proofs {

using Product = std::vector<Polynomial>;

/// The matrix weight * v v^T.
struct Square {
    Node node;
    Product weight;
    std::vector<Product> vector;
};

/// The squares of the input, the coupler and the output.
using Squares = std::array<std::vector<Square>, 3>;
constexpr std::array<std::string_view, 3> link_names{"input", "coupler", "output"};

/// The value of a run of decimal digits found at `node`.
cln::cl_RA read_digits(const Node& node, std::string_view digits,
                       const Limit& limit = limits::digits);

/// An integer or a fraction. `limit` bounds the digits of each part.
cln::cl_RA read_fraction(const Node& node, const Limit& limit);

Polynomial read_laurent(const Node& node, std::size_t symbols);

/// `size` is the number of entries in each vector.
Squares read_squares(const Node& node, std::size_t symbols, std::size_t size);

Polynomial expanded(const Product& product);

}  // namespace poise::proofs
