#pragma once

// The poses of a four-joint loop at a chosen angle of its input.

#include <vector>

#include "kinematics/loop/exact_pose.hpp"

namespace poise {

struct InputPoses {
    /// Whether the mode fixes the output at all there. If not, the input is locked, or the output
    /// swings freely.
    bool determined = true;
    /// None out of reach. Of two, the first has joint C to the left of the line from B to D, seen
    /// from above the plane or from outside the sphere.
    std::vector<CrankAngles> poses;
    /// Whether they were rounded, far below double precision, to keep formulas short.
    bool rounded = false;
};

/// The poses at this input angle, on the loop's mode `factor` = 0.
InputPoses poses_at_input(const Loop& loop, const Laurent& factor, const Scalar& angle);

}  // namespace poise
