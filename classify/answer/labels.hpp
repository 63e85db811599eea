#pragma once

#include <string>
#include <vector>

#include "kinematics/model/model.hpp"

namespace poise {

struct Labels {
    std::vector<std::string> links;
    std::vector<std::string> joints;
    std::vector<std::string> springs;
};
/// What stands for each name in a formula: the name, with `_` for odd characters, or else a number.
Labels labels_of(const Model& model);

}  // namespace poise
