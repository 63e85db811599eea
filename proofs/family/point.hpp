#pragma once

#include <string>
#include <utility>
#include <vector>

#include "proofs/values/infix.hpp"

namespace poise::proofs {

/// Checks that the point at `node` gives each symbol of the scope a positive value, and that these
/// meet every proviso. Returns the names and the values as they are written.
std::vector<std::pair<std::string, std::string>> check_point(const Node& node, const Scope& scope);

}  // namespace poise::proofs
