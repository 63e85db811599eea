#include "render/picture/load_plots.hpp"

#include <fmt/core.h>

#include <cmath>
#include <functional>
#include <numbers>

#include "design/masses/scores.hpp"
#include "render/design/optimum.hpp"

namespace poise {
namespace {

using Reading = std::function<double(const Sample&)>;

Curve curve_of(const Animation& animation, const std::string& name, const std::string& kind,
               const Reading& read) {
    Curve curve{name, kind};
    curve.points.reserve(animation.frames.size());
    for (const AnimationFrame& frame : animation.frames)
        curve.points.push_back({frame.loads.time, read(frame.loads)});
    return curve;
}

Plot over_time(const std::string& title, const Animation& animation) {
    return {.title = title, .along = "Time (s)", .timed = animation.frames.size() > 1};
}

Plot compared(const std::string& title, const Animation& given, const Animation* design,
              const Reading& read) {
    Plot plot = over_time(title, given);
    if (design != nullptr) plot.curves.push_back(curve_of(given, "before", "before", read));
    plot.curves.push_back(design != nullptr ? curve_of(*design, "after", "after", read)
                                            : curve_of(given, "", "after", read));
    return plot;
}

Plot vector_plot(const std::string& title, const Animation& given, const Animation* design,
                 Xyz Sample::*load, std::size_t axes) {
    const Reading size = [load](const Sample& sample) { return length(sample.*load); };
    if (design != nullptr) return compared(title, given, design, size);
    Plot plot = over_time(title, given);
    plot.curves.push_back(curve_of(given, "size", "size", size));
    for (std::size_t k = 0; k < axes; ++k) {
        const std::string axis(1, "xyz"[k]);
        plot.curves.push_back(curve_of(
            given, axis, axis, [load, k](const Sample& sample) { return (sample.*load)[k]; }));
    }
    return plot;
}

}  // namespace

std::vector<Plot> load_plots(const Model& model, const Animation& given, const Animation* design) {
    std::vector<Plot> plots;
    plots.push_back(vector_plot("Shaking force (N)", given, design, &Sample::shaking_force,
                                model.planar ? 2 : 3));
    plots.push_back(
        model.planar
            ? compared("Shaking moment (N m)", given, design,
                       [](const Sample& sample) { return sample.shaking_moment[2]; })
            : vector_plot("Shaking moment (N m)", given, design, &Sample::shaking_moment, 3));
    for (const std::size_t k : joints_of(model, {Criterion::Load::drive})) {
        const Joint& joint = model.joints[k];
        plots.push_back(
            compared(fmt::format("Drive {} ({})", joint.name, slides(joint) ? "N" : "N m"), given,
                     design, [k](const Sample& sample) { return sample.joints[k].effort; }));
    }
    return plots;
}

std::vector<Plot> bearing_plots(const Model& model, const Animation& given,
                                const Animation* design) {
    std::vector<Plot> plots;
    for (std::size_t k = 0; k < model.joints.size(); ++k) {
        if (given.unbounded[k] || (design != nullptr && design->unbounded[k])) continue;
        plots.push_back(
            compared(fmt::format("Bearing {} (N)", model.joints[k].name), given, design,
                     [k](const Sample& sample) { return length(sample.joints[k].force); }));
    }
    return plots;
}

std::vector<Plot> holding_plots(const Model& model, const Holding& given, const Holding* design) {
    std::vector<Plot> plots;
    for (std::size_t k = 0; k < given.joints.size(); ++k) {
        const HoldingJoint& joint = given.joints[k];
        // Where other joints vary too, one value has many torques.
        const bool alone = given.joints.size() == 1;
        Plot plot{fmt::format("Holding {} at {} ({})", joint.slides ? "force" : "torque",
                              joint.name, joint.slides ? "N" : "N m"),
                  fmt::format("{} ({})", joint.name, joint.slides ? "m" : "deg"),
                  {},
                  alone,
                  !alone};
        const auto add = [&](const char* name, const char* kind, const Holding& of, bool sprung) {
            Curve& curve = plot.curves.emplace_back(Curve{name, kind});
            for (const HeldPose& pose : of.poses) {
                curve.points.push_back(
                    {pose.values[k] * (joint.slides ? 1 : 180 / std::numbers::pi),
                     (sprung ? pose.sprung : pose.bare)[k]});
            }
        };
        add("no springs", "size", given, false);
        if (!model.springs.empty()) add("as given", "before", given, true);
        if (design != nullptr) add("best found", "after", *design, true);
        plots.push_back(std::move(plot));
    }
    return plots;
}

Plot front_plot(const Model& model, const std::array<Criterion, 2>& criteria,
                const std::vector<TradeOff>& front) {
    Curve curve{"", "after"};
    curve.points.reserve(front.size());
    for (const TradeOff& point : front)
        curve.points.push_back({point.figures[1], point.figures[0]});
    return {criterion_title(model, criteria[0]),
            criterion_title(model, criteria[1]),
            {curve},
            true,
            true};
}

}  // namespace poise
