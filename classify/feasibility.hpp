#pragma once

// Whether real links can meet conditions with rational coefficients. The cone solver proposes a
// design or an obstruction, which is rounded and then checked exactly.

#include <optional>
#include <vector>

#include "algebra/echelon.hpp"

namespace poise {

/// Rows are on each link's `parameter_names`, in a unit of length near the linkage's size.
struct BalanceProblem {
    /// 4 in the plane, and 10 in space.
    std::size_t per_link = 0;
    Echelon conditions;
    /// For each link, the parameters of a real body that its design should contain.
    Matrix bare_links;
};

/// Parameters that meet the conditions, with each link at least half its bare one, and little mass
/// or inertia added.
std::optional<Row> light_design(const BalanceProblem& problem);

/// A combination of the conditions that is positive for all real links. `force` are the force
/// conditions, which tell the points and directions that never move.
std::optional<Row> obstructing_row(const BalanceProblem& problem, const Matrix& force);

/// One link's part of a row.
Row link_part(const Row& row, std::size_t link, std::size_t per_link);

}  // namespace poise
