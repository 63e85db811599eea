#pragma once

#include "proofs/family/pattern.hpp"

namespace poise::proofs {

/// p - q for a case's `when`, which must read p > q with polynomials in the pattern's symbols.
Polynomial read_threshold(const Node& node, const Pattern& pattern);

}  // namespace poise::proofs
