#pragma once

// The equations of motion of an arm: M(q) q'' + v(q, q') + g(q) = u.

#include <vector>

#include "design/arms/arm.hpp"
#include "design/arms/harmonics.hpp"

namespace poise::arms {

struct Dynamics {
    Grid<Harmonics> inertia;
    std::vector<Harmonics> gravity;
};
/// The arm's dynamics, by composite rigid bodies, from the tip inwards.
Dynamics dynamics_of(const Arm& arm);

/// The coefficient of the product of rates j and k, with j ≤ k, in entry i of v.
Harmonics velocity_term(const Grid<Harmonics>& inertia, std::size_t i, std::size_t j,
                        std::size_t k);
/// The number of terms in the upper triangle of M, and in g.
std::size_t term_count(const Dynamics& dynamics);

/// How the axis of a joint stands to that of an earlier one, at every pose.
struct Bearing {
    bool parallel = false;
    bool square = false;
    bool in_line = false;
};
/// The bearing of this joint to each earlier joint, from the first.
std::vector<Bearing> bearings_of(const Arm& arm, std::size_t joint);

}  // namespace poise::arms
