#pragma once

// Tests that a numeric "impossible" must pass. It rests on coefficients being zero, and floating
// point cannot tell zero from small: a link that hardly turns can cancel anything, if it is heavy.

#include "classify/general/conditions.hpp"

namespace poise {

/// Whether the obstruction is still one with nothing rounded to zero in it, to within an error that
/// is itself negligible.
bool clearly_obstructs(const Model& model, const std::vector<LinkFrame>& frames,
                       const SampledBalance& sampled, const Row& obstruction, double tolerance);

/// Whether a gear's ratio is huge, or all but a simple fraction such as 0 or −1. One link's motion
/// is then lost in the rounding of another's.
bool has_extreme_ratio(const Model& model);
/// Whether two joints' axes, as typed, are all but parallel.
bool has_all_but_parallel_axes(const Model& model);

/// The model with its gears' ratios as fractions that match them far beyond double precision, if it
/// has gears and the exact route can then take it.
std::optional<Model> with_rational_gears(Model model);

}  // namespace poise
