#pragma once

// A linkage's poses and loads at a few hundred steps, for pictures.

#include <optional>
#include <string>
#include <vector>

#include "kinematics/loads/simulator.hpp"
#include "kinematics/loads/workspace_poses.hpp"

namespace poise {

struct AnimationFrame {
    /// A caption such as "t = 0.25 s" or "A = 30 deg".
    std::string caption;
    /// Counted from the ground, which is 0.
    std::vector<Move> links;
    /// The centre of the moving links' mass, if they have any.
    std::optional<Xyz> centre;
    /// The loads, which list no joints where the frame belongs to no motion.
    Sample loads{};
};

struct Animation {
    /// One or more.
    std::vector<AnimationFrame> frames;
    /// Whether the motion goes on after the last frame.
    bool cut_short = false;
    /// For each joint, whether its bearing's load grows without bound.
    std::vector<bool> unbounded{};
};

/// Over the motion, or its first twelve cycles. Shaking that is only rounding is given as zero.
/// Restarts the simulator, and throws InputError if the motion stops.
Animation animation_of(const Model& model, Simulator& simulator);
/// An animation of these poses, or of an even choice of them.
Animation animation_of(const Model& model, const WorkspacePoses& workspace);
/// The model's own pose alone.
Animation still_of(const Model& model);

}  // namespace poise
