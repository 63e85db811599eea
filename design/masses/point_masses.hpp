#pragma once

// From an optimum's pseudo-inertias to as few point masses as do the job.

#include <vector>

#include "design/masses/mass_program.hpp"

namespace poise {

/// Among the designs as good as this optimum, one that is light and compact, with each body of as
/// low a rank as leaves the objective and the limits as they are.
Numbers simplest_optimum(const MassProblem& problem, const Numbers& optimum);

/// A vector p for each mass, so that the p pᵀ add up to the moments: √m (x, 1), in the body's
/// chart. There are as many as the rank, and all lie in the body's region.
std::vector<Vector4> point_masses(const DesignBody& body, const Matrix4& moments);

}  // namespace poise
