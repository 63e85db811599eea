#pragma once

// Real links that meet the conditions. The coupler is chosen, and the cranks follow from it.

#include <array>
#include <optional>

#include "algebra/linear/echelon.hpp"
#include "classify/family/family.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise {

/// The moving bodies, in the links' orthonormal frames.
using Bodies = std::array<Body, moving_links>;

/// Links of unit mass and of the inertia of rods, with the coupler's centre between its joints.
/// Empty if such links cannot meet the conditions.
std::optional<Bodies> force_witness(const Loop& loop, const Echelon& force, const Region& region);

/// Planar links that are real wherever `margin` is positive. Empty if the hint does not give any.
std::optional<Bodies> dynamic_witness(const Loop& loop, const Echelon& dynamic,
                                      const Region& region, const CouplerHint& hint,
                                      const Scalar& margin);

/// A planar crank with the same first and second moments, made heavier if need be, so that its
/// centre of mass lies within `reach` of its pivot.
Body compact(const Body& crank, const Scalar& reach);

}  // namespace poise
