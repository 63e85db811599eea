#pragma once

#include <string>
#include <vector>

#include "algebra/exact/polynomial.hpp"

namespace poise {

/// All the solutions in positive unknowns of polynomial equations, by factoring and substituting.
/// Each gives every unknown as a rational function of those that stay free. They may overlap, and
/// may hold points that are not positive. Unknowns are eliminated in the order given. Throws
/// Undecided on meeting an irreducible equation that is linear in none of them.
std::vector<Substitution> positive_solutions(const std::vector<Scalar>& equations,
                                             const std::vector<std::string>& unknowns);

}  // namespace poise
