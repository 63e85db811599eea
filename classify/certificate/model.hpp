#pragma once

// The content of a model's certificate, as docs/reference/model-certificates.md describes it.

#include <array>
#include <optional>
#include <variant>
#include <vector>

#include "algebra/linear/echelon.hpp"
#include "classify/certificate/identities.hpp"

namespace poise {

struct Possibility {
    std::vector<Matrix> witness;
    Vanishing identities;
};

/// All empty where it follows from that of the force.
struct Impossibility {
    std::vector<NaturalPose> motion;
    Grid<Rational> solutions;
    std::vector<Matrix> obstruction;
};

using BalanceProof = std::variant<std::monostate, Possibility, Impossibility>;

struct ModelModeProof {
    /// Empty for the model's own.
    NaturalPose pose;
    long mobility = 0;
    bool assumes_mobility = false;
    /// The proofs for force, and for dynamic balance.
    std::array<BalanceProof, 2> balances;
};

struct ModelProof {
    std::vector<ModelModeProof> modes;
    /// The series that locks, for a linkage that does not move.
    std::optional<std::vector<NaturalPose>> lock;
};

/// A link's pseudo-inertia in the world's coordinates, of order 3 in the plane and 4 in space.
Matrix world_pseudo_inertia(const std::optional<Inertia>& inertia, bool planar);

/// The proof of "impossible", from a combination of the conditions that is positive for real links.
BalanceProof impossibility(const NaturalEquations& equations, const std::vector<LinkFrame>& frames,
                           const Echelon& conditions, const Row& obstruction, bool dynamic);

}  // namespace poise
