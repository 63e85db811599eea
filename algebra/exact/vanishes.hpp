#pragma once

#include "algebra/exact/scalar.hpp"

namespace poise {

/// Whether `x` is zero for all values of its symbols, even if its form hides that, as the form of
/// sqrt(6) - sqrt(2)*sqrt(3) does. Throws Undecided for a constant whose sign is unknown.
bool vanishes(const Scalar& x);

}  // namespace poise
