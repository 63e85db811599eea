#pragma once

// A model's constraints in natural coordinates. The unknowns are the changes of the entries of the
// links' displacements, so every joint is a linear or quadratic equation with rational
// coefficients.

#include <map>
#include <utility>
#include <vector>

#include "kinematics/model.hpp"

namespace poise {

/// A coefficient for each unknown. They count from 1, and 0 stands for the number 1.
using Affine = std::map<std::size_t, Rational>;
using Quadratic = std::map<std::pair<std::size_t, std::size_t>, Rational>;

struct NaturalEquations {
    std::size_t unknowns = 0;
    /// Each vanishes at the model's pose, where all unknowns are 0.
    std::vector<Quadratic> equations;
    /// For each link, the pose of its frame: 3 × 3 in the plane, and otherwise 4 × 4.
    std::vector<Grid<Affine>> poses;
};

/// Whether the joints' points and axes are all rational, as `natural_equations` needs.
bool has_rational_joints(const Model& model);

/// A link's frame has the world's axes at the model's pose, and stands at this one of its joints.
const Joint& frame_joint(const Model& model, const Link& link);

NaturalEquations natural_equations(const Model& model);

}  // namespace poise
