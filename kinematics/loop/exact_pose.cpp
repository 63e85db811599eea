#include "kinematics/loop/exact_pose.hpp"

#include <numeric>
#include <optional>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/sign.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

const Angle right_angle{0, 1};

Angle angle_of(const HalfAngle& half) {
    return {rationalized(half.cos()), rationalized(half.sin())};
}

/// The curve's coefficients in t2, at this t1.
Row at_input(const Matrix& curve, const Scalar& t) {
    Row result(curve.front().size());
    for (auto row = curve.rbegin(); row != curve.rend(); ++row) result = added(*row, t, result);
    return result;
}

Scalar discriminant(const Row& p) { return p[1] * p[1] - 4 * p[0] * p[2]; }

/// A root of a linear or quadratic polynomial in a half-tangent, which may be infinite.
Angle root(const Row& p) {
    if (p.size() == 2) return angle_of({-p[0], p[1]});
    if (sign(p[2]) == Sign::zero) return angle_of({-p[0], p[1]});
    return angle_of({sqrt(discriminant(p)) - p[1], 2 * p[2]});
}

std::vector<Scalar> simple_fractions() {
    constexpr long largest = 12;
    std::vector<Scalar> result{1};
    for (long high = 2; high <= largest; ++high) {
        for (long low = 1; low < high; ++low) {
            if (std::gcd(low, high) != 1) continue;
            result.insert(result.end(), {Rational(low, high), Rational(high, low)});
        }
    }
    return result;
}

/// Half-tangents ever nearer to where the discriminant, a quadratic in t², may be positive: at 0,
/// at infinity, and at its vertex.
std::vector<Scalar> extreme_fractions(const Matrix& curve, long bits) {
    std::vector<Scalar> result{pow(Rational(2), bits), pow(Rational(2), -bits)};
    if (curve.size() < 3) return result;
    const Scalar square = curve[2][0] * curve[2][2];
    const Scalar linear =
        pow(curve[1][1], 2) - 4 * (curve[0][0] * curve[2][2] + curve[2][0] * curve[0][2]);
    if (sign(square * linear) != Sign::positive) return result;
    const Rational vertex =
        approximate(sqrt(Scalar(approximate(linear / (8 * square), bits))), bits);
    const Rational margin = vertex * pow(Rational(2), -bits);
    result.emplace_back(simplest_between(vertex - margin, vertex + margin));
    return result;
}

/// A half-tangent of the input at which the output has two distinct poses.
Scalar inside_range(const Matrix& curve) {
    constexpr long most_bits = 1L << 14;
    std::optional<Scalar> found;
    for (const Scalar& t : simple_fractions()) {
        const Scalar value = discriminant(at_input(curve, t));
        if (sign(value) != Sign::positive) continue;
        if (value.is_rational() && exact_root(value.rational())) return t;
        if (!found) found = t;
    }
    for (long bits = 4; !found && bits <= most_bits; bits *= 2) {
        for (const Scalar& t : extreme_fractions(curve, bits)) {
            if (sign(discriminant(at_input(curve, t))) == Sign::positive) found = t;
        }
    }
    if (!found) throw Undecided("the linkage moves too little for a pose to be found");
    return *found;
}

/// The angle θ ≥ 0 or ≤ 0 at which `equation`, a + b cos θ + c sin θ, vanishes. Any angle serves
/// where it does not depend on θ.
Angle solved(const Scalar& a, const Scalar& b, const Scalar& c) {
    const Scalar size = b * b + c * c;
    if (sign(size) == Sign::zero) return right_angle;
    // Rounded dimensions may leave a flat triangle a hair short of closing.
    const Scalar excess = size - a * a;
    const Scalar height = sign(excess) == Sign::positive ? sqrt(excess) : Scalar();
    return {rationalized((-a * b - c * height) / size), rationalized((b * height - a * c) / size)};
}

/// Solves the loop's closure for the output's angle (`which` = 1) or the input's, given the other.
Angle closing_angle(const Loop& loop, std::size_t which, const Angle& other) {
    const auto mismatch = [&](const Angle& angle) {
        const auto& [input, coupler, output, base] = loop.bars;
        const Angle& first = which == 0 ? angle : other;
        const Angle& second = which == 0 ? other : angle;
        const Matrix near = product(turn(first.cos, first.sin), along(input));
        const Matrix far =
            product(product(along(base), turn(second.cos, second.sin)), along(output));
        if (!loop.planar) return dot(column(near, 2), column(far, 2)) - coupler.twist.cos();
        const Row chord = added(column(far, 3), Scalar(-1), column(near, 3));
        return dot(chord, chord) - coupler.length * coupler.length;
    };
    const Scalar ahead = mismatch({1, 0});
    const Scalar mean = (ahead + mismatch({-1, 0})) / 2;
    return solved(mean, ahead - mean, mismatch(right_angle) - mean);
}

Row tidy(Row row) {
    row.resize(3);
    for (Scalar& entry : row) entry = rationalized(entry);
    return row;
}

}  // namespace

CrankAngles regular_pose(const Laurent& factor) {
    const Matrix curve = in_half_tangents(factor);
    if (curve.front().size() == 1) return {root(column(curve, 0)), right_angle};
    if (curve.size() == 2 && curve.front().size() == 3) {
        return {root(at_input(transposed(curve), 1)), right_angle};
    }
    const Scalar t = curve.front().size() == 2 ? Scalar(1) : inside_range(curve);
    return {angle_of({t, 1}), root(at_input(curve, t))};
}

CrankAngles degenerate_pose(const Loop& loop) {
    const auto& [input, coupler, output, base] = loop.bars;
    Angle first = right_angle;
    if (!input.degenerate() && !base.degenerate()) {
        // The other two bars act as one, which closes a triangle at the output's pivot.
        Loop triangle = loop;
        if (coupler.degenerate()) std::swap(triangle.bars[coupler_bar], triangle.bars[output_bar]);
        first = closing_angle(triangle, 0, {});
    }
    return {first, closing_angle(loop, 1, first)};
}

std::array<Matrix, moving_links> link_poses(const Loop& loop, const CrankAngles& angles) {
    const auto& [input, coupler, output, base] = loop.bars;
    const Matrix first = turn(angles[0].cos, angles[0].sin);
    const Matrix second = product(along(base), turn(angles[1].cos, angles[1].sin));
    const Matrix near = product(first, along(input));
    if (coupler.degenerate()) return {first, near, second};
    const Matrix far = product(second, along(output));
    const Row z = column(near, 2);
    Row x = coupler.length.is_zero()
                ? scaled(cross(z, column(far, 2)), 1 / coupler.twist.sin())
                : scaled(added(column(far, 3), Scalar(-1), column(near, 3)), 1 / coupler.length);
    Row y = cross(z, x);
    x.resize(4);
    y.resize(4);
    return {first, transposed<Scalar>({x, y, z, column(near, 3)}), second};
}

Model world_form(const Loop& loop, const CrankAngles& angles,
                 const std::array<Body, moving_links>& bodies) {
    const auto poses = link_poses(loop, angles);
    Model model;
    model.planar = loop.planar;
    for (std::size_t k = 0; k < moving_links; ++k) {
        Row com = bodies[k].com;
        com.resize(3);
        com.emplace_back(1);
        const Matrix tensor = diagonal(Row(3, rationalized(2 * bodies[k].spread)));
        model.links.push_back({bar_names[k], Inertia{rationalized(bodies[k].mass),
                                                     tidy(product(poses[k], com)), tensor}});
    }
    const auto add = [&](const char* name, const std::string& first, const std::string& second,
                         const Matrix& frame) {
        model.joints.push_back({name,
                                JointType::revolute,
                                {first, second},
                                tidy(column(frame, 3)),
                                {tidy(column(frame, 2))}});
    };
    const auto& [input, coupler, output, base] = bar_names;
    add("A", ground, input, poses[input_bar]);
    add("B", input, coupler, poses[coupler_bar]);
    add("C", coupler, output, product(poses[output_bar], along(loop.bars[output_bar])));
    add("D", ground, output, poses[output_bar]);
    return model;
}

}  // namespace poise
