#include "kinematics/motion/survey.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/text/parse.hpp"
#include "kinematics/motion/driving.hpp"
#include "kinematics/motion/spins.hpp"
#include "kinematics/screws/walk.hpp"

namespace poise {
namespace {

bool on_ground(const Pair& pair) { return pair.first == 0 || pair.second == 0; }

/// A range, and whether the search for it ended before it could reach both ends.
struct Explored : DriveRange {
    bool cut_short = false;
};

/// Adds what a tracer met on its way to this value of the joint.
void add_way(const Tracer& tracer, bool stops, double goal, Explored& range) {
    for (const double time : tracer.change_points()) {
        if (stops || time < 0.5) range.change_points.push_back(time * goal);
    }
    if (!stops) return;
    const auto [time, cause] = tracer.stop();
    (goal > 0 ? range.high : range.low) = time * goal;
    range.cut_short = range.cut_short || cause == Stop::Cause::exhausted;
    if (cause != Stop::Cause::dead_centre) range.undecided_ends.push_back(time * goal);
}

/// The angle in which the finest thread advances by many sizes, or zero if there is no thread.
double threads_reach(const Mechanism& mechanism) {
    constexpr double sizes = 10;
    // A simulation starts no farther from the model's pose.
    constexpr double most_radians = 1e4;
    return std::min(sizes / finest_lead(mechanism), most_radians);
}

/// The range of one of the controls, which must fix the motion.
Explored range_of(const Mechanism& mechanism, const std::vector<Control>& controls,
                  std::size_t moved, double tolerance, long most_steps = 200'000) {
    // A joint that has not stopped after two turns, or a slider after many sizes, is taken to go
    // on. With a thread, the pose does not repeat after a turn.
    const double threads = threads_reach(mechanism);
    const double far = controls[moved].angle ? std::max(4 * std::numbers::pi, threads) : 100;
    const auto pair = std::ranges::find_if(mechanism.pairs, [&](const Pair& each) {
        return each.count() > 0 && each.start == controls[moved].freedom;
    });
    Explored range{{pair->name, {}, {}, {}}};
    const auto passes = [&](const std::vector<Crossing>& circuit) {
        return std::ranges::count(circuit, static_cast<std::size_t>(pair - mechanism.pairs.begin()),
                                  &Crossing::pair) != 0;
    };
    if (mechanism.circuits.empty() ||
        (mechanism.gears.empty() && std::ranges::none_of(mechanism.circuits, passes)))
        return range;
    for (const double goal : {far, -far}) {
        std::vector<Derivatives> derivatives(controls.size());
        derivatives[moved].value = goal;
        Tracer tracer(mechanism, controls, tolerance, straight_to(derivatives),
                      Solver(mechanism, controls, tolerance).state_at_model_pose(), 1);
        const bool stops = tracer.advance(1, most_steps).empty();
        add_way(tracer, stops, goal * controls[moved].unit, range);
        if (!stops && controls[moved].angle && threads == 0) break;
    }
    std::ranges::sort(range.change_points);
    return range;
}

/// The drives with the idle spins held, if that fixes the motion at the model's pose.
std::optional<std::vector<Control>> fixing(const Mechanism& mechanism,
                                           const std::vector<Control>& drives, double tolerance) {
    const auto controls =
        completed(mechanism, drives, spin_controls(mechanism, tolerance), tolerance);
    const bool fixes =
        rank_with(mechanism, controls, tolerance) == mechanism.freedoms &&
        std::ssize(controls) == instant_mobility(mechanism, model_pose(mechanism), tolerance);
    return fixes ? std::optional(controls) : std::nullopt;
}

/// The motors that have laws; or, if they all follow a path, all of them where they fix the motion.
std::vector<Control> leading_drives(const Mechanism& mechanism, const Motion& motion,
                                    double tolerance) {
    std::vector<Control> motors;
    std::vector<Control> with_laws;
    for (const Drive& drive : motion.drives) {
        motors.push_back(
            joint_control(mechanism, mechanism.pairs[mechanism.pair_index(drive.joint)]));
        if (drive.law) with_laws.push_back(motors.back());
    }
    return with_laws.empty() && fixing(mechanism, motors, tolerance) ? motors : with_laws;
}

void add_ranges(const Mechanism& mechanism, const Motion& motion, double tolerance,
                Survey& result) {
    bool all_cut_short = true;
    const auto add = [&](const Explored& range) {
        all_cut_short = all_cut_short && range.cut_short;
        result.ranges.push_back(range);
    };
    const std::vector<Control> drives = leading_drives(mechanism, motion, tolerance);
    if (const auto controls =
            drives.empty() ? std::nullopt : fixing(mechanism, drives, tolerance)) {
        for (std::size_t k = 0; k < drives.size(); ++k)
            add(range_of(mechanism, *controls, k, tolerance));
    }
    for (const Pair& pair : mechanism.pairs) {
        if (!drives.empty() || !pair.kind().can_be_driven() || !on_ground(pair)) continue;
        if (const auto controls = fixing(mechanism, {joint_control(mechanism, pair)}, tolerance)) {
            add(range_of(mechanism, *controls, 0, tolerance));
        }
    }
    if (!all_cut_short) return;
    if (!result.ranges.empty()) {
        result.ranges.clear();
        result.no_ranges =
            "The linkage stays too near a singular pose for its motion to be followed.";
        return;
    }
    result.no_ranges = result.instant_mobility > result.mobility
                           ? "The pose is singular, so it does not say which mode to follow."
                       : drives.empty()
                           ? "No one joint on the ground fixes the motion, and the model has no "
                             "set of drives that does."
                           : "The drives are too few or too many, or are at a dead centre.";
}

void stop_at_change_points(DriveRange& range, bool angle) {
    for (const double at : range.change_points) {
        // Where the joint turns fully, only one direction has been searched.
        const double distance = std::abs(angle ? std::remainder(at, 2 * std::numbers::pi) : at);
        range.high = std::min(distance, range.high.value_or(HUGE_VAL));
    }
}

long walked_mobility(const Mechanism& mechanism, double tolerance) {
    constexpr std::size_t steps = 40;
    const std::vector<Visit> visits = walk(mechanism, steps, tolerance);
    return visits.empty() ? 0 : visits.front().motions.cols();
}

bool runs_freely(const Mechanism& mechanism, const Motion& motion, double tolerance) {
    constexpr int stops = 24;
    if (mechanism.circuits.empty()) return true;
    const Driving driving = driving_of(mechanism, motion, tolerance);
    Tracer tracer(mechanism, driving.controls, tolerance, targets_of(driving),
                  Solver(mechanism, driving.controls, tolerance).state_at_model_pose(),
                  driving.duration);
    for (int k = 1; k <= stops; ++k) {
        if (tracer.advance(driving.duration * k / stops, 2000).empty()) return false;
    }
    return true;
}

/// Each range is that of one drive alone, and together they may reach less far.
Motion within_reach(const Mechanism& mechanism, Motion motion, double tolerance) {
    constexpr int most_halvings = 6;
    for (int k = 0; !runs_freely(mechanism, motion, tolerance); ++k) {
        if (k == most_halvings) return {};
        for (Drive& drive : motion.drives) {
            if (drive.law) std::get<Sine>(*drive.law).amplitude /= 2;
        }
    }
    return motion;
}

/// The number rounded to two digits.
Scalar rounded(double x) { return parse_value(fmt::format("{:.2g}", x)); }

}  // namespace

long useful_freedoms(const Model& model, double tolerance) {
    const Mechanism mechanism = mechanism_of(model);
    return walked_mobility(mechanism, tolerance) - std::ssize(idle_spins(mechanism, tolerance));
}

Survey survey(const Model& model, double tolerance) {
    const Mechanism mechanism = mechanism_of(model);
    Survey result;
    for (const auto& circuit : mechanism.circuits) {
        std::vector<std::size_t> pairs;
        pairs.reserve(circuit.size());
        for (const Crossing& step : circuit) pairs.push_back(step.pair);
        std::ranges::rotate(pairs, std::ranges::min_element(pairs));
        if (pairs.back() < pairs[1]) std::reverse(pairs.begin() + 1, pairs.end());
        std::vector<std::string>& names = result.loops.emplace_back();
        for (const std::size_t pair : pairs) names.push_back(mechanism.pairs[pair].name);
    }
    result.counted_mobility = mechanism.freedoms - mechanism.equations();
    result.instant_mobility = instant_mobility(mechanism, model_pose(mechanism), tolerance);
    result.mobility = walked_mobility(mechanism, tolerance);
    result.redundant_constraints =
        (result.mobility == 0 ? result.instant_mobility : result.mobility) -
        result.counted_mobility;
    for (const Spin& spin : idle_spins(mechanism, tolerance)) {
        IdleSpin& named = result.idle_spins.emplace_back();
        for (const std::size_t link : spin.links) named.links.push_back(mechanism.links[link].name);
        named.between = {mechanism.pairs[spin.pairs[0]].name, mechanism.pairs[spin.pairs[1]].name};
    }
    if (result.mobility == 0) {
        result.no_ranges = "The linkage does not move.";
    } else {
        add_ranges(mechanism, model.motion, tolerance, result);
    }
    return result;
}

Motion trial_motion(const Model& model, double tolerance, bool clear) {
    const Mechanism mechanism = mechanism_of(model);
    if (!std::isnormal(mechanism.size)) return {};
    // At a change point, or in a shaky linkage, drives would seem to work for a very short way.
    const long instant = instant_mobility(mechanism, model_pose(mechanism), tolerance);
    if (instant > mechanism.freedoms - mechanism.equations() &&
        walked_mobility(mechanism, tolerance) < instant)
        return {};
    std::vector<Control> candidates;
    for (const bool grounded : {true, false}) {
        for (const Pair& pair : mechanism.pairs) {
            if (pair.kind().can_be_driven() && on_ground(pair) == grounded)
                candidates.push_back(joint_control(mechanism, pair));
        }
    }
    const std::vector<Control> drives = completed(mechanism, {}, candidates, tolerance);
    const auto controls = drives.empty() ? std::nullopt : fixing(mechanism, drives, tolerance);
    Motion motion;
    for (std::size_t k = 0; controls && k < drives.size(); ++k) {
        // Any part of the range will do here, so the search is kept short.
        Explored range = range_of(mechanism, *controls, k, tolerance, 2000);
        if (clear || range.high || drives.size() > 1) stop_at_change_points(range, drives[k].angle);
        const double room = std::min(
            {drives[k].unit, range.high.value_or(HUGE_VAL), -range.low.value_or(-HUGE_VAL)});
        if (!(room > 0)) return {};
        const bool turns = drives.size() == 1 && drives[k].angle && !range.high;
        const Scalar amplitude = rounded(room / static_cast<double>(2 * drives.size()));
        // Different frequencies make the drives sweep an area, not a line.
        motion.drives.push_back(
            {range.joint,
             turns ? Law(Speed{10, 0}) : Law(Sine{amplitude, static_cast<long>(k) + 1, 0, 0})});
    }
    if (motion.drives.size() < 2) return motion;
    return within_reach(mechanism, std::move(motion), tolerance);
}

}  // namespace poise
