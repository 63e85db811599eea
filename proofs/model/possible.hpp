#pragma once

#include "proofs/model/equations.hpp"

namespace poise::proofs::model {

/// Rule 2: checks that the witness is a set of links whose momentum vanishes near the pose.
/// `equations` are those of `near`.
void check_possible(const Node& node, const Linkage& linkage, Momentum kind,
                    const Configuration<Terms>& near, const std::vector<Terms>& equations);

}  // namespace poise::proofs::model
