#pragma once

#include <boost/test/unit_test.hpp>
#include <ostream>
#include <random>
#include <string>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/linear/matrix.hpp"
#include "algebra/text/parse.hpp"
#include "algebra/toric/laurent.hpp"

namespace poise {

inline std::ostream& operator<<(std::ostream& out, const Rational& x) {
    return out << x.to_string();
}
inline std::ostream& operator<<(std::ostream& out, const Scalar& x) { return out << infix(x); }
inline std::ostream& operator<<(std::ostream& out, const Laurent& f) { return out << infix(f); }
inline std::ostream& operator<<(std::ostream& out, Sign s) { return out << static_cast<int>(s); }

/// In SI units, whatever its unit is.
inline Scalar value(const std::string& text) { return parse_quantity(text).value; }

/// Zero, though its form does not show it.
inline Scalar hidden_zero() { return value("sqrt(6) - sqrt(2)*sqrt(3)"); }

/// Too near zero for the finest balls, and not zero.
inline Scalar undecidable() { return value("cos(sin(1e-1000)^30)") - 1; }

/// How many samples each law is tried on.
constexpr int rounds = 40;

/// Random values, the same in every test and with every standard library.
class Samples {
  public:
    long integer(long low, long high) {
        return low + static_cast<long>(engine_() % static_cast<unsigned long>(high - low + 1));
    }

    Rational fraction() { return {integer(-20, 20), integer(1, 9)}; }
    Rational positive() { return {integer(1, 20), integer(1, 9)}; }
    Point point(long reach) { return {integer(-reach, reach), integer(-reach, reach)}; }
    Substitution positive_point() { return {{"a", positive()}, {"b", positive()}}; }

    /// In the symbols a and b, and not a number.
    Scalar polynomial() {
        Scalar sum = pow(symbol("a"), 3);
        for (int k = 0; k < 3; ++k) {
            Scalar term = integer(-5, 5);
            for (const char* name : {"a", "b"}) term *= pow(symbol(name), integer(0, 2));
            sum += term;
        }
        return sum;
    }

    /// With no pole at positive values.
    Scalar quotient() {
        const Scalar above = polynomial();
        return above / (symbol("b") + positive());
    }

    /// With rational coefficients, and not zero.
    Laurent laurent(int terms, long reach) {
        Laurent f;
        for (int k = 0; k < terms; ++k) {
            const Point exponent = point(reach);
            const Rational size = positive();
            f.add(exponent, (exponent.x + exponent.y) % 3 == 0 ? -size : size);
        }
        return f;
    }

    Matrix matrix(std::size_t height, std::size_t width) {
        Matrix result(height, Row(width));
        for (Row& row : result) {
            for (Scalar& entry : row) entry = fraction();
        }
        return result;
    }

    /// A product of two triangular matrices with ones on their diagonals.
    Matrix invertible(std::size_t size) {
        Matrix lower = identity(size);
        Matrix upper = lower;
        for (std::size_t row = 0; row < size; ++row) {
            for (std::size_t k = 0; k < row; ++k) {
                lower[row][k] = integer(-3, 3);
                upper[k][row] = integer(-3, 3);
            }
        }
        return product(upper, lower);
    }

  private:
    std::mt19937 engine_{2009};
};

}  // namespace poise
