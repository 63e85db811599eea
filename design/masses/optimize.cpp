#include "design/masses/optimize.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "design/masses/fitted_masses.hpp"
#include "design/masses/point_masses.hpp"
#include "kinematics/model/whereabouts.hpp"

namespace poise {
namespace {

/// How far the simulated design may be from the program's figures, relative to their sizes.
constexpr double agreement = 1e-4;

/// The simulated design does not bear the solver out.
struct Disagreement : Undecided {
    using Undecided::Undecided;
};

struct Simulated {
    const Model& design;
    Loads loads;
    double added_mass;

    Simulated(const Model& model, const Model& with, double tolerance)
        : design(with), added_mass(total_mass(with) - total_mass(model)) {
        Simulator simulator(design, tolerance);
        loads = loads_of(simulator);
    }
    double figure(const Criterion& criterion) const {
        return criterion.load == Criterion::Load::mass ? added_mass
                                                       : figure_of(design, loads, criterion);
    }
    double objective(const MassProblem& problem) const {
        double sum = 0;
        for (const Aim& aim : problem.objective) sum += aim.value * figure(aim.figure->criterion);
        return sum;
    }
};

void add_goals(const Study& study, const Simulated& after, Optimum& result) {
    const Model& model = result.model;
    const auto outcome = [&](const Goal& goal) {
        return GoalResult{goal, figure_of(model, result.before, goal.criterion),
                          after.figure(goal.criterion)};
    };
    for (const Goal& goal : model.goals.minimize) {
        if (goal.value.is_zero()) continue;
        result.objective_before +=
            study.weight(goal).value * result.terms.emplace_back(outcome(goal)).before;
        const Yardstick yardstick = study.yardstick(goal.criterion);
        if (!goal.relative || !yardstick.stands_in) continue;
        result.notices.push_back(
            fmt::format("Before balancing, {} is zero. It counts against {:.6g} instead, the size "
                        "of the other loads.",
                        to_string(goal.criterion), yardstick.value));
        if (goal.criterion.load == Criterion::Load::shaking_force &&
            model.goals.balance == ExactBalance::none)
            result.notices.back() += " The design may give up the force balance, unless you add " +
                                     option("balance") + " force.";
    }
    for (const Goal& goal : model.goals.limits) {
        const Aim aim = study.limit(goal);
        GoalResult& limit = result.limits.emplace_back(outcome(goal));
        limit.limit = aim.value;
        if (goal.relative && study.yardstick(goal.criterion).stands_in)
            result.notices.push_back(
                fmt::format("Before balancing, {} is zero but for rounding, and so is its limit.",
                            to_string(goal.criterion)));
        if (limit.after <= aim.value * (1 + agreement) + agreement * agreement * 100 * aim.scale)
            continue;
        throw Disagreement(
            fmt::format("the design passes the limit on {} when it is simulated ({:.6g} against "
                        "{:.6g}), so it is not offered",
                        to_string(goal.criterion), limit.after, aim.value));
    }
}

/// A drive at constant speed is taken to run on. An eccentric shaft that ends the motion part of
/// the way round then meets it in another phase, which the figures have not seen.
void tell_of_part_turns(Optimum& result, double tolerance) {
    constexpr double full_turn = 2 * std::numbers::pi;
    const Model& model = result.model;
    const auto is_eccentric = [](const LinkMasses& link) {
        return link.unbalance && link.unbalance->amount > 0;
    };
    const auto runs_on = [](const Drive& drive) {
        return drive.law && std::holds_alternative<Speed>(*drive.law);
    };
    if (std::ranges::none_of(result.links, is_eccentric) ||
        std::ranges::none_of(model.motion.drives, runs_on))
        return;
    Simulator simulator(model, tolerance);
    const Sample start = simulator.at(0);
    Sample end;
    for (const Tick& tick : ticks_of(simulator, result.before.steps / 16, 1))
        end = simulator.at(tick.time);
    for (const LinkMasses& link : result.links) {
        if (!is_eccentric(link)) continue;
        const auto k = static_cast<std::size_t>(
            std::ranges::find(model.joints, link.joint, &Joint::name) - model.joints.begin());
        const double turns = std::abs(end.joints[k].value - start.joints[k].value) / full_turn;
        constexpr double nearly_whole = 1e-4;
        if (std::abs(turns - std::round(turns)) < nearly_whole) continue;
        result.notices.push_back(fmt::format(
            "In this motion, {} makes {:.6g} turns, so its unbalance may do harm if the drive runs "
            "on. Set a \"duration\" in which every shaft makes whole turns.",
            link.link, turns));
    }
}

/// The least in the first figure, within a limit on the second; and of such designs, the least in
/// the second.
Numbers best_in_turn(const Study& study, const Criterion& first, const Criterion& second,
                     std::optional<double> limit) {
    MassProblem problem = study.problem();
    const Aim main = study.weight({first, 1});
    const Aim other = study.weight({second, 1});
    // An end that lies at infinity must be refused, and not cut off by the weight below.
    problem.objective = {main};
    if (!limit) solved(problem);
    problem.objective.push_back(study.weight({second, Rational(1, 100000)}));
    if (limit) problem.limits.push_back({other.figure, *limit, other.scale});
    const Numbers x = solved(problem).x;
    problem.objective = {other};
    // The first figure keeps its best value, with room for the solver's error.
    constexpr double slack = 1e-9;
    problem.limits.push_back({main.figure, main.figure->at(x) + slack * main.scale, main.scale});
    return simplest_optimum(problem, x);
}

/// The second figure falls along the front, so a point that is no worse in the first beats those
/// before it. That happens only within the solver's error.
void add_to_front(const TradeOff& point, std::vector<TradeOff>& front) {
    if (point.figures[1] >= front.back().figures[1]) return;
    while (!front.empty() && point.figures[0] <= front.back().figures[0]) front.pop_back();
    front.push_back(point);
}

Optimum optimum_of(const Model& model, const Study& study, double tolerance) {
    const MassProblem& problem = study.problem();
    const MassSolution found = solved(problem);
    Optimum result;
    result.model = model;
    result.before = study.before();
    result.unshaken = {study.yardstick(rms_force).stands_in, study.yardstick(rms_moment).stands_in};
    const Numbers simplest = simplest_optimum(problem, found.x);
    result.links = link_masses(model, study, simplest);
    result.narrowed = study.narrowings(simplest);
    std::vector<std::string> thin;
    for (const LinkMasses& link : result.links) {
        if (link.whole && link.masses.empty())
            throw InputError(
                fmt::format("the best layout leaves {} with no mass, which no link can have. Under "
                            "\"layout\", give it a \"min_mass\".",
                            link.link));
        if (link.whole && link.masses.size() < (model.planar ? 2 : 4)) thin.push_back(link.link);
    }
    if (!thin.empty())
        result.notices.push_back(
            fmt::format("The best layout of {} is points with no bulk, which real bodies can only "
                        "approach. \"inertia\" under \"layout\" fixes a link's bulk.",
                        listed(thin)));
    result.design = with_masses(model, result.links, false);
    const Simulated after(model, result.design, tolerance);
    result.after = after.loads;
    result.added_mass = after.added_mass;
    result.objective = after.objective(problem);
    if (std::abs(result.objective - found.lower_bound) >
        agreement * std::max(problem.scale(), std::abs(result.objective))) {
        throw Disagreement(
            fmt::format("the design scores {:.6g} when it is simulated, but the solver's bound is "
                        "{:.6g}, so it is not offered as optimal",
                        result.objective, found.lower_bound));
    }
    // The dual's own error, and that of the quadrature, are well below this.
    constexpr double relative_margin = 1e-7;
    constexpr double margin_of_scale = 1e-9;
    result.lower_bound = std::min(
        result.objective, found.lower_bound - relative_margin * std::abs(found.lower_bound) -
                              margin_of_scale * problem.scale());
    const bool may_save_mass =
        std::ranges::any_of(model.goals.masses, &MassLimits::whole) &&
        std::ranges::count(model.goals.minimize, Criterion(), &Goal::criterion) != 0;
    if (!may_save_mass)
        result.lower_bound = std::min(result.objective, std::max(result.lower_bound, 0.0));
    add_goals(study, after, result);
    tell_of_part_turns(result, tolerance);
    if (std::ranges::any_of(result.links, [](const LinkMasses& link) {
            return !link.whole && !link.masses.empty();
        }))
        result.objective_with_discs =
            Simulated(model, with_masses(model, result.links, true), tolerance).objective(problem);
    result.design.name = title_of(model) + ", optimised";
    // The limits were on what may be added to the links as they were.
    result.design.goals = {};
    return result;
}

Optimum settled_optimum(const Model& model, double tolerance) {
    constexpr long finest = 16;
    constexpr long most_numbers = 30'000'000;
    for (long fineness = 1;; fineness *= 4) {
        const Study study(model, {rms_force, rms_moment}, tolerance, fineness);
        try {
            return optimum_of(model, study, tolerance);
        } catch (const Disagreement&) {
            // The usual cause is a peak between two steps.
            if (fineness == finest || study.finer_size() > most_numbers) throw;
        }
    }
}

/// The two things that a linkage's place in the world does decide.
void tell_of_place(const Model& model, Optimum& result) {
    // From here on, the linkage's own moment is about a hundredth of the force's or less.
    constexpr double far_lever = 100;
    // From here on, doubles miss the geometry by more than the default tolerance.
    constexpr double far_origin = 1e7;
    const Circumstances& met = result.before.circumstances;
    const auto is_moment = [](const GoalResult& each) {
        return each.goal.criterion.load == Criterion::Load::shaking_moment;
    };
    if (met.lever > far_lever * met.size && (std::ranges::any_of(result.terms, is_moment) ||
                                             std::ranges::any_of(result.limits, is_moment)))
        result.notices.push_back(fmt::format(
            "The shaking moment is taken about a point {:.3g} m from the linkage, so it is mostly "
            "that of the shaking force. Choose the point with \"moment_about\".",
            met.lever));
    const double sizes = length(to_xyz(own_origin(model))) / own_size(model);
    if (sizes > far_origin)
        result.notices.push_back(fmt::format(
            "The linkage is {:.2g} times its size from the origin. The figures here are not "
            "affected, but the design's world coordinates, as they are written, are good only to "
            "{:.0e} of that size.",
            sizes, sizes * std::numeric_limits<double>::epsilon()));
}

}  // namespace

Optimum optimize(const Model& model, double tolerance) {
    const Row origin = own_origin(model);
    Optimum result = settled_optimum(seen_from(model, origin), tolerance);
    result.model = model;
    result.design = shifted(std::move(result.design), origin);
    const Xyz shift = to_xyz(origin);
    for (LinkMasses& link : result.links) {
        for (PlacedMass& mass : link.masses) mass.at = mass.at + shift;
        if (link.one_disc) link.one_disc->at = link.one_disc->at + shift;
    }
    tell_of_place(model, result);
    return result;
}

std::vector<TradeOff> pareto_front(const Model& model, const std::array<Criterion, 2>& criteria,
                                   std::size_t points, double tolerance) {
    // A mean square has the same front as its root, which the solver finds more closely.
    std::array<Criterion, 2> roots = criteria;
    for (Criterion& each : roots) {
        if (each.measure == Criterion::Measure::mean_square) each.measure = Criterion::Measure::rms;
    }
    const Criterion mass;
    std::vector<Criterion> wanted(roots.begin(), roots.end());
    if (std::ranges::count(wanted, mass) == 0) wanted.push_back(mass);
    const Study study(seen_from(model, own_origin(model)), wanted, tolerance);
    const auto best = [&](std::size_t first, std::optional<double> limit) {
        const Numbers x = best_in_turn(study, roots.at(first), roots.at(1 - first), limit);
        return TradeOff{{study.figure(roots[0]).at(x), study.figure(roots[1]).at(x)},
                        study.figure(mass).at(x),
                        study.narrowings(x)};
    };
    std::vector<TradeOff> front{best(0, std::nullopt)};
    const TradeOff last = best(1, std::nullopt);
    const double range = front[0].figures[1] - last.figures[1];
    // Ends that differ by less than this share of the yardstick leave nothing to trade.
    constexpr double least_range = 1e-5;
    if (range > least_range * study.yardstick(roots[1]).value) {
        for (std::size_t k = points - 2; k > 0; --k)
            add_to_front(best(0, last.figures[1] + range * static_cast<double>(k) /
                                                       static_cast<double>(points - 1)),
                         front);
        add_to_front(last, front);
    }
    for (TradeOff& each : front) {
        for (std::size_t k = 0; k < 2; ++k) {
            if (roots.at(k) != criteria.at(k)) each.figures.at(k) *= each.figures.at(k);
        }
    }
    return front;
}

ConeProgram cone_program(const Model& model) {
    return cone_program(
        Study(seen_from(model, own_origin(model)), {}, default_tolerance).problem());
}

}  // namespace poise
