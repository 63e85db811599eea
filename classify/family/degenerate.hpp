#pragma once

// Loops with a bar whose joints are coaxial. Such a moving link spins by itself; on such a base the
// whole linkage spins as one body. Nothing else moves.

#include <array>
#include <vector>

#include "classify/family/theorem.hpp"
#include "kinematics/loop/exact_pose.hpp"

namespace poise {

/// On a degenerate base, the conditions depend on the joint angles from the input to the output
/// and to the coupler. These symbols stand for their half-tangents.
constexpr std::array<const char*, 2> assembly_symbols{"phi", "psi"};

/// The modes: with one degenerate bar, the two mirror images of the triangle of the others. With
/// more, one.
std::vector<ModeTheorem> spinning_modes(const Loop& loop);

/// The angles of `assembly_symbols` at a pose of a loop with constant dimensions.
std::array<Angle, 2> assembly_angles(const Loop& loop, const CrankAngles& pose);

}  // namespace poise
