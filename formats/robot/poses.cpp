#include "formats/robot/poses.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/exact/sign.hpp"

namespace poise::importing {
namespace {

Rational simplest_near(double x) {
    const Rational slack = Rational::from_double(4e-16 * std::max(1.0, std::abs(x)));
    return simplest_between(Rational::from_double(x) - slack, Rational::from_double(x) + slack);
}

}  // namespace

Matrix quaternion_turn(const Scalar& w, const Row& v) {
    const Scalar square = w * w + dot(v, v);
    Matrix pose = identity(4);
    for (std::size_t k = 0; k < 3; ++k) {
        const Row unit = unit_row(3, k);
        const Row side = cross(v, unit);
        const Row image = added(added(unit, 2 * w / square, side), 2 / square, cross(v, side));
        for (std::size_t i = 0; i < 3; ++i) pose[i][k] = image[i];
    }
    return pose;
}

Rational largest_entry(const Row& row) {
    Rational largest;
    for (const Scalar& x : row) largest = std::max(largest, abs(x.rational()));
    return largest;
}

Matrix shift_by(const Row& offset) {
    Matrix pose = identity(4);
    for (std::size_t k = 0; k < 3; ++k) pose[k][3] = offset[k];
    return pose;
}

Matrix inverse_pose(const Matrix& pose) {
    Matrix back = identity(4);
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = 0; j < 3; ++j) {
            back[i][j] = pose[j][i];
            back[i][3] -= pose[j][i] * pose[j][3];
        }
    }
    return back;
}

Row origin_of(const Matrix& pose) { return {pose[0][3], pose[1][3], pose[2][3]}; }

Row turned_by(const Matrix& pose, const Row& direction) {
    Row result = product(pose, Row{direction[0], direction[1], direction[2], 0});
    result.resize(3);
    return result;
}

Matrix turn_about(const Row& axis, double angle) {
    const Row along = scaled(axis, Scalar(1 / largest_entry(axis)));
    const double half = std::remainder(angle, 2 * std::numbers::pi) / 2;
    if (std::abs(half) > std::numbers::pi / 4)
        return quaternion_turn(simplest_near(norm(along) / std::tan(half)), along);
    return quaternion_turn(1, scaled(along, Scalar(simplest_near(std::tan(half) / norm(along)))));
}

Matrix turn_between(const Row& from, const Row& to) {
    const Row normal = cross(from, to);
    const double cosine = to_double(dot(from, to));
    if (!is_zero(normal)) return turn_about(normal, std::atan2(norm(normal), cosine));
    if (cosine > 0) return identity(4);
    const Row side = cross(from, unit_row(3, 1));
    return quaternion_turn(0, is_zero(side) ? unit_row(3, 0) : side);
}

}  // namespace poise::importing
