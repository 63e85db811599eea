#pragma once

// One point of a sweep. Several threads may ask at once.

#include "verbs/sweep.hpp"

namespace poise::verbs {

/// Checked. A family's member has no pose, which takes longer to find than the verdicts.
Subject point_subject(const Source& source, Assignments values);
/// The point's row, which holds any failure.
SweepRow point_row(const Source& source, const SweepGrid& grid, std::size_t point,
                   const SweepRequest& request);

}  // namespace poise::verbs
