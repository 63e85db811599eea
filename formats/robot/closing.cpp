// Poses a robot: its tree exactly, and its loops by a search over all the joints' coordinates.

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "algebra/numeric/nearest_root.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "formats/robot/robot.hpp"
#include "kinematics/model/transform.hpp"

namespace poise::importing {
namespace {

using Coordinates = std::vector<double>;

/// One coordinate of a joint. A joint's motion is the product of its freedoms'.
struct JointFreedom {
    Row axis;
    bool slides = false;
    Xyz unit = direction(to_xyz(axis));
};

std::vector<JointFreedom> freedoms_in(const RobotJoint& joint) {
    if (joint.kind().is_ball()) return {{unit_row(3, 0)}, {unit_row(3, 1)}, {unit_row(3, 2)}};
    std::vector<JointFreedom> result;
    result.reserve(2);
    for (const Row& axis : joint.axes) result.push_back({axis, joint.kind().turns == 0});
    if (joint.kind().turns > 0 && joint.kind().slides > 0) result.push_back({joint.axes[0], true});
    return result;
}

/// A joint of the tree, and which of its ends it leads to.
struct TreeStep {
    std::size_t joint = 0;
    std::size_t to = 1;
};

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

/// The robot in floating point.
struct Articulation {
    struct Coupling {
        std::size_t follower = 0;
        std::size_t leader = 0;
        double ratio = 0;
        double offset = 0;
    };
    const Robot& robot;
    std::vector<TreeStep> steps;
    std::vector<std::size_t> chords{};
    std::vector<std::array<Move, 2>> ends{};
    std::vector<JointFreedom> freedoms{};
    /// Where each joint's freedoms begin, and where the last one's end.
    std::vector<std::size_t> first{0};
    std::vector<Coupling> couplings{};
    /// The length that counts as much as a radian.
    double size = 0;

    double unit_of(std::size_t k) const { return freedoms[k].slides ? size : 1; }

    Move motion(std::size_t joint, const Coordinates& q) const {
        Move move;
        for (std::size_t k = first[joint]; k < first[joint + 1]; ++k) {
            const Xyz axis = freedoms[k].unit;
            move =
                move * (freedoms[k].slides ? Move::slide(q[k] * axis) : Move::turn({}, axis, q[k]));
        }
        return move;
    }

    /// Twelve for each chord, and then one for each gear.
    Coordinates misses(const Coordinates& q) const {
        std::vector<Move> poses(robot.bodies.size());
        const auto end = [&](std::size_t joint, std::size_t side) {
            return poses[robot.joints[joint].ends[side].body] * ends[joint][side];
        };
        for (const auto& [joint, to] : steps) {
            const Move move = to == 1 ? motion(joint, q) : motion(joint, q).inverse();
            poses[robot.joints[joint].ends[to].body] =
                end(joint, 1 - to) * move * ends[joint][to].inverse();
        }
        Coordinates result;
        for (const std::size_t joint : chords) {
            const Move gap = (end(joint, 0) * motion(joint, q)).inverse() * end(joint, 1);
            for (std::size_t i = 0; i < 3; ++i) {
                result.push_back(gap.shift[i] / size);
                for (std::size_t j = 0; j < 3; ++j)
                    result.push_back((gap.columns[i][j] - (i == j ? 1 : 0)) / 4);
            }
        }
        for (const auto& [follower, leader, ratio, offset] : couplings)
            result.push_back((q[follower] - ratio * q[leader] - offset) / unit_of(follower));
        return result;
    }

    /// Moves the coordinates that are not `kept`, and returns the miss that is left.
    double close(Coordinates& q, const std::vector<bool>& kept, double tolerance) const {
        const Coordinates start = q;
        const auto at = [&](const Coordinates& x) {
            Coordinates result = start;
            for (std::size_t k = 0; k < x.size(); ++k) result[k] += kept[k] ? 0 : x[k] * unit_of(k);
            return result;
        };
        const NearestRoot root = nearest_root([&](const Coordinates& x) { return misses(at(x)); },
                                              Coordinates(q.size()), tolerance);
        q = at(root.x);
        return root.miss;
    }
};

std::size_t geared_coordinate(const Articulation& chain, const RobotGear& gear,
                              const std::string& name) {
    Words known;
    for (std::size_t k = 0; k < chain.robot.joints.size(); ++k) {
        if (chain.first[k + 1] != chain.first[k] + 1) continue;
        if (chain.robot.joints[k].name == name) return chain.first[k];
        known.push_back(chain.robot.joints[k].name);
    }
    throw InputError(fmt::format("{}{} is no revolute or prismatic joint.{}", gear.place,
                                 quoted(name), suggestion(name, known)));
}

Articulation articulation_of(Robot& robot) {
    Articulation chain{robot, spanning_steps(robot)};
    for (std::size_t k = 0; k < robot.joints.size(); ++k) {
        const RobotJoint& joint = robot.joints[k];
        if (std::ranges::count(chain.steps, k, &TreeStep::joint) == 0) chain.chords.push_back(k);
        chain.ends.push_back(
            {rounded_transform(joint.ends[0].pose), rounded_transform(joint.ends[1].pose)});
        for (const Move& end : chain.ends.back())
            chain.size = std::max(chain.size, length(end.shift));
        std::ranges::copy(freedoms_in(joint), std::back_inserter(chain.freedoms));
        chain.first.push_back(chain.freedoms.size());
    }
    if (chain.size == 0) chain.size = 1;
    for (const RobotGear& gear : robot.gears) {
        if (gear.leader == gear.follower)
            throw InputError(gear.place + "a joint cannot follow itself");
        const std::size_t follower = geared_coordinate(chain, gear, gear.follower);
        const bool led = !gear.leader.empty();
        chain.couplings.push_back({follower,
                                   led ? geared_coordinate(chain, gear, gear.leader) : follower,
                                   led ? to_double(gear.ratio) : 0, to_double(gear.offset)});
    }
    return chain;
}

double largest_miss(const Coordinates& misses) {
    double largest = 0;
    for (const double x : misses) largest = std::max(largest, std::abs(x));
    return largest;
}

[[noreturn]] void fail_to_close(const Articulation& chain, const Coordinates& q, double miss,
                                bool posed) {
    const Coordinates misses = chain.misses(q);
    const auto worst = static_cast<std::size_t>(
        std::ranges::max_element(misses, {}, [](double x) { return std::abs(x); }) -
        misses.begin());
    const std::size_t in_loops = 12 * chain.chords.size();
    const std::string& place = worst < in_loops ? chain.robot.joints[chain.chords[worst / 12]].place
                                                : chain.robot.gears[worst - in_loops].place;
    throw InputError(fmt::format(
        "{}no assembly was found: the nearest misses by {:.3g} of the linkage's size of {:.3g} m. "
        "{}",
        place, miss, chain.size,
        miss < 1e-3
            ? fmt::format("If that is rounding, give {} {:.0e}.", option("snap"),
                          std::min(1e-2, 4 * miss * std::max(1.0, chain.size)))
            : fmt::format("Check the loop's lengths and axes{}.", posed ? ", and the pose" : "")));
}

/// Where the values cannot all be met, the later ones only choose among the assemblies.
Coordinates closed(const Articulation& chain, const Coordinates& start, JointValues values,
                   double tolerance) {
    while (true) {
        std::vector<bool> kept(start.size());
        for (const auto& each : values) kept[chain.first[each.first]] = true;
        Coordinates q = start;
        const double miss = chain.close(q, kept, tolerance);
        if (miss <= tolerance) return q;
        if (values.size() <= 1) fail_to_close(chain, q, miss, !values.empty());
        values.pop_back();
    }
}

ExactTransform exact_motion(const Articulation& chain, std::size_t joint, const Coordinates& q) {
    ExactTransform move;
    for (std::size_t k = chain.first[joint]; k < chain.first[joint + 1]; ++k) {
        const Row& axis = chain.freedoms[k].axis;
        if (q[k] == 0) continue;
        const Scalar along = snapped(Rational::from_double(q[k] / norm(axis)), 1e-15);
        move = move *
               (chain.freedoms[k].slides ? shift_by(scaled(axis, along)) : turn_about(axis, q[k]));
    }
    return move;
}

/// The joints that the search has moved, as in "elbow at 30 deg".
Words moved_joints(const Articulation& chain, const Coordinates& start, const Coordinates& q) {
    Words moved;
    for (std::size_t j = 0; j < chain.robot.joints.size(); ++j) {
        const std::size_t k = chain.first[j];
        if (chain.first[j + 1] != k + 1 || std::abs(q[k] - start[k]) < 1e-13) continue;
        const RobotJoint& joint = chain.robot.joints[j];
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
    const double tolerance =
        std::max(1e-12, robot.snapping.tolerance() / std::max(1.0, chain.size));
    RobotPose result{std::vector<ExactTransform>(robot.bodies.size()), {world_body}};
    Coordinates q = start;
    if (largest_miss(chain.misses(q)) > tolerance) {
        q = closed(chain, start, values, tolerance);
        const Words moved = moved_joints(chain, start, q);
        robot.warnings.push_back(
            fmt::format("{}: assembled{}. Give joints' values under \"pose\" for another assembly.",
                        path, moved.empty() ? "" : ", with " + listed(moved)));
    }
    if (const double miss = largest_miss(chain.misses(q)); miss > 1e-13) {
        robot.warnings.push_back(fmt::format(
            "{}: snapped a loop shut that missed by {:.2g} of the linkage's size", path, miss));
    }
    result.rounded = !chain.chords.empty() && largest_miss(q) != 0;
    for (const auto& [joint, to] : chain.steps) {
        const auto& ends = robot.joints[joint].ends;
        const ExactTransform move = exact_motion(chain, joint, q);
        const ExactTransform from = result.poses[ends[1 - to].body] * ends[1 - to].pose;
        result.poses[ends[to].body] =
            from * (to == 1 ? move : move.inverse()) * ends[to].pose.inverse();
        result.order.push_back(ends[to].body);
    }
    return result;
}

}  // namespace poise::importing
