#include "design/masses/optimize.hpp"

#include <algorithm>

#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/parse.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/goal_lists.hpp"
#include "cli/optimize_springs.hpp"
#include "cli/places.hpp"
#include "cli/progress.hpp"
#include "cli/steps.hpp"
#include "cli/verbs.hpp"
#include "formats/model/goals.hpp"
#include "render/design/narrowing.hpp"
#include "render/design/optimum.hpp"
#include "render/motion/simulation.hpp"
#include "render/picture/load_plots.hpp"

namespace poise::cli {
namespace {

std::optional<Scalar> positive(const std::string& option, const std::string& text,
                               const Unit& unit) {
    if (text.empty()) return std::nullopt;
    return of_option(option, text, [&] {
        Scalar value = parse_value(text, unit);
        if (!is_constant(value) || !(to_double(value) >= 1e-30 && to_double(value) <= 1e30))
            throw InputError("a positive number is due");
        return value;
    });
}

/// A later goal on the same figure replaces an earlier one.
void add_goals(const std::string& option, const std::string& list, const Model& model,
               std::vector<Goal>& goals) {
    const bool limits = option == "--limit";
    for (const GoalItem& item : goal_items(list, model, limits)) {
        const Goal goal =
            of_option(option, item.figure + (item.value ? "=" + *item.value : ""), [&] {
                const Criterion criterion = read_criterion(item.figure, model);
                if (!limits) return read_weight(criterion, item.value.value_or("1"));
                if (!item.value)
                    throw InputError("give the limit too, as in peak_drive=40 or drive=120%");
                return read_limit(criterion, *item.value, model);
            });
        std::erase_if(goals, [&](const Goal& other) { return other.criterion == goal.criterion; });
        goals.push_back(goal);
    }
}

}  // namespace

std::array<Criterion, 2> traded(const Model& model, const std::string& list) {
    std::vector<Goal> goals = model.goals.minimize;
    if (!list.empty()) goals.clear();
    add_goals("--pareto", list, model, goals);
    std::erase_if(goals, [](const Goal& goal) { return goal.value.is_zero(); });
    if (goals.size() != 2)
        throw InputError(
            "--pareto trades two figures. Name them, as in --pareto shaking_force,mass.");
    return {goals[0].criterion, goals[1].criterion};
}

Model with_options(Model model, const Options& options, std::vector<std::string>& notices,
                   bool weighs) {
    const DesignOptions& design = options.design;
    Goals& goals = model.goals;
    if (!design.balance.empty()) goals.balance = read_balance(design.balance);
    if (!design.minimize.empty() ||
        (!design.balance.empty() && goals.balance != ExactBalance::none))
        goals.minimize.clear();
    const MassDefaults defaults{positive("--within", design.within, si::metre),
                                positive("--max-mass", design.max_mass, si::kilogram),
                                positive("--density", design.density, {.length = -3, .mass = 1}),
                                positive("--thickness", design.thickness, si::metre), weighs};
    add_goals("--minimize", design.minimize, model, goals.minimize);
    if (!goals.minimize.empty() &&
        std::ranges::all_of(goals.minimize, &Scalar::is_zero, &Goal::value))
        throw InputError("--minimize: at least one weight must be positive");
    for (const std::string& list : design.limits) add_goals("--limit", list, model, goals.limits);
    return with_defaults(std::move(model), defaults, options.tolerance, notices);
}

Status optimize(const Options& options, Streams streams) {
    if (!options.svg.empty() && !options.design.pareto) {
        throw InputError(
            "--svg plots the trade-off of --pareto. For a picture of one design, use report.");
    }
    std::vector<std::string> notices;
    const ModelFile file = load(options, streams);
    if (!file.model) throw InputError(file.no_model);
    const Model& given = *file.model;
    if (asks_for_springs(given, options)) return optimize_springs(given, options, streams);
    const Model model =
        with_options(given, options, notices, options.design.pareto.value_or("").empty());
    for (std::string& notice : rounding_notices(model)) notices.push_back(std::move(notice));
    const auto located = [&](auto work) {
        return at_place(options.model,
                        [&] { return with_progress(streams.err, "optimising", work); });
    };
    if (options.design.pareto) {
        const auto criteria = traded(model, *options.design.pareto);
        const auto front =
            located([&] { return pareto_front(model, criteria, front_points, options.tolerance); });
        if (std::string text = narrowing_text(narrowings_of(front)); !text.empty())
            notices.push_back(std::move(text));
        for (const std::string& notice : notices)
            streams.err << "poise: notice: " << notice << "\n";
        if (!options.svg.empty())
            write_file(options.svg, write_svg(picture_of(front_plot(model, criteria, front))));
        deliver(write_front(model, criteria, front, options.format), options, streams);
        return answered;
    }
    Optimum optimum = located([&] { return poise::optimize(model, options.tolerance); });
    optimum.notices.insert(optimum.notices.begin(), notices.begin(), notices.end());
    if (options.output == "-") {
        for (const std::string& notice : notices)
            streams.err << "poise: notice: " << notice << "\n";
    }
    deliver_design(optimum.design, write_optimum(optimum, options.format), options, streams, &file);
    return answered;
}

}  // namespace poise::cli
