#include <algorithm>
#include <filesystem>

#include "base/errors.hpp"
#include "base/options.hpp"
#include "formats/syntax/json.hpp"
#include "render/answer/gravity.hpp"
#include "render/design/narrowing.hpp"
#include "render/design/optimum.hpp"
#include "render/design/optimum_json.hpp"
#include "render/motion/holding.hpp"
#include "render/motion/simulation.hpp"
#include "render/page/page.hpp"
#include "render/picture/load_plots.hpp"
#include "render/picture/polygon_picture.hpp"
#include "render/results/append.hpp"
#include "render/results/results.hpp"

namespace poise {
namespace {

using verbs::Report;

std::vector<std::string> problems_of(const Report& report) {
    std::vector<std::string> sentences;
    sentences.reserve(report.problems.size());
    for (const verbs::Problem& problem : report.problems) sentences.push_back(sentence_of(problem));
    return sentences;
}

/// A family's heading holds its dimensions. They are the title where the family was named.
void add_verdicts(Page& page, const Report& report, const verbs::Verdicts& verdicts) {
    Document document = answer_document(verdicts.answer, verdicts.gravity);
    const std::string heading = std::get<Heading>(document.front()).text;
    if (!verdicts.answer.model && report.source.family != nullptr) {
        page.title.clear();
        for (const Span& span : spans(heading)) page.title += span.text;
    } else if (!verdicts.answer.model) {
        document.insert(document.begin() + 1, Paragraph{heading + "."});
    }
    page.answer = verdicts.answer;
    if (verdicts.polygons) page.polygons = polygon_picture(*verdicts.polygons);
    page.parts.push_back({"Verdicts and conditions", document, "classify"});
}

void add_design(Page& page, const Report& report, const verbs::MovingModel& given) {
    const Model& model = given.model;
    page.scenes = {
        scene_of(report.optimum || report.springs ? "Before" : "As given", model, given.animation)};
    if (const auto& best = report.springs) {
        page.scenes.push_back(scene_of("After", best->model, given.animation));
        page.springs = {best->before, best->after};
        page.parts.push_back({"Springs", spring_design_document(model, *best), "optimize"});
    }
    if (const auto& best = report.optimum) {
        page.scenes.push_back(scene_of("After", model, report.after, best->links));
        page.optimum = best;
        const bool layout = std::ranges::any_of(best->links, &LinkMasses::whole);
        page.parts.push_back(
            {layout ? "Mass layout" : "Counterweights", optimum_document(*best), "optimize"});
    }
}

void add_loads(Page& page, const Report& report, const verbs::MovingModel& given) {
    const Model& model = given.model;
    if (report.loads) {
        const Animation* after = report.optimum ? &report.after : nullptr;
        page.loads = report.loads;
        page.plots = load_plots(model, given.animation, after);
        page.bearing_plots = bearing_plots(model, given.animation, after);
        page.parts.push_back({"Loads as given", loads_document(model, *report.loads), "simulate"});
    }
    if (const auto& front = report.front)
        page.plots.push_back(front_plot(model, front->criteria, front->points));
    if (const auto& best = report.springs)
        append(page.plots, holding_plots(model, best->before, &best->after));
    if (const auto& holding = report.holding) {
        append(page.plots, holding_plots(model, *holding));
        page.parts.push_back(
            {"Holding torques", holding_document(model, *holding, nullptr), "holding"});
    }
}

Page page_of(const Report& report) {
    Page page{report.file->model ? report.file->model->name : "", problems_of(report),
              remarks_on(report)};
    for (const auto& [mode, dynamic, design] : report.examples) {
        const char* kind = dynamic ? ": dynamically balanced" : ": force balanced";
        page.scenes.push_back(scene_of("Mode " + mode + kind, design.model, design.animation));
        mark_centres(page.scenes.back(), design.model);
    }
    if (report.given) {
        add_design(page, report, *report.given);
        add_loads(page, report, *report.given);
    }
    if (report.verdicts) add_verdicts(page, report, *report.verdicts);
    const std::string& name = report.source.name;
    if (page.title.empty())
        page.title =
            name == "-" || name.empty() ? "Linkage" : std::filesystem::path(name).stem().string();
    return page;
}

Json report_tree(const Report& report) {
    Json result{{"format", 1}, {"problems", problems_of(report)}, {"notices", remarks_on(report)}};
    if (report.optimum) result["optimize"] = optimum_tree(*report.optimum);
    if (report.given) {
        const Model& model = report.given->model;
        if (report.springs) result["optimize"] = spring_design_tree(model, *report.springs);
        if (report.loads) result["simulate"] = to_json(model, *report.loads);
        if (report.holding) result["holding"] = holding_tree(model, *report.holding, nullptr);
    }
    if (const auto& verdicts = report.verdicts)
        result["classify"] = answer_tree(verdicts->answer, verdicts->gravity);
    return result;
}

}  // namespace

std::string sentence_of(const verbs::Problem& problem) {
    using Cause = verbs::Problem::Cause;
    if (problem.cause == Cause::bad_input) return problem.loss + ": " + problem.reason;
    return problem.loss + " (undecided" +
           (problem.cause == Cause::fault ? ", through a fault in the program): " : "): ") +
           problem.reason;
}

std::vector<std::string> remarks_on(const Report& result) {
    const ModelFile& file = *result.file;
    std::vector<std::string> remarks;
    const auto add_if = [&](bool holds, const std::string& text) {
        if (holds) remarks.push_back(text);
    };
    add_if(result.gap == Report::Gap::no_pose, file.no_model);
    add_if(result.gap == Report::Gap::no_masses,
           "No link has a mass, so there are no loads and no counterweights. Give masses under "
           "\"links\".");
    add_if(result.gap == Report::Gap::no_motion,
           "The model has no motion, and no trial motion was found, so there are no loads and no "
           "counterweights.");
    append(remarks, result.assumed);
    add_if(!result.examples.empty(),
           "The pictures show the designs that are listed with the conditions, in a trial motion.");
    if (result.loads && result.given) {
        append(remarks, rounding_notices(result.given->model));
        add_if(result.given->animation.cut_short,
               "The pictures show the first twelve cycles. The figures are of the whole motion.");
    }
    if (result.gap == Report::Gap::all_fixed) {
        remarks.push_back(
            std::string("Every link is fixed, so there is nothing to design.") +
            (is_driven(verbs::posed(file)) ? "" : " The loads are those of a trial motion."));
    }
    if (result.front) {
        const std::string text = narrowing_text(narrowings_of(result.front->points));
        add_if(!text.empty(), "For the trade-off: " + text);
    }
    append(remarks, file.warnings);
    return remarks;
}

std::string rendered(const Report& result, Format format) {
    if (format == Format::json) return write_json(report_tree(result));
    const Page page = page_of(result);
    if (format == Format::text) return write_page(page);
    Document document{Heading{1, page.title}};
    for (const std::string& problem : page.problems) document.emplace_back(Paragraph{problem});
    for (const std::string& notice : page.notices)
        document.emplace_back(Paragraph{"Note: " + notice});
    for (const PagePart& part : page.parts) {
        document.emplace_back(Heading{1, part.title});
        document.insert(document.end(), part.document.begin() + 1, part.document.end());
    }
    return write(document, format);
}

/// The scenes, over the first two plots.
std::string svg_of(const Report& result) {
    Page page = page_of(result);
    if (page.scenes.empty())
        throw InputError(option("svg") + " has nothing to draw: " + result.file->no_model);
    if (page.plots.size() > 2) page.plots.resize(2);
    return write_svg(tiled({picture_of(page.scenes), picture_of(page.plots, "")}, 1, page.title));
}

}  // namespace poise
