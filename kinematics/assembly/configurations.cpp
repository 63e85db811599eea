#include "kinematics/assembly/configurations.hpp"

#include <algorithm>
#include <map>

#include "kinematics/assembly/groups.hpp"

namespace poise {
namespace {

using assembling::Group;
using assembling::Places;
using assembling::Structure;

/// Below this, rounding would reject true assemblies.
constexpr double finest_tolerance = 1e-11;
/// A pair gathers the errors of the several lengths and angles that lead to it.
constexpr double check_slack = 10;

/// A gear whose other joints are all fixed holds the last one too.
void fix_geared_joints(Model& model) {
    for (std::size_t round = 0; round < model.gears.size(); ++round) {
        for (const Gear& gear : model.gears) {
            std::vector<Joint*> loose;
            for (Joint& joint : model.joints) {
                const bool geared = joint.name == gear.joint ||
                                    std::ranges::count(gear.ratios, joint.name,
                                                       &std::pair<std::string, Scalar>::first) != 0;
                if (geared && !joint.kind().is_rigid()) loose.push_back(&joint);
            }
            if (loose.size() == 1) *loose[0] = welded(*loose[0]);
        }
    }
}

Model with_held_joints_fixed(Model model, const HeldJoints& held) {
    model.motion = {};
    for (Joint& joint : model.joints) {
        for (const auto* names : {&held.driven, &held.open, &held.chosen}) {
            if (std::ranges::count(*names, joint.name) != 0) joint = welded(joint);
        }
    }
    fix_geared_joints(model);
    return model;
}

long freedoms_left(const Model& model, const HeldJoints& held, double tolerance) {
    return useful_freedoms(with_held_joints_fixed(model, held), tolerance);
}

/// Whether a group's pairs are in the same places. A spin that moves none makes no difference.
bool alike(const Structure& structure, const Group& group, const Places& a, const Places& b) {
    const double near = std::sqrt(structure.tolerance);
    for (const std::size_t body : group.members()) {
        const Move change = a[body].value_or(Move()).inverse() * b[body].value_or(Move());
        for (const assembling::Pair* pair : structure.pairs_on(body)) {
            double apart = length(change.moved(pair->at) - pair->at);
            for (const Xyz& v : pair->directions())
                apart = std::max(apart, length(change.turned(v) - v));
            if (apart > near) return false;
        }
    }
    return true;
}

/// Adds to `kept` the candidates that fit all pairs and are new. Of several alike, the best fit is
/// kept, in the place of the first.
void keep_distinct(const Structure& structure, const Group& group,
                   const std::vector<Places>& candidates, std::vector<Places>& kept) {
    std::vector<double> misfits(kept.size());
    for (const Places& candidate : candidates) {
        double worst = 0;
        for (const std::size_t body : group.members())
            worst = std::max(worst, misfit(structure, candidate, body));
        if (worst > check_slack * structure.tolerance) continue;
        std::size_t k = 0;
        while (k < kept.size() && !alike(structure, group, kept[k], candidate)) ++k;
        if (k == kept.size()) {
            kept.push_back(candidate);
            misfits.push_back(worst);
        } else if (worst < misfits[k]) {
            kept[k] = candidate;
            misfits[k] = worst;
        }
    }
}

void add_links(std::vector<std::string>& names, const Structure& structure, const Group& group) {
    for (const std::size_t body : group.members())
        names.insert(names.end(), structure.bodies[body].begin(), structure.bodies[body].end());
}

/// Every way to add a group to each partial assembly. What limits the list is noted in `result`.
std::vector<Places> extended(const Structure& structure, const Group& group,
                             const std::vector<Places>& partials, Assemblies& result) {
    std::vector<Places> longer;
    bool movable = false;
    for (const Places& partial : partials) {
        std::vector<Places> kept;
        // The model's own assembly is known exactly, however singular it is.
        if (longer.empty()) {
            kept.push_back(partial);
            for (const std::size_t body : group.members()) kept[0][body] = Move();
        }
        const auto candidates = group_places(structure, group, partial);
        movable = movable || candidates.continuum;
        keep_distinct(structure, group, candidates.found, kept);
        longer.insert(longer.end(), kept.begin(), kept.end());
        if (longer.size() > most_assemblies) {
            longer.resize(most_assemblies);
            result.cut_short = true;
            break;
        }
    }
    if (movable) add_links(result.movable, structure, group);
    if (group.kind == Group::Kind::unsolved || !result.unsolved.empty())
        add_links(result.unsolved, structure, group);
    return longer;
}

std::vector<AssemblyMode> joint_places(const Model& model, const Structure& structure,
                                       const std::vector<Places>& all) {
    std::vector<AssemblyMode> modes(all.size());
    for (const Joint& joint : model.joints) {
        const std::size_t body = structure.body_of(joint.links[1]);
        const Xyz at = to_xyz(joint.at);
        const Xyz scaled = 1 / structure.size * (at - structure.centre);
        const Xyz axis = joint.axes.size() == 1 ? to_xyz(joint.axes[0]) : Xyz();
        for (std::size_t k = 0; k < all.size(); ++k) {
            const Move move = all[k][body].value_or(Move());
            // Added as a change, so that a joint which stays keeps its digits.
            JointPlace place{at + structure.size * (move.moved(scaled) - scaled), {}};
            if (joint.axes.size() == 1) place.axis = move.turned(direction(axis));
            modes[k].push_back(place);
        }
    }
    return modes;
}

}  // namespace

HeldJoints joints_to_hold(const Model& model, double tolerance) {
    HeldJoints held;
    std::multimap<int, std::string> choices;
    for (const Joint& joint : model.joints) {
        const auto drive = std::ranges::find(model.motion.drives, joint.name, &Drive::joint);
        const bool motor = drive != model.motion.drives.end();
        if (motor && drive->law) {
            held.driven.push_back(joint.name);
        } else if (!joint.kind().is_rigid() && assembling::is_on_open_branch(model, joint)) {
            held.open.push_back(joint.name);
        } else if (joint.kind().can_be_driven()) {
            const int rank = joins(joint, ground) ? 1 : 2;
            choices.emplace(motor ? 0 : rank, joint.name);
        }
    }
    long left = choices.empty() ? 0 : freedoms_left(model, held, tolerance);
    for (auto choice = choices.begin(); left > 0 && choice != choices.end(); ++choice) {
        held.chosen.push_back(choice->second);
        const long after = freedoms_left(model, held, tolerance);
        if (after >= left) held.chosen.pop_back();
        left = std::min(left, after);
    }
    return held;
}

Assemblies assemblies(const Model& model, const HeldJoints& held, double tolerance) {
    const Structure structure = assembling::structure_of(with_held_joints_fixed(model, held),
                                                         std::max(tolerance, finest_tolerance));
    std::vector<Places> partials{Places(structure.bodies.size())};
    partials[0][0] = Move();
    Assemblies result;
    for (const Group& group : groups_of(structure))
        partials = extended(structure, group, partials, result);
    result.modes = joint_places(model, structure, partials);
    return result;
}

}  // namespace poise
