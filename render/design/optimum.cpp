#include "render/design/optimum.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/text/spelling.hpp"
#include "design/masses/scores.hpp"

#include "render/answer/answer.hpp"
#include "render/design/narrowing.hpp"
#include "render/design/optimum_json.hpp"
#include "render/markup/document.hpp"

namespace poise {
namespace {

using Load = Criterion::Load;
using Measure = Criterion::Measure;

std::string five_digits(double x) { return fmt::format("{:.5g}", x); }
std::string rough(double x) { return fmt::format("{:.2g}", x); }

/// What is left of a load that is balanced exactly is the solver's rounding.
std::string after_text(double before, double after) {
    return after < negligible_share * before && after >= 0 ? "0" : five_digits(after);
}

std::string change(double before, double after) {
    return before > negligible_share * after ? fmt::format("{:+.1f} %", 100 * (after / before - 1))
                                             : "";
}

std::string verdict(const Optimum& optimum) {
    const Goals& goals = optimum.model.goals;
    const std::string balanced = goals.balance == ExactBalance::none ? ""
                                 : goals.balance == ExactBalance::force
                                     ? ", and is force balanced"
                                     : ", and is dynamically balanced";
    constexpr double solver_noise = 1e-8;
    const double added = std::abs(optimum.added_mass) > solver_noise * total_mass(optimum.model)
                             ? optimum.added_mass
                             : 0;
    const std::string mass =
        fmt::format("{} {:.6g} kg{}", added < 0 ? "saves" : "adds", std::abs(added), balanced);
    if (optimum.terms.size() == 1 && optimum.terms[0].goal.criterion.load == Load::mass &&
        !optimum.terms[0].goal.relative && optimum.terms[0].goal.value == 1)
        return fmt::format(
            "The lightest design within the limits {}. None adds less than {:.6g} kg.", mass,
            optimum.lower_bound);
    return fmt::format(
        "The best design within the limits scores {:.6g}, against {:.6g} before. None scores below "
        "{:.6g}. It {}.",
        optimum.objective, optimum.objective_before, optimum.lower_bound, mass);
}

Table goals_table(const Optimum& optimum) {
    Table table{{{"Goal", "", "Before", "After"}}};
    const auto add = [&](const GoalResult& result, const std::string& role) {
        table.rows.push_back({criterion_title(optimum.model, result.goal.criterion), role,
                              five_digits(result.before), after_text(result.before, result.after)});
    };
    for (const GoalResult& term : optimum.terms) add(term, "weight " + decimal(term.goal.value));
    for (const GoalResult& limit : optimum.limits)
        add(limit, "at most " + five_digits(limit.limit));
    return table;
}

Table loads_table(const Optimum& optimum) {
    Table table{{{"Load", "RMS before", "After", "Change", "Peak before", "After"}}};
    // Beside a load of nothing but rounding, a change in per cent means nothing.
    const auto [no_force, no_moment] = optimum.unshaken;
    const auto add = [&](const std::string& name, const Figures& before, const Figures& after) {
        table.rows.push_back({name, five_digits(before.rms), after_text(before.rms, after.rms),
                              change(before.rms, after.rms), five_digits(before.peak),
                              after_text(before.peak, after.peak)});
    };
    const Model& model = optimum.model;
    add("Force (N)", optimum.before.shaking_force, optimum.after.shaking_force);
    add("Moment (N m)", optimum.before.shaking_moment, optimum.after.shaking_moment);
    if (no_force) table.rows[1][3] = "";
    if (no_moment) table.rows[2][3] = "";
    for (const std::size_t k : joints_of(model, {Load::drive})) {
        add(fmt::format("Drive {} ({})", model.joints[k].name,
                        slides(model.joints[k]) ? "N" : "N m"),
            optimum.before.joints[k].effort, optimum.after.joints[k].effort);
    }
    for (std::size_t k = 0; k < model.joints.size(); ++k) {
        add(fmt::format("Bearing {} (N)", model.joints[k].name), optimum.before.joints[k].force,
            optimum.after.joints[k].force);
        auto& row = table.rows.back();
        if (optimum.before.circumstances.unbounded[k]) row[1] = row[4] = "unbounded";
        if (optimum.after.circumstances.unbounded[k]) row[2] = row[5] = "unbounded";
        if (row[1] == "unbounded" || row[2] == "unbounded") row[3] = "";
    }
    return table;
}

std::string fit(const CutDisc& disc) {
    if (disc.overhang > 0) return fmt::format("{} m beyond the limit", rough(disc.overhang));
    return disc.covers_joint ? "covers the joint" : "fits";
}

std::string degrees(double angle) { return fmt::format("{:.2f}", angle * 180 / std::numbers::pi); }

void add_masses(Document& document, const Optimum& optimum) {
    const bool planar = optimum.model.planar;
    Table table{{{"Link", "Mass (kg)", "From", "Radius (m)", "Angle (deg)", "Height (m)"}}};
    std::vector<std::string> directions;
    std::vector<std::string> bare;
    for (const LinkMasses& link : optimum.links) {
        for (const PlacedMass& mass : link.masses) {
            table.rows.push_back({link.link + (link.whole ? " (whole)" : ""),
                                  five_digits(mass.mass), link.joint, five_digits(mass.radius),
                                  degrees(mass.angle), five_digits(mass.height)});
        }
        if (link.masses.empty()) {
            bare.push_back(link.link);
        } else {
            directions.push_back(fmt::format("On {}, angle 0 is {}{}.", link.link, link.x_is,
                                             planar ? "" : " and z is " + link.z_is));
        }
    }
    for (auto& row : table.rows) row.resize(row.size() - (planar ? 1 : 0));
    document.emplace_back(Heading{2, "Point masses"});
    if (table.rows.size() > 1) document.emplace_back(table);
    std::string text;
    if (!directions.empty())
        text = planar ? "Angles run anticlockwise."
                      : "Angles are right-handed about z, and heights are along it.";
    for (const std::string& each : directions) text.append(" ").append(each);
    if (!bare.empty())
        text += fmt::format("{}No mass goes on {}.", text.empty() ? "" : " ", listed(bare, "or"));
    document.emplace_back(Paragraph{text});
}

void add_shafts(Document& document, const Optimum& optimum) {
    Table table{{{"Link", "Unbalance (kg m)", "Angle (deg)"}}};
    for (const LinkMasses& link : optimum.links) {
        if (!link.unbalance || link.masses.empty()) continue;
        const auto [amount, angle] = *link.unbalance;
        table.rows.push_back({link.link + (link.whole ? " (whole)" : ""), five_digits(amount),
                              amount > 0 ? degrees(angle) : "centred"});
    }
    if (table.rows.size() == 1) return;
    document.insert(
        document.end(),
        {Heading{2, "Geared shafts"},
         Paragraph{"Each shaft's masses together, as mass times distance from its axle, "
                   "at the model's pose and with angles as above:"},
         table});
}

void add_discs(Document& document, const Optimum& optimum) {
    if (!optimum.objective_with_discs) return;
    Table table{{{"Link", "Mass (kg)", "kg/m^3", "Radius (m)", "Thickness (m)", "Room"}}};
    std::string text =
        "Each disc is centred on its point mass, or on its rotor's axle, and has an inertia of its "
        "own.";
    for (const LinkMasses& link : optimum.links) {
        if (link.whole) continue;
        for (const PlacedMass& mass : link.one_disc ? std::vector{*link.one_disc} : link.masses) {
            table.rows.push_back({link.link, five_digits(mass.mass), five_digits(link.density),
                                  fmt::format("{:.4g}", mass.disc.radius),
                                  fmt::format("{:.4g}", mass.disc.thickness), fit(mass.disc)});
        }
        if (link.one_disc && link.one_disc->radius > 0) {
            text += fmt::format(
                " On {}, one disc at the radius {} m and the angle {} deg stands for all its "
                "masses.",
                link.link, five_digits(link.one_disc->radius), degrees(link.one_disc->angle));
        } else if (link.one_disc && link.one_disc->disc.overhang > 0) {
            text += fmt::format(" On {}, a thin rim of radius {:.4g} m does what the disc does.",
                                link.link, link.one_disc->disc.radius / std::numbers::sqrt2);
        }
    }
    document.insert(document.end(),
                    {Heading{2, "As discs"}, table,
                     Paragraph{fmt::format("{} With these discs, the design scores {:.6g}.", text,
                                           *optimum.objective_with_discs)}});
}

void add_errors(Document& document, const Optimum& optimum) {
    Table table{{{"Link", "Mass (kg)", "Force (N)", "Moment (N m)", "Score"}}};
    for (const LinkMasses& link : optimum.links) {
        for (const PlacedMass& mass : link.masses)
            table.rows.push_back({link.link, five_digits(mass.mass), rough(mass.force_error),
                                  rough(mass.moment_error), "+" + rough(mass.objective_error)});
    }
    if (table.rows.size() == 1) return;
    document.insert(
        document.end(),
        {Heading{2, "Tolerances"},
         Paragraph{
             "An error of 1 % in one mass adds at most this to the RMS shaking, and to the score:"},
         table});
}

}  // namespace

std::string criterion_title(const Model& model, const Criterion& criterion) {
    constexpr std::array measures{"RMS", "Mean-square", "Peak"};
    constexpr std::array loads{"shaking force", "shaking moment", "drive", "bearing force"};
    if (criterion.load == Load::mass) return "Added mass (kg)";
    const std::vector<std::size_t> joints = joints_of(model, criterion);
    const bool force =
        criterion.load != Load::shaking_moment &&
        (criterion.load != Load::drive ||
         std::ranges::any_of(joints, [&](std::size_t k) { return slides(model.joints[k]); }));
    const bool square = criterion.measure == Measure::mean_square;
    return fmt::format("{} {}{}{} ({})", measures.at(static_cast<std::size_t>(criterion.measure)),
                       loads.at(static_cast<std::size_t>(criterion.load)),
                       criterion.joint.empty() ? "" : " ", criterion.joint,
                       force ? (square ? "N^2" : "N") : (square ? "N^2 m^2" : "N m"));
}

std::string write_optimum(const Optimum& optimum, Format format) {
    return format == Format::json ? write_json(optimum_tree(optimum))
                                  : write(optimum_document(optimum), format);
}

Document optimum_document(const Optimum& optimum) {
    Document document{Heading{1, optimum.design.name}, Paragraph{verdict(optimum)}};
    if (!optimum.narrowed.empty())
        document.emplace_back(Paragraph{narrowing_text(optimum.narrowed)});
    document.emplace_back(goals_table(optimum));
    for (const std::string& notice : optimum.notices)
        document.emplace_back(Paragraph{"Note: " + notice});
    add_masses(document, optimum);
    add_shafts(document, optimum);
    if (std::ranges::any_of(optimum.links, &LinkMasses::whole)) {
        document.emplace_back(
            Paragraph{"Any links with these masses, centres and central inertias, in world "
                      "coordinates, do as well:"});
        document.emplace_back(design_table(optimum.design));
    }
    add_discs(document, optimum);
    document.insert(document.end(),
                    {Heading{2, "Before and after"},
                     Paragraph{"The shaking force and moment, and what motors and bearings carry:"},
                     loads_table(optimum)});
    add_errors(document, optimum);
    return document;
}

}  // namespace poise
