#pragma once

// The rates of the potential energy at many poses of a mode, reduced by SVD.

#include "kinematics/loads/sampled_conditions.hpp"
#include "kinematics/model/frames.hpp"

namespace poise {

/// The conditions for constant potential energy, on each link's mass and first moments in its
/// frame, and then on the springs' stiffnesses, whose free lengths count as zero. The displacements
/// lead to a regular pose of the mode, and may be empty if the model's own is one. Nothing if no
/// motion is found.
std::optional<SampledBalance> sampled_energy(const Model& model,
                                             const std::vector<LinkFrame>& frames,
                                             const std::vector<Matrix>& displacements,
                                             double tolerance);

}  // namespace poise
