#pragma once

// One mode's conditions on the links' reduced parameters, from series or from samples.

#include <optional>
#include <string>
#include <vector>

#include "algebra/linear/echelon.hpp"
#include "kinematics/loads/sampled_conditions.hpp"
#include "kinematics/series/series.hpp"

namespace poise {

/// A sampled coefficient this small beside its row's pivot is rounding, however clear the rank is.
constexpr double least_noise = 1e-11;
/// With more noise than this, the singular values have no gap that could be called a rank.
constexpr double most_noise = 1e-2;
/// Shaking the joints drops no singular value beyond this many times the tolerance.
constexpr double probe_reach = 1e3;

/// The pivots are inertias where they can be, and masses only where they must.
struct ModeConditions {
    Echelon force;
    Echelon dynamic;
    /// The order to which the series were followed, for exact conditions.
    std::size_t order = 0;
    /// The error in the coefficients, for sampled ones, with lengths in units of the linkage's
    /// size.
    double noise = 0;

    const Echelon& of(bool both) const { return both ? dynamic : force; }
};

/// The order is doubled until that adds no condition, and the sampled ranks are reached. Throws
/// Undecided if the series have no solution.
ModeConditions series_conditions(const NaturalEquations& equations,
                                 const std::vector<LinkFrame>& frames, const SampledMode* sampled);
/// Whether all that meets the conditions has no sampled momentum, and they are no fewer.
bool confirms(const SampledMode& sampled, const ModeConditions& conditions,
              const std::vector<LinkFrame>& frames);

/// The frames' axes must have unit length. Throws Undecided if the rank is not clear.
ModeConditions numeric_conditions(const SampledMode& sampled, const std::vector<LinkFrame>& frames);

/// The same two for any one balance. `scales` take its reduced parameters to the true ones, and
/// `columns` are those to solve for, the best first.
bool leaves_no_momentum(const SampledBalance& sampled, const Echelon& conditions,
                        const std::vector<double>& scales);
Echelon echelon_of(const SampledBalance& sampled, const std::vector<std::size_t>& columns,
                   double noise);
/// Adds a row of an echelon form whose entries stand in the order of these columns.
void add_row(const Row& ordered, const std::vector<std::size_t>& columns, Echelon& echelon);

/// For each of the links' parameters, its unit for this unit of length.
Row parameter_units(const std::vector<LinkFrame>& frames, const Scalar& length);

}  // namespace poise
