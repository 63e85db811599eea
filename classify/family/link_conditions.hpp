#pragma once

// Conditions as a designer reads them: on each link's inertial parameters, in its orthonormal
// frame.

#include <string>
#include <vector>

#include "algebra/linear/echelon.hpp"
#include "kinematics/loop/loop.hpp"

namespace poise {

/// The parameters' names, as in "m_input", for each link in turn.
std::vector<std::string> link_parameter_names(const Loop& loop);

/// The matrix that takes a row on the entries of the pseudo-inertias in these bases to the same
/// row on the link parameters.
Matrix to_link_parameters(const std::vector<Matrix>& bases);

struct LinkConditions {
    /// Solved for the cranks' parameters where possible.
    Echelon force;
    Echelon dynamic;
    /// A sparse basis of the dynamic conditions, which starts with one of the force conditions.
    Matrix simplest;
};
/// The rows are on the link parameters; `dynamic` need not repeat `force`.
LinkConditions link_conditions(const Matrix& force, const Matrix& dynamic, const Region& region);

/// Each link's mass, as two points on the axes of its two joints, which needs skew axes. A row has,
/// for each link and each of its joints in turn, the point's mass and its moment along the axis.
Matrix as_point_masses(const Loop& loop, const Matrix& force, const Region& region);
std::vector<std::string> point_mass_names();

}  // namespace poise
