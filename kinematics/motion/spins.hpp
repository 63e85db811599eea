#pragma once

#include <array>
#include <vector>

#include "kinematics/motion/controls.hpp"

namespace poise {

/// Links that can turn together about a line through their joints while nothing else moves.
struct Spin {
    std::vector<std::size_t> links;
    std::array<std::size_t, 2> pairs{};
    /// Holds it at zero rate.
    Control control;
};

/// Those of any part that hangs between spherical joints in line, and of any one link whose joints
/// all let it turn about one axis.
std::vector<Spin> idle_spins(const Mechanism& mechanism, double tolerance);

}  // namespace poise
