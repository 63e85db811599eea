#pragma once

// The directions in which branches can leave a singular pose, in floating point. A motion's rates
// must keep the loops closed to the second order too, which is one quadratic equation for each
// self-stress.

#include <vector>

#include "kinematics/screws/pose.hpp"

namespace poise {

struct Tangent {
    /// A unit combination of the motions of first order.
    Numbers weights;
    /// About the angle to the nearest other branch.
    double clearance = 0;
};

struct Tangents {
    /// One in each branch, or more in a branch that is curved.
    std::vector<Tangent> directions;
    /// That of a branch with such a tangent.
    long mobility = 0;
    /// Whether the equations' solutions were all found, and are simple.
    bool all = false;
};

/// The branches' tangents at the model's pose. The columns of `motions` are the joints' rates of
/// first order, and singular values below `threshold` count as zero.
Tangents branch_tangents(const Mechanism& mechanism, const Dense& motions, double threshold);

}  // namespace poise
