#include "kinematics/loop/input_pose.hpp"

#include <algorithm>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/sign.hpp"

namespace poise {
namespace {

constexpr long input_pose_bits = 160;

Angle whole_angle(const HalfAngle& half) {
    return {rationalized(half.cos()), rationalized(half.sin())};
}

bool bends_left(const Loop& loop, const CrankAngles& angles) {
    const auto poses = link_poses(loop, angles);
    // Homogeneous points of the plane and directions on the sphere share one test.
    const auto joint = [&](const Matrix& frame) {
        return loop.planar ? Row{frame[0][3], frame[1][3], 1} : column(frame, 2);
    };
    const Row c = joint(product(poses[output_bar], along(loop.bars[output_bar])));
    return sign(dot(cross(joint(poses[coupler_bar]), joint(poses[output_bar])), c)) ==
           Sign::positive;
}

/// The real roots of a linear or quadratic polynomial in a half-tangent, which may be infinite.
std::vector<HalfAngle> half_angle_roots(const Row& p, bool rounded) {
    if (p.size() == 2) return {{-p[0], p[1]}};
    const Scalar discriminant = p[1] * p[1] - 4 * p[0] * p[2];
    const Sign side = sign(discriminant);
    if (side == Sign::negative) return {};
    if (sign(p[2]) == Sign::zero) {
        if (side == Sign::zero) return {{1, 0}};
        return {{1, 0}, {-p[0], p[1]}};
    }
    if (side == Sign::zero) return {{-p[1], 2 * p[2]}};
    const Scalar exact = sqrt(discriminant);
    const Scalar height = rounded ? approximate(exact, input_pose_bits) : exact;
    return {{height - p[1], 2 * p[2]}, {-height - p[1], 2 * p[2]}};
}

}  // namespace

InputPoses poses_at_input(const Loop& loop, const Laurent& factor, const Scalar& angle) {
    InputPoses result;
    HalfAngle half{1, 0};
    if (sign(cos(angle / 2)) != Sign::zero) half = {rationalized(tan(angle / 2)), 1};
    result.rounded = !half.s.is_rational();
    if (result.rounded) half.s = approximate(half.s, input_pose_bits);
    const Matrix curve = in_half_tangents(factor);
    Row in_output(curve.front().size());
    const long degree = std::ssize(curve) - 1;
    for (long k = 0; k <= degree; ++k) {
        in_output = added(in_output, pow(half.s, k) * pow(half.c, degree - k),
                          curve[static_cast<std::size_t>(k)]);
    }
    const auto vanishes = [](const Scalar& x) { return sign(x) == Sign::zero; };
    result.determined = in_output.size() > 1 && !std::ranges::all_of(in_output, vanishes);
    if (!result.determined) return result;
    for (const HalfAngle& output : half_angle_roots(in_output, result.rounded)) {
        result.poses.push_back({whole_angle(half), whole_angle(output)});
    }
    if (result.poses.size() == 2 && !bends_left(loop, result.poses[0])) {
        std::swap(result.poses[0], result.poses[1]);
    }
    return result;
}

}  // namespace poise
