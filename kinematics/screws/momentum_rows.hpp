#pragma once

#include <vector>

#include "kinematics/screws/pose.hpp"

namespace poise {

/// The momentum, as a wrench, for each of each moving link's `parameter_names`. A link's parameters
/// are in the frame that `frames` places at the model's pose.
Dense momentum_rows(const Mechanism& mechanism, const Pose& pose, const std::vector<Screw>& twists,
                    const std::vector<Displacement>& frames);

}  // namespace poise
