#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <optional>
#include <string>

namespace poise {

/// An exact fraction of any size, always in lowest terms.
class Rational {
  public:
    Rational(long integer = 0);
    /// Throws std::domain_error if `denominator` is zero, as every division here does.
    Rational(long numerator, long denominator);
    Rational(const Rational& other);
    Rational(Rational&& other) noexcept;
    Rational& operator=(const Rational& other);
    Rational& operator=(Rational&& other) noexcept;
    ~Rational();

    /// The integer that these decimal digits spell.
    static Rational from_digits(const std::string& digits);
    /// The exact value of a finite double.
    static Rational from_double(double value);

    int sign() const;
    bool is_integer() const;
    Rational numerator() const;
    Rational denominator() const;
    Rational floor() const;
    /// The length in bits of the longer of numerator and denominator.
    long bits() const;
    /// The value, if it is an integer that fits.
    std::optional<long> to_long() const;
    /// The nearest double.
    double to_double() const;
    std::string to_string() const;

    friend Rational operator+(const Rational& a, const Rational& b);
    friend Rational operator-(const Rational& a, const Rational& b);
    friend Rational operator*(const Rational& a, const Rational& b);
    friend Rational operator/(const Rational& a, const Rational& b);
    friend Rational operator-(const Rational& a);
    friend bool operator==(const Rational& a, const Rational& b);
    friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);

  private:
    friend struct FlintAccess;
    // Room for FLINT's fmpq, whose header stays out of this one.
    alignas(long) std::array<std::byte, 2 * sizeof(long)> storage_{};
};

Rational abs(const Rational& x);
Rational pow(const Rational& base, long exponent);
/// The largest fraction of which both are whole multiples.
Rational gcd(const Rational& a, const Rational& b);
/// The square root, where it is rational.
std::optional<Rational> exact_root(const Rational& x);
/// The fraction of least denominator in the closed interval from `low` to `high`.
Rational simplest_between(const Rational& low, const Rational& high);

}  // namespace poise
