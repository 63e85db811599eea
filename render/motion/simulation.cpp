#include "render/motion/simulation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "algebra/text/spelling.hpp"
#include "formats/syntax/json.hpp"
#include "kinematics/motion/rounding.hpp"

namespace poise {
namespace {

bool has_motor(const Model& model, const Joint& joint) {
    return std::ranges::count(model.motion.drives, joint.name, &Drive::joint) != 0;
}

Json figures_json(const Figures& figures, bool unbounded = false) {
    Json result{{"rms", figures.rms}, {"peak", figures.peak}};
    if (unbounded) result["unbounded"] = true;
    return result;
}

Table loads_table(const Model& model, const Loads& loads) {
    const bool instant = loads.duration == 0;
    Table table{{{"Load", instant ? "Size" : "RMS", "Peak", "Unit"}}};
    const auto add = [&](const std::string& name, const Figures& figures, bool force,
                         bool unbounded) {
        const auto text = [&](double x) {
            return unbounded ? "unbounded" : fmt::format("{:.6g}", x);
        };
        table.rows.push_back({name, text(figures.rms), text(figures.peak), force ? "N" : "N m"});
    };
    add("Shaking force", loads.shaking_force, true, false);
    add("Shaking moment", loads.shaking_moment, false, false);
    for (std::size_t k = 0; k < model.joints.size(); ++k) {
        const Joint& joint = model.joints[k];
        const bool slides = joint.kind().is_slider();
        if (has_motor(model, joint))
            add("Drive " + joint.name, loads.joints[k].effort, slides, false);
    }
    for (std::size_t k = 0; k < model.joints.size(); ++k) {
        const Joint& joint = model.joints[k];
        const bool unbounded = loads.circumstances.unbounded[k];
        add("Bearing " + joint.name + ", force", loads.joints[k].force, true, unbounded);
        if (bears_moment(model, joint))
            add("Bearing " + joint.name + ", moment", loads.joints[k].moment, false, unbounded);
    }
    for (auto& row : table.rows) {
        if (instant) row.erase(row.begin() + 2);
    }
    return table;
}

std::string change_point_notice(const Model& model, const Circumstances& met) {
    constexpr std::size_t most_listed = 6;
    std::vector<std::string> times;
    for (const double time : met.change_points) {
        if (times.size() < most_listed) times.push_back(fmt::format("{:.3g} s", time));
    }
    if (met.change_points.size() > most_listed) times.emplace_back("later");
    std::vector<std::string> joints;
    for (std::size_t k = 0; k < model.joints.size(); ++k) {
        if (met.unbounded[k]) joints.push_back(model.joints[k].name);
    }
    std::string text =
        fmt::format("The linkage passes a change point at {}, and keeps its mode.", listed(times));
    if (joints.empty()) return text;
    return text + fmt::format(
                      " With rigid links, the loads on the bearings {} grow without bound there, "
                      "so any figures for them only reflect the times sampled.",
                      listed(joints));
}

}  // namespace

bool bears_moment(const Model& model, const Joint& joint) {
    return !joint.acting().is_ball() && !(model.planar && joint.acting().is_pin());
}

std::vector<std::string> rounding_notices(const Model& model) {
    std::vector<std::string> result;
    const auto check = [&](const std::optional<Law>& law, const std::string& owner, bool angle) {
        const Tabulated* table = law ? std::get_if<Tabulated>(&*law) : nullptr;
        const auto noise = table != nullptr ? rounding_noise(*table) : std::nullopt;
        if (!noise) return;
        const std::string step =
            angle ? fmt::format("{:.3g} deg", noise->step * 180 / std::numbers::pi)
                  : fmt::format("{:.3g} mm", noise->step * 1000);
        result.push_back(fmt::format(
            "The table for {} {}, and about {:.0f} % of its acceleration (RMS) is rounding noise, "
            "which inflates the loads. Add \"smooth: true\" beside \"table\" to fit it within its "
            "rounding, or write it with more digits.",
            owner, noise->step > 0 ? "is rounded to " + step : "has rounded times",
            100 * noise->share));
    };
    for (const Drive& drive : model.motion.drives) {
        const auto joint = std::ranges::find(model.joints, drive.joint, &Joint::name);
        check(drive.law, "joint " + drive.joint, !joint->kind().is_slider());
    }
    if (const auto& path = model.motion.path) {
        for (std::size_t k = 0; k < 3; ++k)
            check(path->displacement.at(k), fmt::format("the path's {}", "xyz"[k]), false);
        check(path->angle, "the path's angle", true);
    }
    return result;
}

std::vector<std::string> notices(const Model& model, const Loads& loads) {
    const Circumstances& met = loads.circumstances;
    std::vector<std::string> result = rounding_notices(model);
    if (model.springs.empty() && std::ranges::none_of(model.links, [](const Link& link) {
            return link.inertia.has_value();
        })) {
        result.emplace_back(
            "No link has a mass, so every load is zero. Give masses under \"links\".");
    }
    std::size_t guide = model.joints.size();
    for (const Link& link : model.links) {
        if (!link.held) continue;
        result.push_back(fmt::format(
            "An ideal guide holds the orientation of {}, with a moment of up to {:.3g} N m.",
            link.name, loads.joints[guide++].moment.peak));
    }
    if (!met.idle_spins.empty()) {
        result.push_back(
            fmt::format("The idle spin of {} is held at zero rate.", listed(met.idle_spins)));
        const auto peak = [](const JointLoads& joint) { return joint.force.peak; };
        // A torque below this share of the largest bearing force's moment is the simulation's
        // error.
        constexpr double noise = 1e-6;
        if (loads.spin_torque.peak >
            noise * met.size * peak(std::ranges::max(loads.joints, {}, peak))) {
            result.back() += fmt::format(
                " The mass{} not symmetric about the spin's axis, so this takes a torque of up to "
                "{:.3g} N m, which no joint supplies.",
                model.springs.empty() ? " is" : " or a spring is", loads.spin_torque.peak);
        }
    }
    if (met.redundant_motors > 0) {
        result.push_back(
            fmt::format("There are more motors than freedoms. They share the load by the rule {}.",
                        model.motion.sharing == Sharing::local_first
                            ? "local-first: each supplies its own leg's term, and the rest has the "
                              "least sum of squares"
                            : "minimum-norm: their efforts have the least sum of squares"));
    }
    if (met.redundant_constraints > 0) {
        result.push_back(fmt::format(
            "With {} redundant constraint{}, statics alone does not fix the bearing loads. These "
            "are the ones with the least sum of squares, a moment counting as a force at {:.3g} m. "
            "No other load depends on this.",
            met.redundant_constraints, met.redundant_constraints == 1 ? "" : "s", met.size));
    }
    if (!met.change_points.empty()) result.push_back(change_point_notice(model, met));
    if (loads.change > settled_change) {
        result.push_back(
            fmt::format("The RMS values had settled only to {:.0e} of their size after {} steps: "
                        "the motion is not smooth, or comes near a singular pose.",
                        loads.change, loads.steps));
    }
    return result;
}

Document loads_document(const Model& model, const Loads& loads) {
    std::vector<std::string> point;
    for (std::size_t k = 0; k < (model.planar ? 2U : 3U); ++k)
        point.push_back(decimal(model.moment_about[k]));
    std::string about;
    for (const std::string& x : point) about += (about.empty() ? "" : ", ") + x;
    Document document{
        Heading{1, fmt::format("{}: loads {}", title_of(model),
                               loads.duration == 0 ? "at one instant"
                                                   : fmt::format("over {:.6g} s", loads.duration))},
        loads_table(model, loads),
        Paragraph{fmt::format(
            "The shaking loads act on the ground, and the moment is about ({}). {}", about,
            is_zero(model.gravity) ? "There is no gravity."
                                   : "The drives and bearings carry the weight too; the shaking "
                                     "loads leave it out.")}};
    if (!model.springs.empty())
        document.emplace_back(Paragraph{"The springs act on the drives and bearings."});
    for (const std::string& notice : notices(model, loads))
        document.emplace_back(Paragraph{notice});
    return document;
}

std::string write_loads(const Model& model, const Loads& loads, Format format) {
    return format == Format::json ? write_json(to_json(model, loads))
                                  : write(loads_document(model, loads), format);
}

Json to_json(const Model& model, const Loads& loads) {
    Json result{{"format", 1},
                {"duration", loads.duration},
                {"shaking_force", figures_json(loads.shaking_force)},
                {"shaking_moment", figures_json(loads.shaking_moment)},
                {"drives", Json::object()},
                {"bearings", Json::object()},
                {"bearing_moments", Json::object()}};
    for (std::size_t k = 0; k < model.joints.size(); ++k) {
        const Joint& joint = model.joints[k];
        const bool unbounded = loads.circumstances.unbounded[k];
        if (has_motor(model, joint))
            result["drives"][joint.name] = figures_json(loads.joints[k].effort);
        result["bearings"][joint.name] = figures_json(loads.joints[k].force, unbounded);
        if (bears_moment(model, joint))
            result["bearing_moments"][joint.name] = figures_json(loads.joints[k].moment, unbounded);
    }
    result["change_points"] = loads.circumstances.change_points;
    result["notices"] = notices(model, loads);
    return result;
}

}  // namespace poise
