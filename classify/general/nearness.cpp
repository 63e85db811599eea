#include "classify/general/nearness.hpp"
#include "base/options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "classify/general/conditions.hpp"

namespace poise {
namespace {

/// A singular value below this may be due to a special geometry that is nearly met.
constexpr double suspiciously_small = 1e-4;
/// The tolerances at which such a geometry is looked for.
constexpr std::array wider_tolerances{1e-9, 1e-8, 1e-7, 1e-6, 1e-5};
/// A rank is clear where the singular values fall by this factor.
constexpr double clear_gap = 1e4;

/// Whether the conditions' singular values drop as they do near a special geometry.
bool has_gap(const SampledModes& sampled, std::size_t rank) {
    if (sampled.modes.empty()) return false;
    const std::vector<double>& values = sampled.modes.front().dynamic.values;
    for (std::size_t k = 1; k < rank; ++k) {
        if (values[k] < suspiciously_small && values[k - 1] > 100 * values[k]) return true;
    }
    return false;
}

}  // namespace

std::optional<std::string> nearby_geometry(const Model& model, const std::vector<Matrix>& frames,
                                           const SampledModes& sampled, const Answer& answer,
                                           double tolerance) {
    const Mode* own = answer.cases.empty() ? nullptr : answer.cases.front().modes.data();
    const long mobility = own != nullptr ? own->mobility : 0;
    const std::size_t rank = own != nullptr ? own->dynamic.conditions.size() : 0;
    if (sampled.modes.size() > 1) return std::nullopt;
    const bool loose = !sampled.modes.empty() && sampled.modes.front().mobility > mobility;
    const bool regular = sampled.regularity > suspiciously_small && !loose;
    if (regular && !has_gap(sampled, rank)) return std::nullopt;
    for (const double wider : wider_tolerances) {
        if (wider <= tolerance ||
            (regular && sampled.modes.front().dynamic.values[rank - 1] > 3 * probe_reach * wider))
            continue;
        for (const SampledMode& mode : sampled_modes(model, frames, wider, true).modes) {
            const SampledBalance& all = mode.dynamic;
            const bool clear = all.least_kept() > clear_gap * all.largest_dropped();
            const bool fewer = all.rank < rank && all.fragile[all.rank];
            if (!clear || (mode.mobility <= mobility && !fewer)) continue;
            return fmt::format(
                "The joints are within about {0:g} of the linkage's size of a special geometry, "
                "with mobility {1} "
                "and ranks {2}/{3}. If that is meant, give more digits, or {4} {0:g}.",
                wider, mode.mobility, mode.force.rank, all.rank, option("tolerance"));
        }
    }
    return std::nullopt;
}

}  // namespace poise
