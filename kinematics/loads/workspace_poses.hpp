#pragma once

// The poses at which a linkage is to hold still, with its virtual motions there, in SI units.

#include <string>
#include <vector>

#include "kinematics/model/model.hpp"
#include "kinematics/model/transform.hpp"

namespace poise {

/// The motors are at a dead centre where their ratios lose rank to within this share of their size.
constexpr double dead_centre_share = 1e-9;

struct VirtualTwist {
    Xyz turning;
    /// The velocity of the point at the world's origin.
    Xyz moving;

    Xyz velocity(Xyz point) const { return moving + cross(turning, point); }
};

/// Links are counted from the ground, which is 0.
struct WorkspacePose {
    /// The values of the holding joints, counted from the model's pose.
    std::vector<double> values;
    std::vector<Move> links;
    /// For each holding joint and then each idle spin, the links' twists when it alone has unit
    /// rate.
    Grid<VirtualTwist> twists;
};

struct HoldingJoint {
    std::string name;
    bool slides = false;
};

struct WorkspacePoses {
    std::vector<HoldingJoint> joints;
    /// One link of each.
    std::vector<std::string> idle_spins;
    /// The last joint of a workspace changes fastest.
    std::vector<WorkspacePose> poses;
};

/// The poses of the workspace, or else of the motion at equal steps of time. More motors than
/// freedoms hold with the least sum of squares. Throws InputError if the joints do not fix the
/// pose, or a pose is out of reach.
WorkspacePoses workspace_poses(const Model& model, double tolerance);

/// A pose in words, as in "A = 30 deg, B = 0.2 m".
std::string pose_text(const std::vector<HoldingJoint>& joints, const std::vector<double>& values);

}  // namespace poise
