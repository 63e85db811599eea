#include "formats/robot/robot.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/elementary.hpp"
#include "algebra/text/spelling.hpp"

namespace poise::importing {

namespace {

/// An attribute, or an inner element of that name. Empty if there is neither.
std::string setting(const XmlNode& element, const std::string& key) {
    const auto inner = element.all(key);
    return inner.empty() ? element.get(key, "") : inner[0]->get("value", inner[0]->text);
}

}  // namespace

std::size_t Robot::add_body(const std::string& body, const XmlNode& element,
                            const ExactTransform& pose) {
    constexpr std::size_t most_bodies = 1000;
    if (bodies.size() > most_bodies)
        element.fail(fmt::format("this passes the limit on links ({})", most_bodies));
    if (std::ranges::count(bodies, body, &RobotBody::name) != 0)
        element.fail("another link has this name. Rename one of them.");
    frames[body] = {bodies.size()};
    bodies.push_back({body, element.place(), pose, &element});
    return bodies.size() - 1;
}

BodyFrame Robot::on(std::size_t body, const ExactTransform& pose) const {
    return {body, bodies[body].pose.inverse() * pose};
}

ExactTransform Robot::in_world(const BodyFrame& frame) const {
    return bodies[frame.body].pose * frame.pose;
}

const BodyFrame& Robot::frame(const std::string& called, const XmlNode& user) const {
    if (frames.contains(called)) return frames.at(called);
    Words known;
    known.reserve(frames.size());
    for (const auto& each : frames) known.push_back(each.first);
    user.fail(fmt::format("unknown link {}.{}", quoted(called), suggestion(called, known)));
}

RobotJoint Robot::split(RobotJoint joint, const std::string& suffix, JointType type,
                        const Row& axis) {
    const BodyFrame between{bodies.size()};
    const std::string part = joint.name + suffix;
    bodies.push_back({part + "_link", joint.place, in_world(joint.ends[0])});
    joints.push_back({part, joint.place, type, {joint.ends[0], between}, {axis}, joint.closes});
    joint.ends[0] = between;
    return joint;
}

void Robot::add_ball(const std::string& joint, const XmlNode& element, const BodyFrame& first,
                     const BodyFrame& second) {
    const auto upright = [&](const BodyFrame& end) {
        return on(end.body, shift_by(origin_of(in_world(end))));
    };
    joints.push_back({joint,
                      element.place(),
                      JointType::spherical,
                      {upright(first), upright(second)},
                      {},
                      true});
}

void Robot::add_screw(const RobotJoint& joint, const Scalar& lead) {
    joints.push_back(split(joint, "_slide", JointType::prismatic, joint.axes[0]));
    gears.push_back({joint.place, joint.name + "_slide", joint.name, lead / (2 * pi()), 0});
}

void Robot::leave_out(const std::string& kind, const XmlNode& element) {
    left_out.emplace(kind, element.line);
}

void Robot::leave_out(const std::string& kind, const XmlNode* element, const Words& keys) {
    if (element == nullptr) return;
    for (const std::string& key : keys) {
        if (setting(*element, key).find_first_of("123456789") != std::string::npos)
            leave_out(kind, *element);
    }
}

void Robot::leave_out_limits(const XmlNode* limit) {
    if (limit == nullptr) return;
    const std::string lower = setting(*limit, "lower");
    if (!lower.empty() && lower == setting(*limit, "upper"))
        return leave_out("equal limits, which would lock their joint as \"hold\" does", *limit);
    leave_out("joint limits", limit, {"lower", "upper"});
}

void Robot::leave_out_plugins(const XmlNode& owner) {
    for (const XmlNode* plugin : owner.all("plugin")) {
        const std::string follower = setting(*plugin, "mimicjoint");
        if (!follower.empty() && std::ranges::count(gears, follower, &RobotGear::follower) == 0)
            leave_out("a mimic plugin, which \"gears\" can restate", *plugin);
    }
}

void Robot::expect(const XmlNode& element, const Words& tags) {
    for (const XmlNode& child : element.children) {
        if (std::ranges::count(tags, child.tag) == 0)
            leave_out("the unknown <" + child.tag + ">", child);
    }
}

void Robot::expect_attributes(const XmlNode& element, const std::string& keys) {
    const std::string known = " " + keys + " ";
    for (const auto& [key, value] : element.attributes) {
        // One with a prefix belongs to another program.
        if (key.find(':') == std::string::npos && known.find(" " + key + " ") == std::string::npos)
            leave_out(fmt::format("the unknown attribute {} of <{}>", quoted(key), element.tag),
                      element);
    }
}

}  // namespace poise::importing
