#pragma once

#include <vector>

#include "proofs/values/infix.hpp"

namespace poise::proofs {

/// Some of the scope's provisos that no positive values of its symbols meet together. If there are
/// none, nothing is shown: they may still conflict in a way that is not seen.
std::vector<Proviso> find_conflict(const Scope& scope);

}  // namespace poise::proofs
