#pragma once

#include <array>
#include <compare>
#include <optional>
#include <string>
#include <utility>

namespace poise {

/// An exact fraction of any size, always in lowest terms.
class Rational {
  public:
    Rational(long integer = 0) {
        if (is_immediate(integer)) {
            words()[0] = integer;
        } else {
            set_large(integer);
        }
    }
    /// Throws std::domain_error if `denominator` is zero, as every division here does.
    Rational(long numerator, long denominator);
    Rational(const Rational& other) { *this = other; }
    Rational(Rational&& other) noexcept { swap(other); }
    Rational& operator=(const Rational& other) {
        if (is_small() && other.is_small()) {
            words()[0] = other.words()[0];
            words()[1] = other.words()[1];
        } else if (this != &other) {
            copy_large(other);
        }
        return *this;
    }
    Rational& operator=(Rational&& other) noexcept {
        swap(other);
        return *this;
    }
    ~Rational() {
        if (!is_small()) release();
    }

    /// The integer that these decimal digits spell.
    static Rational from_digits(const std::string& digits);
    /// The exact value of a finite double.
    static Rational from_double(double value);

    bool is_zero() const { return words()[0] == 0; }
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
    // FLINT holds an integer below 2^62 in the word itself. Most are, so they are copied without a
    // call.
    static bool is_immediate(long word) { return word < (1L << 62) && word > -(1L << 62); }
    bool is_small() const { return words()[0] < (1L << 62) && words()[1] < (1L << 62); }
    long* words() { return storage_.data(); }
    const long* words() const { return storage_.data(); }
    void swap(Rational& other) noexcept {
        std::swap(words()[0], other.words()[0]);
        std::swap(words()[1], other.words()[1]);
    }
    void set_large(long integer);
    void copy_large(const Rational& other);
    void release();

    /// FLINT's fmpq, whose header stays out of this one.
    std::array<long, 2> storage_{0, 1};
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
