#pragma once

#include <optional>

#include "kinematics/series/natural.hpp"

namespace poise {

/// An assembled pose with rational displacements near these, which belong to a regular pose with
/// this many freedoms. Some joints are set to simple values, and the others may then turn out to be
/// rational too, as they do in a parallelogram. The model's joints must be rational.
std::optional<NaturalPose> rational_pose(const Model& model,
                                         const std::vector<Matrix>& displacements, long mobility);

}  // namespace poise
