#include "kinematics/model/joint_types.hpp"

namespace poise {

std::vector<std::string> joint_type_names() {
    std::vector<std::string> names;
    names.reserve(joint_kinds.size());
    for (const JointKind& kind : joint_kinds) names.emplace_back(kind.name);
    return names;
}

std::vector<std::string> drivable_type_names() {
    std::vector<std::string> names;
    for (const JointKind& kind : joint_kinds) {
        if (kind.can_be_driven()) names.emplace_back(kind.name);
    }
    return names;
}

}  // namespace poise
