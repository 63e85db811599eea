#pragma once

// A motion through a model's pose as a power series, modulo a prime. Each order is one solve with
// the same Jacobian, with the free coordinates chosen at random.

#include <optional>
#include <vector>

#include "algebra/modular.hpp"
#include "kinematics/natural.hpp"

namespace poise {

/// For each order, the coefficient of 1 and then of each unknown.
using Series = Grid<Residue>;

/// The corank of the Jacobian.
std::size_t exact_mobility(const NaturalEquations& equations, const Modulus& modulus);

/// Up to and including `order`. Empty if an order has no solution, as at a singular pose.
std::optional<Series> motion_series(const NaturalEquations& equations, std::size_t order,
                                    const Modulus& modulus);

/// The coefficients of the linear momentum, or of all the momentum, along the motion: rows on each
/// link's `parameter_names`.
Grid<Residue> momentum_series(const NaturalEquations& equations, const Series& motion,
                              bool with_angular, const Modulus& modulus);

}  // namespace poise
