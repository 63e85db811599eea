#pragma once

// How a model with rational joints can move from its pose, by exact arithmetic beside the walk.

#include <optional>
#include <string>
#include <vector>

#include "kinematics/loads/sampled_conditions.hpp"
#include "kinematics/series/natural.hpp"

namespace poise {

/// Ends a message about a singular pose that cannot be answered.
inline const std::string singular_remedy =
    ". Give it at a regular pose. If some part of it is stretched tight and only shaky, put that "
    "part's joints under \"hold\".";

struct ExactFreedom {
    enum class Kind {
        regular,
        change_point,
        rigid,
        /// The walk moves more freely than the joints as typed allow.
        near_special,
        /// The series stop and the walk finds no motion, but nothing shows that there is none.
        unsettled
    };
    Kind kind = Kind::unsettled;
    /// For a regular pose: its mobility, and the walk's mode if that agrees.
    long mobility = 0;
    const SampledMode* walked = nullptr;
    /// For a rigid linkage: why, and the series up to the order that locks, if that is a proof.
    std::string reason{};
    std::optional<std::vector<NaturalPose>> lock{};
};

/// Throws Undecided if the series and the walk contradict each other.
ExactFreedom exact_freedom(const Model& model, const NaturalEquations& equations,
                           const SampledModes& sampled, double tolerance);

/// Why the walk may have missed a branch through a change point, or nothing if it cannot have.
std::optional<std::string> doubt_about_branches(const Model& model, const SampledModes& sampled);

}  // namespace poise
