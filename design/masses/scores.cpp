#include "design/masses/scores.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"

namespace poise {

using Load = Criterion::Load;
using Measure = Criterion::Measure;

std::vector<std::size_t> joints_of(const Model& model, const Criterion& criterion) {
    std::vector<std::size_t> joints;
    for (std::size_t k = 0; k < model.joints.size(); ++k) {
        const std::string& name = model.joints[k].name;
        const bool has_one = criterion.load == Load::bearing ||
                             (criterion.load == Load::drive &&
                              std::ranges::count(model.motion.drives, name, &Drive::joint) != 0);
        if (has_one && (criterion.joint.empty() || criterion.joint == name)) joints.push_back(k);
    }
    return joints;
}

double figure_of(const Model& model, const Loads& loads, const Criterion& criterion) {
    Figures all;
    if (criterion.load == Load::shaking_force) all = loads.shaking_force;
    if (criterion.load == Load::shaking_moment) all = loads.shaking_moment;
    for (const std::size_t k : joints_of(model, criterion)) {
        const Figures& own =
            criterion.load == Load::drive ? loads.joints[k].effort : loads.joints[k].force;
        all = {std::hypot(all.rms, own.rms), std::max(all.peak, own.peak)};
    }
    return criterion.measure == Measure::peak  ? all.peak
           : criterion.measure == Measure::rms ? all.rms
                                               : all.rms * all.rms;
}

namespace {

/// The largest of the loads, as a force.
double typical_load(const Loads& loads) {
    const double size = loads.circumstances.size;
    double typical =
        std::max(loads.shaking_force.rms, loads.shaking_moment.rms / loads.circumstances.lever);
    for (std::size_t k = 0; k < loads.joints.size(); ++k) {
        typical = std::max(
            typical, loads.joints[k].effort.rms / (loads.circumstances.sliding[k] ? 1 : size));
        if (!loads.circumstances.unbounded[k])
            typical = std::max(typical, loads.joints[k].force.rms);
    }
    return typical;
}

}  // namespace

Yardstick yardstick_of(const Model& model, const Loads& before, const Loads& weightless,
                       const Criterion& criterion) {
    // Loads below this share of the others are the simulation's own error, which a change point
    // magnifies.
    constexpr double usual_noise = 1e-6;
    constexpr double change_point_noise = 1e-4;
    const double noise =
        before.circumstances.change_points.empty() ? usual_noise : change_point_noise;
    // Below this share of the shaking, they are what a symmetric model's six digits leave.
    constexpr double rounding = 1e-5;
    if (criterion.load == Load::mass)
        return total_mass(model) > 0 ? Yardstick{total_mass(model)} : Yardstick{1, true};
    const double size = before.circumstances.size;
    const bool shakes =
        criterion.load == Load::shaking_force || criterion.load == Load::shaking_moment;
    double typical = typical_load(shakes ? weightless : before);
    // Links that turn about their own centres have no loads at all, but for rounding.
    constexpr double no_load = 1e-11;
    const double inertial = total_mass(model) * size * before.circumstances.pace;
    if (typical <= no_load * inertial) typical = inertial;
    if (typical == 0) return {1, true};
    const double shaking =
        std::max(before.shaking_force.rms, before.shaking_moment.rms / before.circumstances.lever);
    const double least = std::max(noise * typical, shakes ? rounding * shaking : 0);
    const auto turns = [&](std::size_t joint) { return !before.circumstances.sliding[joint]; };
    const bool torque =
        criterion.load == Load::shaking_moment ||
        (criterion.load == Load::drive && std::ranges::any_of(joints_of(model, criterion), turns));
    const double arm = torque ? size : 1;
    const double power = criterion.measure == Measure::mean_square ? 2 : 1;
    const double own = figure_of(model, before, criterion);
    return own > std::pow(least * arm, power) ? Yardstick{own}
                                              : Yardstick{std::pow(typical * arm, power), true};
}

}  // namespace poise
