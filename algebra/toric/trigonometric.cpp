#include "algebra/toric/trigonometric.hpp"

#include <algorithm>

#include "algebra/exact/elementary.hpp"

namespace poise {
namespace {

/// x with each square of the variable `from` replaced by 1 − to².
Scalar exchanged(const Scalar& x, const Scalar& from, const Scalar& to) {
    Scalar sum;
    long power = 0;
    for (const Scalar& coefficient : coefficients(x, variables(from).front()->name)) {
        sum += coefficient * pow(from, power % 2) * pow(1 - to * to, power / 2);
        ++power;
    }
    return sum;
}

/// The row times (2 cos²(angle/2))^half, where twice `half` is at least its degree.
Row in_one_angle(const Row& row, const std::string& angle, long half) {
    const Scalar s = sin(symbol(angle));
    const Scalar c = cos(symbol(angle));
    Row result;
    for (const Scalar& entry : row) {
        Scalar sum;
        long power = 0;
        for (const Scalar& coefficient : coefficients(entry, angle)) {
            sum +=
                coefficient * (power <= half ? pow(s, power) * pow(1 + c, half - power)
                                             : pow(s, 2 * half - power) * pow(1 - c, power - half));
            ++power;
        }
        result.push_back(
            std::ranges::min({exchanged(sum, s, c), exchanged(sum, c, s)}, {}, &Scalar::size));
    }
    return result;
}

}  // namespace

Trigonometric operator+(Trigonometric a, const Trigonometric& b) {
    return {std::move(a.real) + b.real, std::move(a.imaginary) + b.imaginary};
}

Trigonometric operator-(Trigonometric a, const Trigonometric& b) {
    return {std::move(a.real) - b.real, std::move(a.imaginary) - b.imaginary};
}

void Trigonometric::add_product(const Trigonometric& a, const Trigonometric& b, bool negated) {
    real.add_product(a.real, b.real, negated);
    real.add_product(a.imaginary, b.imaginary, !negated);
    imaginary.add_product(a.real, b.imaginary, negated);
    imaginary.add_product(a.imaginary, b.real, negated);
}

Trigonometric operator*(const Trigonometric& a, const Trigonometric& b) {
    Trigonometric result;
    result.add_product(a, b);
    return result;
}

Trigonometric dot(const std::vector<Trigonometric>& a, const std::vector<Trigonometric>& b) {
    Trigonometric sum;
    for (std::size_t k = 0; k < a.size(); ++k) sum.add_product(a[k], b[k]);
    return sum;
}

Trigonometric cosine(Point direction) {
    const Scalar half = Rational(1, 2);
    return {Laurent(half, direction) + Laurent(half, -1 * direction), {}};
}

Trigonometric sine(Point direction) {
    const Scalar half = Rational(1, 2);
    return {{}, Laurent(half, -1 * direction) - Laurent(half, direction)};
}

Trigonometric euler_derivative(const Trigonometric& f, Point direction) {
    return {euler_derivative(f.real, direction), euler_derivative(f.imaginary, direction)};
}

Matrix in_half_tangents(const Laurent& f) {
    // z = (1 + it)/(1 − it), with the exponents now those of t1 and t2.
    const Point degree = std::ranges::max(bounding_box(newton_polygon(f)));
    Trigonometric sum;
    for (const auto& [exponent, coefficient] : f.terms()) {
        Trigonometric term = coefficient;
        for (long k = 0; k < degree.x; ++k) {
            term = term * Trigonometric(Scalar(1), Laurent(k < exponent.x ? 1 : -1, {1, 0}));
        }
        for (long k = 0; k < degree.y; ++k) {
            term = term * Trigonometric(Scalar(1), Laurent(k < exponent.y ? 1 : -1, {0, 1}));
        }
        sum = std::move(sum) + term;
    }
    const Laurent curve = sum.real + sum.imaginary;
    Matrix result;
    for (long p = 0; p <= degree.x; ++p) {
        Row& row = result.emplace_back();
        for (long q = 0; q <= degree.y; ++q) row.push_back(curve[{p, q}]);
    }
    return result;
}

Row in_sines_and_cosines(Row row, const std::vector<std::string>& angles) {
    for (const std::string& angle : angles) {
        long degree = 0;
        for (const Scalar& entry : row) {
            degree = std::max(degree, std::ssize(coefficients(entry, angle)) - 1);
        }
        if (degree > 0) row = in_one_angle(row, angle, (degree + 1) / 2);
    }
    return row;
}

}  // namespace poise
