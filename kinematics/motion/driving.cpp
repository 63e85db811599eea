#include "kinematics/motion/driving.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "kinematics/motion/spins.hpp"
#include "kinematics/screws/walk.hpp"

namespace poise {
namespace {

using Kind = Control::Kind;

std::string counted(long count, const std::string& noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string names_of(const std::vector<Control>& controls) {
    std::vector<std::string> names;
    names.reserve(controls.size());
    for (const Control& control : controls) names.push_back(control.name);
    return listed(names);
}

void add_path(const Mechanism& mechanism, const Path& path, Driving& driving) {
    const LinkPoint point{mechanism.link_index(path.link), mechanism.point(path.point)};
    for (long axis = 0; axis < 3; ++axis) {
        const auto& law = path.displacement.at(static_cast<std::size_t>(axis));
        if (!law) continue;
        driving.controls.push_back({Kind::point,
                                    fmt::format("the path's {}", "xyz"[axis]),
                                    0,
                                    axis,
                                    point,
                                    {},
                                    mechanism.size,
                                    false});
        driving.timings.push_back(timing_of(*law));
    }
    for (long axis = mechanism.planar ? 2 : 0; path.angle && axis < 3; ++axis) {
        driving.controls.push_back({Kind::turn,
                                    fmt::format("the path's angle about {}", "xyz"[axis]),
                                    0,
                                    axis,
                                    point,
                                    {}});
        driving.timings.push_back(timing_of(axis == 2 ? *path.angle : Instant{}));
    }
}

double duration_of(const Motion& motion, const Driving& driving) {
    constexpr double most_cycles = 10000;
    double duration = 0;
    for (const Timing& timing : driving.timings) duration = std::max(duration, timing.duration);
    if (motion.duration) duration = to_double(*motion.duration);
    // Rounding must not refuse a motion that just reaches the end of a law, or the limit.
    constexpr double end_slack = 1e-9;
    constexpr double cycles_slack = 1e-12;
    for (std::size_t k = 0; k < driving.timings.size(); ++k) {
        const Timing& timing = driving.timings[k];
        const std::string& name = driving.controls[k].name;
        if (timing.ends && duration > timing.duration * (1 + end_slack)) {
            throw InputError(
                fmt::format("the law of {} ends after {:g} s, but the motion lasts {:g} s. Set a "
                            "shorter \"duration\", or lengthen the law.",
                            name, timing.duration, duration));
        }
        if (timing.duration > 0 && duration > most_cycles * timing.duration * (1 + cycles_slack)) {
            throw InputError(
                fmt::format("{} would run through {:g} cycles, which passes the limit of {:g}. Set "
                            "a shorter \"duration\".",
                            name, duration / timing.duration, most_cycles));
        }
    }
    return duration;
}

void check_slides(const Mechanism& mechanism, const Motion& motion) {
    const auto check = [&](const std::optional<Law>& law, const std::string& name) {
        if (motion.duration || !law || !std::holds_alternative<Speed>(*law)) return;
        throw InputError(name +
                         " slides at constant speed, which has no full turn. Give a \"duration\", "
                         "or use a sweep.");
    };
    for (const Drive& drive : motion.drives) {
        if (mechanism.pairs[mechanism.pair_index(drive.joint)].kind().is_slider())
            check(drive.law, "joint " + drive.joint);
    }
    if (!motion.path) return;
    for (const auto& law : motion.path->displacement) check(law, "the path");
}

/// How near a rigid linkage is to one that moves, if it is near.
std::string near_miss(const Mechanism& mechanism) {
    // A wider miss is unlikely to come from too few digits.
    constexpr double widest_miss = 1e-4;
    const Numbers values = singular_values(circuit_matrix(mechanism, model_pose(mechanism))).values;
    const double least = values.size() == 0 ? 1 : values.minCoeff();
    if (least > widest_miss || least == 0) return "";
    return fmt::format(
        " It misses a geometry that moves by about {:.0e} of its size: give more digits, or try "
        "{} {:.0e}.",
        least, option("tolerance"), 3 * least);
}

/// A joint of several freedoms that can move while all the motors and idle spins are held.
const Pair* undrivable(const Mechanism& mechanism, double tolerance) {
    std::vector<Control> held = spin_controls(mechanism, tolerance);
    for (const Pair& pair : mechanism.pairs) {
        if (pair.count() == 1) held.push_back(joint_control(mechanism, pair));
    }
    const SingularValues svd =
        singular_values(controlled_matrix(mechanism, held, model_pose(mechanism)));
    const Dense loose = svd.null_space(mechanism.freedoms - svd.rank(rank_threshold(tolerance)));
    // A joint with a smaller part in these unit motions is taken to stand still.
    constexpr double least_part = 1e-4;
    const auto found = std::ranges::find_if(mechanism.pairs, [&](const Pair& pair) {
        return loose.middleRows(pair.start, pair.count()).norm() > least_part;
    });
    return found == mechanism.pairs.end() ? nullptr : &*found;
}

/// Says which of the ways in which laws can fail to fix the motion is at hand.
[[noreturn]] void refuse(const Mechanism& mechanism, const std::vector<Control>& laws,
                         double tolerance) {
    const std::vector<Visit> visits = walk(mechanism, 40, tolerance);
    const long instant = instant_mobility(mechanism, model_pose(mechanism), tolerance);
    if (visits.empty()) {
        throw InputError(instant == 0 ? "the linkage is rigid, so nothing can drive it." +
                                            near_miss(mechanism)
                                      : "the linkage is only shaky: it has a freedom of first "
                                        "order, but no finite motion.");
    }
    const long spins =
        std::ssize(completed(mechanism, {}, spin_controls(mechanism, tolerance), tolerance));
    const long needed = visits.front().motions.cols() - spins;
    if (needed == 0 && laws.empty())
        throw InputError(
            "the linkage has only idle spins, which nothing drives, so it has no motion to run.");
    const std::string has =
        fmt::format("the linkage has {}{}", counted(needed, "freedom"),
                    spins == 0 ? "" : " besides " + counted(spins, "idle spin"));
    const std::string given = laws.empty()
                                  ? "the model has no motion"
                                  : fmt::format("its motion has {} ({})",
                                                counted(std::ssize(laws), "law"), names_of(laws));
    if (instant > needed + spins && std::ssize(laws) >= needed) {
        throw InputError(
            "the model's pose is a change point, where it is not clear which mode to follow. Give "
            "the linkage at a pose within its mode.");
    }
    if (const Pair* loose = undrivable(mechanism, tolerance)) {
        throw InputError(fmt::format(
            "no motor can drive joint {}, and the others leave it free. Write it as revolute and "
            "prismatic joints in series, with massless links between them, or put it under "
            "\"hold\".",
            loose->name));
    }
    if (std::ssize(laws) < needed) {
        throw InputError(fmt::format(
            "too few drives: {}, but {}. Under \"motion\", give {} a law such as "
            "{{speed: 10}} or {{hold: 0}}.",
            has, given, counted(needed - std::ssize(laws), laws.empty() ? "joint" : "more joint")));
    }
    if (std::ssize(laws) > needed) {
        throw InputError(fmt::format(
            "too many drives: {}, but {}. Write a motor that only shares the load as \"driven\".",
            has, given));
    }
    throw InputError(
        fmt::format("{} cannot move the linkage from the model's pose: it is at a dead centre, or "
                    "the drives are not independent. Give another pose, or drive another joint.",
                    names_of(laws)));
}

}  // namespace

long rank_with(const Mechanism& mechanism, const std::vector<Control>& controls, double tolerance) {
    return singular_values(controlled_matrix(mechanism, controls, model_pose(mechanism)))
        .rank(rank_threshold(tolerance));
}

std::vector<Control> completed(const Mechanism& mechanism, std::vector<Control> controls,
                               const std::vector<Control>& others, double tolerance) {
    long rank = rank_with(mechanism, controls, tolerance);
    for (std::size_t k = 0; k < others.size() && rank < mechanism.freedoms; ++k) {
        controls.push_back(others[k]);
        if (rank_with(mechanism, controls, tolerance) > rank) {
            ++rank;
        } else {
            controls.pop_back();
        }
    }
    return controls;
}

std::vector<Control> spin_controls(const Mechanism& mechanism, double tolerance) {
    std::vector<Control> controls;
    for (const Spin& spin : idle_spins(mechanism, tolerance)) controls.push_back(spin.control);
    return controls;
}

Driving driving_of(const Mechanism& mechanism, const Motion& motion, double tolerance) {
    check_slides(mechanism, motion);
    Driving driving;
    std::vector<Control> motors;
    for (const Drive& drive : motion.drives) {
        driving.motors.push_back(mechanism.pair_index(drive.joint));
        motors.push_back(joint_control(mechanism, mechanism.pairs[driving.motors.back()]));
        if (!drive.law) continue;
        driving.controls.push_back(motors.back());
        driving.timings.push_back(timing_of(*drive.law));
    }
    if (motion.path) add_path(mechanism, *motion.path, driving);
    driving.direct = !motion.path && motors.size() == driving.controls.size();
    driving.duration = duration_of(motion, driving);

    const std::vector<Control> laws = driving.controls;
    driving.controls = completed(mechanism, laws, spin_controls(mechanism, tolerance), tolerance);
    const long freedoms = instant_mobility(mechanism, model_pose(mechanism), tolerance);
    if (laws.empty() || std::ssize(driving.controls) != freedoms ||
        rank_with(mechanism, driving.controls, tolerance) != mechanism.freedoms ||
        at_change_point(mechanism, freedoms, tolerance)) {
        refuse(mechanism, laws, tolerance);
    }
    motors.insert(motors.end(), driving.controls.begin() + std::ssize(laws),
                  driving.controls.end());
    if (const long loose = mechanism.freedoms - rank_with(mechanism, motors, tolerance);
        loose > 0) {
        throw InputError(
            fmt::format("too few drives: the motors leave {} of the linkage free. Under "
                        "\"motion\", write each motor that follows the path as \"driven\".",
                        counted(loose, "freedom")));
    }
    return driving;
}

Targets targets_of(const Driving& driving) {
    return [&driving](double time, std::vector<Derivatives>& derivatives) {
        for (std::size_t k = 0; k < driving.timings.size(); ++k) {
            const Derivatives target = driving.timings[k].at(time);
            const double unit = driving.controls[k].unit;
            derivatives[k] = {target.value / unit, target.rate / unit, target.acceleration / unit};
        }
    };
}

std::string positions(const Driving& driving, const std::vector<Derivatives>& targets) {
    std::vector<std::string> parts;
    for (std::size_t k = 0; k < driving.timings.size(); ++k) {
        const Control& control = driving.controls[k];
        const double value = targets[k].value * control.unit;
        parts.push_back(control.angle ? fmt::format("{} at {:.6g} deg ({:.6g} rad)", control.name,
                                                    value * 180 / std::numbers::pi, value)
                                      : fmt::format("{} at {:.6g} m", control.name, value));
    }
    return listed(parts);
}

}  // namespace poise
