#pragma once

#include <string>
#include <utility>
#include <vector>

#include "algebra/exact/polynomial.hpp"
#include "algebra/toric/polygon.hpp"

namespace poise {

/// A polynomial in z1, z2 and their inverses. The point (p, q) stands for z1^p z2^q.
class Laurent {
  public:
    using Terms = std::vector<std::pair<Point, Scalar>>;

    Laurent() = default;
    Laurent(const Scalar& coefficient, Point exponent = {}) { add(exponent, coefficient); }

    /// The terms, in the order of their exponents. None is zero.
    const Terms& terms() const { return terms_; }
    bool is_zero() const { return terms_.empty(); }
    Scalar operator[](Point exponent) const;
    void add(Point exponent, const Scalar& coefficient);
    /// These two add this term times f, and ±a b. No factor may be this polynomial itself.
    void add_multiple(const Scalar& coefficient, Point exponent, const Laurent& f);
    void add_product(const Laurent& a, const Laurent& b, bool negated = false);

    friend Laurent operator+(Laurent a, const Laurent& b);
    friend Laurent operator-(Laurent a, const Laurent& b);
    friend Laurent operator*(const Laurent& a, const Laurent& b);
    friend bool operator==(const Laurent& a, const Laurent& b) = default;

  private:
    Terms terms_;
};

Polygon newton_polygon(const Laurent& f);
/// z1 ∂f/∂z1 for the direction (1, 0), and z2 ∂f/∂z2 for (0, 1).
Laurent euler_derivative(const Laurent& f, Point direction);
Laurent substitute(const Laurent& f, const Substitution& values);
/// The sum of the products of like coefficients: `functional` applied to `f`.
Scalar pairing(const Laurent& functional, const Laurent& f);

Laurent weighted_sum(const std::vector<Laurent>& polynomials, const std::vector<Scalar>& weights);
/// Whether f is a multiple of g. It stops at the first term that shows otherwise.
bool divides(const Laurent& g, Laurent f);

/// The multiple of `f` that is a polynomial in z1, z2 and the symbols, with no factor that is a
/// monomial or is free of z1 and z2, and whose last term leads with a positive number.
Laurent primitive(const Laurent& f);
/// Primitive, like the factors below.
Laurent gcd(const Laurent& a, const Laurent& b);
/// The distinct factors that are irreducible over the rational functions of the symbols.
std::vector<Laurent> irreducible_factors(const Laurent& f);

/// The highest terms first.
std::string infix(const Laurent& f);

}  // namespace poise
