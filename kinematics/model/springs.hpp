#pragma once

// Massless linear springs, and the poses over which a linkage is to hold still.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "kinematics/model/goals.hpp"

namespace poise {

/// A value of a spring. With bounds, it is a start that a design may change.
struct Adjustable {
    Scalar value;
    std::optional<Bounds> bounds{};
};

struct SpringAnchor {
    /// May be the ground.
    std::string link;
    /// The anchor's point in world coordinates, at the model's pose.
    std::array<Adjustable, 3> at;
};

struct Spring {
    std::string name;
    std::array<SpringAnchor, 2> anchors;
    Adjustable stiffness;
    Adjustable free_length;
};

/// One joint's values in a workspace, in equal steps from end to end. The workspace holds every
/// combination of its joints' values.
struct WorkspaceRange {
    std::string joint;
    Bounds range;
    long steps = 0;
};

}  // namespace poise
