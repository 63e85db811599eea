#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "proofs/model/polynomial.hpp"
#include "proofs/model/rank.hpp"

namespace poise::proofs::model {

/// The power of t at which a motion of first order cannot be continued, if a short trial finds one.
/// The configurations then form no manifold of the dimension that the Jacobian leaves. The
/// equations must vanish at the pose, and be at most quadratic. `echelon` is their Jacobian's.
std::optional<std::size_t> blocked_order(const std::vector<Terms>& equations,
                                         const Echelon& echelon, std::size_t unknowns);

}  // namespace poise::proofs::model
