#pragma once

// A path of a linkage with several freedoms along which its momentum stays zero, at any speed.

#include <string>
#include <utility>
#include <vector>

#include "kinematics/loads/loads.hpp"

namespace poise {

struct PathOptions {
    /// Values for the motion's laws at the pose to pass through, by joint or as x, y, z and angle.
    std::vector<std::pair<std::string, std::string>> at;
    /// The path's length to each side of that pose, in radians and in sizes of the linkage.
    double length = 0.5;
    double tolerance = default_tolerance;
};

struct PathCoordinate {
    std::string name;
    bool angle = true;
    /// The coordinate's values at equal steps along the path, counted from the model's pose.
    std::vector<double> values{};
};

struct ReactionlessPath {
    /// Those that move.
    std::vector<PathCoordinate> coordinates;
    /// Whether the linear momentum is zero too, and not only the angular.
    bool cancels_force = false;
    /// The model, with the path as its motion.
    Model design;
    Loads loads;
    /// The loads of the straight way between the same ends, in the same time, if that can be run.
    std::optional<Loads> straight;
    std::vector<std::string> notices;
};

/// Through the start of the model's motion. Laws that hold still stay so, and the others are traced
/// anew. Throws InputError if every direction shakes.
ReactionlessPath reactionless_path(Model model, const PathOptions& options);

}  // namespace poise
