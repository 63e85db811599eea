#pragma once

#include "proofs/model/equations.hpp"

/// The rules that follow a power series from the pose.
namespace poise::proofs::model {

/// Rule 3: checks that no real links make the momentum vanish. The pose must meet rule 1.
void check_impossible(const Node& node, const Linkage& linkage, Momentum kind, const Sparse& pose);

/// Rule 4: checks that the linkage cannot leave the given pose, where it has this Jacobian.
void check_lock(const Node& node, const Linkage& linkage, Rows jacobian);

}  // namespace poise::proofs::model
