#pragma once

// A motion through a pose as a power series, modulo a prime. Each order is one solve with the same
// Jacobian, with the free coordinates chosen at random.

#include <vector>

#include "algebra/linear/modular.hpp"
#include "kinematics/model/frames.hpp"
#include "kinematics/series/natural.hpp"

namespace poise {

/// The prime modulo which the checker counts ranks, 2^61 − 1.
constexpr Residue counting_prime = (Residue{1} << 61U) - 1;

/// For each order, the coefficient of 1 and then of each unknown.
using Series = Grid<Residue>;

class SeriesMotion {
  public:
    SeriesMotion(const NaturalEquations& equations, const Modulus& modulus);

    /// The corank of the Jacobian.
    std::size_t mobility() const { return mobility_; }
    /// Up to and including `order`. Shorter if an order has no solution, as at a singular pose.
    Series up_to(std::size_t order);

  private:
    struct Product {
        std::size_t first = 0;
        std::size_t second = 0;
        Residue coefficient = 0;
        /// Whether the second factor is a rate.
        bool rate = false;
    };
    bool extend();

    Modulus modulus_;
    std::size_t unknowns_;
    std::size_t mobility_;
    Grid<Product> products_;
    /// The reduced Jacobian, followed by the combinations of the equations that give it: the
    /// entries that are not zero.
    Grid<std::pair<std::size_t, Residue>> rows_;
    Series series_;
};

Residues evaluated(const Sparse& polynomial, const Series& motion, const Modulus& modulus);

/// What the momentum depends on besides the motion.
struct MomentumForm {
    /// For each link, the pose of its frame, and the pseudo-inertia of each reduced parameter.
    std::vector<Grid<Sparse>> poses;
    Grid<Matrix> units;
};
MomentumForm momentum_form(const NaturalEquations& equations, const std::vector<LinkFrame>& frames);

/// The coefficients of the linear momentum, or of all the momentum, along the motion: rows on each
/// link's reduced parameters.
Grid<Residue> momentum_series(const MomentumForm& form, const Series& motion, bool dynamic,
                              const Modulus& modulus);

}  // namespace poise
