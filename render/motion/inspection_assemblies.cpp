#include <fmt/core.h>

#include <algorithm>

#include "algebra/text/spelling.hpp"
#include "kinematics/model/whereabouts.hpp"
#include "render/motion/inspection.hpp"

namespace poise {
namespace {

constexpr std::size_t most_shown = 32;

std::string held_sentences(const HeldJoints& held) {
    std::string text;
    if (!held.driven.empty()) text += " Held as the drives: " + listed(held.driven) + ".";
    if (!held.chosen.empty())
        text +=
            " Chosen to be held, since too few drives have a motion: " + listed(held.chosen) + ".";
    if (!held.open.empty())
        text += " On open branches, which follow their parent link: " + listed(held.open) + ".";
    return text;
}

std::string count_sentences(const Inspection& inspection) {
    const auto& [driven, open, chosen] = inspection.held;
    const std::size_t count = inspection.assemblies.modes.size();
    const bool holds = !driven.empty() || !open.empty() || !chosen.empty();
    return fmt::format("The same links, none mirrored, fit together in {} {} way{}{}.{}",
                       inspection.assemblies.complete() ? "exactly" : "at least", count,
                       count == 1 ? ", the model's own" : "s",
                       holds ? std::string(count == 1 ? "," : "") +
                                   " with some joints held where the model has them"
                             : "",
                       held_sentences(inspection.held));
}

/// A header, then a row for each joint's point or axis that differs between the assemblies shown.
Table differences(const Model& model, const std::vector<AssemblyMode>& modes) {
    const std::size_t shown = std::min(modes.size(), most_shown);
    const double size = own_size(model);
    Table table{{{"Joint", "1 (the model's)"}}};
    for (std::size_t k = 2; k <= shown; ++k) table.rows[0].push_back(std::to_string(k));
    for (std::size_t joint = 0; joint < model.joints.size(); ++joint) {
        std::vector<std::string> points{model.joints[joint].name};
        std::vector<std::string> axes{model.joints[joint].name + " axis"};
        for (std::size_t k = 0; k < shown; ++k) {
            const auto& [at, axis] = modes[k][joint];
            points.push_back(coordinates(at, model.planar, size));
            axes.push_back(coordinates(axis.value_or(Xyz()), model.planar, 1));
        }
        for (const auto& row : {points, axes}) {
            if (std::ranges::count(row.begin() + 1, row.end(), row[1]) + 1 < std::ssize(row))
                table.rows.push_back(row);
        }
    }
    return table;
}

/// Adds as many tables as fit the page side by side, each with the first column.
void add_in_strips(Document& document, const Table& table) {
    constexpr std::size_t page = 80;
    const auto width = [&](std::size_t k) {
        std::size_t widest = 0;
        for (const auto& row : table.rows) widest = std::max(widest, width_of(row[k]));
        return widest + 2;
    };
    for (std::size_t k = 1; k < table.rows[0].size();) {
        Table strip;
        for (const auto& row : table.rows) strip.rows.push_back({row[0]});
        std::size_t used = width(0);
        do {
            used += width(k);
            for (std::size_t r = 0; r < table.rows.size(); ++r)
                strip.rows[r].push_back(table.rows[r][k]);
        } while (++k < table.rows[0].size() && used + width(k) <= page);
        document.emplace_back(strip);
    }
}

}  // namespace

std::string why_incomplete(const Assemblies& assemblies) {
    std::string text;
    if (!assemblies.unsolved.empty()) {
        text +=
            " No group that Poise solves (a dyad, a pinned Baranov truss or an RSSR-type "
            "chain) can be split off from " +
            listed(assemblies.unsolved) + ".";
    }
    if (!assemblies.movable.empty()) {
        text += " In some assembly, the held joints may leave " + listed(assemblies.movable) +
                " free to move, which makes endless positions.";
    }
    if (assemblies.cut_short)
        text += fmt::format(" The search follows at most {} assemblies.", most_assemblies);
    return text.empty() ? text : text.substr(1);
}

Document assemblies_section(const Model& model, const Inspection& inspection) {
    const Assemblies& assemblies = inspection.assemblies;
    Document document{Heading{2, "Assemblies"}, Paragraph{count_sentences(inspection)}};
    if (!assemblies.complete())
        document.emplace_back(
            Paragraph{"The list may be incomplete. " + why_incomplete(assemblies)});
    if (assemblies.modes.size() == 1) return document;
    const std::string which =
        assemblies.modes.size() > most_shown
            ? fmt::format("the first {} (--format json lists all)", most_shown)
            : "the assemblies";
    document.emplace_back(
        Paragraph{"The joints that differ between " + which + ", with points in metres:"});
    add_in_strips(document, differences(model, assemblies.modes));
    return document;
}

}  // namespace poise
