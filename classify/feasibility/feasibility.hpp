#pragma once

// Whether real links can meet conditions with rational coefficients. The cone solver proposes a
// design or an obstruction, which is rounded and then checked exactly.

#include <optional>
#include <vector>

#include "algebra/linear/echelon.hpp"
#include "kinematics/model/frames.hpp"

namespace poise {

/// Rows are on each link's reduced parameters, in units near the linkage's own size and mass.
struct BalanceProblem {
    std::vector<LinkFrame> frames;
    Echelon conditions;
    /// For each link, the parameters that it must have if it is fixed. Otherwise those of a real
    /// body that its design should contain.
    Matrix links;
    std::vector<bool> fixed;
    /// The error in the conditions' coefficients, if they are not exact.
    double noise = 0;
    /// For each link, the points and axes of its joints, in homogeneous coordinates.
    std::vector<Matrix> joints{};
};

/// Parameters that meet the conditions, with each link at least half its body (or a small part of
/// it, if the fixed links allow no more), and little mass or inertia added.
std::optional<Row> light_design(const BalanceProblem& problem);

/// Whether spatial links with positive masses and principal moments are found to meet them, if one
/// moment may exceed the sum of the other two.
bool has_design_beyond_triangle(const BalanceProblem& problem);

/// Combinations of the conditions that are positive for all real links, each on fewer links than
/// the last. There is none if no obstruction is found, and only one for force balance. `force` are
/// the force conditions, which tell the points and directions that never move.
Matrix obstructing_rows(const BalanceProblem& problem, const Matrix& force);

}  // namespace poise
