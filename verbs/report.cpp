#include "verbs/report.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "design/masses/scores.hpp"

namespace poise::verbs {
namespace {

bool has_masses(const Model& model) {
    return total_mass(model) > 0 || std::ranges::any_of(model.goals.masses, [](const auto& limits) {
               return limits.min_mass.has_value();
           });
}

/// Fills a report, step by step.
struct Reporter {
    const ReportRequest& request;
    Report report;

    bool attempt(const std::string& loss, const std::function<void()>& step) {
        try {
            step();
            return true;
        } catch (const InputError& error) {
            report.problems.push_back({loss, Problem::Cause::bad_input, error.what()});
        } catch (const Undecided& error) {
            report.problems.push_back({loss, Problem::Cause::undecided, error.what()});
        } catch (const TimeUp&) {
            throw;
        } catch (const std::exception& error) {
            report.problems.push_back({loss, Problem::Cause::fault, error.what()});
        }
        return false;
    }

    void add_verdicts(const Subject& subject, const Context& context) {
        // The subject's warnings have been given already.
        const auto unless_warning = [&](const Notice& notice) {
            if (notice.kind != Notice::Kind::warning) context.notice(notice);
        };
        report.verdicts = classify(
            subject,
            {.tolerance = request.tolerance, .polygons = ClassifyRequest::Polygons::if_any},
            {.deadline = context.deadline, .notice = unless_warning});
        // The notes then tell of any case that has no polygon.
        if (const auto& polygons = report.verdicts->polygons)
            report.verdicts->answer.notes = polygons->notes;
        if (!report.verdicts->decided) throw Undecided("the table of verdicts shows which");
    }

    Animation animation(const Model& model) const {
        if (!is_driven(model)) return still_of(model);
        Simulator simulator(model, request.tolerance);
        return animation_of(model, simulator);
    }

    MovingModel in_trial_motion(const Model& given) {
        const Model model = in_motion(given, request.tolerance, report.assumed);
        return {model, animation(model)};
    }

    void add_examples(const std::string& only_mode) {
        if (!report.verdicts || report.verdicts->answer.cases.size() != 1) return;
        for (const Mode& mode : report.verdicts->answer.cases.front().modes) {
            const auto& design = mode.dynamic.design ? mode.dynamic.design : mode.force.design;
            if (design && (only_mode.empty() || only_mode == mode.name))
                report.examples.push_back(
                    {mode.name, mode.dynamic.design.has_value(), in_trial_motion(design->model)});
        }
    }

    bool add_loads(const Model& model) {
        return attempt("There are no loads", [&] {
            Simulation run = simulate_motion(model, {request.tolerance, true});
            report.loads = std::move(run.loads);
            report.given = {model, std::move(*run.animation)};
        });
    }

    void add_optimum(const Model& model) {
        Optimum best = poise::optimize(model, request.tolerance);
        report.after = animation(best.design);
        report.optimum = std::move(best);
    }

    void add_holding(const Model& model, bool designs_springs) {
        const WorkspacePoses workspace = workspace_poses(model, request.tolerance);
        Holding holding = holding_of(model, workspace);
        if (!report.given) report.given = {model, animation_of(model, workspace)};
        if (designs_springs) {
            report.springs = best_springs(model, request.tolerance);
        } else {
            report.holding = std::move(holding);
        }
    }

    void add_massless(const ModelFile& file) {
        report.gap = file.model ? Report::Gap::no_masses : Report::Gap::no_pose;
        if (!file.model || !is_driven(*file.model)) {
            attempt("The designs cannot be shown",
                    [&] { add_examples(file.family ? file.family->mode : ""); });
        }
        if (file.model && report.examples.empty())
            attempt("The motion cannot be shown",
                    [&] { report.given = in_trial_motion(*file.model); });
    }

    void add_springs(const Model& model) {
        if (is_driven(model)) add_loads(model);
        attempt("There are no holding torques or springs",
                [&] { add_holding(model, request.springs || has_adjustable_springs(model)); });
    }

    void add_counterweights(const Model& given) {
        const bool designable = !std::ranges::all_of(given.links, &Link::fixed);
        // The one design needs its weights, even beside a trade-off.
        OptimizeRequest single = request;
        single.pareto.reset();
        std::vector<std::string> assumed;
        // A mistake in an option is no part of the model, so it stops the report.
        const Model model = designable ? with_goals(given, single, assumed)
                                       : in_motion(given, request.tolerance, assumed);
        const auto criteria =
            request.pareto ? traded(model, *request.pareto) : std::array<Criterion, 2>{};
        if (!is_driven(model)) {
            report.gap = Report::Gap::no_motion;
            return;
        }
        report.assumed = assumed;
        if (!add_loads(model)) return;
        if (!designable) {
            report.gap = Report::Gap::all_fixed;
        } else if (attempt("No counterweights are offered", [&] { add_optimum(model); }) &&
                   request.pareto) {
            attempt("There is no trade-off",
                    [&] { report.front = front_of(model, criteria, request.tolerance); });
        }
        if (!model.workspace.empty())
            attempt("There are no holding torques", [&] { add_holding(model, false); });
    }

    void add_motion(const ModelFile& file) {
        if (!file.model || !has_masses(*file.model)) return add_massless(file);
        if (asks_for_springs(*file.model, request)) return add_springs(*file.model);
        add_counterweights(*file.model);
    }
};

std::shared_ptr<const ModelFile> whole_family() {
    ModelFile file;
    file.no_model =
        "This is the whole family. Give its dimensions, as name=value, to see one linkage move.";
    return std::make_shared<const ModelFile>(std::move(file));
}

}  // namespace

Report report(const Subject& subject, const ReportRequest& request, const Context& context) {
    const Task task(context, "reporting");
    const Subject read = subject.is_whole_family() ? subject : checked(subject);
    Reporter reporter{request, {read.source, read.file ? file_of(read, context) : whole_family()}};
    Report& result = reporter.report;
    const ModelFile& file = *result.file;
    reporter.attempt("Not every verdict is known", [&] { reporter.add_verdicts(read, context); });
    // Floating point may find a motion of a shaky linkage, which the verdict has ruled out.
    if (!result.verdicts || !result.verdicts->answer.cases.empty()) reporter.add_motion(file);
    if (file.model && !result.given && result.examples.empty())
        result.given = {*file.model, still_of(*file.model)};
    return std::move(result);
}

}  // namespace poise::verbs
