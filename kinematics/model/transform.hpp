#pragma once

// Rigid transforms, over exact numbers or in floating point.

#include <array>
#include <cmath>

#include "kinematics/model/xyz.hpp"

namespace poise {

/// A rotation and then a shift: the pose of a frame, or a displacement. It never mirrors.
template <class T>
struct Transform {
    using Vector = Triple<T>;

    /// The images of the axes.
    std::array<Vector, 3> columns{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    Vector shift{};

    /// Adds a term to a weighted mean of transforms that are close to each other.
    void add(const T& weight, const Transform& other) {
        for (std::size_t k = 0; k < 3; ++k)
            columns.at(k) = columns.at(k) + weight * other.columns.at(k);
        shift = shift + weight * other.shift;
    }
    Vector turned(const Vector& v) const {
        return v.x * columns[0] + v.y * columns[1] + v.z * columns[2];
    }
    Vector moved(const Vector& point) const { return turned(point) + shift; }

    /// First `b`, then `a`.
    friend Transform operator*(const Transform& a, const Transform& b) {
        const auto& [x, y, z] = b.columns;
        return {{a.turned(x), a.turned(y), a.turned(z)}, a.moved(b.shift)};
    }
    Transform inverse() const {
        const auto& [x, y, z] = columns;
        Transform back{{{{x.x, y.x, z.x}, {x.y, y.y, z.y}, {x.z, y.z, z.z}}}, {}};
        back.shift = -1 * back.turned(shift);
        return back;
    }
    static Transform slide(const Vector& by) { return {Transform().columns, by}; }
    /// Right-handed about a unit axis through a point, in floating point.
    static Transform turn(const Vector& point, const Vector& axis, double angle) {
        Transform move;
        for (Vector& v : move.columns)
            v = v + (std::cos(angle) - 1) * across(v, axis) + std::sin(angle) * cross(axis, v);
        move.shift = point - move.turned(point);
        return move;
    }
};

/// A link's displacement from the model's pose.
using Move = Transform<double>;
using ExactTransform = Transform<Scalar>;

/// The transform in the first three rows of a 4 × 4 matrix.
ExactTransform transform_of(const Matrix& pose);
Move rounded_transform(const ExactTransform& pose);
Row origin_of(const ExactTransform& pose);
Row turned_by(const ExactTransform& pose, const Row& direction);
ExactTransform shift_by(const Row& offset);

// These rotations are rational and exactly orthogonal, so that they keep lengths and parallels.

/// Right-handed, and right to double precision.
ExactTransform turn_about(const Row& axis, double angle);
/// The least turn that takes one direction to the other.
ExactTransform turn_between(const Row& from, const Row& to);
/// The turn given by a quaternion of any length.
ExactTransform quaternion_turn(const Scalar& w, const Row& v);

/// The largest size of these fractions.
Rational largest_entry(const Row& row);

}  // namespace poise
