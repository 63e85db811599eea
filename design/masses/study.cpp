#include "design/masses/study.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "design/springs/springs.hpp"

namespace poise {

Study::Study(const Model& model, std::vector<Criterion> criteria, double tolerance, long fineness)
    : model_(model), bodies_(design_bodies(model_)), problem_{&bodies_} {
    Simulator own(model, tolerance);
    weightless_ = before_ = loads_of(own);
    // Only where the weight could hide a shaking load is it worth a second run.
    const bool loaded = !is_zero(model.gravity) || !model.springs.empty();
    if (loaded && (yardstick(rms_force).stands_in || yardstick(rms_moment).stands_in)) {
        Model weightless = model;
        weightless.gravity = Row(3);
        weightless.springs.clear();
        Simulator second(weightless, tolerance);
        weightless_ = loads_of(second);
    }
    for (const auto* goals : {&model.goals.minimize, &model.goals.limits}) {
        for (const Goal& goal : *goals) {
            if (std::ranges::count(criteria, goal.criterion) == 0)
                criteria.push_back(goal.criterion);
        }
    }
    if (!before_.circumstances.change_points.empty() &&
        std::ranges::count(criteria, Criterion::Load::bearing, &Criterion::load) != 0) {
        throw InputError(
            "the motion passes a change point, where rigid bearings can carry any load. Leave the "
            "bearings out of the "
            "goals, or keep the motion clear of it.");
    }
    requirements_ = requirements_of(model, bodies_, before_.circumstances.idle_spins, tolerance);
    // The means settled on half the steps. A peak can lie between two of them.
    const bool peaks =
        std::ranges::count(criteria, Criterion::Measure::peak, &Criterion::measure) != 0;
    constexpr long most_steps = 23040;
    Simulator bare(bare_model(model), tolerance);
    const long steps =
        fineness * std::min(most_steps, peaks ? 2 * before_.steps : before_.steps / 2);
    figures_ = figures_of(model, bare, bodies_, criteria, steps);
    for (const Figure& figure : figures_) {
        const long places = std::max(1L, std::ssize(joints_of(model, figure.criterion)));
        finer_size_ += 4 * steps * places * figure.components * figure.rows.cols();
    }
    for (const Requirement& each : requirements_) problem_.requirements.push_back(&each);
    for (const Goal& goal : model.goals.minimize) {
        if (!goal.value.is_zero()) problem_.objective.push_back(weight(goal));
    }
    for (const Goal& goal : model.goals.limits) problem_.limits.push_back(limit(goal));
}

const Figure& Study::figure(const Criterion& criterion) const {
    return *std::ranges::find(figures_, criterion, &Figure::criterion);
}

Aim Study::weight(const Goal& goal) const {
    const double scale = yardstick(goal.criterion).value;
    return {&figure(goal.criterion), to_double(goal.value) / (goal.relative ? scale : 1), scale};
}

Aim Study::limit(const Goal& goal) const {
    const Yardstick own = yardstick(goal.criterion);
    const double unit = !goal.relative ? 1 : own.stands_in ? 0 : own.value;
    const double value = to_double(goal.value) * unit;
    // A limit that is far from binding must not be a huge number to the solver.
    return {&figure(goal.criterion), value, std::max(own.value, value / 10)};
}

Narrowings Study::narrowings(const Numbers& x) const {
    Narrowings all = narrowings_at(problem_, x);
    for (const Link& link : model_.links) {
        if (!link.fixed &&
            std::ranges::count(model_.goals.masses, link.name, &MassLimits::link) == 0)
            all.push_back({Narrowing::Kind::left_out, link.name});
    }
    if (has_adjustable_springs(model_)) all.push_back({Narrowing::Kind::springs_kept});
    std::ranges::stable_sort(all, {}, &Narrowing::kind);
    return all;
}

MassSolution solved(const MassProblem& problem) {
    MassSolution found = solve(problem);
    if (found.status == ConeSolution::Status::infeasible) {
        const std::vector<std::string> names = conflict_in(problem);
        if (names.size() > 1)
            throw InputError(
                listed(names) + " cannot be met together" +
                (is_bounded(problem) || std::ranges::count(names, "the limit on mass") != 0
                     ? ". Relax one of them."
                     : " by masses of up to several hundred times the linkage's. "
                       "Relax one of them, or allow more with \"max_mass\"."));
        std::vector<std::string> links;
        for (const DesignBody& body : *problem.bodies) links.push_back(body.limits.link);
        throw InputError(fmt::format(
            "{} cannot be met by any reasonable masses on {}. {}", listed(names), listed(links),
            names[0].starts_with("force balance") || names[0].starts_with("dynamic balance")
                ? "classify tells whether any links could meet it, and if not, why. To cancel the "
                  "shaking in this one motion, as in the two-plane balancing of a rotor, give " +
                      option("limit") + " shaking_force=0,shaking_moment=0."
                : "Relax it, or let more links take mass."));
    }
    if (found.status != ConeSolution::Status::optimal)
        throw Undecided(
            "the solver did not converge, so no design is offered. Limits that leave almost no "
            "room can cause this.");
    if (!found.runaways.empty()) {
        throw InputError(
            fmt::format("the optimum runs off to infinity: the design keeps improving as the mass "
                        "on {} grows or moves "
                        "outwards. Limit its size with \"within\" and \"max_mass\", or with "
                        "{} and {}.",
                        listed(found.runaways), option("within"), option("max_mass")));
    }
    return found;
}

}  // namespace poise
