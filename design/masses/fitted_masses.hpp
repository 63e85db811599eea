#pragma once

// An optimum as masses and discs that someone can fit.

#include "design/masses/optimize.hpp"
#include "design/masses/study.hpp"

namespace poise {

/// The study must have the figures `rms_force` and `rms_moment`.
std::vector<LinkMasses> link_masses(const Model& model, const Study& study, const Numbers& x);

/// The model with the masses merged into their links: as points, or with each counterweight as its
/// disc.
Model with_masses(const Model& model, const std::vector<LinkMasses>& links, bool discs);

}  // namespace poise
