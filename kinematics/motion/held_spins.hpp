#pragma once

// A model with its idle spins held, to ask what it could do without them.

#include <array>
#include <string>
#include <vector>

#include "kinematics/model/model.hpp"

namespace poise {

struct HeldSpin {
    /// The links that spin, and two joints on the axis.
    std::vector<std::string> links;
    std::array<std::string, 2> axis;
    /// What one of those joints becomes: locked, prismatic or universal.
    Joint hold;
};

struct HeldSpins {
    std::vector<HeldSpin> spins;
    Model model;
};

/// A universal joint takes the axis of a hinge of the link next to the spin, if that has one, so
/// that a planar motion stays planar.
HeldSpins with_spins_held(Model model, double tolerance);

}  // namespace poise
