#pragma once

// Whether any values of a linkage's symbols meet what its placement assumes.

#include "classify/family/placement.hpp"

namespace poise {

/// Values of all the symbols that meet the placement's provisos. If none let the loop move, the
/// placement is changed to say so, and the values only keep the dimensions in range. Throws
/// InputError if none do that, and Undecided if values can be neither found nor ruled out.
Substitution settle_provisos(const Linkage& linkage, Placement& placement);

}  // namespace poise
