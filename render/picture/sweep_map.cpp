#include "render/picture/sweep_map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "render/picture/plot.hpp"

namespace poise {
namespace {

struct Shade {
    std::string colour;
    std::string meaning;
};

/// One point: where it is, and which shade it has.
struct Tile {
    std::array<double, 2> at{};
    std::size_t shade = 0;
};

const std::array<Shade, 2> unanswered_shades{{{"#e08a00", "undecided"}, {"#cf2f3f", "failed"}}};

std::string axis_label(const SweepAxis& axis) {
    return axis.unit.empty() ? axis.name : axis.name + " (" + axis.unit + ")";
}

/// Where the tiles of one axis lie on the page. Each is centred on its point.
struct TileScale {
    double low;
    double high;
    double step;
    double from;
    double to;

    TileScale(const SweepAxis& axis, double start, double end)
        : low(std::min(axis.first, axis.last)),
          high(std::max(axis.first, axis.last)),
          step(axis.count > 1 && high > low ? (high - low) / static_cast<double>(axis.count - 1)
                                            : 1),
          from(start),
          to(end) {}
    double place(double x) const {
        return from + (to - from) * (x - low + step / 2) / (high - low + step);
    }
    double pitch() const { return std::abs(to - from) * step / (high - low + step); }
};

Picture tile_map(const SweepTable& sweep, const std::string& title,
                 const std::vector<Shade>& shades, const std::vector<Tile>& tiles) {
    const bool flat = sweep.axes.size() == 1;
    constexpr double west = 70;
    constexpr double east = 430;
    constexpr double north = 36;
    const double south = flat ? 96 : 396;
    const TileScale x(sweep.axes[0], west, east);
    const TileScale y(flat ? SweepAxis() : sweep.axes[1], south, north);
    std::map<std::size_t, std::string> outlines;
    // A run of one shade within a column is drawn as one.
    for (std::size_t k = 0, end = 0; k < tiles.size(); k = end) {
        while (end < tiles.size() && tiles[end].at[0] == tiles[k].at[0] &&
               tiles[end].shade == tiles[k].shade)
            ++end;
        const double first = y.place(tiles[k].at[1]);
        const double last = y.place(tiles[end - 1].at[1]);
        outlines[tiles[k].shade] += fmt::format(
            "M{0:.2f} {1:.2f}h{2:.2f}v{3:.2f}h-{2:.2f}z", x.place(tiles[k].at[0]) - x.pitch() / 2,
            std::min(first, last) - y.pitch() / 2, x.pitch(), std::abs(last - first) + y.pitch());
    }
    std::string body = svg_text(12, 18, "title", title);
    double line = north;
    for (const auto& [shade, outline] : outlines) {
        body += fmt::format("<path class='tiles' style='fill:{}' d='{}M{} {}h14v14h-14z'/>\n",
                            shades[shade].colour, outline, east + 16, line);
        body += svg_text(east + 36, line + 11, "tick", shades[shade].meaning);
        line += 20;
    }
    for (const double tick : ticks_between(x.low, x.high)) {
        body += fmt::format("<path class='zero' d='M{:.1f} {}v4'/>\n", x.place(tick), south);
        body += svg_text(x.place(tick), south + 17, "tick middle", fmt::format("{:.7g}", tick));
    }
    body += svg_text((west + east) / 2, south + 34, "tick middle", axis_label(sweep.axes[0]));
    if (!flat) {
        for (const double tick : ticks_between(y.low, y.high)) {
            body += fmt::format("<path class='zero' d='M{} {:.1f}h-4'/>\n", west, y.place(tick));
            body += svg_text(west - 7, y.place(tick) + 4, "tick end", fmt::format("{:.6g}", tick));
        }
        body += fmt::format(
            "<g transform='rotate(-90)'>{}</g>\n",
            svg_text(-(north + south) / 2, 16, "tick middle", axis_label(sweep.axes[1])));
    }
    return {680, std::max(south + 44, line + 8), title, body};
}

/// The first two shades are those of points with no answer.
template <class ShadeOf>
std::vector<Tile> tiles_of(const SweepTable& sweep, ShadeOf shade_of) {
    std::vector<Tile> tiles;
    tiles.reserve(sweep.rows.size());
    for (const SweepRow& row : sweep.rows) {
        tiles.push_back({{row.at[0], row.at.size() == 1 ? 0 : row.at[1]},
                         row.status == PointStatus::ok
                             ? unanswered_shades.size() + shade_of(row)
                             : std::size_t{row.status == PointStatus::failed}});
    }
    return tiles;
}

Picture verdict_map(const SweepTable& sweep) {
    std::vector<Shade> shades(unanswered_shades.begin(), unanswered_shades.end());
    shades.insert(shades.end(), {{"#0c437f", "dynamic balance is possible"},
                                 {"#2a9d6f", "it depends on the symbols"},
                                 {"#9cc3ee", "only force balance is possible"},
                                 {"#6f8196", "neither is possible"},
                                 {"#e6eaef", "it does not move"}});
    return tile_map(sweep, "Can it be balanced?", shades,
                    tiles_of(sweep, [](const SweepRow& row) -> std::size_t {
                        const PointVerdicts found = row.verdicts.value_or(PointVerdicts());
                        if (found.modes == 0) return 4;
                        if (found.dynamic == Verdict::possible) return 0;
                        if (found.dynamic == Verdict::conditional) return 1;
                        return found.force == Verdict::possible ? 2 : 3;
                    }));
}

std::size_t figure_column(const SweepTable& sweep, const std::string& name) {
    const std::vector<std::string> names = answer_columns(sweep.task);
    return static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
}

Curve figures_in(const SweepTable& sweep, const std::string& name) {
    const std::size_t column = figure_column(sweep, name);
    Curve curve{"", "after"};
    for (const SweepRow& row : sweep.rows) {
        if (row.status == PointStatus::ok) curve.points.push_back({row.at[0], row.figures[column]});
    }
    return curve;
}

/// A map of one figure, in equal bands, or in equal ratios if the values span more than a factor of
/// 30.
Picture value_map(const SweepTable& sweep, const std::string& name, const std::string& title) {
    constexpr std::array colours{"#eef5fd", "#d3e5f9", "#b3d2f3", "#8fbbea", "#69a2df",
                                 "#4587d1", "#266cbc", "#14539c", "#0c3c76", "#07274f"};
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const auto& point : figures_in(sweep, name).points) {
        low = std::min(low, point[1]);
        high = std::max(high, point[1]);
    }
    // Ratios cannot start from what is nearly zero, and a flat map's noise gets no bands.
    constexpr double nearly_zero = 1e-6;
    constexpr double flat = 1e-5;
    const bool ratios = low > nearly_zero * high && high > 30 * low;
    const std::size_t bands = high - low > flat * std::abs(high) ? colours.size() : 1;
    const auto edge = [&](std::size_t k) {
        const double share = static_cast<double>(k) / static_cast<double>(bands);
        return ratios ? low * std::pow(high / low, share) : low + (high - low) * share;
    };
    std::vector<Shade> shades(unanswered_shades.begin(), unanswered_shades.end());
    for (std::size_t k = 0; k < bands; ++k)
        shades.push_back({colours.at(k), fmt::format("{:.4g} to {:.4g}", edge(k), edge(k + 1))});
    const std::size_t column = figure_column(sweep, name);
    return tile_map(sweep, title, shades, tiles_of(sweep, [&](const SweepRow& row) {
                        std::size_t band = 0;
                        while (band + 1 < bands && row.figures[column] >= edge(band + 1)) ++band;
                        return band;
                    }));
}

}  // namespace

Picture sweep_map(const SweepTable& sweep) {
    if (sweep.task == SweepTask::classify) return verdict_map(sweep);
    std::vector<std::pair<std::string, std::string>> shown{{"objective", "Objective"}};
    if (sweep.task == SweepTask::optimize) {
        constexpr double solver_noise = 1e-6;
        const auto same = [](const auto& a, const auto& b) {
            return std::abs(a[1] - b[1]) <= solver_noise * std::abs(a[1]);
        };
        if (std::ranges::equal(figures_in(sweep, "objective").points,
                               figures_in(sweep, "added_mass").points, same))
            shown.clear();
        shown.emplace_back("added_mass", "Added mass (kg)");
    }
    std::vector<Picture> pictures;
    for (const auto& [name, title] : shown) {
        // Dots, since a line would bridge the points that have no answer.
        if (sweep.axes.size() == 1)
            pictures.push_back(picture_of(
                Plot{title, axis_label(sweep.axes[0]), {figures_in(sweep, name)}, false, true}));
        if (sweep.axes.size() == 2 || (name == shown.back().first &&
                                       figures_in(sweep, name).points.size() < sweep.rows.size()))
            pictures.push_back(value_map(sweep, name, title));
    }
    return tiled(pictures, 1, "The best design over a range of dimensions");
}

}  // namespace poise
