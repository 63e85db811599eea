#pragma once

#include <vector>

#include "proofs/values/polynomial.hpp"

namespace poise::proofs {

/// A polynomial in the symbols is positive, or if not `strict` at least zero.
struct Bound {
    Polynomial value;
    bool strict = true;
};

/// Whether it is shown that no positive values of the symbols meet all the bounds.
bool excludes_orthant(const std::vector<Bound>& bounds);

}  // namespace poise::proofs
