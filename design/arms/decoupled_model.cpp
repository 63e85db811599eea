// From a decoupled arm back to a model in world form.

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "design/arms/decoupling.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::arms {
namespace {

/// The weight is 1 for a point, and 0 for a direction.
Row in_world(const Segment& segment, Row local, long weight) {
    local.emplace_back(weight);
    Row world = product(segment.pose, local);
    world.resize(3);
    return world;
}

void set_inertia(Model& model, const std::string& link, Inertia inertia) {
    if (model.planar) inertia.tensor = flat_tensor(inertia.tensor[2][2]);
    model.links[link_index(model, link)].inertia = std::move(inertia);
}

void add_rotor(Model& model, const Arm& arm, const Rotor& rotor) {
    const Segment& carrier = arm.segments[rotor.carrier.value_or(0)];
    Row axis = in_world(carrier, axle(arm, rotor), 0);
    Scalar ratio = rotor.ratio;
    if (model.planar) {
        // A planar joint turns about +z, though the arm's may be written from the tip.
        ratio *= static_cast<long>(sign(axis[2]));
        axis = unit_row(3, 2);
    }
    model.links.push_back({rotor.name, std::nullopt});
    model.joints.push_back({rotor.name,
                            JointType::revolute,
                            {carrier.link, rotor.name},
                            in_world(carrier, rotor.at, 1),
                            {axis}});
    model.gears.push_back({rotor.name, {{arm.segments[rotor.leader].joint, ratio}}});
}

void give_disc(Model& model, const Arm& arm, const Rotor& rotor) {
    const Segment& carrier = arm.segments[rotor.carrier.value_or(0)];
    const Joint& joint = *std::ranges::find(model.joints, rotor.name, &Joint::name);
    // The rotor's own link is the one on no other moving joint of the arm.
    const auto joints_on = [&](const std::string& link) {
        return std::ranges::count_if(model.joints,
                                     [&](const Joint& each) { return joins(each, link); });
    };
    const bool reversed = joint.links[1] == carrier.link ||
                          (joint.links[0] != carrier.link && joints_on(joint.links[0]) == 1);
    Inertia body = disc(2 * rotor.axial, {in_world(carrier, rotor.at, 1),
                                          in_world(carrier, axle(arm, rotor), 0), 1, 0, 0});
    body.mass = rotor.mass;
    set_inertia(model, joint.links[reversed ? 0 : 1], body);
}

/// Each joint swings at its own frequency, so that any coupling would show.
Motion trial_motion(const Arm& arm) {
    Motion motion;
    long frequency = 0;
    for (const Segment& segment : arm.segments) {
        const Scalar amplitude = segment.slides ? Rational(1, 10) : Rational(1);
        motion.drives.push_back({segment.joint, Sine{amplitude, Rational(++frequency, 4), 0, 0}});
    }
    return motion;
}

}  // namespace

Model decoupled_model(Model model, const Arm& given, const Decoupling& design) {
    const Arm& arm = design.arm;
    for (std::size_t i = 0; i < arm.segments.size(); ++i) {
        const std::optional<Inertia>& body = design.measures[i].counterweight;
        if (!body) continue;
        const Segment& segment = arm.segments[i];
        std::vector<Inertia> parts{placed(*body, segment.pose)};
        if (const auto& own = model.links[link_index(model, segment.link)].inertia)
            parts.push_back(*own);
        set_inertia(model, segment.link, combined(parts));
    }
    for (std::size_t k = 0; k < arm.rotors.size(); ++k) {
        const Rotor& rotor = arm.rotors[k];
        const bool is_new = k >= given.rotors.size();
        if (is_new) {
            add_rotor(model, arm, rotor);
        } else if (rotor.ratio != given.rotors[k].ratio) {
            std::ranges::find(model.gears, rotor.name, &Gear::joint)->ratios[0].second =
                rotor.ratio;
        }
        if (is_new || rotor.axial != given.rotors[k].axial) give_disc(model, arm, rotor);
    }
    if (!is_driven(model)) model.motion = trial_motion(arm);
    model.goals = {};
    model.rounded = model.rounded || arm.slack > 0;
    return model;
}

}  // namespace poise::arms
