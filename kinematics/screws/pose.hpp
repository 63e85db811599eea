#pragma once

// A mechanism's configuration, and the circuit equations at it: round each loop, the joints' twists
// add up to zero.

#include <vector>

#include "algebra/numeric/dense.hpp"
#include "kinematics/screws/mechanism.hpp"

namespace poise {

struct Pose {
    /// One for each freedom. Those of a spherical joint only total its small turns.
    Numbers coordinates;
    /// For each joint, its second link's displacement on its first.
    std::vector<Displacement> pairs;
    /// Each link's displacement from the model's pose.
    std::vector<Displacement> links;
    /// For each freedom, where it now stands.
    std::vector<Screw> screws;

    const Screw& screw_of(long freedom) const { return screws[static_cast<std::size_t>(freedom)]; }
};

Pose model_pose(const Mechanism& mechanism);
/// Changes each freedom by this much. The loops need not stay closed.
void displace(const Mechanism& mechanism, const Numbers& change, Pose& pose);

/// Writes the circuit equations into the first rows. Entries off the circuits are left alone.
void circuit_matrix(const Mechanism& mechanism, const Pose& pose, Dense& matrix);
Dense circuit_matrix(const Mechanism& mechanism, const Pose& pose);
/// Writes the twists that would close the loops into the first entries.
void closing_twists(const Mechanism& mechanism, const Pose& pose, Numbers& twists);

/// A joint's twist for these rates of all the freedoms.
Screw pair_twist(const Pair& pair, const Pose& pose, const Numbers& rates);
void link_twists(const Mechanism& mechanism, const Pose& pose, const Numbers& rates,
                 std::vector<Screw>& twists);

/// The link that a crossing leaves, and the one that it reaches.
inline std::pair<std::size_t, std::size_t> ends(const Mechanism& mechanism, const Crossing& step) {
    const Pair& pair = mechanism.pairs[step.pair];
    return step.sign > 0 ? std::pair(pair.first, pair.second) : std::pair(pair.second, pair.first);
}

}  // namespace poise
