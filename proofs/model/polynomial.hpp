#pragma once

#include <map>
#include <string>

#include "proofs/model/numbers.hpp"

namespace poise::proofs::model {

/// The sorted factors of a term: 2 i for unknown i, counted from 0, and 2 i + 1 for its rate.
/// A short string needs no allocation, as a vector would.
using Factors = std::u16string;

/// A polynomial in the unknowns and their rates. No coefficient is zero.
struct Terms {
    std::map<Factors, Number> terms;

    Number coefficient(const Factors& factors) const;
    bool has_rates() const;
};

/// The monomial that is just this unknown.
Factors unknown(std::size_t index);

void add(Terms& sum, const Number& scale, const Terms& p);
void add_product(Terms& sum, const Terms& a, const Terms& b);
Terms operator*(const Terms& a, const Terms& b);

/// The derivative in time. `p` must hold no rates.
Terms rate(const Terms& p);

/// rate(u) v - u rate(v)
Terms wedge(const Terms& u, const Terms& v);

Terms read_polynomial(const Node& node, std::size_t unknowns);

}  // namespace poise::proofs::model
