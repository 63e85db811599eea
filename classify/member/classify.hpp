#pragma once

#include <vector>

#include "classify/answer/answer.hpp"
#include "classify/family/theorem.hpp"

namespace poise {

struct Classification {
    Answer answer;
    /// What the answer's cases rest on, in the same order.
    std::vector<CaseTheorem> theorems;
    /// For dimensions with symbols, values that meet all that is assumed.
    Substitution point{};
};

/// The whole table.
Classification classify(const Family& family);
/// Throws Undecided if it cannot be told which case the linkage is in, or whether any values of its
/// symbols let it move. Throws InputError if none keep its dimensions in range.
Classification classify(const Linkage& linkage);

/// Adds the derivations to the answer.
void explain(Classification& classification);

}  // namespace poise
