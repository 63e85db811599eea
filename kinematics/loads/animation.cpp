#include "kinematics/loads/animation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace poise {
namespace {

AnimationFrame frame_of(const Model& model, std::string caption, std::vector<Move> links) {
    Xyz moment;
    double total = 0;
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        const std::optional<Inertia>& inertia = model.links[k].inertia;
        if (!inertia) continue;
        const double mass = to_double(inertia->mass);
        moment = moment + mass * links[k + 1].moved(to_xyz(inertia->com));
        total += mass;
    }
    return {std::move(caption), std::move(links),
            total > 0 ? std::optional(1 / total * moment) : std::nullopt};
}

/// A plot would magnify what rounding leaves of a balanced load until it filled the frame.
void drop_rounding(Animation& animation, double size) {
    std::vector<double> largest;
    largest.reserve(animation.frames.size());
    for (const AnimationFrame& frame : animation.frames) {
        double& most = largest.emplace_back(0);
        for (const JointSample& joint : frame.loads.joints)
            most = std::max(most, length(joint.force));
    }
    constexpr double noise_share = 1e-8;
    // The median, since a bearing's load may be unbounded at a change point.
    std::ranges::sort(largest);
    const double noise = noise_share * largest[largest.size() / 2];
    const auto cleared = [](Xyz load, double least) {
        for (double* x : {&load.x, &load.y, &load.z}) *x = std::abs(*x) > least ? *x : 0;
        return load;
    };
    for (AnimationFrame& frame : animation.frames) {
        frame.loads.shaking_force = cleared(frame.loads.shaking_force, noise);
        frame.loads.shaking_moment = cleared(frame.loads.shaking_moment, noise * size);
        for (JointSample& joint : frame.loads.joints)
            joint.effort = cleared({joint.effort}, noise * std::min(size, 1.0)).x;
    }
}

}  // namespace

Animation animation_of(const Model& model, Simulator& simulator) {
    constexpr double most_cycles = 12;
    Animation animation;
    animation.cut_short = simulator.cycles() > most_cycles;
    const double span =
        simulator.duration() * (animation.cut_short ? most_cycles / simulator.cycles() : 1);
    const long steps = span == 0 ? 0 : simulator.cycles() > 6 ? 720 : 360;
    simulator.restart();
    for (long k = 0; k <= steps; ++k) {
        const double time =
            k == 0 ? 0 : span * (static_cast<double>(k) / static_cast<double>(steps));
        const Sample& sample = simulator.at(time);
        animation.frames.push_back(
            frame_of(model, fmt::format("t = {:#.4g} s", time), simulator.places()));
        animation.frames.back().loads = sample;
    }
    animation.unbounded = simulator.circumstances().unbounded;
    drop_rounding(animation, simulator.circumstances().size);
    simulator.restart();
    return animation;
}

Animation animation_of(const Model& model, const WorkspacePoses& workspace) {
    constexpr std::size_t most_frames = 720;
    Animation animation;
    for (std::size_t k = 0; k < workspace.poses.size();
         k += 1 + workspace.poses.size() / most_frames) {
        const WorkspacePose& pose = workspace.poses[k];
        animation.frames.push_back(
            frame_of(model, pose_text(workspace.joints, pose.values), pose.links));
    }
    return animation;
}

Animation still_of(const Model& model) {
    return {{frame_of(model, "At the model's pose", std::vector<Move>(model.links.size() + 1))}};
}

}  // namespace poise
