#pragma once

// A model's constraints in natural coordinates. The unknowns are the changes of the entries of the
// links' displacements, so every joint is a linear or quadratic equation with rational
// coefficients. Their order and signs are those of docs/reference/model-certificates.md.

#include <vector>

#include "algebra/linear/sparse.hpp"
#include "kinematics/model/model.hpp"

namespace poise {

/// A value for each unknown, counted from 0.
using NaturalPose = std::vector<Rational>;

struct NaturalEquations {
    bool planar = false;
    std::size_t unknowns = 0;
    /// Their constant terms are zero if the pose is assembled. A gear adds unknowns for its joints'
    /// turns, and an equation that is linear in the rates.
    std::vector<Sparse> equations;
    /// Each link's displacement, 3 × 4.
    std::vector<Grid<Sparse>> displacements;
};

/// Whether the gears' ratios are rational, once the lengths of their joints' axes are taken in.
bool has_rational_gears(const Model& model);

/// The joints and the gears must be rational. The unknowns count from `pose`, or else from the
/// model's own.
NaturalEquations natural_equations(const Model& model, const NaturalPose& pose = {});

/// The pose with these 4 × 4 displacements, and those of the pose that the unknowns count from.
NaturalPose natural_pose(const std::vector<Matrix>& displacements, bool planar);
std::vector<Matrix> displacements_of(const NaturalEquations& equations);

/// A link's displacement, of order 3 in the plane and 4 in space, times such a matrix.
Grid<Sparse> displaced(const NaturalEquations& equations, std::size_t link, const Matrix& frame);

/// A quotient of polynomials that fixes a revolute or prismatic joint: a multiple of its travel, or
/// of the tangent of half its turn. The joint's displacement is rational wherever it is.
std::array<Sparse, 2> joint_parameter(const Model& model, const NaturalEquations& equations,
                                      const Joint& joint);

/// The places in Ṫ P Tᵀ − T P Ṫᵀ of the linear momentum, or of all of it.
std::vector<std::pair<std::size_t, std::size_t>> momentum_entries(bool planar, bool dynamic);

}  // namespace poise
