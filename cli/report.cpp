#include "render/page/report.hpp"

#include <algorithm>
#include <filesystem>
#include <functional>

#include "base/deadline.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/optimize_springs.hpp"
#include "cli/progress.hpp"
#include "cli/steps.hpp"
#include "design/masses/scores.hpp"
#include "render/answer/answer.hpp"
#include "render/answer/gravity.hpp"
#include "render/design/narrowing.hpp"
#include "render/design/optimum.hpp"
#include "render/motion/holding.hpp"
#include "render/motion/simulation.hpp"
#include "render/picture/load_plots.hpp"

namespace poise::cli {
namespace {

bool has_masses(const Model& model) {
    return total_mass(model) > 0 || std::ranges::any_of(model.goals.masses, [](const auto& limits) {
               return limits.min_mass.has_value();
           });
}

template <class Item>
void append(std::vector<Item>& list, const std::vector<Item>& more) {
    list.insert(list.end(), more.begin(), more.end());
}

/// Fills a report, step by step. A step that fails leaves its reason on the page.
struct Reporter {
    const Options& options;
    Streams streams;
    Report report;
    Status status = answered;

    bool attempt(const std::string& failure, const std::function<void()>& step) {
        try {
            step();
            return true;
        } catch (const InputError& error) {
            report.problems.push_back(failure + ": " + error.what());
            status = bad_input;
        } catch (const Undecided& error) {
            report.problems.push_back(failure + " (undecided): " + error.what());
            if (status == answered) status = undecided;
        } catch (const TimeUp&) {
            throw;
        } catch (const std::exception& error) {
            report.problems.push_back(
                failure + " (undecided, through a fault in the program): " + error.what());
            if (status == answered) status = undecided;
        }
        return false;
    }

    void add_verdicts(const ModelFile& file) {
        auto [answer, gravity, certificate, refusal] = explained_verdicts(file, options, streams);
        report.answer = answer;
        // The page draws the polygons, and leaves the derivation to classify --explain.
        for (CaseAnswer& each : answer.cases) {
            each.derivation.reset();
            for (Mode& mode : each.modes) mode.derivation.reset();
        }
        Document document = answer_document(answer, gravity);
        // A family's heading holds its dimensions.
        const std::string heading = std::get<Heading>(document.front()).text;
        if (!answer.model && find_family(options.model) != nullptr) {
            report.title.clear();
            for (const Span& span : spans(heading)) report.title += span.text;
        } else if (!answer.model) {
            document.insert(document.begin() + 1, Paragraph{heading + "."});
        }
        report.parts.push_back({"Verdicts and conditions", document, "classify",
                                write_answer(answer, gravity, Format::json)});
        if (!is_decided(answer)) throw Undecided("the table of verdicts shows which");
    }

    Animation animation(const Model& model) const {
        if (!is_driven(model)) return still_of(model);
        Simulator simulator(model, options.tolerance);
        return animation_of(model, simulator);
    }

    Model in_motion(const Model& model) {
        return poise::in_motion(model, options.tolerance, report.notices);
    }

    /// Where there are no masses to judge, the balanced designs of `classify` stand in.
    void add_examples(const std::string& only_mode) {
        if (!report.answer || report.answer->cases.size() != 1) return;
        for (const Mode& mode : report.answer->cases.front().modes) {
            const auto& design = mode.dynamic.design ? mode.dynamic.design : mode.force.design;
            if (!design || !(only_mode.empty() || only_mode == mode.name)) continue;
            const Model model = in_motion(design->model);
            const char* kind = mode.dynamic.design ? ": dynamically balanced" : ": force balanced";
            report.scenes.push_back(scene_of("Mode " + mode.name + kind, model, animation(model)));
            mark_centres(report.scenes.back(), model);
        }
        if (!report.scenes.empty())
            report.notices.emplace_back(
                "The pictures show the designs that are listed with the conditions, in a trial "
                "motion.");
    }

    void add_loads(const Model& model) {
        Simulator simulator(model, options.tolerance);
        const Loads loads = loads_of(simulator);
        report.loads = loads;
        append(report.notices, rounding_notices(model));
        report.scenes = {scene_of("As given", model, animation_of(model, simulator))};
        const Animation& given = report.scenes[0].animation;
        report.plots = load_plots(model, given);
        report.bearing_plots = bearing_plots(model, given);
        report.parts.insert(report.parts.begin(),
                            {"Loads as given", loads_document(model, loads), "simulate",
                             write_loads(model, loads, Format::json)});
        if (given.cut_short)
            report.notices.emplace_back(
                "The pictures show the first twelve cycles. The figures are of the whole motion.");
    }

    void add_optimum(const Model& model) {
        const Optimum best = poise::optimize(model, options.tolerance);
        report.scenes.push_back(scene_of("After", model, animation(best.design), best.links));
        report.scenes[0].title = "Before";
        report.optimum = best;
        report.plots = load_plots(model, report.scenes[0].animation, &report.scenes[1].animation);
        report.bearing_plots =
            bearing_plots(model, report.scenes[0].animation, &report.scenes[1].animation);
        const bool layout = std::ranges::any_of(best.links, &LinkMasses::whole);
        report.parts.insert(report.parts.begin(),
                            {layout ? "Mass layout" : "Counterweights", optimum_document(best),
                             "optimize", write_optimum(best, Format::json)});
    }

    void add_front(const Model& model, const std::array<Criterion, 2>& criteria) {
        const auto front = pareto_front(model, criteria, front_points, options.tolerance);
        report.plots.push_back(front_plot(model, criteria, front));
        if (const std::string text = narrowing_text(narrowings_of(front)); !text.empty())
            report.notices.push_back("For the trade-off: " + text);
    }

    void add_holding(const Model& model) {
        const WorkspacePoses workspace = workspace_poses(model, options.tolerance);
        const Holding holding = holding_of(model, workspace);
        if (report.scenes.empty())
            report.scenes = {scene_of("As given", model, animation_of(model, workspace))};
        if (!asks_for_springs(model, options) ||
            !(options.design.springs || has_adjustable_springs(model))) {
            append(report.plots, holding_plots(model, holding));
            report.parts.insert(report.parts.end() - (report.answer ? 1 : 0),
                                {"Holding torques", holding_document(model, holding, nullptr),
                                 "holding", write_holding(model, holding, nullptr, Format::json)});
            return;
        }
        const SpringDesign best = best_springs(model, options.tolerance);
        report.scenes.push_back(scene_of("After", best.model, report.scenes[0].animation));
        report.scenes[0].title = "Before";
        append(report.plots, holding_plots(model, best.before, &best.after));
        report.springs = {best.before, best.after};
        report.parts.insert(report.parts.begin(),
                            {"Springs", spring_design_document(model, best), "optimize",
                             write_spring_design(model, best, Format::json)});
    }

    void add_massless(const ModelFile& file) {
        report.notices.emplace_back(
            file.model ? "No link has a mass, so there are no loads and no counterweights. Give "
                         "masses under \"links\"."
                       : file.no_model);
        if (!file.model || !is_driven(*file.model)) {
            attempt("The designs cannot be shown",
                    [&] { add_examples(file.family ? file.family->mode : ""); });
        }
        if (!file.model || !report.scenes.empty()) return;
        attempt("The motion cannot be shown", [&] {
            const Model model = in_motion(*file.model);
            report.scenes = {scene_of("As given", model, animation(model))};
        });
    }

    void add_springs(const Model& model) {
        if (is_driven(model)) attempt("There are no loads", [&] { add_loads(model); });
        attempt("There are no holding torques or springs", [&] { add_holding(model); });
    }

    void add_counterweights(const Model& given) {
        const bool designable = !std::ranges::all_of(given.links, &Link::fixed);
        std::vector<std::string> assumed;
        // A mistake in an option is no part of the model, so it stops the report.
        const Model model = designable ? with_options(given, options, assumed) : in_motion(given);
        const auto& pareto = options.design.pareto;
        const auto criteria = pareto ? traded(model, *pareto) : std::array<Criterion, 2>{};
        if (!is_driven(model)) {
            report.notices.emplace_back(
                "The model has no motion, and no trial motion was found, so there are no loads "
                "and no counterweights.");
            return;
        }
        append(report.notices, assumed);
        if (!attempt("There are no loads", [&] { add_loads(model); })) return;
        if (!designable) {
            report.notices.emplace_back(
                std::string("Every link is fixed, so there is nothing to design.") +
                (is_driven(given) ? "" : " The loads are those of a trial motion."));
        } else if (attempt("No counterweights are offered", [&] { add_optimum(model); }) &&
                   pareto) {
            attempt("There is no trade-off", [&] { add_front(model, criteria); });
        }
        if (!model.workspace.empty())
            attempt("There are no holding torques", [&] { add_holding(model); });
    }

    void add_motion(const ModelFile& file) {
        if (!file.model || !has_masses(*file.model)) return add_massless(file);
        if (asks_for_springs(*file.model, options)) return add_springs(*file.model);
        add_counterweights(*file.model);
    }
};

}  // namespace

Status report(const Options& options, Streams streams) {
    const bool whole_family = options.assignments.empty() && find_family(options.model) != nullptr;
    const ModelFile file =
        whole_family ? ModelFile{{},
                                 "This is the whole family. Give its dimensions, as name=value, "
                                 "to see one linkage move.",
                                 FamilyModel{},
                                 {}}
                     : load(options, streams);
    Reporter reporter{options, streams, {file.model ? file.model->name : ""}};
    Report& report = reporter.report;
    {
        const Progress progress(streams.err, "reporting");
        reporter.attempt("Not every verdict is known", [&] { reporter.add_verdicts(file); });
        // Floating point may find a motion of a shaky linkage, which the verdict has ruled out.
        if (!report.answer || !report.answer->cases.empty()) reporter.add_motion(file);
    }
    if (file.model && report.scenes.empty())
        report.scenes = {scene_of("As given", *file.model, still_of(*file.model))};
    if (report.title.empty())
        report.title =
            options.model == "-" ? "Linkage" : std::filesystem::path(options.model).stem().string();
    append(report.notices, file.warnings);
    if (!options.svg.empty()) {
        if (report.scenes.empty()) throw InputError("--svg has nothing to draw: " + file.no_model);
        write_file(options.svg, write_svg(picture_of(report)));
    }
    deliver(write_report(report, options.format), options, streams);
    for (const std::string& problem : report.problems) streams.err << "poise: " << problem << "\n";
    return reporter.status;
}

}  // namespace poise::cli
