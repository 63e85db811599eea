#pragma once

// Why a balance is impossible, in the names of the user's links. Each sentence is read off the
// obstruction that proves it.

#include <string>
#include <vector>

#include "classify/answer/answer.hpp"
#include "kinematics/motion/held_spins.hpp"

namespace poise {

/// The obstruction is a combination of the conditions that real links make positive.
struct Obstacle {
    Row row;
    bool dynamic = false;
    /// Whether the conditions can be met if a principal moment may exceed the other two together.
    bool triangle_inequality = false;
};

/// The frames' axes are near unit length. `exact` says whether the row's zeros are.
std::string reason_for(const Model& model, const std::vector<LinkFrame>& frames,
                       const Obstacle& obstacle, bool exact);

/// Where idle spins stand in the way. `held` is the same balance with them held, if it is known.
std::string reason_with_spins(const std::vector<HeldSpin>& spins, bool dynamic,
                              const Balance* held);

}  // namespace poise
