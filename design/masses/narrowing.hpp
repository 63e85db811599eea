#pragma once

// Where a search for masses covers less than the user's own limits allow. An optimum is global only
// within these.

#include <string>
#include <vector>

namespace poise {

struct Narrowing {
    enum class Kind {
        /// Poise chose the radius that the link's masses lie within, or the most that they weigh.
        default_within,
        default_max_mass,
        /// The body lacks a limit on its mass or its size, so it is stopped at a multiple of both.
        cap,
        /// The link is not `fixed`, but has no limits, so it takes no mass.
        left_out,
        /// The body is symmetric about the axis of its link's idle spin.
        symmetric,
        /// Exact balance is asked of every mode through a change point.
        every_mode,
        /// Springs that have bounds keep their values.
        springs_kept
    };
    Kind kind = Kind::left_out;
    /// None for the last two kinds.
    std::string link{};
    /// The limit of the first three kinds: in metres, in kilograms, and as a multiple.
    double value = 0;
    /// Whether the design stands at that limit, so that a wider one may do better.
    bool reached = false;
};

using Narrowings = std::vector<Narrowing>;

}  // namespace poise
