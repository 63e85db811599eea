#pragma once

// Combinations of the conditions that read Σ trace(Y P) = 0 with every Y positive semidefinite,
// which no real links can meet.

#include <array>
#include <optional>
#include <vector>

#include "algebra/linear/definite.hpp"
#include "classify/family/conditions.hpp"
#include "kinematics/loop/loop.hpp"

namespace poise {

/// For each link, a matrix in the basis of its Frame. The vectors' entries are polynomials.
using LinkSquares = std::array<std::vector<Square>, moving_links>;
/// Empty if the matrix is indefinite for want of a pivot.
std::optional<std::vector<Square>> polynomial_squares(const Matrix& symmetric);

struct Obstruction {
    /// A row in the steady span of the conditions.
    Row row;
    LinkSquares squares;
    /// If there is one, the obstruction holds only where this polynomial is not positive.
    std::optional<Scalar> threshold;
};

/// One that holds throughout the region, or else all that were found to hold up to a threshold.
/// The bases are those of the links' frames.
std::vector<Obstruction> obstructions(const std::vector<Matrix>& bases,
                                      const Conditions& conditions, const Region& region);

}  // namespace poise
