#pragma once

// The force conditions with symbols for the lengths.
//
// The first moment of a linkage is a sum over its links' unit vectors, once each origin is reached
// through pins. Loops and shared axes are linear relations among those vectors, and what is left
// when they are eliminated must vanish.

#include <optional>

#include "classify/answer/answer.hpp"
#include "classify/answer/labels.hpp"
#include "classify/general/conditions.hpp"

namespace poise {

/// Nothing unless the elimination leaves just as many conditions as there are.
std::optional<SymbolicForce> symbolic_force(const Model& model,
                                            const std::vector<LinkFrame>& frames,
                                            const ModeConditions& conditions);

}  // namespace poise
