#pragma once

#include "algebra/linear/sparse.hpp"

namespace poise {

/// Weights with which the members add up to the target, if there are any. They are found modulo
/// primes, where no number grows, so this is far faster than a LinearSpan of many members.
std::optional<Weights> combination(const std::vector<Sparse>& members, const Sparse& target);

}  // namespace poise
