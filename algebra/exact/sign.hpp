#pragma once

#include "algebra/exact/scalar.hpp"

namespace poise {

enum class Sign { negative = -1, zero = 0, positive = 1, unknown = 2 };

Sign operator*(Sign a, Sign b);
inline bool is_strict(Sign s) { return s == Sign::negative || s == Sign::positive; }

/// The sign that `x` has for all positive values of its symbols. It is never wrong; it is `unknown`
/// where it varies, or is not evident from the coefficients, or where a constant can be neither
/// separated from zero nor shown to be zero.
Sign sign(const Scalar& x);

/// A fraction within a relative 2^-bits of a constant. Throws Undecided if the sign is unknown.
Rational approximate(const Scalar& constant, long bits);
double to_double(const Scalar& constant);

}  // namespace poise
