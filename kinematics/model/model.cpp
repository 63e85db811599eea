#include "kinematics/model/model.hpp"

#include <algorithm>
#include <numbers>

#include "algebra/exact/sign.hpp"
#include "kinematics/model/parts.hpp"

namespace poise {

std::size_t link_index(const Model& model, const std::string& name) {
    return static_cast<std::size_t>(std::ranges::find(model.links, name, &Link::name) -
                                    model.links.begin());
}

double lead_of(const Joint& joint) { return to_double(joint.pitch) / (2 * std::numbers::pi); }

std::string title_of(const Model& model) { return model.name.empty() ? "Linkage" : model.name; }

bool is_driven(const Model& model) { return !model.motion.drives.empty() || model.motion.path; }

double total_mass(const Model& model) {
    double total = 0;
    for (const Link& link : model.links) total += link.inertia ? to_double(link.inertia->mass) : 0;
    return total;
}

bool has_rational_joints(const Model& model) {
    return std::ranges::all_of(model.joints, [](const Joint& joint) {
        return is_rational(joint.at) && std::ranges::all_of(joint.axes, is_rational);
    });
}

const Joint* transcendental_joint(const Model& model) {
    const auto found = std::ranges::find_if(
        model.joints, [](const Joint& joint) { return !joint.acting().polynomial; });
    return found == model.joints.end() ? nullptr : &*found;
}

Model in_doubles(Model model) {
    const auto round = [](Row& row) { row = in_doubles(std::move(row)); };
    for (Joint& joint : model.joints) {
        round(joint.at);
        joint.pitch = Rational::from_double(to_double(joint.pitch));
        std::ranges::for_each(joint.axes, round);
    }
    for (Link& link : model.links) {
        std::ranges::for_each(link.frame, round);
        if (!link.inertia) continue;
        link.inertia->mass = Rational::from_double(to_double(link.inertia->mass));
        round(link.inertia->com);
        std::ranges::for_each(link.inertia->tensor, round);
    }
    model.rounded = true;
    return model;
}

namespace {

/// `carried` takes a link, a vector, and 1 for a point or 0 for a direction.
template <class Carry>
void carry_joint(Joint& joint, bool planar, Carry carried) {
    // A joint on the ground keeps its numbers, where the displacements are rounded.
    const std::string& steady = joint.links[joint.links[1] == ground ? 1 : 0];
    joint.at = carried(travels(joint) ? joint.links[1] : steady, joint.at, 1);
    if (planar && joint.kind().slides == 0) return;
    for (std::size_t k = 0; k < joint.axes.size(); ++k)
        joint.axes[k] = carried(joint.axes.size() == 1 ? steady : joint.links[k], joint.axes[k], 0);
}

}  // namespace

Model moved(Model model, const std::vector<Matrix>& displacements) {
    const auto carried = [&](const std::string& link, Row x, long weight) {
        if (link == ground) return x;
        x.emplace_back(weight);
        x = product(displacements[link_index(model, link)], x);
        x.resize(3);
        return x;
    };
    for (Joint& joint : model.joints) carry_joint(joint, model.planar, carried);
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        Link& link = model.links[k];
        if (link.inertia) link.inertia = placed(*link.inertia, displacements[k]);
        link.frame.clear();
    }
    for (MassLimits& limits : model.goals.masses) {
        if (limits.frame.empty()) limits.frame = {Row(3), unit_row(3, 0), unit_row(3, 2)};
        for (std::size_t k = 0; k < 3; ++k)
            limits.frame[k] = carried(limits.link, limits.frame[k], k == 0 ? 1 : 0);
    }
    for (Spring& spring : model.springs) {
        for (auto& [link, at] : spring.anchors) {
            if (link == ground) continue;
            // A box along the world's axes does not turn with the link, so its bounds are dropped.
            const Row point = carried(link, {at[0].value, at[1].value, at[2].value}, 1);
            at = {{{point[0]}, {point[1]}, {point[2]}}};
        }
    }
    // Like the motion, it counts from the old pose.
    model.workspace.clear();
    // These may name its drives.
    const auto names_a_drive = [](const Goal& goal) {
        return goal.criterion.load == Criterion::Load::drive && !goal.criterion.joint.empty();
    };
    std::erase_if(model.goals.minimize, names_a_drive);
    std::erase_if(model.goals.limits, names_a_drive);
    model.motion = {};
    model.way_back.clear();
    return model;
}

}  // namespace poise
