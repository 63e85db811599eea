#include "verbs/optimize.hpp"

#include <algorithm>

#include "verbs/places.hpp"

namespace poise::verbs {

const Model* Optimization::design() const {
    if (const auto* optimum = std::get_if<Optimum>(&found)) return &optimum->design;
    const auto* springs = std::get_if<SpringDesign>(&found);
    return springs != nullptr ? &springs->model : nullptr;
}

bool asks_for_springs(const Model& model, const OptimizeRequest& request) {
    const MassDefaults& each = request.defaults;
    const bool for_masses = request.pareto || request.balance || !request.minimize.empty() ||
                            !request.limits.empty() || each.within || each.max_mass ||
                            each.density || each.thickness;
    if (request.springs && for_masses) {
        throw InputError(option("springs") +
                         " lowers the holding torques within the model's bounds, and takes none of "
                         "the options for masses. Choose the masses first, with " +
                         option("design") + ", and then the springs.");
    }
    // A workspace with no motion leaves nothing to choose masses by.
    const bool only_holds = !model.workspace.empty() && model.motion.drives.empty();
    return request.springs || (!for_masses && model.goals.masses.empty() &&
                               (only_holds || has_adjustable_springs(model)));
}

Model with_goals(Model model, const OptimizeRequest& request, std::vector<std::string>& assumed) {
    Goals& goals = model.goals;
    if (request.balance) goals.balance = *request.balance;
    if (!request.minimize.empty() ||
        request.balance.value_or(ExactBalance::none) != ExactBalance::none)
        goals.minimize = request.minimize;
    if (!goals.minimize.empty() &&
        std::ranges::all_of(goals.minimize, &Scalar::is_zero, &Goal::value))
        throw InputError(option("minimize") + ": at least one weight must be positive");
    for (const Goal& limit : request.limits) {
        std::erase_if(goals.limits,
                      [&](const Goal& own) { return own.criterion == limit.criterion; });
        goals.limits.push_back(limit);
    }
    MassDefaults defaults = request.defaults;
    defaults.weighs = !request.pareto || request.pareto->empty();
    return with_defaults(std::move(model), defaults, request.tolerance, assumed);
}

std::array<Criterion, 2> traded(const Model& model, const std::vector<Goal>& named) {
    std::vector<Goal> goals = named.empty() ? model.goals.minimize : named;
    std::erase_if(goals, [](const Goal& goal) { return goal.value.is_zero(); });
    if (goals.size() != 2) {
        throw InputError(option("pareto") + " trades two figures. Name them, as in " +
                         option("pareto") + " shaking_force,mass.");
    }
    for (const Goal& goal : goals) {
        const std::string& joint = goal.criterion.joint;
        if (goal.criterion.load == Criterion::Load::drive && !joint.empty() &&
            std::ranges::count(model.motion.drives, joint, &Drive::joint) == 0)
            throw InputError(option("pareto") + ": there is no drive at a joint " + quoted(joint));
    }
    return {goals[0].criterion, goals[1].criterion};
}

Front front_of(const Model& model, const std::array<Criterion, 2>& criteria, double tolerance) {
    constexpr std::size_t front_points = 21;
    return {criteria, pareto_front(model, criteria, front_points, tolerance)};
}

Optimization optimize(const Subject& subject, const OptimizeRequest& request,
                      const Context& context) {
    const Task task(context, "optimising");
    const auto file = file_of(subject, context);
    const Model& given = posed(*file);
    const std::string& place = subject.source.name;
    const double tolerance = request.tolerance;
    if (asks_for_springs(given, request))
        return {given, at_place(place, [&] { return best_springs(given, tolerance); })};
    std::vector<std::string> assumed;
    const Model model = with_goals(given, request, assumed);
    if (request.pareto) {
        const auto criteria = traded(model, *request.pareto);
        return {model, at_place(place, [&] { return front_of(model, criteria, tolerance); }),
                assumed};
    }
    return {model, at_place(place, [&] { return poise::optimize(model, tolerance); }), assumed,
            file};
}

}  // namespace poise::verbs
