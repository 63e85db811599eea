#pragma once

// What is plotted of a motion, a workspace or a trade-off.

#include <vector>

#include "design/masses/optimize.hpp"
#include "kinematics/loads/animation.hpp"
#include "kinematics/loads/holding.hpp"
#include "render/picture/plot.hpp"

namespace poise {

/// The shaking force, the shaking moment and each drive. With an animation of the design too, the
/// two are compared by size, and otherwise each component has its curve.
std::vector<Plot> load_plots(const Model& model, const Animation& given,
                             const Animation* design = nullptr);
/// The size of each bearing's force, unless it is unbounded.
std::vector<Plot> bearing_plots(const Model& model, const Animation& given,
                                const Animation* design = nullptr);
/// Each joint's holding torque against its own value.
std::vector<Plot> holding_plots(const Model& model, const Holding& given,
                                const Holding* design = nullptr);
Plot front_plot(const Model& model, const std::array<Criterion, 2>& criteria,
                const std::vector<TradeOff>& front);

}  // namespace poise
