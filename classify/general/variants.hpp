#pragma once

// What the answer for a variant of a model adds to the model's own.

#include "classify/general/verdicts.hpp"

namespace poise {

/// A ratio can differ from a special one by less than any double shows. So the exact route has a
/// say on a numeric mode, with `in_fractions`, whose ratios are far nearer than doubles. Says
/// whether it had an answer.
bool doubt_small_ratios(const Model& in_fractions, Mode& mode);

/// An idle spin counts as a motion, which is seldom what its designer has in mind. Where one stands
/// in the way, the reason says so, and what holding it would give.
void blame_spins(const ModelMode& of, Mode& mode);

}  // namespace poise
