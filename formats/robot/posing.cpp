// Poses a robot: chooses its tree, has its loops closed, and tells the user what that took.

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "formats/robot/robot.hpp"

namespace poise::importing {
namespace {

using Coordinates = Articulation::Coordinates;

/// Fixes the first body that nothing leads to.
void fix_a_base(Robot& robot, const std::vector<bool>& reached) {
    std::vector<bool> led_to = reached;
    for (const RobotJoint& joint : robot.joints) {
        if (!joint.closes) led_to[joint.ends[1].body] = true;
    }
    const auto& among = std::ranges::count(led_to, false) != 0 ? led_to : reached;
    const auto base =
        static_cast<std::size_t>(std::find(among.begin(), among.end(), false) - among.begin());
    robot.warnings.push_back(robot.bodies[base].place +
                             "this floats freely. It is taken as a base, and fixed to the ground.");
    robot.joints.push_back(
        {"", "", JointType::fixed, {{{world_body, robot.bodies[base].pose}, {base}}}});
}

std::vector<TreeStep> spanning_steps(Robot& robot) {
    std::vector<bool> reached(robot.bodies.size());
    reached[world_body] = true;
    std::vector<TreeStep> steps;
    const auto grow = [&](bool by_constraint) {
        const std::size_t before = steps.size();
        for (std::size_t k = 0; k < robot.joints.size(); ++k) {
            const auto& ends = robot.joints[k].ends;
            if (robot.joints[k].closes != by_constraint ||
                reached[ends[0].body] == reached[ends[1].body])
                continue;
            steps.push_back({k, reached[ends[0].body] ? 1U : 0U});
            reached[ends[steps.back().to].body] = true;
            if (by_constraint) break;
        }
        return steps.size() > before;
    };
    while (steps.size() + 1 < robot.bodies.size()) {
        if (!grow(false) && !grow(true)) fix_a_base(robot, reached);
    }
    return steps;
}

std::size_t geared_coordinate(const Robot& robot, const Articulation& chain, const RobotGear& gear,
                              const std::string& name) {
    Words known;
    for (std::size_t k = 0; k < robot.joints.size(); ++k) {
        if (chain.first[k + 1] != chain.first[k] + 1) continue;
        if (robot.joints[k].name == name) return chain.first[k];
        known.push_back(robot.joints[k].name);
    }
    throw InputError(fmt::format("{}{} is no revolute or prismatic joint.{}", gear.place,
                                 quoted(name), suggestion(name, known)));
}

Articulation articulation_of(Robot& robot) {
    Articulation chain{spanning_steps(robot)};
    for (const RobotJoint& joint : robot.joints)
        chain.add_joint(joint.kind(), joint.axes, joint.ends);
    for (const RobotGear& gear : robot.gears) {
        if (gear.leader == gear.follower)
            throw InputError(gear.place + "a joint cannot follow itself");
        const std::size_t follower = geared_coordinate(robot, chain, gear, gear.follower);
        const bool led = !gear.leader.empty();
        chain.couplings.push_back(
            {follower, led ? geared_coordinate(robot, chain, gear, gear.leader) : follower,
             led ? to_double(gear.ratio) : 0, to_double(gear.offset)});
    }
    return chain;
}

double largest_miss(const Coordinates& misses) {
    double largest = 0;
    for (const double x : misses) largest = std::max(largest, std::abs(x));
    return largest;
}

[[noreturn]] void fail_to_close(const Robot& robot, const Articulation& chain, const Coordinates& q,
                                double miss, bool posed) {
    const Coordinates misses = chain.misses(q);
    const auto worst = static_cast<std::size_t>(
        std::ranges::max_element(misses, {}, [](double x) { return std::abs(x); }) -
        misses.begin());
    const std::size_t in_loops = Articulation::misses_per_chord * chain.chords.size();
    const std::string& place =
        worst < in_loops ? robot.joints[chain.chords[worst / Articulation::misses_per_chord]].place
                         : robot.gears[worst - in_loops].place;
    // A miss this small may come from the file's few digits.
    constexpr double rounding_miss = 1e-3;
    constexpr double most_snap = 1e-2;
    throw InputError(fmt::format(
        "{}no assembly was found: the nearest misses by {:.3g} of the linkage's size of {:.3g} m. "
        "{}",
        place, miss, chain.size(),
        miss < rounding_miss
            ? fmt::format("If that is rounding, give {} {:.0e}.", option("snap"),
                          std::min(most_snap, 4 * miss * std::max(1.0, chain.size())))
            : fmt::format("Check the loop's lengths and axes{}.", posed ? ", and the pose" : "")));
}

Coordinates closed_coordinates(const Robot& robot, const Articulation& chain,
                               const Coordinates& start, const JointValues& values,
                               double tolerance) {
    std::vector<std::size_t> kept;
    for (const auto& each : values) kept.push_back(each.first);
    const auto [q, miss] = chain.closed(start, kept, tolerance);
    if (!(miss <= tolerance)) fail_to_close(robot, chain, q, miss, !values.empty());
    return q;
}

/// The joint's motion, with its slides snapped.
ExactTransform exact_motion(const Articulation& chain, std::size_t joint, const Coordinates& q) {
    ExactTransform move;
    // A slide loses only the noise of double precision.
    constexpr double last_digits = 1e-15;
    for (std::size_t k = chain.first[joint]; k < chain.first[joint + 1]; ++k) {
        const Row& axis = chain.freedoms[k].axis;
        if (q[k] == 0) continue;
        const Scalar along = snapped(Rational::from_double(q[k] / norm(axis)), last_digits);
        move = move *
               (chain.freedoms[k].slides ? shift_by(scaled(axis, along)) : turn_about(axis, q[k]));
    }
    return move;
}

/// The joints that the search has moved, as in "elbow at 30 deg".
Words moved_joints(const Robot& robot, const Articulation& chain, const Coordinates& start,
                   const Coordinates& q) {
    Words moved;
    constexpr double unmoved = 1e-13;
    for (std::size_t j = 0; j < robot.joints.size(); ++j) {
        const std::size_t k = chain.first[j];
        if (chain.first[j + 1] != k + 1 || std::abs(q[k] - start[k]) < unmoved) continue;
        const RobotJoint& joint = robot.joints[j];
        const double value = q[k] + joint.reference;
        moved.push_back(chain.freedoms[k].slides ? fmt::format("{} at {:.6g} m", joint.name, value)
                                                 : fmt::format("{} at {:.6g} deg", joint.name,
                                                               value * 180 / std::numbers::pi));
    }
    return moved;
}

}  // namespace

RobotPose assembled(Robot& robot, const JointValues& values, const std::string& path) {
    const Articulation chain = articulation_of(robot);
    Coordinates start(chain.freedoms.size());
    for (std::size_t pass = 0; pass <= chain.couplings.size(); ++pass) {
        for (const auto& [follower, leader, ratio, offset] : chain.couplings)
            start[follower] = ratio * start[leader] + offset;
        for (const auto& [joint, value] : values)
            start[chain.first[joint]] = value - robot.joints[joint].reference;
    }
    // Even with no snapping, a loop closes only as well as doubles allow.
    constexpr double least_tolerance = 1e-12;
    const double tolerance =
        std::max(least_tolerance, robot.snapping.tolerance() / std::max(1.0, chain.size()));
    RobotPose result{{}, {world_body}};
    Coordinates q = start;
    if (largest_miss(chain.misses(q)) > tolerance) {
        q = closed_coordinates(robot, chain, start, values, tolerance);
        const Words moved = moved_joints(robot, chain, start, q);
        robot.warnings.push_back(
            fmt::format("{}: assembled{}. Give joints' values under \"pose\" for another assembly.",
                        path, moved.empty() ? "" : ", with " + listed(moved)));
    }
    constexpr double rounding = 1e-13;
    if (const double miss = largest_miss(chain.misses(q)); miss > rounding) {
        robot.warnings.push_back(fmt::format(
            "{}: snapped a loop shut that missed by {:.2g} of the linkage's size", path, miss));
    }
    result.rounded = !chain.chords.empty() && largest_miss(q) != 0;
    std::vector<ExactTransform> motions(robot.joints.size());
    for (const auto& [joint, to] : chain.steps) {
        motions[joint] = exact_motion(chain, joint, q);
        result.order.push_back(robot.joints[joint].ends[to].body);
    }
    result.poses = chain.poses(motions);
    return result;
}

}  // namespace poise::importing
