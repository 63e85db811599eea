#pragma once

// Coordinates about a linkage's own joints. Doubles lose nothing in them, however far the world's
// origin is.

#include "kinematics/model/model.hpp"

namespace poise {

struct Centring {
    /// The model with its joints in those coordinates, and with no inertias.
    Model model;
    /// 4 × 4, from those coordinates to the world's, and back.
    Matrix to_world;
    Matrix from_world;

    Matrix displacement_in_world(const Matrix& displacement) const;
    Matrix displacement_here(const Matrix& displacement) const;
};

/// The origin is the first joint, and the unit has this length.
Centring centred(Model model, const Scalar& length = 1);

}  // namespace poise
