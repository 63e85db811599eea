#include "design/arms/chain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "design/arms/harmonics.hpp"

namespace poise::arms {
namespace {

[[noreturn]] void refuse(const std::string& kind, const std::string& name,
                         const std::string& rule) {
    throw InputError(fmt::format("{} {}: {}", kind, quoted(name), rule));
}

/// The joints in an order in which each one's first link is already reached from the ground.
std::vector<Joint> outwards(const Model& model) {
    std::vector<Joint> ordered;
    std::vector<std::string> reached{ground};
    std::vector<Joint> waiting = model.joints;
    const auto is_reached = [&](const std::string& link) {
        return std::ranges::count(reached, link) != 0;
    };
    while (!waiting.empty()) {
        const auto next = std::ranges::find_if(waiting, [&](const Joint& joint) {
            return is_reached(joint.links[0]) || is_reached(joint.links[1]);
        });
        Joint joint = *next;
        waiting.erase(next);
        if (is_reached(joint.links[0]) && is_reached(joint.links[1])) {
            refuse("joint", joint.name,
                   "it closes a loop, but decouple takes a serial arm. Remove a joint of the loop, "
                   "or balance the closed linkage with classify or optimize.");
        }
        if (is_reached(joint.links[1])) {
            std::swap(joint.links[0], joint.links[1]);
            for (Row& axis : joint.axes) axis = scaled(axis, Scalar(-1));
        }
        reached.push_back(joint.links[1]);
        ordered.push_back(std::move(joint));
    }
    return ordered;
}

void check_joint(const Joint& joint, bool geared, const std::string& rotor_below) {
    if (!joint.kind().is_pin() && !joint.kind().is_slider()) {
        refuse("joint", joint.name,
               "decouple takes revolute and prismatic joints. Write this one as several of them, "
               "with links of {mass: 0} between.");
    }
    if (!rotor_below.empty()) {
        refuse("joint", rotor_below,
               "it is geared and carries further joints, but each joint of the arm must move by "
               "itself. Remove its gear.");
    }
    if (geared && joint.kind().is_slider()) {
        refuse("joint", joint.name,
               "it is a geared slider, but decouple takes gears only for rotors. List it under "
               "\"hold\", as one would a gripper's fingers, or remove its gear.");
    }
}

void find_leaders(const Model& model, Chain& chain) {
    for (Stage& rotor : chain.rotors) {
        const Gear& gear = *std::ranges::find(model.gears, rotor.joint.name, &Gear::joint);
        const auto leader = std::ranges::find_if(chain.arm, [&](const Stage& stage) {
            return stage.joint.name == gear.ratios.front().first;
        });
        if (gear.ratios.size() != 1 || leader == chain.arm.end()) {
            refuse("rotor", rotor.joint.name,
                   "for decouple, a rotor follows one joint of the arm. Name that joint alone, as "
                   "in follows: {B: -4}.");
        }
        rotor.leader = static_cast<std::size_t>(leader - chain.arm.begin());
        rotor.ratio = gear.ratios.front().second;
    }
}

void check_masses(const Model& model, const Chain& chain) {
    for (const Stage& stage : chain.arm) {
        bool given = false;
        bool heavy = false;
        for (const std::string& name : stage.links) {
            const auto& inertia = model.links[link_index(model, name)].inertia;
            given = given || inertia;
            heavy = heavy || (inertia && !inertia->mass.is_zero());
        }
        const bool last = &stage == &chain.arm.back();
        if (heavy || (given && !last)) continue;
        refuse("link", stage.links.front(),
               fmt::format("it has no mass, which the inertia of joint {} depends on. Give its "
                           "mass, com and inertia under \"links\"{}.",
                           quoted(stage.joint.name),
                           last ? "" : ", or {mass: 0} if it is meant to have none"));
    }
}

void check_extras(const Model& model, const Chain& chain) {
    if (chain.arm.empty())
        throw InputError("no joint moves by itself. Give the arm a revolute or prismatic joint.");
    if (chain.arm.size() > most_joints) {
        throw InputError(fmt::format(
            "{} joints pass the limit for an arm ({}). List some of them under \"hold\".",
            chain.arm.size(), most_joints));
    }
    for (const Link& link : model.links) {
        if (link.held) {
            refuse("link", link.name,
                   "its orientation is held, which ties the arm's joints together. Take it out of "
                   "\"hold\".");
        }
    }
    if (!model.springs.empty()) {
        refuse("spring", model.springs.front().name,
               "decouple removes weight by counterweights, and a spring would put a load back. "
               "Remove the springs, or choose them with optimize " +
                   option("springs") + ".");
    }
}

}  // namespace

Chain chain_of(const Model& model) {
    struct Place {
        std::vector<Stage>* stages = nullptr;
        std::size_t index = 0;
    };
    Chain chain;
    std::map<std::string, Place> places{{ground, {}}};
    for (const Joint& joint : outwards(model)) {
        const Place below = places.at(joint.links[0]);
        if (joint.acting().is_rigid()) {
            places[joint.links[1]] = below;
            if (below.stages != nullptr)
                (*below.stages)[below.index].links.push_back(joint.links[1]);
            continue;
        }
        const bool geared = std::ranges::count(model.gears, joint.name, &Gear::joint) != 0;
        check_joint(joint, geared,
                    below.stages == &chain.rotors ? chain.rotors[below.index].joint.name : "");
        Stage stage{joint, {joint.links[1]}};
        if (below.stages != nullptr) stage.parent = below.index;
        const std::size_t depth = stage.parent ? *stage.parent + 1 : 0;
        if (!geared && depth != chain.arm.size()) {
            refuse("joint", joint.name,
                   fmt::format("it branches off beside joint {}, but decouple takes a serial arm. "
                               "List the joints of one branch under \"hold\".",
                               quoted(chain.arm[depth].joint.name)));
        }
        std::vector<Stage>& stages = geared ? chain.rotors : chain.arm;
        places[joint.links[1]] = {&stages, stages.size()};
        stages.push_back(std::move(stage));
    }
    check_extras(model, chain);
    find_leaders(model, chain);
    check_masses(model, chain);
    return chain;
}

}  // namespace poise::arms
