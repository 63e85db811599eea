#pragma once

// A design's goals as the command line gives them. Each throws InputError.

#include <string>

#include "kinematics/model/model.hpp"

namespace poise {

/// The criterion of this name, as in "peak_bearing.A".
Criterion read_criterion(const std::string& name, const Model& model);
/// A weight for the criterion, or a limit such as "40 N m" or "120 %".
Goal read_weight(const Criterion& criterion, const std::string& value);
Goal read_limit(const Criterion& criterion, const std::string& value, const Model& model);
/// "force", "dynamic" or "none".
ExactBalance read_balance(const std::string& name);

}  // namespace poise
