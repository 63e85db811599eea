#include "render/picture/plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/text/spelling.hpp"
#include "render/markup/document.hpp"

namespace poise {
namespace {

constexpr double width = 440;
constexpr double height = 250;
constexpr double left = 58;
constexpr double right = width - 18;
constexpr double top = 48;
constexpr double bottom = height - 42;

struct Axis {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    double step = 1;

    /// An end within this share of a step from a tick is on it.
    static constexpr double tick_slack = 1e-6;

    void take(double x) {
        low = std::min(low, x);
        high = std::max(high, x);
    }
    /// Chooses the ticks, and if asked, ends on them.
    void settle(bool widen) {
        if (low > high) take(0);
        // A range this narrow is drawn as a constant, so that its noise does not fill the plot.
        constexpr double flat = 1e-5;
        constexpr double vanishing = 1e-200;
        if (high - low <= flat * std::abs(high) + vanishing) {
            const double room = std::abs(high) > vanishing ? std::abs(high) / 10 : 1;
            low -= room;
            high += room;
        }
        step = round_below((high - low) / 2.8);
        if (!widen) return;
        low = step * std::floor(low / step + tick_slack);
        high = step * std::ceil(high / step - tick_slack);
    }
    std::vector<double> ticks() const {
        std::vector<double> values;
        for (long k = std::lround(std::ceil(low / step - tick_slack));
             static_cast<double>(k) <= high / step + tick_slack; ++k)
            values.push_back(static_cast<double>(k) * step);
        return values;
    }
    double place(double x, double from, double to) const {
        return from + (to - from) * (x - low) / (high - low);
    }
};

std::string grid(const Axis& x, const Axis& y) {
    std::string text;
    for (const double tick : y.ticks()) {
        const double at = y.place(tick, bottom, top);
        text += fmt::format("<path class='{}' d='M{} {:.1f}H{}'/>\n", tick == 0 ? "zero" : "grid",
                            left, at, right);
        text += svg_text(left - 6, at + 4, "tick end", fmt::format("{:.6g}", tick));
    }
    for (const double tick : x.ticks()) {
        const double at = x.place(tick, left, right);
        text += fmt::format("<path class='grid' d='M{:.1f} {}V{}'/>\n", at, top, bottom + 4);
        text += svg_text(at, bottom + 17, "tick middle", fmt::format("{:.7g}", tick));
    }
    return text;
}

std::string legend(const std::vector<Curve>& curves) {
    std::string text;
    double at = left;
    for (const Curve& curve : curves) {
        if (curve.name.empty()) continue;
        text += fmt::format("<path class='curve {}' d='M{} 34h18'/>\n", curve.kind, at);
        text += svg_text(at + 23, 38, "tick", curve.name);
        at += 40 + 6.5 * static_cast<double>(width_of(curve.name));
    }
    return text;
}

std::string drawn(const Plot& plot, const Curve& curve, const Axis& x, const Axis& y) {
    std::string line;
    std::string dots;
    for (const auto& point : curve.points) {
        const std::string place = fmt::format("{:.1f} {:.1f}", x.place(point[0], left, right),
                                              y.place(point[1], bottom, top));
        if (plot.lines) line.append(line.empty() ? "M" : "L").append(place);
        if (plot.dots || curve.points.size() == 1) dots.append("M").append(place).append("h0");
    }
    std::string text;
    if (!line.empty()) text += fmt::format("<path class='curve {}' d='{}'/>\n", curve.kind, line);
    if (!dots.empty()) text += fmt::format("<path class='dots {}' d='{}'/>\n", curve.kind, dots);
    return text;
}

}  // namespace

double round_below(double x) {
    const double power = std::pow(10, std::floor(std::log10(x)));
    return power * (x >= 5 * power ? 5 : x >= 2 * power ? 2 : 1);
}

std::vector<double> ticks_between(double low, double high) {
    Axis axis{low, high};
    axis.settle(false);
    std::vector<double> ticks = axis.ticks();
    std::erase_if(ticks,
                  [&](double x) { return std::abs(x - (low + high) / 2) > 0.5001 * (high - low); });
    return ticks;
}

Picture picture_of(const Plot& plot) {
    Axis x;
    Axis y;
    y.take(0);
    for (const Curve& curve : plot.curves) {
        for (const auto& point : curve.points) {
            x.take(point[0]);
            y.take(point[1]);
        }
    }
    x.settle(!plot.timed);
    y.settle(true);
    std::string body = svg_text(12, 18, "title", plot.title) + legend(plot.curves) + grid(x, y) +
                       svg_text((left + right) / 2, height - 8, "tick middle", plot.along);
    for (const Curve& curve : plot.curves) body += drawn(plot, curve, x, y);
    if (plot.timed) {
        body += fmt::format("<path class='cursor' data-span='{}' d='M{} {}V{}'/>\n", right - left,
                            left, top, bottom);
    }
    return {width, height, plot.title + " against " + plot.along, body};
}

Picture picture_of(const std::vector<Plot>& plots, const std::string& title) {
    std::vector<Picture> pictures;
    pictures.reserve(plots.size());
    for (const Plot& plot : plots) pictures.push_back(picture_of(plot));
    return tiled(pictures, 2, title);
}

}  // namespace poise
