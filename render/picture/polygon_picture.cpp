#include "render/picture/polygon_picture.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/text/spelling.hpp"
#include "render/markup/document.hpp"

namespace poise {
namespace {

constexpr double spacing = 24;
constexpr double cell = 124;

struct Summand {
    Polygon polygon;
    std::string name;
};

Polygon at_origin(Polygon polygon) {
    const Point least = polygon.front();
    for (Point& corner : polygon) corner = corner - least;
    return polygon;
}

/// The polygon on its lattice, centred at this place.
std::string drawn(const Polygon& polygon, double x, double y, const char* kind) {
    const Polygon box = bounding_box(polygon);
    const Point doubled_centre = box.front() + std::ranges::max(box);
    const auto place = [&](Point point) {
        const Point offset = 2 * point - doubled_centre;
        return fmt::format("{} {}", x + spacing / 2 * static_cast<double>(offset.x),
                           y - spacing / 2 * static_cast<double>(offset.y));
    };
    std::string outline;
    for (const Point corner : polygon)
        outline.append(outline.empty() ? "M" : "L").append(place(corner));
    std::string inside;
    std::string outside;
    for (const Point point : lattice_points(box))
        (contains(polygon, point) ? inside : outside).append("M").append(place(point)).append("h0");
    return fmt::format(
        "<path class='polygon {}' d='{}Z'/><path class='lattice' d='{}'/>"
        "<path class='lattice inside' d='{}'/>\n",
        kind, outline, outside, inside);
}

Picture decomposition(const std::string& title, const Polygon& whole,
                      const std::vector<Summand>& summands) {
    Polygon sum{{0, 0}};
    for (const Summand& summand : summands) sum = minkowski_sum(sum, summand.polygon);
    // A factor that holds no real motion is no mode, so the modes' polygons may fall short.
    const bool equal = at_origin(sum) == at_origin(whole);
    std::string body;
    double top = 4;
    for (const std::string& line : wrapped(title, 56))
        body += svg_text(12, top += 17, "title", line);
    const double middle = top + 10 + 2 * spacing;
    body += drawn(whole, cell / 2, middle, "whole");
    double x = cell / 2;
    double lowest = middle + 2 * spacing + 14;
    for (const Summand& summand : summands) {
        const bool first = &summand == &summands.front();
        body += svg_text(x + cell / 2, middle + 6, "sign middle",
                         equal ? (first ? "=" : "+") : (first ? ":" : ","));
        body += drawn(summand.polygon, x += cell, middle, "summand");
        double line_top = middle + 2 * spacing - 14;
        for (const std::string& line : wrapped(summand.name, 18))
            body += svg_text(x, line_top += 14, "tick middle", line);
        lowest = std::max(lowest, line_top + 14);
    }
    return {std::max(x + cell / 2, 4 * cell), lowest, title, body};
}

}  // namespace

Picture polygon_picture(const Answer& answer) {
    std::vector<Picture> rows;
    for (const CaseAnswer& each : answer.cases) {
        if (!each.derivation) continue;
        const CaseDerivation& derivation = *each.derivation;
        std::vector<Summand> modes;
        for (const Mode& mode : each.modes) {
            if (mode.derivation) modes.push_back({mode.derivation->polygon, mode.name});
        }
        if (!derivation.polygon.empty())
            rows.push_back(decomposition("Case: " + each.name, derivation.polygon, modes));
        for (const auto& [summands, cases] : derivation.splittings) {
            rows.push_back(decomposition(
                cases.empty() ? "No linkage splits this way" : "Splits for: " + listed(cases),
                derivation.polygon, {{summands[0], ""}, {summands[1], ""}}));
        }
    }
    const double widest = rows.empty() ? 0 : std::ranges::max(rows, {}, &Picture::width).width;
    for (Picture& row : rows) row.width = widest;
    return tiled(rows, 2, "The Newton polygon and its Minkowski decompositions");
}

}  // namespace poise
