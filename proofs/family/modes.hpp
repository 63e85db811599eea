#pragma once

#include <vector>

#include "proofs/common/node.hpp"
#include "proofs/family/geometry.hpp"
#include "proofs/family/signs.hpp"

namespace poise::proofs {

/// Rules 1 and 2: checks that the case at `node` lists exactly the loop's modes, and returns their
/// factors.
std::vector<Polynomial> check_modes(const Node& node, const Pattern& pattern,
                                    const Geometry& geometry, const Facts& facts);

}  // namespace poise::proofs
