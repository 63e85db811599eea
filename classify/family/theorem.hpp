#pragma once

// What holds for all the geometries of a case, in its symbols.

#include <optional>
#include <string>
#include <vector>

#include "classify/family/cases.hpp"
#include "classify/family/link_conditions.hpp"
#include "classify/family/obstruction.hpp"
#include "classify/family/witness.hpp"

namespace poise {

struct ModeTheorem {
    std::string name;
    long mobility = 1;
    /// Zero in a degenerate case, which has no `conditions` or `obstruction` either.
    Laurent factor;
    Conditions conditions;
    LinkConditions in_links;
    std::optional<Bodies> force_witness;
    /// Where the obstruction has a threshold, these links are real beyond it.
    std::optional<Bodies> dynamic_witness;
    std::optional<Obstruction> obstruction;
};

struct CaseTheorem {
    Case of;
    Loop loop;
    std::vector<Matrix> bases;
    std::vector<MomentumPart> momentum;
    /// The result of `to_link_parameters`.
    Matrix to_links;
    std::vector<ModeTheorem> modes;
};

/// A loop's momentum, on the links' pseudo-inertias in these bases.
struct LoopMomentum {
    std::vector<Matrix> bases;
    std::vector<MomentumPart> parts;
};
LoopMomentum momentum_of(const Loop& loop);

/// A theorem with only the modes' names and factors, which is all that a pose needs.
CaseTheorem modes_of(const Family& family, const Case& of);
CaseTheorem derive_theorem(const Family& family, const Case& of);

}  // namespace poise
