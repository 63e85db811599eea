#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/text/spelling.hpp"
#include "render/motion/inspection.hpp"

namespace poise {
namespace {

std::string so_many(long count, const std::string& noun) {
    return fmt::format("{} {}{}", count == 0 ? "no" : std::to_string(count), noun,
                       count == 1 ? "" : "s");
}

std::string mobility_verdict(const Survey& survey) {
    std::string text = fmt::format("Mobility {}: ", survey.mobility);
    const long idle = std::ssize(survey.idle_spins);
    if (survey.mobility == 0) text += "the linkage is a rigid structure.";
    if (survey.mobility > 0) {
        text += "the linkage has " + so_many(survey.mobility, "degree") + " of freedom";
        text += idle > 0 ? ", counting " + so_many(idle, "idle spin") + "." : ".";
    }
    if (survey.instant_mobility <= survey.mobility) return text;
    if (survey.mobility <= idle) {
        return text + " It is shaky: to first order it has " +
               so_many(survey.instant_mobility, "freedom") +
               ", so with any play in its joints it will give a little.";
    }
    return text + fmt::format(
                      " The model's pose is singular, as at a change point: there it has {} "
                      "to first order.",
                      survey.instant_mobility);
}

void add_structure(Document& document, const Model& model, const Survey& survey) {
    std::vector<std::string> names;
    names.reserve(model.links.size());
    for (const Link& link : model.links) names.push_back(link.name);
    document.emplace_back(Heading{2, "Structure"});
    document.emplace_back(Paragraph{
        fmt::format("It is {}, with {} and {} besides the ground: {}.",
                    model.planar ? "planar" : "spatial", so_many(std::ssize(model.joints), "joint"),
                    so_many(std::ssize(names), "link"), listed(names))});
    if (survey.loops.empty()) {
        document.emplace_back(Paragraph{"It has no closed loop."});
    } else {
        document.emplace_back(
            Paragraph{"It has " + so_many(std::ssize(survey.loops), "independent loop") + ":"});
        Table table{{{"Loop", "Joints"}}};
        for (const auto& loop : survey.loops)
            table.rows.push_back({std::to_string(table.rows.size()), listed(loop)});
        document.emplace_back(table);
    }
    document.emplace_back(Paragraph{fmt::format(
        "Counting links and joints (Chebychev, Gruebler and Kutzbach) gives a mobility of {}. It "
        "has {}{}",
        survey.counted_mobility, so_many(survey.redundant_constraints, "redundant constraint"),
        survey.redundant_constraints == 0
            ? "."
            : ", so it fits together only with accurate dimensions, and rigid links do not "
              "determine all its bearing loads.")});
    for (const IdleSpin& spin : survey.idle_spins) {
        document.emplace_back(Paragraph{
            fmt::format("Idle spin: {} can turn about the line from {} to {} while nothing else "
                        "moves.",
                        listed(spin.links), spin.between[0], spin.between[1])});
    }
}

std::vector<std::string> range_row(const Model& model, const DriveRange& range) {
    const bool slides =
        std::ranges::find(model.joints, range.joint, &Joint::name)->kind().is_slider();
    const auto value = [&](double x) {
        return slides ? figure(x) + " m" : figure(x * 180 / std::numbers::pi, 180) + " deg";
    };
    const auto end = [&](double x) {
        return value(x) + (std::ranges::count(range.undecided_ends, x) != 0 ? " (undecided)" : "");
    };
    std::string text = slides ? "slides without limit" : "turns fully";
    if (range.low) text = "from " + end(*range.low) + " upwards";
    if (range.high) text = (range.low ? end(*range.low) : "up") + " to " + end(*range.high);
    std::vector<std::string> changes(range.change_points.size());
    std::ranges::transform(range.change_points, changes.begin(), value);
    return {range.joint, text, changes.empty() ? "none" : listed(changes)};
}

void add_ranges(Document& document, const Model& model, const Survey& survey) {
    if (survey.mobility == 0 || (survey.ranges.empty() && survey.no_ranges.empty())) return;
    document.emplace_back(Heading{2, "Drives"});
    if (survey.ranges.empty()) {
        document.emplace_back(Paragraph{"No ranges are given. " + survey.no_ranges});
        return;
    }
    document.emplace_back(Paragraph{
        "How far each joint can drive the linkage from the model's pose, with any other drives "
        "still. A range ends at a dead centre. At a change point the motion can go on in more "
        "than one way:"});
    Table table{{{"Joint", "Range", "Change points"}}};
    for (const DriveRange& range : survey.ranges) table.rows.push_back(range_row(model, range));
    document.emplace_back(table);
    if (std::ranges::all_of(survey.ranges,
                            [](const DriveRange& range) { return range.undecided_ends.empty(); }))
        return;
    document.emplace_back(
        Paragraph{"An undecided end is no clear dead centre, but only as far as the motion could "
                  "be followed. "
                  "It may be a change point, beyond which the range goes on."});
}

}  // namespace

std::string coordinates(Xyz point, bool planar, double scale) {
    const auto text = [&](double x) {
        // Far from the origin, six digits would not tell one point of the linkage from another.
        const double sizes = scale > 0 ? std::abs(x) / scale : 0;
        if (sizes < 10) return figure(x, scale);
        return fmt::format("{:.{}g}", x, static_cast<int>(std::min(16.0, 6 + std::log10(sizes))));
    };
    return "(" + text(point.x) + ", " + text(point.y) + (planar ? "" : ", " + text(point.z)) + ")";
}

Document inspection_document(const Model& model, const Inspection& inspection) {
    Document document{Heading{1, title_of(model)}, Paragraph{mobility_verdict(inspection.survey)}};
    add_structure(document, model, inspection.survey);
    add_ranges(document, model, inspection.survey);
    for (const auto section : {assemblies_section, inertias_section}) {
        const Document blocks = section(model, inspection);
        document.insert(document.end(), blocks.begin(), blocks.end());
    }
    return document;
}

}  // namespace poise
