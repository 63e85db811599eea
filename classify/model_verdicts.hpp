#pragma once

#include "algebra/echelon.hpp"
#include "classify/general.hpp"

namespace poise {

/// The model's own parameters, link after link, in the frames of `frame_joint`.
Row parameters_of(const Model& model);

/// Fills in the verdicts, with a design or a reason for each that is decided.
void decide(const Model& model, const Echelon& force, const Echelon& dynamic, ModelAnswer& answer);

}  // namespace poise
