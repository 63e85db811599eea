#pragma once

// The modes, conditions and verdicts of any model in world form.

#include "classify/answer/answer.hpp"
#include "classify/certificate/model.hpp"
#include "classify/general/gravity.hpp"
#include "kinematics/motion/survey.hpp"

namespace poise {

struct ClassifyOptions {
    /// A geometry this near a special one, as a fraction of its size, counts as that one.
    double tolerance = default_tolerance;
    /// Whether to answer in floating point even where the joints are rational.
    bool numeric = false;
    bool explain = false;
    bool cross_check = false;
};

struct ModelClassification {
    Answer answer;
    /// The proof of every verdict whose evidence is `proved`, and of nothing else.
    ModelProof proof;
    /// The gravity balance of each mode, if the model has gravity or springs.
    std::vector<GravityBalance> gravity{};
};

/// The answer for the modes through the model's pose. Throws Undecided where they cannot be told.
ModelClassification classify(const Model& model, const ClassifyOptions& options = {});

}  // namespace poise
