#include "kinematics/motion/held_spins.hpp"

#include <algorithm>
#include <optional>

#include "kinematics/model/centring.hpp"
#include "kinematics/motion/spins.hpp"

namespace poise {
namespace {

/// The side of the joint whose link does not spin.
std::size_t steady_side(const Joint& joint, const std::vector<std::string>& spinning) {
    return std::ranges::count(spinning, joint.links[0]) == 0 ? 0 : 1;
}

/// An axis near the line would hold the spin only over a short range.
bool is_well_across(const Row& axis, const Row& line) {
    return norm(cross(axis, line)) > 0.1 * norm(axis) * norm(line);
}

std::optional<Row> hinge_across(const Model& model, const std::string& link, const Row& line) {
    for (const Joint& joint : model.joints) {
        if (joint.kind().is_pin() && joins(joint, link) && is_well_across(joint.axes[0], line))
            return joint.axes[0];
    }
    return std::nullopt;
}

Joint as_universal(Joint joint, std::size_t side, const Row& steady, const Row& line) {
    joint.type = JointType::universal;
    joint.axes.assign(2, cross(steady, line));
    joint.axes[side] = steady;
    return joint;
}

Joint holding_joint(const Model& model, std::array<Joint, 2> ends,
                    const std::vector<std::string>& spinning) {
    for (Joint& joint : ends) {
        if (joint.kind().is_ball()) continue;
        joint.held = joint.kind().can_be_driven();
        if (!joint.held) joint.type = JointType::prismatic;
        return joint;
    }
    const Row line = added(ends[1].at, Scalar(-1), ends[0].at);
    for (const Joint& joint : ends) {
        const std::size_t side = steady_side(joint, spinning);
        if (const auto hinge = hinge_across(model, joint.links.at(side), line))
            return as_universal(joint, side, *hinge, line);
    }
    const Row axis = unit_row(3, is_well_across(unit_row(3, 2), line) ? 2 : 0);
    return as_universal(ends[0], steady_side(ends[0], spinning), cross(axis, line), line);
}

}  // namespace

HeldSpins with_spins_held(Model model, double tolerance) {
    const Mechanism mechanism = mechanism_of(centred(model).model);
    std::vector<HeldSpin> spins;
    for (const Spin& spin : idle_spins(mechanism, tolerance)) {
        HeldSpin& held = spins.emplace_back();
        for (const std::size_t link : spin.links) held.links.push_back(mechanism.links[link].name);
        const std::array ends{model.joints[spin.pairs[0]], model.joints[spin.pairs[1]]};
        held.axis = {ends[0].name, ends[1].name};
        held.hold = holding_joint(model, ends, held.links);
    }
    for (const HeldSpin& spin : spins)
        *std::ranges::find(model.joints, spin.hold.name, &Joint::name) = spin.hold;
    return {std::move(spins), std::move(model)};
}

}  // namespace poise
