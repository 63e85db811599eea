#pragma once

#include "proofs/common/node.hpp"
#include "proofs/family/geometry.hpp"
#include "proofs/family/signs.hpp"

namespace poise::proofs {

enum class Balance { force, dynamic };

/// Whether the momentum that `balance` names can vanish on the curve of `factor`.
struct Question {
    const Geometry& geometry;
    const Polynomial& factor;
    std::size_t symbols;
    Balance balance;
};

/// Rule 3: checks that the witness is a set of real links that balance.
void check_witness(const Node& node, const Question& question, const Facts& facts);

/// Rule 4: checks that the obstruction rules out every set of real links.
void check_obstruction(const Node& node, const Question& question, const Facts& facts);

}  // namespace poise::proofs
