#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "algebra/exact/rational.hpp"

namespace poise {

struct Fraction;
struct Variable;
using VariablePtr = std::shared_ptr<const Variable>;

/// An exact real value: a rational function of symbols and of values such as pi, sqrt(2) and
/// sin(x), which count as further variables. Only the squares of square roots are simplified, so
/// `==` compares forms; `sign` (sign.hpp) compares values. Copies are cheap.
class Scalar {
  public:
    Scalar(long integer = 0) : rational_(integer) {}
    Scalar(Rational rational) : rational_(std::move(rational)) {}
    explicit Scalar(const Variable& variable);

    bool is_rational() const { return !fraction_; }
    bool is_zero() const { return !fraction_ && rational_.is_zero(); }
    /// Throws std::logic_error unless `is_rational()`.
    const Rational& rational() const;
    /// The number of terms, above and below: a measure of complexity.
    std::size_t size() const;

    friend Scalar operator+(const Scalar& a, const Scalar& b);
    friend Scalar operator-(const Scalar& a, const Scalar& b);
    friend Scalar operator*(const Scalar& a, const Scalar& b);
    /// Throws std::domain_error if `b.is_zero()`.
    friend Scalar operator/(const Scalar& a, const Scalar& b);
    friend Scalar operator-(const Scalar& a) { return Scalar() - a; }
    friend bool operator==(const Scalar& a, const Scalar& b);
    Scalar& operator+=(const Scalar& other) {
        if (other.is_zero()) return *this;
        if (is_zero()) return *this = other;
        if (fraction_ || other.fraction_) return *this = *this + other;
        rational_ = rational_ + other.rational_;
        return *this;
    }
    Scalar& operator-=(const Scalar& other) { return *this = *this - other; }
    Scalar& operator*=(const Scalar& other) { return *this = *this * other; }
    Scalar& operator/=(const Scalar& other) { return *this = *this / other; }

  private:
    friend struct FlintAccess;
    Rational rational_;
    std::shared_ptr<const Fraction> fraction_;
};

/// A symbol, pi, or a function's value. Its name is its infix text, and identifies it.
struct Variable {
    enum class Kind { sqrt, pi, symbol, sin, cos, tan, atan };
    Kind kind;
    std::string name;
    Scalar argument;
    /// Whether no symbol occurs in it.
    bool constant = false;
};

/// The order of the factors in a term.
bool comes_before(const VariablePtr& a, const VariablePtr& b);

Scalar symbol(const std::string& name);
Scalar pow(const Scalar& base, long exponent);

/// The same values, written over one list of variables. Arithmetic among them, and among all that
/// is computed from them, then never has to merge lists, which is several times faster.
std::vector<Scalar> share_variables(std::vector<Scalar> values);

}  // namespace poise
