#pragma once

#include "proofs/values/real.hpp"

namespace poise::proofs {

enum class Sign {
    negative,
    zero,
    positive,
    symbolic,  ///< The value holds symbols, and their being positive does not settle its sign.
    unsettled  ///< A constant could neither be told from zero nor shown to be zero.
};

Sign sign_of(const Real& value);

/// An expression with the sign of `value` and no denominator.
Real cleared(const Real& value);

/// The operands of `e` if it is an `Operation`, and otherwise `e` alone.
template <class Operation>
GiNaC::exvector operands(const GiNaC::ex& e) {
    return GiNaC::is_exactly_a<Operation>(e) ? GiNaC::exvector(e.begin(), e.end())
                                             : GiNaC::exvector{e};
}

/// Whether b is shown to be a times something positive: a constant and powers of symbols.
bool is_positive_multiple(const Real& a, const Real& b);

}  // namespace poise::proofs
