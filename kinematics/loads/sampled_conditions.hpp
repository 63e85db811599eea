#pragma once

// Balancing conditions in floating point: the momentum's rows at many poses, reduced by SVD.

#include <string>
#include <vector>

#include "kinematics/model/model.hpp"
#include "kinematics/motion/survey.hpp"

namespace poise {

struct SampledBalance {
    /// Falling, as fractions of the largest.
    std::vector<double> values;
    /// The right singular vectors, on the parameters each in its `units`.
    Grid<double> vectors;
    std::vector<double> units;
    /// How many values stand clear of rounding, and of what the tolerance could account for.
    std::size_t rank = 0;
    /// For each value, whether a change of the joints within the tolerance could make it zero.
    std::vector<bool> fragile;

    double least_kept() const { return rank == 0 ? 0 : values[rank - 1]; }
    double largest_dropped() const { return rank < values.size() ? values[rank] : 0; }
};

struct SampledMode {
    long mobility = 0;
    SampledBalance force;
    SampledBalance dynamic;
    /// A regular pose of the mode, as each link's 4 × 4 displacement.
    std::vector<Matrix> displacements;
    /// For each joint, whether it stays at rest; for each link, whether it keeps its orientation.
    std::vector<bool> resting;
    std::vector<bool> translating;
};

struct SampledModes {
    /// The freedoms of first order, and the Chebychev-Grübler-Kutzbach count.
    long instant_mobility = 0;
    long counted_mobility = 0;
    /// The least singular value of the circuit equations that is not taken as zero. It is less if
    /// the walk passes a narrow miss of two branches: then about the size of that miss.
    double regularity = 1;
    /// One at a regular pose, and none if no motion is found. Branches through a change point that
    /// have the same conditions count as one mode.
    std::vector<SampledMode> modes;
    /// How many branches leave the pose but cannot be followed.
    long lost_branches = 0;
    /// How many branches were followed, and how many of them along simple tangents.
    std::size_t branches = 0;
    std::size_t along_tangents = 0;
};

/// The modes, with conditions on each link's `parameter_names` in its own frame. The frames are 4 ×
/// 4 transforms at the model's pose, one for each link. Unless `probing`, nothing is found to be
/// `fragile`.
SampledModes sampled_modes(const Model& model, const std::vector<Matrix>& frames,
                           double tolerance = default_tolerance, bool probing = false);

/// What tells a mode from the others through a change point, as in "coupler not turning".
std::string mode_name(const Model& model, const SampledMode& mode,
                      const std::vector<SampledMode>& all);

/// A subspace is known only to what was dropped over the least that was kept.
double noise_of(const SampledBalance& sampled);
/// The sine of the largest angle between one of these rows and the span of the sampled conditions.
double distance(const SampledBalance& sampled, const Matrix& rows);
/// Whether rounding accounts for such a distance.
bool is_within_rounding(const SampledBalance& sampled, double distance);

/// The row in the span of the sampled conditions that is nearest to some other.
struct NearestRow {
    /// The row's entries, on the parameters each in its `units`. The other row has unit length
    /// there.
    std::vector<double> entries;
    /// Their error. It grows as the row draws on conditions with small singular values.
    double noise = 0;
};
NearestRow nearest_row(const SampledBalance& sampled, const Row& row);
/// The sampled momentum of these parameters, as a fraction of the most that their size allows.
double sampled_momentum(const SampledBalance& sampled, const std::vector<double>& parameters);

}  // namespace poise
