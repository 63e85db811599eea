#pragma once

#include <string>
#include <vector>

#include "proofs/family/pattern.hpp"
#include "proofs/values/infix.hpp"

namespace poise::proofs {

/// One linkage's dimensions. A requirement on them that depends on their symbols is not checked,
/// but added to the scope's provisos.
struct Dimensions {
    Node node;
    Family family;
    Scope scope;
    std::vector<Real> values;        ///< In the order of Family::dimensions.
    std::vector<std::string> texts;  ///< The same, as they were written.
    std::string summary;             ///< "input = 1, coupler = 4, ..."
};

/// Reads the dimensions. Their range is left to the checks below, except that of Bennett's `a`.
Dimensions read_dimensions(const Node& node, const Family& family);

/// Checks that the dimensions are among those that a case with this pattern and this number of
/// modes stands for.
void check_fit(Dimensions& dimensions, const Pattern& pattern, std::size_t modes);

/// Checks that the slacks leave the linkage no motion.
void check_motionless(Dimensions& dimensions);

}  // namespace poise::proofs
