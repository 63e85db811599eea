#pragma once

// A loop of four revolute joints, by the lengths and twists of its bars. The frames and equations
// are those of docs/reference/certificates.md, section "Geometry".

#include <array>
#include <vector>

#include "algebra/toric/trigonometric.hpp"

namespace poise {

/// An angle, by a pair proportional to the sine and cosine of its half.
struct HalfAngle {
    Scalar s = 0;
    Scalar c = 1;

    Scalar norm() const { return s * s + c * c; }
    Scalar cos() const { return (c * c - s * s) / norm(); }
    Scalar sin() const { return 2 * s * c / norm(); }
};

struct Bar {
    Scalar length;
    HalfAngle twist;

    /// Whether its two joints are coaxial.
    bool degenerate() const { return length.is_zero() && (twist.s * twist.c).is_zero(); }
};

/// The moving links are the first three bars.
enum BarIndex : std::size_t { input_bar, coupler_bar, output_bar, base_bar };
constexpr std::size_t moving_links = 3;
constexpr std::array<const char*, 4> bar_names{"input", "coupler", "output", "base"};

struct Loop {
    std::array<Bar, 4> bars;
    bool planar = false;

    /// The number of a point's homogeneous coordinates.
    std::size_t frame_size() const { return planar ? 3 : 4; }
};

/// Tx(length) Rx(twist), from the frame of one of the bar's joints to that of the other.
Matrix along(const Bar& bar);
/// Rz, by an angle with this cosine and sine.
template <class T>
Grid<T> turn(const T& cos, const T& sin) {
    const T one = Scalar(1);
    return {{cos, T() - sin, {}, {}}, {sin, cos, {}, {}}, {{}, {}, one, {}}, {{}, {}, {}, one}};
}
Grid<Trigonometric> constant(const Matrix& matrix);
/// For a planar loop, a 4 × 4 transform without its z row and column.
template <class T>
Grid<T> in_space_of(const Loop& loop, Grid<T> transform) {
    if (!loop.planar) return transform;
    transform.erase(transform.begin() + 2);
    for (auto& row : transform) row.erase(row.begin() + 2);
    return transform;
}

/// Five polynomials in the cranks' angles, whose common zeros are the loop's poses.
std::vector<Laurent> closure_equations(const Loop& loop);
/// Their greatest common divisor, whose zeros are the loop's motions.
Laurent closure(const Loop& loop);

/// A link's pose in the cranks' angles, in a basis that clears all denominators.
struct Frame {
    Grid<Trigonometric> pose;
    /// The basis, as columns in the link's orthonormal frame.
    Matrix basis;
};
/// The coupler must not be degenerate.
std::array<Frame, moving_links> link_frames(const Loop& loop);

}  // namespace poise
