#pragma once

// A design's figures, from its simulated loads.

#include <vector>

#include "kinematics/loads/loads.hpp"

namespace poise {

inline const Criterion rms_force{Criterion::Load::shaking_force};
inline const Criterion rms_moment{Criterion::Load::shaking_moment};

/// The places in the model of the joints whose drives or bearings count. None for the other loads.
std::vector<std::size_t> joints_of(const Model& model, const Criterion& criterion);

/// Several drives or bearings count as the root of the sum of their mean squares, or by the
/// highest peak. The added mass is no load, and gives 0.
double figure_of(const Model& model, const Loads& loads, const Criterion& criterion);

/// What a figure is measured against.
struct Yardstick {
    double value = 1;
    /// Whether the figure itself is zero, so that a load of the size of the others stands in.
    bool stands_in = false;
};
/// The figure before balancing, or the moving mass. It is always positive. Shaking does not depend
/// on weight, so it is judged beside the loads with no gravity or springs.
Yardstick yardstick_of(const Model& model, const Loads& before, const Loads& weightless,
                       const Criterion& criterion);

}  // namespace poise
