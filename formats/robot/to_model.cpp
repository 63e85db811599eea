// From a posed robot to a model in world form, with the bodies that are fixed together as one link.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "formats/robot/robot.hpp"
#include "formats/syntax/field.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::importing {
namespace {

/// What rounded rotations leave in a coordinate.
constexpr double pose_noise = 1e-14;

bool has_mass(const RobotBody& body) { return body.inertia && !body.inertia->mass.is_zero(); }

/// Checks a name by the rules of a model file, so that `convert` can write it.
void check_model_name(const std::string& name, const std::string& place) {
    const reading::YamlNode node{reading::YamlNode::Kind::scalar, 0, "", name, {}};
    reading::Source source;
    source.path = place.substr(0, place.size() - 2);
    reading::Field(node, source).name();
}

/// Raises the moments of a rod or a plate whose rounded digits no body has.
void check_inertia(Inertia& inertia, const RobotBody& body, Robot& robot) {
    if (is_physical(inertia.tensor)) return;
    const auto [a, b, c] = principal_moments_of(inertia.tensor);
    const double miss = c - a - b;
    constexpr double rounding_miss = 1e-3;
    if (!(miss < rounding_miss * c)) {
        throw InputError(fmt::format(
            "{0}no body has this inertia: its principal moments {1:.6g}, {2:.6g} and {3:.6g} break "
            "the triangle inequality ({1:.6g} + {2:.6g} < {3:.6g}). Correct it, here or under "
            "\"links\" in a model that imports this file.",
            body.place, a, b, c));
    }
    // The miss is itself rounded, so a little more is added.
    constexpr double margin = 1e-15;
    for (std::size_t k = 0; k < 3; ++k)
        inertia.tensor[k][k] += Rational::from_double(miss + margin * c);
    robot.warnings.push_back(fmt::format(
        "{}raised its moments of inertia by {:.2g} kg m^2, as no body has them as they are rounded",
        body.place, miss));
}

/// Fractions too long to be of use become doubles.
Inertia shortened(Inertia inertia) {
    constexpr long most_bits = 128;
    const auto shorten = [](Row& row) { row = in_doubles(row); };
    if (inertia.mass.rational().bits() > most_bits / 2 + 16)
        inertia.mass = Rational::from_double(to_double(inertia.mass));
    if (bits_of(inertia.com) > most_bits) shorten(inertia.com);
    if (bits_of(entries_of(inertia.tensor)) > most_bits)
        std::ranges::for_each(inertia.tensor, shorten);
    return inertia;
}

Link merged_link(Robot& robot, const RobotPose& pose, const std::vector<std::size_t>& carriers,
                 std::size_t carrier) {
    const RobotBody& named = robot.bodies[carrier];
    Link link{link_name(robot, carrier), std::nullopt};
    check_model_name(link.name, named.place);
    std::vector<Inertia> parts;
    for (std::size_t k = 0; k < carriers.size(); ++k) {
        const RobotBody& body = robot.bodies[k];
        if (carriers[k] != carrier) continue;
        if (!body.unknown.empty()) {
            throw InputError(fmt::format(
                "{}{}, which Poise does not do. Give it an <inertial>, or an entry under "
                "\"links\" in a model that imports this file.",
                body.place, body.unknown));
        }
        if (!body.inertia) continue;
        if (sign(body.inertia->mass) == Sign::negative) {
            throw InputError(fmt::format("{}a mass cannot be negative, but this is {} kg",
                                         body.place, decimal(body.inertia->mass)));
        }
        if (has_mass(body)) {
            parts.push_back(placed(*body.inertia, pose.poses[k]));
        } else if (!is_zero(entries_of(body.inertia->tensor))) {
            robot.warnings.push_back(body.place + "it has no mass, so its inertia is left out");
        }
    }
    if (!parts.empty()) {
        Inertia sum = combined(parts);
        check_inertia(sum, named, robot);
        link.inertia = shortened(sum);
    } else if (named.element == nullptr) {
        // It only stands for a joint's freedom, and has no place for a counterweight.
        link.inertia = point_mass(0, origin_of(pose.poses[carrier]));
        link.fixed = true;
    }
    return link;
}

Joint world_joint(const RobotJoint& joint, const Robot& robot, const RobotPose& pose,
                  const std::vector<std::size_t>& carriers) {
    const auto end = [&](std::size_t side) {
        return pose.poses[joint.ends[side].body] * joint.ends[side].pose;
    };
    Joint result{joint.name,
                 joint.type,
                 {link_name(robot, carriers[joint.ends[0].body]),
                  link_name(robot, carriers[joint.ends[1].body])},
                 {},
                 {}};
    if (result.name.empty()) result.name = result.links[0] + "_" + result.links[1];
    check_model_name(result.name, joint.place);
    const double noise = robot.snapping.rounded() || pose.rounded ? pose_noise : 0;
    result.at = origin_of(end(slides(result) ? 1 : 0));
    for (Scalar& x : result.at) x = snapped(x.rational(), noise);
    for (std::size_t k = 0; k < joint.axes.size(); ++k)
        result.axes.push_back(snapped_direction(turned_by(end(k), joint.axes[k]), noise));
    constexpr double parallel = 1e-12;
    if (result.axes.size() == 2 && norm(cross(result.axes[0], result.axes[1])) < parallel)
        throw InputError(joint.place +
                         "a universal joint's axes must cross, but these are parallel");
    return result;
}

void add_world_joints(Robot& robot, const RobotPose& pose, const std::vector<std::size_t>& carriers,
                      Model& model) {
    for (const RobotJoint& joint : robot.joints) {
        if (joint.kind().is_rigid()) continue;
        Joint result = world_joint(joint, robot, pose, carriers);
        if (result.links[0] == result.links[1]) {
            robot.warnings.push_back(joint.place +
                                     "both its ends are fixed in one link, so it is left out");
            continue;
        }
        const std::string stem = result.name;
        for (int copy = 2; std::ranges::count(model.joints, result.name, &Joint::name) != 0;
             ++copy) {
            if (!joint.name.empty())
                throw InputError(joint.place + "another joint has this name. Rename one of them.");
            result.name = fmt::format("{}_{}", stem, copy);
        }
        model.joints.push_back(std::move(result));
    }
}

void add_world_gears(const Robot& robot, Model& model) {
    const auto joint = [&](const RobotGear& gear, const std::string& name) -> Joint& {
        const auto found = std::ranges::find(model.joints, name, &Joint::name);
        if (found == model.joints.end())
            throw InputError(fmt::format("{}joint {} cannot move, so it cannot be geared",
                                         gear.place, quoted(name)));
        return *found;
    };
    const auto follows = [&](const std::string& name) {
        return std::ranges::count(model.gears, name, &Gear::joint) != 0;
    };
    std::vector<RobotGear> gears = robot.gears;
    // A joint that follows nothing, or one that is held, is held itself.
    const auto hold = [&](const RobotGear& gear) {
        if (gear.leader.empty() || gear.ratio.is_zero() || joint(gear, gear.leader).held)
            return joint(gear, gear.follower).held = true;
        return joint(gear, gear.leader).held = joint(gear, gear.follower).held;
    };
    while (std::erase_if(gears, hold) != 0) {
    }
    for (const RobotGear& gear : gears) {
        if (!follows(gear.follower)) {
            model.gears.push_back({gear.follower, {{gear.leader, gear.ratio}}});
        } else if (!follows(gear.leader)) {
            model.gears.push_back({gear.leader, {{gear.follower, 1 / gear.ratio}}});
        } else {
            throw InputError(gear.place +
                             "both joints follow others already. Let each follow one leader.");
        }
    }
}

/// CAD exporters give their markers the density of something else.
void warn_of_heavy_links(Robot& robot, const std::vector<std::size_t>& carriers) {
    constexpr double absurd = 1e4;
    // Links of a gram or less are placeholders, and no measure of the others.
    constexpr double token_mass = 1e-3;
    std::vector<std::pair<double, std::size_t>> masses;
    for (std::size_t k = 0; k < carriers.size(); ++k) {
        if (carriers[k] != world_body && has_mass(robot.bodies[k]) &&
            to_double(robot.bodies[k].inertia->mass) > token_mass)
            masses.emplace_back(to_double(robot.bodies[k].inertia->mass), k);
    }
    std::ranges::sort(masses);
    for (const auto& [mass, body] : masses) {
        const double usual = masses[(masses.size() - 1) / 2].first;
        if (mass < absurd * usual) continue;
        robot.warnings.push_back(fmt::format(
            "{}its {:.6g} kg are {:.0f} times the median link's mass. If it is only a marker, give "
            "it {{mass: 0}} in a model that imports this file.",
            robot.bodies[body].place, mass, mass / usual));
    }
}

}  // namespace

std::vector<std::size_t> carriers_of(const Robot& robot, const RobotPose& pose) {
    std::vector<std::size_t> carriers(robot.bodies.size());
    std::iota(carriers.begin(), carriers.end(), 0);
    const auto rank = [&](std::size_t body) {
        return std::pair(body != world_body && !has_mass(robot.bodies[body]),
                         std::ranges::find(pose.order, body) - pose.order.begin());
    };
    for (const RobotJoint& joint : robot.joints) {
        if (!joint.kind().is_rigid()) continue;
        std::size_t kept = carriers[joint.ends[0].body];
        std::size_t lost = carriers[joint.ends[1].body];
        if (rank(lost) < rank(kept)) std::swap(kept, lost);
        std::ranges::replace(carriers, lost, kept);
    }
    return carriers;
}

std::string link_name(const Robot& robot, std::size_t carrier) {
    if (carrier == world_body) return ground;
    const std::string& name = robot.bodies[carrier].name;
    return name == ground ? name + "_link" : name;
}

Model model_of(Robot& robot, const RobotPose& pose, const std::string& path) {
    const std::vector<std::size_t> carriers = carriers_of(robot, pose);
    Model model;
    model.name = robot.name;
    if (!model.name.empty()) check_model_name(model.name, path + ": ");
    model.gravity = robot.gravity;
    for (const std::size_t body : pose.order) {
        if (body == world_body || carriers[body] != body) continue;
        if (std::ranges::count(model.links, link_name(robot, body), &Link::name) != 0)
            throw InputError(fmt::format("{}two links are called {}. Rename one of them.",
                                         robot.bodies[body].place, quoted(link_name(robot, body))));
        model.links.push_back(merged_link(robot, pose, carriers, body));
    }
    if (model.links.empty())
        throw InputError(path + ": every link is fixed to the ground, so nothing can move");
    add_world_joints(robot, pose, carriers, model);
    add_world_gears(robot, model);
    warn_of_heavy_links(robot, carriers);
    // After a rounded rotation, only a short fraction can be the true value.
    const long most_bits = robot.snapping.rounded() || pose.rounded ? 40 : 200;
    const auto is_long = [&](const Row& row) { return bits_of(row) > most_bits; };
    const bool rounded = std::ranges::any_of(model.joints, [&](const Joint& joint) {
        return is_long(joint.at) || std::ranges::any_of(joint.axes, is_long);
    });
    return rounded ? in_doubles(std::move(model)) : model;
}

}  // namespace poise::importing
