#pragma once

// Exact poses of a four-joint loop with constant dimensions.

#include <array>

#include "kinematics/loop/loop.hpp"
#include "kinematics/model/inertia.hpp"
#include "kinematics/model/model.hpp"

namespace poise {

struct Angle {
    Scalar cos = 1;
    Scalar sin = 0;
};
/// The angles of the input and the output.
using CrankAngles = std::array<Angle, 2>;

/// A pose on the real curve `factor` = 0 at which no two links are in line: a rational one, if a
/// short search finds it.
CrankAngles regular_pose(const Laurent& factor);
/// A pose of a loop that has a degenerate bar and can close. Its mirror image is another.
CrankAngles degenerate_pose(const Loop& loop);

/// The links' orthonormal frames, as 4 × 4 transforms.
std::array<Matrix, moving_links> link_poses(const Loop& loop, const CrankAngles& angles);

/// The loop at this pose, with joints A to D from the input's pivot round to the output's.
Model world_form(const Loop& loop, const CrankAngles& angles,
                 const std::array<Body, moving_links>& bodies);

}  // namespace poise
