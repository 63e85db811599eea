#pragma once

// Lists such as "shaking_force=2,peak_drive.A", in which a joint's name may hold "=" and ",".

#include <optional>
#include <string>
#include <vector>

#include "kinematics/model/model.hpp"

namespace poise::cli {

struct GoalItem {
    std::string figure;
    std::optional<std::string> value;
};

/// After a point, it takes the longest of the model's joints that fits. With `valued`, that is one
/// which "=" follows, if there is any.
std::vector<GoalItem> goal_items(const std::string& list, const Model& model, bool valued);

}  // namespace poise::cli
