#pragma once

// The linear conditions on the pseudo-inertias under which the momentum vanishes on a mode.

#include <vector>

#include "algebra/linear/echelon.hpp"
#include "kinematics/loop/momentum.hpp"

namespace poise {

/// One coefficient of the remainder of a part of the momentum, on division by the mode's factor.
struct RemainderTerm {
    std::size_t part = 0;
    Point monomial;
    /// Takes the part to this coefficient.
    Laurent functional;
    Row row;
};

/// Rows have an entry for each of each link's `upper_entries`, in the basis of its Frame.
struct Conditions {
    /// Independent, and as many as the dynamic rank. Those of the linear momentum come first.
    std::vector<RemainderTerm> terms;
    Echelon force;
    Echelon dynamic;
    /// The span of the first terms, which are independent at every point of the region. The rest
    /// may fail at some points, where other coefficients of the remainder take their place.
    Echelon steady;
};

/// Necessary and sufficient throughout the region. Throws Undecided if no such basis is found.
Conditions vanishing_conditions(const std::vector<MomentumPart>& momentum, const Laurent& factor,
                                const Region& region);

}  // namespace poise
