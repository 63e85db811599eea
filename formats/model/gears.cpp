

#include <algorithm>

#include "algebra/text/spelling.hpp"
#include "formats/model/sections.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::reading {
namespace {

const Joint& geared_joint(const Field& entry, const Model& model) {
    const Joint& joint = model.joints[entry.key_choice(names_of(model.joints), "joint")];
    require_coordinate(entry, joint, "can be geared");
    if (joint.held) entry.fail("only joints that move can be geared, but this one is held");
    return joint;
}

Gear read_gear(const Joint& follower, const Field& leaders, const Model& model) {
    Gear gear{follower.name, {}};
    for (const Field& entry : leaders.entries("ratio to joint")) {
        const Joint& leader = geared_joint(entry, model);
        if (leader.name == follower.name) entry.fail("a joint cannot follow itself");
        gear.ratios.emplace_back(leader.name, entry.value(coordinate_unit(follower.kind()) *
                                                          pow(coordinate_unit(leader.kind()), -1)));
        if (gear.ratios.back().second.is_zero())
            entry.fail("a ratio cannot be zero. To lock a joint, list it under \"hold\".");
    }
    if (gear.ratios.empty())
        leaders.fail("name the joint that it follows, and the ratio, as in {A: -2}");
    return gear;
}

/// A link and a joint of the rotor's name.
void add_rotor(const Field& entry, Model& model) {
    entry.allow({"on", "at", "axis", "follows", "mass", "inertia", "radius", "fixed"});
    const std::string& name = entry.key();
    Names links = names_of(model.links);
    links.push_back(ground);
    if (std::ranges::count(links, name) + std::ranges::count(model.joints, name, &Joint::name) != 0)
        entry.fail("a rotor is a link and a joint of its own name, and this name is taken");
    const auto on = entry.find("on");
    Anchors joints;
    for (const Joint& joint : model.joints) joints.joints.emplace_back(joint.name, joint.at);
    const Row at = read_point(entry.at("at", "Give the place of its axle."), joints);
    const Row axis = model.planar ? Row{0, 0, 1} : entry.at("axis").direction();
    if (model.planar && entry.find("axis"))
        entry.at("axis").fail("in a planar model, a rotor turns about z");
    model.joints.push_back({name,
                            JointType::revolute,
                            {on ? links[on->choice(links, "link")] : ground, name},
                            at,
                            {axis}});
    Link& link = model.links.emplace_back(Link{name, std::nullopt});
    if (entry.find("mass") || entry.find("inertia") || entry.find("radius") ||
        entry.find("fixed")) {
        const Scalar mass = entry.at("mass").positive(si::kilogram);
        const Field size = entry.one_of({"inertia", "radius"});
        const Scalar moment = size.key() == "inertia"
                                  ? size.not_negative({.length = 2, .mass = 1})
                                  : mass * pow(size.not_negative(si::metre), 2) / 2;
        // A flat disc, whose inertia is in proportion to the square of its radius.
        link.inertia = disc(2 * moment, {at, axis, 1, 0, 0});
        link.inertia->mass = mass;
        if (const auto fixed = entry.find("fixed")) link.fixed = fixed->truth();
    }
    model.gears.push_back(read_gear(model.joints.back(),
                                    entry.at("follows", "Give a joint and a ratio, as in {A: -2}."),
                                    model));
}

/// Holds whatever an imported gear ties to a held joint, and drops that gear.
void hold_geared_joints(Model& model) {
    const auto hold = [&](const Gear& gear) {
        bool& follower = std::ranges::find(model.joints, gear.joint, &Joint::name)->held;
        bool& leader = std::ranges::find(model.joints, gear.ratios[0].first, &Joint::name)->held;
        return follower = leader = follower || leader;
    };
    while (std::erase_if(model.gears, hold) != 0) {
    }
}

}  // namespace

void read_gears(const Field& root, Model& model) {
    hold_geared_joints(model);
    if (const auto section = root.find("rotors")) {
        for (const Field& entry : section->entries("rotor")) add_rotor(entry, model);
    }
    const auto section = root.find("gears");
    if (!section) return;
    for (const Field& entry : section->entries("gear of joint")) {
        if (std::ranges::count(model.gears, entry.key(), &Gear::joint) != 0)
            entry.fail("this rotor has its ratio already");
        model.gears.push_back(read_gear(geared_joint(entry, model), entry, model));
    }
}

}  // namespace poise::reading
