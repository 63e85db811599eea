#pragma once

// The momentum H = Σ (Ṫ P Tᵀ − T P Ṫᵀ) of links whose poses T depend on two angles.

#include <array>
#include <vector>

#include "algebra/trigonometric.hpp"

namespace poise {

/// The real or the imaginary part of the coefficients of one entry of H.
struct MomentumPart {
    std::size_t row = 0;
    std::size_t column = 0;
    bool imaginary = false;
    /// Whether the entry is in the last column, which is the linear momentum.
    bool linear = false;
    /// For a unit rate of each angle, what multiplies each of each link's `upper_entries` of P.
    std::array<std::vector<Laurent>, 2> per_rate;
};

/// The linear momentum comes first.
std::vector<MomentumPart> momentum(const std::vector<Grid<Trigonometric>>& poses);

/// The two angles' rates along the curve f = 0, up to a common factor.
std::array<Laurent, 2> rates_along(const Laurent& f);

}  // namespace poise
