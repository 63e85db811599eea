#include "render/design/optimum_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "formats/syntax/csv.hpp"
#include "formats/syntax/json.hpp"
#include "render/design/narrowing.hpp"
#include "render/design/optimum.hpp"
#include "render/motion/simulation.hpp"

namespace poise {
namespace {

Json mass_json(const PlacedMass& mass, bool planar) {
    Json result{{"mass", mass.mass},
                {"at", {mass.at.x, mass.at.y, mass.at.z}},
                {"radius", mass.radius},
                {"angle", mass.angle}};
    if (planar) result["at"].erase(2);
    if (!planar) result["height"] = mass.height;
    result["disc"] = {{"radius", mass.disc.radius},
                      {"thickness", mass.disc.thickness},
                      {"overhang", mass.disc.overhang},
                      {"covers_joint", mass.disc.covers_joint}};
    return result;
}

Json link_json(const LinkMasses& link, bool planar) {
    Json result{{"whole", link.whole},
                {"joint", link.joint},
                {"density", link.density},
                {"masses", Json::array()}};
    for (const PlacedMass& mass : link.masses) {
        Json entry = mass_json(mass, planar);
        entry["one_percent"] = {{"shaking_force", mass.force_error},
                                {"shaking_moment", mass.moment_error},
                                {"objective", mass.objective_error}};
        result["masses"].push_back(std::move(entry));
    }
    if (link.one_disc) result["one_disc"] = mass_json(*link.one_disc, planar);
    if (link.unbalance)
        result["unbalance"] = {{"kg_m", link.unbalance->amount},
                               {"angle", link.unbalance->angle},
                               {"degrees", link.unbalance->angle * 180 / std::numbers::pi}};
    return result;
}

}  // namespace

Json optimum_tree(const Optimum& optimum) {
    Json result{{"format", 1},
                {"objective", optimum.objective},
                {"lower_bound", optimum.lower_bound},
                {"evidence", "global optimum"},
                {"narrowed", narrowing_json(optimum.narrowed)},
                {"objective_before", optimum.objective_before},
                {"added_mass", optimum.added_mass}};
    if (optimum.objective_with_discs)
        result["objective_with_discs"] = *optimum.objective_with_discs;
    for (const GoalResult& term : optimum.terms)
        result["terms"][to_string(term.goal.criterion)] = {{"before", term.before},
                                                           {"after", term.after}};
    for (const GoalResult& limit : optimum.limits)
        result["limits"][to_string(limit.goal.criterion)] = {
            {"limit", limit.limit}, {"before", limit.before}, {"after", limit.after}};
    for (const LinkMasses& link : optimum.links)
        result["links"][link.link] = link_json(link, optimum.model.planar);
    result["before"] = to_json(optimum.model, optimum.before);
    result["after"] = to_json(optimum.design, optimum.after);
    result["notices"] = optimum.notices;
    result["design"] = to_json(optimum.design);
    return result;
}

Narrowings narrowings_of(const std::vector<TradeOff>& front) {
    // The points share one search, and differ only in the limits that they reach.
    Narrowings all = front.empty() ? Narrowings() : front[0].narrowed;
    for (const TradeOff& point : front) {
        for (std::size_t k = 0; k < all.size(); ++k)
            all[k].reached = all[k].reached || point.narrowed[k].reached;
    }
    return all;
}

std::string write_front(const Model& model, const std::array<Criterion, 2>& criteria,
                        const std::vector<TradeOff>& front, Format format) {
    const Narrowings narrowed = narrowings_of(front);
    if (format == Format::json) {
        Json points = Json::array();
        for (const TradeOff& point : front)
            points.push_back({{to_string(criteria[0]), point.figures[0]},
                              {to_string(criteria[1]), point.figures[1]},
                              {"added_mass", point.added_mass}});
        return write_json(
            {{"format", 1}, {"front", points}, {"narrowed", narrowing_json(narrowed)}});
    }
    Table table{{{criterion_title(model, criteria[0]), criterion_title(model, criteria[1]),
                  criterion_title(model, {})}}};
    for (const TradeOff& point : front) {
        std::vector<std::string>& row = table.rows.emplace_back();
        for (const double x : {point.figures[0], point.figures[1], point.added_mass})
            row.push_back(format == Format::text ? fmt::format("{}", x) : fmt::format("{:.6g}", x));
    }
    if (std::ranges::count(criteria, Criterion::Load::mass, &Criterion::load) != 0) {
        for (auto& row : table.rows) row.pop_back();
    }
    if (format != Format::text) {
        Document document{table};
        if (!narrowed.empty()) document.emplace_back(Paragraph{narrowing_text(narrowed)});
        return write(document, format);
    }
    for (std::string& title : table.rows[0]) title = csv_cell(title);
    std::string text;
    for (const auto& row : table.rows) text += fmt::format("{}\n", fmt::join(row, ","));
    return text;
}

}  // namespace poise
