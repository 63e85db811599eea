#include "kinematics/loads/holding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

template <class AnySpring>
auto& value_in(AnySpring& spring, std::size_t place) {
    if (place == stiffness_place) return spring.stiffness;
    if (place == free_length_place) return spring.free_length;
    return spring.anchors.at(place / 3).at.at(place % 3);
}

}  // namespace

const Adjustable& value_at(const Spring& spring, std::size_t place) {
    return value_in(spring, place);
}
Adjustable& value_at(Spring& spring, std::size_t place) { return value_in(spring, place); }

std::vector<PlainSpring> plain_springs(const Model& model) {
    std::vector<PlainSpring> springs;
    for (const Spring& spring : model.springs) {
        PlainSpring& plain = springs.emplace_back();
        for (std::size_t end = 0; end < 2; ++end) {
            const std::string& link = spring.anchors.at(end).link;
            plain.links.at(end) = link == ground ? 0 : 1 + link_index(model, link);
        }
        for (std::size_t k = 0; k < plain.values.size(); ++k)
            plain.values.at(k) = to_double(value_at(spring, k).value);
    }
    return springs;
}

Stretch::Stretch(const PlainSpring& spring, const WorkspacePose& held_pose)
    : spring_(spring),
      held_pose_(held_pose),
      ends_{held_pose.links[spring.links[0]].moved(spring.anchor(0)),
            held_pose.links[spring.links[1]].moved(spring.anchor(1))},
      span_(std::sqrt(dot(ends_[1] - ends_[0], ends_[1] - ends_[0]))),
      unit_(span_ > 0 ? 1 / span_ * (ends_[1] - ends_[0]) : Xyz{}),
      extension_((span_ - spring.values[free_length_place]) * unit_) {}

/// The second anchor's velocity less the first's.
Xyz Stretch::parting(std::size_t joint) const {
    const std::vector<VirtualTwist>& twists = held_pose_.twists[joint];
    return twists[spring_.links[1]].velocity(ends_[1]) -
           twists[spring_.links[0]].velocity(ends_[0]);
}

double Stretch::torque(std::size_t joint) const {
    return spring_.values[stiffness_place] * dot(extension_, parting(joint));
}

SpringValues Stretch::gradient(std::size_t joint) const {
    const double stiffness = spring_.values[stiffness_place];
    const Xyz rate = parting(joint);
    const double slack = span_ > 0 ? spring_.values[free_length_place] / span_ : 0;
    // Moving an anchor changes the force, and the velocity that the force works on.
    const Xyz through_force = rate - slack * across(rate, unit_);
    SpringValues result{};
    for (std::size_t end = 0; end < 2; ++end) {
        const std::size_t link = spring_.links[end];
        const Xyz by_place =
            (end == 0 ? -stiffness : stiffness) *
            (through_force + cross(extension_, held_pose_.twists[joint][link].turning));
        for (std::size_t k = 0; k < 3; ++k)
            result[3 * end + k] = dot(by_place, held_pose_.links[link].columns[k]);
    }
    result[stiffness_place] = dot(extension_, rate);
    result[free_length_place] = -stiffness * dot(unit_, rate);
    return result;
}

Grid<double> weight_torques(const Model& model, const WorkspacePoses& workspace) {
    Grid<double> torques(workspace.poses.size(), std::vector<double>(workspace.joints.size() +
                                                                     workspace.idle_spins.size()));
    for (std::size_t link = 1; link <= model.links.size(); ++link) {
        const auto& inertia = model.links[link - 1].inertia;
        if (!inertia) continue;
        const Xyz weight = to_double(inertia->mass) * to_xyz(model.gravity);
        const Xyz com = to_xyz(inertia->com);
        for (std::size_t k = 0; k < torques.size(); ++k) {
            const WorkspacePose& held_pose = workspace.poses[k];
            const Xyz at = held_pose.links[link].moved(com);
            for (std::size_t j = 0; j < torques[k].size(); ++j)
                torques[k][j] -= dot(weight, held_pose.twists[j][link].velocity(at));
        }
    }
    return torques;
}

Holding holding_of(const Model& model, const WorkspacePoses& workspace) {
    const std::vector<PlainSpring> springs = plain_springs(model);
    const Grid<double> weights = weight_torques(model, workspace);
    Holding holding{workspace.joints, {}, workspace.idle_spins};
    for (std::size_t k = 0; k < weights.size(); ++k) {
        HeldPose pose{workspace.poses[k].values, weights[k], weights[k], {}};
        for (std::size_t s = 0; s < springs.size(); ++s) {
            const Stretch stretch(springs[s], workspace.poses[k]);
            if (stretch.span() < least_span_share * springs[s].values[free_length_place]) {
                throw InputError(fmt::format(
                    "spring {}: its anchors meet at {}, where its force has no "
                    "direction. Move an anchor, or give it no free length.",
                    quoted(model.springs[s].name), pose_text(workspace.joints, pose.values)));
            }
            pose.lengths.push_back(stretch.span());
            for (std::size_t j = 0; j < pose.sprung.size(); ++j)
                pose.sprung[j] += stretch.torque(j);
        }
        for (std::size_t j = workspace.joints.size(); j < pose.sprung.size(); ++j)
            holding.spin_torque = std::max(holding.spin_torque, std::abs(pose.sprung[j]));
        pose.bare.resize(workspace.joints.size());
        pose.sprung.resize(workspace.joints.size());
        holding.poses.push_back(std::move(pose));
    }
    return holding;
}

HoldingFigures figures_of(const Holding& holding, std::size_t joint, bool sprung) {
    // Of peaks that differ only by rounding, the first is kept.
    constexpr double tie_margin = 1e-12;
    HoldingFigures figures;
    double squares = 0;
    for (std::size_t k = 0; k < holding.poses.size(); ++k) {
        const HeldPose& pose = holding.poses[k];
        const double size = std::abs((sprung ? pose.sprung : pose.bare)[joint]);
        squares += size * size;
        if (size > figures.size.peak * (1 + tie_margin)) figures = {{0, size}, k};
    }
    figures.size.rms = std::sqrt(squares / static_cast<double>(holding.poses.size()));
    return figures;
}

double objective_of(const Holding& holding) {
    double sum = 0;
    for (const HeldPose& pose : holding.poses) sum += dot(pose.sprung, pose.sprung) / 2;
    return sum;
}

std::array<double, 2> length_range(const Holding& holding, std::size_t spring) {
    std::array range{HUGE_VAL, 0.0};
    for (const HeldPose& pose : holding.poses)
        range = {std::min(range[0], pose.lengths[spring]),
                 std::max(range[1], pose.lengths[spring])};
    return range;
}

}  // namespace poise
