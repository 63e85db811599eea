#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "design/masses/scores.hpp"
#include "render/markup/document.hpp"
#include "render/markup/html.hpp"
#include "render/page/page.hpp"
#include "render/picture/assets.hpp"

namespace poise {
namespace {

std::string section(const std::string& id, const std::string& title, const std::string& body) {
    if (body.empty()) return "";
    return fmt::format("<section id='{}'>\n<h2>{}</h2>\n{}</section>\n", id, markup_text(title),
                       body);
}

std::string paragraphs(const char* kind, const std::vector<std::string>& texts) {
    std::string html;
    for (const std::string& text : texts)
        html += fmt::format("<p class='{}'>{}</p>\n", kind, html_text(text));
    return html;
}

std::string tile(const std::string& title, const std::string& value, const std::string& remark,
                 const char* kind = "") {
    return fmt::format("<div class='tile {}'><span>{}</span><b>{}</b><small>{}</small></div>\n",
                       kind, html_text(title), html_text(value), html_text(remark));
}

std::string tile_figure(double x) {
    // From here on, four digits would need an exponent.
    constexpr double five_figures = 1e4;
    return fmt::format(fmt::runtime(x < five_figures ? "{:.4g}" : "{:.0f}"), x);
}

std::string change_tile(const std::string& title, const char* unit, double before, double after,
                        double noise) {
    // What is left of a load that is balanced exactly is the solver's rounding.
    if (before < noise) before = 0;
    if (after < std::max(noise, negligible_share * before)) after = 0;
    std::string remark = fmt::format("from {} {}", tile_figure(before), unit);
    const bool comparable = before > negligible_share * after;
    if (comparable) remark += fmt::format(", {:+.1f} %", 100 * (after / before - 1));
    // A smaller change is written as 0.0 %.
    constexpr double unseen_change = 5e-4;
    const bool same = std::abs(after - before) <= unseen_change * before;
    return tile(title, fmt::format("{} {}", tile_figure(after), unit), remark,
                same             ? ""
                : after < before ? "possible"
                                 : "conditional");
}

std::string load_tiles(const Page& report) {
    if (!report.loads) return "";
    constexpr double rounding = 1e-10;
    // A bearing's load is no measure of the others where it is unbounded.
    double noise = 0;
    for (std::size_t k = 0; k < report.loads->joints.size(); ++k) {
        if (!report.loads->circumstances.unbounded[k])
            noise = std::max(noise, rounding * report.loads->joints[k].force.rms);
    }
    if (report.optimum) {
        const Optimum& best = *report.optimum;
        const Criterion bearings{Criterion::Load::bearing};
        std::string html =
            change_tile("RMS shaking force", "N", best.before.shaking_force.rms,
                        best.after.shaking_force.rms,
                        std::max(noise, best.unshaken[0] ? 2 * best.before.shaking_force.rms : 0)) +
            change_tile("RMS shaking moment", "N m", best.before.shaking_moment.rms,
                        best.after.shaking_moment.rms,
                        std::max(noise * best.before.circumstances.size,
                                 best.unshaken[1] ? 2 * best.before.shaking_moment.rms : 0));
        if (best.before.circumstances.change_points.empty()) {
            html += change_tile("RMS of all bearing forces", "N",
                                figure_of(best.model, best.before, bearings),
                                figure_of(best.model, best.after, bearings), 0);
        }
        return html +
               tile("Added mass", tile_figure(best.added_mass) + " kg",
                    fmt::format("to {} kg of moving links", tile_figure(total_mass(best.model))));
    }
    const auto plain = [](const char* title, const char* unit, const Figures& figures) {
        return tile(title, fmt::format("{} {}", tile_figure(figures.rms), unit),
                    fmt::format("peak {} {}", tile_figure(figures.peak), unit));
    };
    return plain("RMS shaking force", "N", report.loads->shaking_force) +
           plain("RMS shaking moment", "N m", report.loads->shaking_moment);
}

std::string holding_tiles(const Page& report) {
    if (!report.springs) return "";
    std::string html;
    const auto& [before, after] = *report.springs;
    // A load below this share of the load with no springs is shown as 0.
    constexpr double noise = 1e-7;
    for (std::size_t k = 0; k < before.joints.size(); ++k) {
        const HoldingJoint& joint = before.joints[k];
        html += change_tile(
            fmt::format("RMS holding {} at {}", joint.slides ? "force" : "torque", joint.name),
            joint.slides ? "N" : "N m", figures_of(before, k, true).size.rms,
            figures_of(after, k, true).size.rms, noise * figures_of(before, k, false).size.rms);
    }
    return html;
}

std::string verdict_tile(const std::string& title, const Mode& mode, const Balance& balance) {
    const std::string verdict = to_string(balance.verdict);
    std::string remark = "evidence: " + to_string(balance.evidence);
    if (!mode.assumes.empty()) remark += ", assuming the mobility";
    if (balance.misses && balance.verdict == Verdict::possible)
        remark +=
            fmt::format("; {} by the masses as given", balance.misses->empty() ? "met" : "not met");
    if (!balance.reason.empty()) remark = fmt::format("{} ({})", balance.reason, remark);
    return tile(
        title,
        balance.verdict == Verdict::conditional ? "possible when " + math(balance.when) : verdict,
        remark, verdict.c_str());
}

std::string verdict_tiles(const Answer& answer) {
    if (answer.cases.empty())
        return tile("Verdict", "does not move",
                    answer.reason + " Evidence: " + to_string(answer.evidence) + ".");
    // A whole family has its table further down.
    if (answer.cases.size() > 1) return "";
    std::string html;
    const std::vector<Mode>& modes = answer.cases.front().modes;
    for (const Mode& mode : modes) {
        const std::string which = modes.size() > 1 ? ", mode " + mode.name : "";
        html += verdict_tile("Force balance" + which, mode, mode.force);
        html += verdict_tile("Dynamic balance" + which, mode, mode.dynamic);
    }
    return html;
}

std::string tiles(const std::string& html) {
    return html.empty() ? "" : "<div class='tiles'>\n" + html + "</div>\n";
}

std::string stage(const Page& report) {
    if (report.scenes.empty()) return "";
    std::string html = "<div class='scenes'>\n";
    for (const Scene& scene : report.scenes) {
        html += fmt::format(
            "<figure><figcaption><b>{0}</b><output></output></figcaption>"
            "<svg class='figure scene' role='img' aria-label='{0}'></svg></figure>\n",
            markup_text(scene.title));
    }
    html +=
        "</div>\n<div class='controls'><button id='play' type='button'>Play</button>"
        "<input id='frame' type='range' value='0' aria-label='Place in the motion'>"
        "<output id='caption'></output></div>\n<p class='key' id='key'></p>\n";
    // A mail program's preview runs no script.
    return html + "<noscript>" + inline_svg(picture_of(report.scenes)) + "</noscript>\n";
}

std::string plots(const std::vector<Plot>& all) {
    std::string html;
    for (const Plot& plot : all) html += inline_svg(picture_of(plot));
    return html.empty() ? "" : "<div class='plots'>\n" + html + "</div>\n";
}

}  // namespace

std::string write_page(const Page& report) {
    std::string body = paragraphs("problem", report.problems);
    if (report.answer) body += tiles(verdict_tiles(*report.answer));
    body += tiles(load_tiles(report) + holding_tiles(report));
    body += paragraphs("notice", report.notices);
    body += section("motion", "Motion", stage(report));
    std::string loads = plots(report.plots);
    if (!report.bearing_plots.empty())
        loads += "<details><summary>Bearing forces</summary>\n" + plots(report.bearing_plots) +
                 "</details>\n";
    body += section("loads", "Plots", loads);
    for (const PagePart& part : report.parts) {
        body += section(part.key, part.title,
                        write_html({part.document.begin() + 1, part.document.end()}));
    }
    if (const Picture& polygons = report.polygons; polygons.width > 0) {
        body += section("polygons", "Newton polygons",
                        fmt::format("<p>The loop's closure polynomial has a factor for each mode, "
                                    "and its polygon is the Minkowski sum of its factors'.</p>\n"
                                    "<div class='table'><div style='width:{}px'>{}</div></div>\n",
                                    polygons.width, inline_svg(polygons)));
    }
    return fmt::format(
        "<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n"
        "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
        "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; "
        "script-src 'unsafe-inline'; style-src 'unsafe-inline'\">\n"
        "<title>{0}: balance report</title>\n<style>\n{1}{2}</style>\n</head>\n<body>\n"
        "<header><p>Balance report</p><h1>{0}</h1></header>\n<main>\n{3}</main>\n"
        "<footer>Made by Poise. Links are rigid and joints ideal. Nothing is checked for strength "
        "or collisions.</footer>\n{4}</body>\n</html>\n",
        markup_text(report.title), page::report_css, page::figure_css, body,
        report.scenes.empty()
            ? ""
            : fmt::format("<script id='scenes' type='application/json'>{}</script>\n"
                          "<script>\n{}</script>\n",
                          scenes_json(report.scenes), page::report_js));
}

}  // namespace poise
