#include "render/results/results.hpp"

#include <fmt/core.h>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "render/answer/gravity.hpp"
#include "render/answer/model_listing.hpp"
#include "render/design/decoupling.hpp"
#include "render/design/narrowing.hpp"
#include "render/design/optimum.hpp"
#include "render/design/reactionless.hpp"
#include "render/design/synthesis.hpp"
#include "render/motion/holding.hpp"
#include "render/motion/inspection.hpp"
#include "render/motion/simulation.hpp"
#include "render/picture/load_plots.hpp"
#include "render/picture/polygon_picture.hpp"
#include "render/results/append.hpp"

namespace poise {

std::string sentence_of(const verbs::Notice& notice) {
    using Kind = verbs::Notice::Kind;
    const std::string names = listed(notice.names);
    switch (notice.kind) {
        case Kind::uncertified:
            return "the answer has no certificate: " + notice.text;
        case Kind::symbols:
            return "taken as symbols: " + names;
        case Kind::mass_limits_ignored:
            return "decouple does not keep to the limits under \"counterweights\" or \"layout\". "
                   "It takes " +
                   option("within") + ", and fixed links.";
        case Kind::parts_left_out:
            return notice.text + " cannot hold " + names + ". A .yaml file holds everything.";
        case Kind::joints_left_out:
            return fmt::format(
                "{} lacks the closing joint{} {}, as the imported file does. Import it in that "
                "file's place.",
                notice.text, notice.names.size() == 1 ? "" : "s", names);
        case Kind::warning:
            break;
    }
    return notice.text;
}

std::string rendered(const verbs::Verdicts& result, Format format) {
    return write_answer(result.answer, result.gravity, format);
}

std::string svg_of(const verbs::Verdicts& result) {
    const Picture picture = result.polygons ? polygon_picture(*result.polygons) : Picture();
    if (picture.width > 0) return write_svg(picture);
    throw InputError(option("svg") +
                     " has no Newton polygon to draw: this linkage does not move, or only spins "
                     "about coaxial joints");
}

std::string rendered(const verbs::Findings& result, Format format) {
    return result.inspection ? write_inspection(result.model, *result.inspection, format)
                             : write_immobile(result.immobile, format);
}

std::string rendered(const verbs::Simulation& result, Format format) {
    const Loads* loads = result.loads ? &*result.loads : nullptr;
    if (result.holding) return write_holding(*result.model, *result.holding, loads, format);
    return loads != nullptr ? write_loads(*result.model, *loads, format) : "";
}

std::string svg_of(const verbs::Simulation& result) {
    const Model& model = *result.model;
    std::vector<Plot> plots;
    if (result.animation) {
        plots = load_plots(model, *result.animation);
        append(plots, bearing_plots(model, *result.animation));
    }
    if (result.holding) append(plots, holding_plots(model, *result.holding));
    return write_svg(picture_of(plots, model.name.empty() ? "Loads" : model.name));
}

void write_csv(std::ostream& out, const verbs::Simulation& result) {
    if (result.holding) return write_poses(out, *result.model, *result.holding);
    write_samples(out, *result.model, *result.simulator, result.samples);
}

std::vector<std::string> remarks_on(const verbs::Simulation& result) {
    return result.loads ? notices(*result.model, *result.loads) : std::vector<std::string>();
}

std::string rendered(const verbs::Optimization& result, Format format) {
    if (const auto* springs = std::get_if<SpringDesign>(&result.found))
        return write_spring_design(result.model, *springs, format);
    if (const auto* front = std::get_if<verbs::Front>(&result.found))
        return write_front(result.model, front->criteria, front->points, format);
    Optimum optimum = std::get<Optimum>(result.found);
    const std::vector<std::string> remarks = remarks_on(result);
    optimum.notices.insert(optimum.notices.begin(), remarks.begin(), remarks.end());
    return write_optimum(optimum, format);
}

std::string svg_of(const verbs::Optimization& result) {
    const auto& front = std::get<verbs::Front>(result.found);
    return write_svg(picture_of(front_plot(result.model, front.criteria, front.points)));
}

std::vector<std::string> remarks_on(const verbs::Optimization& result) {
    if (std::holds_alternative<SpringDesign>(result.found)) return {};
    std::vector<std::string> remarks = result.assumed;
    append(remarks, rounding_notices(result.model));
    if (const auto* front = std::get_if<verbs::Front>(&result.found)) {
        if (std::string text = narrowing_text(narrowings_of(front->points)); !text.empty())
            remarks.push_back(std::move(text));
    }
    return remarks;
}

std::string rendered(const Synthesis& result, Format format) {
    return write_synthesis(result, format);
}

std::string rendered(const arms::Study& result, Format format) {
    if (format == Format::json || !result.long_dynamics) return arms::write_study(result, format);
    arms::Study brief = result;
    brief.dynamics.reset();
    return arms::write_study(brief, format);
}

std::string rendered(const ReactionlessPath& result, Format format) {
    return write_path(result, format);
}

std::string rendered(const verbs::Conversion& result, Format format) {
    return result.robot ? *result.robot : write_model(result.model, format);
}

}  // namespace poise
