#include "render/picture/scene.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "kinematics/model/frames.hpp"

namespace poise {
namespace {

std::size_t number_of(const Model& model, const std::string& link) {
    return link == ground ? 0 : link_index(model, link) + 1;
}

/// The stretch of its first link along which a joint slides during the animation.
SceneShape rail_of(const Model& model, const Joint& joint, const Animation& animation,
                   double margin) {
    const std::size_t first = number_of(model, joint.links[0]);
    const std::size_t second = number_of(model, joint.links[1]);
    const Xyz at = to_xyz(joint.at);
    const Xyz axis = direction(to_xyz(joint.axes[0]));
    double low = 0;
    double high = 0;
    for (const AnimationFrame& frame : animation.frames) {
        const double slid =
            dot(axis, frame.links[first].inverse().moved(frame.links[second].moved(at)) - at);
        low = std::min(low, slid);
        high = std::max(high, slid);
    }
    return {"rail", {{first, at + (low - margin) * axis}, {first, at + (high + margin) * axis}}};
}

void add_links(Scene& scene, const Model& model, double size) {
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        const Link& link = model.links[k];
        SceneShape body{"link", {}};
        for (const Joint& joint : model.joints) {
            if (joins(joint, link.name)) body.spots.push_back({k + 1, to_xyz(joint.at)});
        }
        // A link whose joints coincide, such as the last of an arm, is known only by its mass.
        constexpr double coincident = 1e-3;
        const bool short_link = std::ranges::all_of(body.spots, [&](const Spot& spot) {
            return length(spot.at - body.spots[0].at) < coincident * size;
        });
        if (short_link && link.inertia) body.spots.push_back({k + 1, to_xyz(link.inertia->com)});
        scene.shapes.push_back(std::move(body));
    }
}

void add_joints(Scene& scene, const Model& model, double size) {
    for (const Joint& joint : model.joints) {
        const std::size_t second = number_of(model, joint.links[1]);
        const Xyz at = to_xyz(joint.at);
        const auto along_axis = [&](const char* kind, std::size_t link, const Row& axis,
                                    double reach) {
            const Xyz half = reach * direction(to_xyz(axis));
            scene.shapes.push_back({kind, {{link, at - half}, {link, at + half}}});
        };
        if (travels(joint)) {
            scene.shapes.insert(scene.shapes.begin(),
                                rail_of(model, joint, scene.animation, size / 12));
            along_axis("slider", second, joint.axes[0], size / 25);
        } else if (!model.planar && !joint.axes.empty()) {
            along_axis("axis", second, joint.axes.back(), size / 12);
        }
        if (joins(joint, ground) && !travels(joint)) scene.shapes.push_back({"base", {{0, at}}});
        if (!joint.kind().is_rigid()) scene.shapes.push_back({"joint", {{second, at}}, joint.name});
    }
}

Xyz nearest_joint(const Model& model, const std::string& link, Xyz point) {
    return to_xyz(std::ranges::min_element(model.joints, {}, [&](const Joint& joint) {
                      return std::pair(!joins(joint, link), length(to_xyz(joint.at) - point));
                  })->at);
}

void add_springs(Scene& scene, const Model& model) {
    for (const Spring& spring : model.springs) {
        SceneShape shape{"spring", {}};
        for (const auto& [link, at] : spring.anchors) {
            const Spot anchor{number_of(model, link),
                              to_xyz({at[0].value, at[1].value, at[2].value})};
            shape.spots.push_back(anchor);
            scene.shapes.push_back(
                {"stay", {anchor, {anchor.link, nearest_joint(model, link, anchor.at)}}});
        }
        scene.shapes.push_back(std::move(shape));
    }
}

/// A spherical linkage's joints may all be given at its centre. They are drawn out on their axes.
Model spread_out(Model model, Scene& scene) {
    const Xyz centre = to_xyz(model.joints.front().at);
    const bool spherical = std::ranges::all_of(model.joints, [&](const Joint& joint) {
        return joint.kind().is_pin() && length(to_xyz(joint.at) - centre) == 0;
    });
    if (model.planar || model.joints.size() < 2 || !spherical) return model;
    double radius = 0;
    for (const Link& link : model.links) {
        if (link.inertia) radius = std::max(radius, length(to_xyz(link.inertia->com) - centre));
    }
    for (Joint& joint : model.joints) {
        const Xyz at = centre + (radius > 0 ? radius : 1) * direction(to_xyz(joint.axes[0]));
        joint.at = {Rational::from_double(at.x), Rational::from_double(at.y),
                    Rational::from_double(at.z)};
        scene.shapes.push_back({"stay", {{0, centre}, {number_of(model, joint.links[1]), at}}});
    }
    return model;
}

std::vector<Spot> rim(std::size_t link, Xyz centre, Xyz axis, double radius) {
    constexpr int around = 36;
    const Xyz spoke = radius * normal_to(axis);
    std::vector<Spot> spots;
    spots.reserve(around);
    for (int k = 0; k < around; ++k) {
        const double angle = 2 * std::numbers::pi * k / around;
        spots.push_back(
            {link, centre + std::cos(angle) * spoke + std::sin(angle) * cross(axis, spoke)});
    }
    return spots;
}

void add_masses(Scene& scene, const Model& model, const LinkMasses& own, Xyz axis) {
    const std::size_t link = number_of(model, own.link);
    const Xyz joint = to_xyz(std::ranges::find(model.joints, own.joint, &Joint::name)->at);
    const bool as_one = own.one_disc && !own.whole;
    for (const PlacedMass& mass : as_one ? std::vector{*own.one_disc} : own.masses) {
        const Xyz at = mass.at;
        scene.shapes.push_back({"arm", {{link, joint}, {link, at}}});
        if (!own.whole) {
            const Xyz half = (model.planar ? 0 : mass.disc.thickness / 2) * axis;
            SceneShape disc{"disc", rim(link, at + half, axis, mass.disc.radius)};
            if (!model.planar) {
                const std::vector<Spot> other = rim(link, at - half, axis, mass.disc.radius);
                scene.shapes.push_back({"face", disc.spots});
                scene.shapes.push_back({"face", other});
                disc.spots.insert(disc.spots.end(), other.begin(), other.end());
            }
            scene.shapes.push_back(std::move(disc));
        }
        scene.shapes.push_back({"mass", {{link, at}}, fmt::format("{:.4g} kg", mass.mass)});
    }
}

}  // namespace

Scene scene_of(std::string title, const Model& model, Animation animation,
               const std::vector<LinkMasses>& masses) {
    Scene scene{std::move(title), std::move(animation), {}, model.planar};
    if (!model.planar && length(to_xyz(model.gravity)) > 0)
        scene.up = -1 * direction(to_xyz(model.gravity));
    const Model shown = spread_out(model, scene);
    const double size = extent(shown);
    add_links(scene, shown, size);
    add_springs(scene, model);
    if (!masses.empty()) {
        const std::vector<LinkFrame> frames = link_frames(in_doubles(model));
        for (const LinkMasses& own : masses)
            add_masses(scene, model, own,
                       direction(to_xyz(frames[link_index(model, own.link)].axes[2])));
    }
    add_joints(scene, shown, size);
    return scene;
}

void mark_centres(Scene& scene, const Model& model) {
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        const Link& link = model.links[k];
        if (!link.inertia) continue;
        const Spot centre{k + 1, to_xyz(link.inertia->com)};
        scene.shapes.push_back(
            {"arm", {centre, {k + 1, nearest_joint(model, link.name, centre.at)}}});
        scene.shapes.push_back(
            {"mass", {centre}, fmt::format("{:.4g} kg", to_double(link.inertia->mass))});
    }
}

double arrow_scale(const std::vector<Scene>& scenes) {
    double peak = 0;
    double reach = 0;
    for (const Scene& scene : scenes) {
        for (const AnimationFrame& frame : scene.animation.frames)
            peak = std::max(peak, length(shaking_force(frame)));
        for (const SceneShape& shape : scene.shapes) {
            for (const Spot& spot : shape.spots)
                reach = std::max(reach, length(spot.at - scene.shapes[0].spots[0].at));
        }
    }
    return peak > 0 ? 0.35 * (reach > 0 ? reach : 1) / peak : 0;
}

}  // namespace poise
