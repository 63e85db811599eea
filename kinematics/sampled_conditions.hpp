#pragma once

// Balancing conditions in floating point: the momentum's rows at many poses, reduced by SVD.

#include <array>
#include <vector>

#include "kinematics/model.hpp"
#include "kinematics/survey.hpp"

namespace poise {

struct SampledBalance {
    std::size_t rank = 0;
    /// The singular values on either side of the rank, as fractions of the largest.
    double least_kept = 0;
    double largest_dropped = 0;
    /// An orthonormal basis of the parameters that meet the conditions, each in its `units`.
    std::vector<std::vector<double>> solutions;
    std::vector<double> units;
};

struct SampledConditions {
    /// Zero if no motion was found, and then nothing else is set.
    long mobility = 0;
    SampledBalance force;
    SampledBalance dynamic;
};

/// On each link's `parameter_names` in its own frame. The frames are 4 × 4 transforms at the
/// model's pose, one for each link.
SampledConditions sampled_conditions(const Model& model, const std::vector<Matrix>& frames,
                                     double tolerance = default_tolerance);

/// The sine of the largest angle between one of these rows and the span of the sampled conditions.
double distance(const SampledBalance& sampled, const Matrix& rows);
/// Whether rounding accounts for such a distance.
bool is_within_rounding(const SampledBalance& sampled, double distance);

}  // namespace poise
