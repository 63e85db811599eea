#pragma once

// Tables whose numbers were rounded. Two derivatives magnify the rounding by the square of the rate
// of rows, so the finer a table's steps of time, the more of its acceleration is noise.

#include <optional>

#include "kinematics/model/motion.hpp"

namespace poise {

/// The table with each value moved onto a smooth curve, by no more than its rounding, and with
/// times that are rounded equal steps made equal. Empty if it shows no rounding.
std::optional<Tabulated> smoothed(const Tabulated& table);

struct RoundingNoise {
    /// The RMS of the acceleration that smoothing takes away, over the RMS of all of it.
    double share = 0;
    /// The coarsest step that the values are rounded to, or zero if only the times are rounded.
    double step = 0;
};
/// Empty if the noise is slight, or cannot be told from the motion.
std::optional<RoundingNoise> rounding_noise(const Tabulated& table);

}  // namespace poise
