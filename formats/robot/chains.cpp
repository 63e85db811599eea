// A robot file spells a joint of several freedoms as a chain of hinges and sliders. This reads
// those of our own files back, so that the links between them do not count as links.

#include <algorithm>
#include <optional>

#include "formats/robot/export.hpp"

namespace poise {
namespace {

/// The one joint that does what `second` does after `first`.
std::optional<Joint> compound(Joint first, const Joint& second) {
    if (first.held || second.held || !second.kind().is_pin() || first.at != second.at)
        return std::nullopt;
    first.links[1] = second.links[1];
    if (first.kind().is_pin()) {
        first.type = JointType::universal;
        first.axes.push_back(second.axes[0]);
    } else if (first.kind().has_cross()) {
        first.type = JointType::spherical;
        first.axes.clear();
    } else if (first.kind().is_slider() && is_zero(cross(first.axes[0], second.axes[0]))) {
        first.type = JointType::cylindrical;
    } else {
        return std::nullopt;
    }
    return first;
}

}  // namespace

void join_chains(Model& model) {
    std::erase_if(model.links, [&](const Link& link) {
        const auto end = [&](std::size_t side) {
            return std::ranges::find(model.joints, link.name,
                                     [side](const Joint& joint) { return joint.links.at(side); });
        };
        const bool between = (!link.inertia || link.inertia->mass.is_zero()) &&
                             std::ranges::count_if(model.joints, [&](const Joint& joint) {
                                 return joins(joint, link.name);
                             }) == 2;
        if (!between || end(0) == model.joints.end() || end(1) == model.joints.end()) return false;
        // The writers name both after the joint.
        const std::string stem = end(1)->name + "_";
        if (!link.name.starts_with(stem) || !end(0)->name.starts_with(stem)) return false;
        const auto whole = compound(*end(1), *end(0));
        if (!whole) return false;
        *end(1) = *whole;
        model.joints.erase(end(0));
        return true;
    });
}

}  // namespace poise
