#pragma once

// Systems of inequalities in positive symbols. Either function may fail to settle one, but neither
// is ever wrong.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "algebra/exact/polynomial.hpp"

namespace poise {

/// The value is positive, or if not `strict` at least zero.
struct Inequality {
    Scalar value;
    bool strict = true;

    friend bool operator==(const Inequality&, const Inequality&) = default;
};
using Inequalities = std::vector<Inequality>;

/// Exact and simple positive values of the named symbols that meet the inequalities, and that
/// `suits` accepts. The names must include all that occur.
std::optional<Substitution> point_meeting(const Inequalities& system,
                                          const std::vector<std::string>& names,
                                          const std::function<bool(const Substitution&)>& suits);

/// Some of the inequalities that are shown to have no solution together. None, if that is not
/// shown.
Inequalities conflict_among(Inequalities system);

}  // namespace poise
