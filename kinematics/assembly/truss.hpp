#pragma once

// The five-link Baranov truss: a triangle tied to another by three bars, in the complex plane.

#include <array>
#include <complex>

#include "kinematics/assembly/dyad.hpp"

namespace poise::assembling {

struct TrussBar {
    std::complex<double> fixed;
    /// The bar's other end, in the floating triangle's reference pose.
    std::complex<double> floating;
    double length = 0;
};

/// Takes the floating triangle's point p to exp(i angle) p + shift.
struct TrussPose {
    double angle = 0;
    std::complex<double> shift;
};

/// At most six poses. The points are of the order of 1.
Candidates<TrussPose> truss_poses(const std::array<TrussBar, 3>& bars, double tolerance);

}  // namespace poise::assembling
