#pragma once

// The momentum H = Σ (Ṫ P Tᵀ − T P Ṫᵀ) of links whose poses T depend on two angles.

#include <array>
#include <vector>

#include "algebra/toric/trigonometric.hpp"

namespace poise {

struct MomentumEntry {
    std::size_t row = 0;
    std::size_t column = 0;
    Scalar weight = 1;
};

/// The real or the imaginary part of the coefficients of one component of the momentum.
struct MomentumPart {
    /// The component is the weighted sum of these entries of H.
    std::vector<MomentumEntry> entries;
    bool imaginary = false;
    /// Whether they are in the last column, which is the linear momentum.
    bool linear = false;
    /// For a unit rate of each angle, what multiplies each of each link's `upper_entries` of P.
    std::array<std::vector<Laurent>, 2> per_rate;
    /// For each angle, a polygon that holds the terms of each of the entries.
    std::array<Polygon, 2> support;
};

/// The linear momentum comes first.
std::vector<MomentumPart> momentum(const std::vector<Grid<Trigonometric>>& poses);

/// Replaces the angular momentum about y by that about the axis (0, −sin, cos), with sin ≠ 0.
void tilt(std::vector<MomentumPart>& parts, const Scalar& cos, const Scalar& sin);

/// The two angles' rates along the curve f = 0, up to a common factor.
std::array<Laurent, 2> rates_along(const Laurent& f);

}  // namespace poise
