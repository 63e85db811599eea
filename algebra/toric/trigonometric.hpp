#pragma once

#include <string>
#include <vector>

#include "algebra/linear/matrix.hpp"
#include "algebra/toric/laurent.hpp"

namespace poise {

/// A polynomial in the sines and cosines of two angles, written in z = exp(iθ): the two Laurent
/// polynomials that hold the real and the imaginary parts of its coefficients.
struct Trigonometric {
    Trigonometric() = default;
    Trigonometric(const Scalar& constant) : real(constant) {}
    Trigonometric(Laurent real_part, Laurent imaginary_part)
        : real(std::move(real_part)), imaginary(std::move(imaginary_part)) {}

    /// Adds ±a b.
    void add_product(const Trigonometric& a, const Trigonometric& b, bool negated = false);

    Laurent real;
    Laurent imaginary;
};

Trigonometric operator+(Trigonometric a, const Trigonometric& b);
Trigonometric operator-(Trigonometric a, const Trigonometric& b);
Trigonometric operator*(const Trigonometric& a, const Trigonometric& b);
Trigonometric dot(const std::vector<Trigonometric>& a, const std::vector<Trigonometric>& b);

/// The cosine of θ1 for the direction (1, 0), and of θ2 for (0, 1).
Trigonometric cosine(Point direction);
Trigonometric sine(Point direction);
/// The derivative by that angle, divided by i.
Trigonometric euler_derivative(const Trigonometric& f, Point direction);

/// The curve f = 0 in the half-tangents of the angles: entry (p, q) multiplies t1^p t2^q. `f` must
/// be primitive, and be ± itself with its terms reversed, as the equation of a real curve is.
Matrix in_half_tangents(const Laurent& f);

/// `row` holds polynomials in symbols that stand for the half-tangents of angles of the same names.
/// Gives a positive multiple of it in those angles' sines and cosines.
Row in_sines_and_cosines(Row row, const std::vector<std::string>& angles);

}  // namespace poise
