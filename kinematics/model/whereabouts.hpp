#pragma once

// Where a linkage is and how large, so that floating point can work about its own centre and in its
// own size.

#include "kinematics/model/model.hpp"

namespace poise {

/// Whether all the joints are at one point, as in a lone rotor or a spherical linkage.
bool is_concentric(const Model& model);
/// The greatest distance between two joints. If there is none, how far the masses and the path's
/// point reach from them, or else 1 m. Moving or turning the linkage does not change it.
double own_size(const Model& model);
/// A point near the linkage, whose coordinates doubles hold exactly. It is the world's origin if
/// that is near enough to cost no digits worth having.
Row own_origin(const Model& model);

/// The model with every point moved exactly, `moment_about` too, so that all the loads stay as they
/// are.
Model shifted(Model model, const Row& by);
/// The model with this point as the origin of its coordinates.
Model seen_from(Model model, const Row& origin);

}  // namespace poise
