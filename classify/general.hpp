#pragma once

// The conditions and verdicts of any model with rational joints, by power series.

#include <optional>
#include <string>
#include <vector>

#include "classify/answer.hpp"

namespace poise {

struct ModelBalance {
    /// On the answer's `parameters`. The dynamic conditions start with the force conditions.
    Matrix conditions;
    Verdict verdict = Verdict::undecided;
    std::string reason;
    std::optional<Model> design;
    /// Only where the model has masses.
    std::optional<bool> satisfied;
};

/// Of the mode through the model's pose. The conditions are exact to `order`, and agree with those
/// sampled along the motion.
struct ModelAnswer {
    /// Zero if the linkage does not move, and then only `shaky` is set.
    long mobility = 0;
    /// Whether it has a freedom of first order all the same.
    bool shaky = false;
    /// Whether the mobility is that of an overconstrained linkage, and so known only numerically.
    bool assumes_mobility = false;
    std::size_t order = 0;
    /// What stands for each link's name in a formula, and the parameters that are named after it.
    std::vector<std::string> labels;
    std::vector<std::string> parameters;
    ModelBalance force;
    ModelBalance dynamic;
};

/// Throws Undecided for joints that are irrational or rounded, for a singular pose, and wherever
/// the series and the sampled conditions disagree.
ModelAnswer classify(const Model& model);

}  // namespace poise
