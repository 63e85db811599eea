#pragma once

// The springs, within their bounds, that leave the least holding torque.

#include "kinematics/loads/holding.hpp"

namespace poise {

bool has_adjustable_springs(const Model& model);

struct SpringSearch {
    /// The model's own values, and then seeded random ones.
    std::size_t starts = 48;
    /// The most evaluations from one start.
    int most_evaluations = 4000;
};

struct SpringDesign {
    /// The model with the new values, and the same bounds.
    Model model;
    Holding before;
    Holding after;
    std::size_t starts = 0;
    std::size_t converged = 0;
};

/// The best found, which need not be the best there is. Throws InputError if no value has bounds or
/// the poses cannot be reached, and Undecided if the search converges from no start.
SpringDesign best_springs(const Model& model, double tolerance, const SpringSearch& search = {});

}  // namespace poise
