#pragma once

#include <cln/integer.h>

#include <vector>

#include "proofs/model/numbers.hpp"
#include "proofs/model/rank.hpp"

namespace poise::proofs::model {

/// The start of a power series in t. One denominator serves it all, to spare the gcds.
/// Series that meet in a sum or a product are equally long, except that zero may be empty.
struct Series {
    std::vector<cln::cl_I> above;
    cln::cl_I below = 1;

    /// Whether the first `count` coefficients are zero.
    bool vanishes(std::size_t count) const;

    /// The first `count` coefficients, modulo the prime.
    std::vector<Residue> residues(std::size_t count) const;
};

Series series_of(const std::vector<Number>& coefficients);

void add(Series& sum, const Number& scale, const Series& s);
Series operator*(const Series& a, const Series& b);

/// t (u' v - u v'). The factor t makes it known to the same order as u and v.
Series wedge(const Series& u, const Series& v);

}  // namespace poise::proofs::model
