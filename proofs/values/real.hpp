#pragma once

#include <ginac/ex.h>

namespace poise::proofs {

/// A real number, or a real function of positive symbols, as a quotient of expanded expressions.
/// Nothing is cancelled, because the work of a polynomial gcd cannot be bounded beforehand.
struct Real {
    GiNaC::ex above = 0;
    GiNaC::ex below = 1;  ///< Never zero, and 1 if it would be rational.
};

/// `e` as a Real, if it is within the limits.
Real real(const GiNaC::ex& e);

Real operator+(const Real& a, const Real& b);
Real operator-(const Real& a, const Real& b);
Real operator*(const Real& a, const Real& b);

/// The caller must have shown that `b` is not zero.
Real operator/(const Real& a, const Real& b);

Real raised(const Real& base, int power);

/// The caller must have shown that `a` is not negative.
Real square_root(const Real& a);

Real sine(const Real& a);
Real cosine(const Real& a);
Real arctangent(const Real& a);

}  // namespace poise::proofs
