#pragma once

// From one mode's conditions to its verdicts, designs, reasons and proofs.

#include "classify/answer/answer.hpp"
#include "classify/certificate/model.hpp"
#include "classify/general/conditions.hpp"

namespace poise {

struct ModelMode {
    const Model& model;
    const std::vector<LinkFrame>& frames;
    const ModeConditions& conditions;
    /// The joints' equations, for exact conditions.
    const NaturalEquations* equations = nullptr;
    /// The displacements to a regular pose of the mode, unless the model's own is one.
    std::vector<Matrix> displacements{};
    double tolerance = default_tolerance;
    /// Only for numeric conditions: the samples that they come from.
    const SampledMode* sampled = nullptr;
};

struct Decision {
    std::array<BalanceProof, 2> proofs;
    /// For an impossible verdict, the combination of the conditions that real links make positive.
    std::array<Row, 2> obstructions;
};

/// Fills in the verdicts, with a design or a reason for each that is decided.
Decision decide(const ModelMode& of, Mode& mode);

/// Takes back a numeric verdict that is in doubt.
void leave_undecided(Balance& balance);

}  // namespace poise
