#pragma once

// A Scalar seen as a quotient of polynomials in its variables.

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "algebra/exact/scalar.hpp"

namespace poise {

struct Term {
    Rational coefficient;
    std::vector<std::pair<VariablePtr, long>> powers;
};

/// Numerator and denominator are coprime polynomials with integer coefficients.
Scalar numerator(const Scalar& x);
Scalar denominator(const Scalar& x);

/// The terms, in a fixed order. The denominator must be a number.
std::vector<Term> terms(const Scalar& polynomial);
Scalar to_scalar(const Term& term);

/// The variables that occur, not counting those inside a function's argument.
std::vector<VariablePtr> variables(const Scalar& x);
/// The names of the symbols that occur anywhere, sorted.
std::vector<std::string> symbols(const Scalar& x);
bool is_constant(const Scalar& x);

/// The coefficients of the powers 0, 1, ... of a variable that is not in the denominator.
std::vector<Scalar> coefficients(const Scalar& x, const std::string& variable);

/// Values for variables, by name.
using Substitution = std::map<std::string, Scalar>;
/// Replaces all the variables at once, inside functions too.
Scalar substitute(const Scalar& x, const Substitution& values);

/// The greatest common divisor of two polynomials with integer coefficients.
Scalar gcd(const Scalar& a, const Scalar& b);
/// a / b, if it is a polynomial with integer coefficients like them.
std::optional<Scalar> exact_quotient(const Scalar& a, const Scalar& b);
/// A number times powers of distinct polynomials that are irreducible over the rationals.
struct Factorization {
    Rational number;
    std::vector<std::pair<Scalar, long>> powers;
};
/// The powers of the denominator's factors are negative.
Factorization factorization(const Scalar& x);
/// The distinct factors of the numerator that are irreducible over the rationals, without numbers.
std::vector<Scalar> irreducible_factors(const Scalar& x);

/// The least common multiple of the denominators.
Scalar common_denominator(const std::vector<Scalar>& values);
/// The multiple of `values` whose entries are polynomials with no common factor, the first that is
/// not zero having a positive leading coefficient.
std::vector<Scalar> primitive(std::vector<Scalar> values);

}  // namespace poise
