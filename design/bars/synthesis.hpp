#pragma once

// From a chain with masses to a linkage that is force balanced with no counterweight.

#include <complex>
#include <optional>
#include <string>
#include <vector>

#include "design/bars/principal_vectors.hpp"
#include "kinematics/motion/survey.hpp"

namespace poise {

/// The angular momentum about S is Σ K_kk ω_k + Σ_{j<k} Re[K_jk exp(i(θ_k − θ_j))] (ω_j + ω_k).
struct MomentMatrix {
    /// For each link, the two pins whose direction is its θ.
    std::vector<std::array<std::size_t, 2>> directions{};
    Grid<std::complex<double>> entries{};
};

struct SynthesisChecks {
    /// How far the centre of mass gets from S: in the simulator, or in space at random poses with
    /// the parallelograms imposed.
    double drift = 0;
    std::size_t poses = 0;
    /// The rest is for the plane.
    double shaking_force = 0;
    long redundant_constraints = 0;
    /// What `classify` finds: the mobility and the force conditions, all of which the masses meet.
    long mobility = 0;
    std::size_t conditions = 0;
    bool exact = false;
};

struct Synthesis {
    FloatingChain chain{};
    PrincipalLinkage linkage{};
    Scalar mass{};
    /// The design, which is made in the plane only. In space, ball joints would not keep the
    /// parallelograms flat.
    std::optional<Model> design{};
    std::optional<MomentMatrix> moments{};
    SynthesisChecks checks{};
    std::vector<std::string> notices{};
};

/// Throws InputError for a chain that cannot be given bars, and Undecided if a check fails.
Synthesis synthesize(const Model& model, BarPlan plan, double tolerance = default_tolerance);

/// The two pins from which a link's angle and points are measured.
std::array<std::size_t, 2> baseline(const FloatingChain& chain, std::size_t link);

/// Gives a planar design a motion, and runs it through the simulator and the classifier. `room` is
/// the least angle by which a parallelogram is short of lying flat.
SynthesisChecks checked_in_motion(const Synthesis& synthesis, Model& design, double room,
                                  double tolerance);
/// Turns the links at random, and completes each parallelogram from its other three corners.
SynthesisChecks checked_with_parallelograms_imposed(const Synthesis& synthesis);

}  // namespace poise
