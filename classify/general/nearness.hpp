#pragma once

#include <optional>
#include <string>

#include "classify/answer/answer.hpp"
#include "kinematics/loads/sampled_conditions.hpp"

namespace poise {

/// A note, if a larger tolerance would give the answer of a more special geometry: one that moves
/// more freely, or has fewer conditions. `sampled` are the samples at this tolerance.
std::optional<std::string> nearby_geometry(const Model& model, const std::vector<Matrix>& frames,
                                           const SampledModes& sampled, const Answer& answer,
                                           double tolerance);

}  // namespace poise
