#pragma once

// Elementary functions of exact values. Each simplifies what it can (sqrt(8), sin(pi/6),
// cos(2*atan(1/3))) and otherwise returns a new variable.

#include "algebra/exact/scalar.hpp"

namespace poise {

Scalar pi();
/// Throws std::domain_error for a negative value.
Scalar sqrt(const Scalar& x);
Scalar sin(const Scalar& x);
Scalar cos(const Scalar& x);
/// Throws std::domain_error at a pole.
Scalar tan(const Scalar& x);
Scalar atan(const Scalar& x);

/// The function of this kind, at `argument`.
Scalar apply(Variable::Kind function, const Scalar& argument);

/// The same value, with square roots cleared from the denominator where that is safe.
Scalar rationalized(const Scalar& x);

}  // namespace poise
