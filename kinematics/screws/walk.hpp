#pragma once

// A seeded walk over a mechanism's configurations, which needs no drives.

#include <optional>
#include <random>
#include <vector>

#include "kinematics/screws/pose.hpp"

namespace poise {

/// A random number from −1/2 to 1/2. The engine's own output is the same everywhere; that of the
/// distributions is not.
double about_zero(std::mt19937& random);

/// Singular values of the circuit equations below this count as zero.
double rank_threshold(double tolerance);
/// The freedoms of first order.
long instant_mobility(const Mechanism& mechanism, const Pose& pose, double tolerance);
/// The least advance of any thread in a radian, which is infinite if there is no thread.
double finest_lead(const Mechanism& mechanism);

struct Visit {
    Pose pose;
    /// A basis of the joints' rates. It is orthonormal, but that a fast rotor's rate counts as its
    /// leader's.
    Dense motions;
    /// The least singular value of the circuit equations that the motions leave.
    double regularity = 0;
};

/// Regular poses along one mode through the model's pose. None if the walk finds no way to go on,
/// as in a linkage that is rigid or only shaky.
std::vector<Visit> walk(const Mechanism& mechanism, std::size_t steps, double tolerance);
/// The same, with its visits far enough apart for every thread to advance. Throws Undecided.
std::vector<Visit> sampling_walk(const Mechanism& mechanism, std::size_t steps, double tolerance);

struct Branches {
    /// A walk, or an empty one, along each branch that is found. A regular pose has one branch.
    Grid<Visit> walks;
    /// How many of them, the first, set out along simple solutions of the second-order equations,
    /// and have as many freedoms as those leave.
    std::size_t along_tangents = 0;
};
Branches walks(const Mechanism& mechanism, std::size_t steps, double tolerance);

/// Whether the model's pose, with this `instant_mobility`, has more than the poses beside it.
bool at_change_point(const Mechanism& mechanism, long instant, double tolerance);

/// Near a singular pose, the rates magnify whatever the geometry misses.
void keep_regular(std::vector<Visit>& visits);

/// The pose nearest to one of a slightly different mechanism.
std::optional<Visit> revisit(const Mechanism& mechanism, const Visit& visit, double tolerance);

}  // namespace poise
