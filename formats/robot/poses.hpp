#pragma once

// Poses as 4 × 4 transforms. Every rotation is rational and exactly orthogonal, so that it keeps
// lengths and parallels.

#include "algebra/linear/matrix.hpp"

namespace poise::importing {

Matrix shift_by(const Row& offset);
Matrix inverse_pose(const Matrix& pose);
Row origin_of(const Matrix& pose);
Row turned_by(const Matrix& pose, const Row& direction);

/// Right-handed, and right to double precision.
Matrix turn_about(const Row& axis, double angle);
/// The least turn that takes one direction to the other.
Matrix turn_between(const Row& from, const Row& to);
/// From a quaternion of any length.
Matrix quaternion_turn(const Scalar& w, const Row& v);

/// In size.
Rational largest_entry(const Row& row);

}  // namespace poise::importing
