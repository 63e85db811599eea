#pragma once

// Whether a linkage moves, and in which of its family's cases it lies.

#include <optional>
#include <string>
#include <vector>

#include "classify/family/cases.hpp"
#include "classify/family/linkage.hpp"

namespace poise {

struct Placement {
    /// Empty if the linkage does not move.
    std::optional<Case> of;
    /// Then, why.
    std::string reason;
    /// Whether a degenerate loop's triangle is flat, and so its own mirror image.
    bool flat = false;
    /// What the symbols in the dimensions are taken to satisfy.
    std::vector<std::string> provisos;
    /// With two degenerate bars or more, a loop has its one mode even where a slack is zero.
    bool moves_when_flat = false;
};

/// A polygon inequality: the loop closes only if the value is not negative.
struct Slack {
    Scalar value;
    std::size_t bar = 0;
    bool upper = false;
};

std::vector<Slack> slacks(const Linkage& linkage);
/// Why the loop does not move, for a slack that is negative, or if the loop `closes` zero.
std::string why_still(const Linkage& linkage, const Slack& slack, bool closes);

/// It does not ask whether the provisos can be met: see assumptions.hpp.
/// Throws Undecided if two constants can be neither told apart nor shown to be equal.
Placement place(const Linkage& linkage, const std::vector<Case>& cases);

/// The cases of its family, but for those that the linkage is well over 1 % away from.
std::vector<Case> cases_near(const Linkage& linkage);

/// The most special other case that the dimensions are within 1 % of, and the linkage there.
std::optional<std::pair<Case, Linkage>> nearby_case(const Linkage& linkage, const Case& own,
                                                    const std::vector<Case>& cases);

/// The sign of a value that the verdict hangs on: `unknown` only if it holds a symbol.
Sign decided_sign(const Scalar& x);

/// The pattern's ties as equations, as in "coupler = base".
std::vector<std::string> tie_equations(const Family& family, const Pattern& pattern);

}  // namespace poise
