#pragma once

// Every way to put a linkage's rigid links together with its drives held where the model has them.

#include <string>
#include <vector>

#include "kinematics/model/model.hpp"
#include "kinematics/model/xyz.hpp"
#include "kinematics/motion/survey.hpp"

namespace poise {

/// Each dyad can double the count, so the list is cut here.
constexpr std::size_t most_assemblies = 1024;

/// A joint as its second link carries it.
struct JointPlace {
    Xyz at;
    /// The axis, of unit length. Spherical, universal and fixed joints have none.
    std::optional<Xyz> axis;
};
/// The joints' places, in the order of the model's joints.
using AssemblyMode = std::vector<JointPlace>;

struct HeldJoints {
    /// The drives with laws.
    std::vector<std::string> driven;
    /// Those that lie on no loop.
    std::vector<std::string> open;
    /// Those that take up the freedoms that are left.
    std::vector<std::string> chosen;
};

struct Assemblies {
    /// The model's own comes first.
    std::vector<AssemblyMode> modes;
    /// The links that were left when no group of a known kind was.
    std::vector<std::string> unsolved;
    /// The links of groups whose places, in some assembly, are not isolated.
    std::vector<std::string> movable;
    bool cut_short = false;

    bool complete() const { return unsolved.empty() && movable.empty() && !cut_short; }
};

/// Joints that leave no freedom but idle spins, as far as revolute and prismatic ones can. Motors
/// with no law are chosen first, then joints on the ground, then any.
HeldJoints joints_to_hold(const Model& model, double tolerance = default_tolerance);

/// Assemblies that differ by less than the root of the tolerance, as a fraction of the linkage's
/// size, count as one: a change within the tolerance splits a double root by that much.
Assemblies assemblies(const Model& model, const HeldJoints& held,
                      double tolerance = default_tolerance);

}  // namespace poise
