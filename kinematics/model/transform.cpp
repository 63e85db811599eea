#include "kinematics/model/transform.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/exact/sign.hpp"

namespace poise {
namespace {

Rational simplest_near(double x) {
    // The slack is about two units in the last place.
    constexpr double last_places = 4e-16;
    const Rational slack = Rational::from_double(last_places * std::max(1.0, std::abs(x)));
    return simplest_between(Rational::from_double(x) - slack, Rational::from_double(x) + slack);
}

}  // namespace

ExactTransform quaternion_turn(const Scalar& w, const Row& v) {
    const Scalar square = w * w + dot(v, v);
    ExactTransform pose;
    const Triple<Scalar> axis = to_triple(v);
    for (Triple<Scalar>& image : pose.columns) {
        const Triple<Scalar> side = cross(axis, image);
        image = image + 2 / square * (w * side + cross(axis, side));
    }
    return pose;
}

Rational largest_entry(const Row& row) {
    Rational largest;
    for (const Scalar& x : row) largest = std::max(largest, abs(x.rational()));
    return largest;
}

ExactTransform transform_of(const Matrix& pose) {
    const auto image = [&](std::size_t k) { return to_triple(column(pose, k)); };
    return {{image(0), image(1), image(2)}, image(3)};
}

Move rounded_transform(const ExactTransform& pose) {
    const auto image = [&](std::size_t k) { return to_xyz(to_row(pose.columns.at(k))); };
    return {{image(0), image(1), image(2)}, to_xyz(origin_of(pose))};
}

Row origin_of(const ExactTransform& pose) { return to_row(pose.shift); }

Row turned_by(const ExactTransform& pose, const Row& direction) {
    return to_row(pose.turned(to_triple(direction)));
}

ExactTransform shift_by(const Row& offset) { return ExactTransform::slide(to_triple(offset)); }

ExactTransform turn_about(const Row& axis, double angle) {
    const Row along = scaled(axis, Scalar(1 / largest_entry(axis)));
    const double half = std::remainder(angle, 2 * std::numbers::pi) / 2;
    if (std::abs(half) > std::numbers::pi / 4)
        return quaternion_turn(simplest_near(norm(along) / std::tan(half)), along);
    return quaternion_turn(1, scaled(along, Scalar(simplest_near(std::tan(half) / norm(along)))));
}

ExactTransform turn_between(const Row& from, const Row& to) {
    const Row normal = cross(from, to);
    const double cosine = to_double(dot(from, to));
    if (!is_zero(normal)) return turn_about(normal, std::atan2(norm(normal), cosine));
    if (cosine > 0) return {};
    const Row side = cross(from, unit_row(3, 1));
    return quaternion_turn(0, is_zero(side) ? unit_row(3, 0) : side);
}

}  // namespace poise
