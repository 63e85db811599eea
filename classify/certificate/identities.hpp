#pragma once

// Identities that show a design's momentum to vanish near a pose: rule 2 of
// docs/reference/model-certificates.md.

#include <map>
#include <optional>
#include <vector>

#include "kinematics/series/series.hpp"

namespace poise {

enum class Fact { equation, equation_rate, relation, relation_rate, momentum };
/// The multiplier of each fact, by its kind and its number, counted from 0.
using Identity = std::map<std::pair<Fact, std::size_t>, Sparse>;

struct Vanishing {
    std::vector<Sparse> relations;
    std::vector<Identity> lemma;
    std::vector<Identity> balance;
};

/// The `momentum_entries` for these pseudo-inertias, in the world's coordinates.
std::vector<Sparse> momentum_of(const NaturalEquations& equations,
                                const std::vector<Matrix>& inertias, bool dynamic);

/// The momentum's entries as combinations of the joints' linear equations, if they are such.
std::optional<Vanishing> by_linear_equations(const NaturalEquations& equations,
                                             const std::vector<Sparse>& momentum);
/// Conditions on the reduced parameters under which the linear momentum is such a combination.
Matrix linear_conditions(const NaturalEquations& equations, const MomentumForm& form);

/// The same by way of all the linear and quadratic relations that hold on the mode, which its
/// series suggest. Gives up if they leave too many unknowns.
std::optional<Vanishing> by_relations(const NaturalEquations& equations,
                                      const std::vector<Sparse>& momentum);

}  // namespace poise
