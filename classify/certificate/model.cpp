#include "classify/certificate/model.hpp"

#include "kinematics/model/inertia.hpp"
#include "kinematics/model/parts.hpp"
#include "kinematics/series/exact_motion.hpp"

namespace poise {
namespace {

/// The conditions' solutions, as upper triangles of the links' pseudo-inertias in the world's
/// coordinates, in whole numbers.
Grid<Rational> world_solutions(const std::vector<LinkFrame>& frames, const Echelon& conditions) {
    const std::size_t per_link = frames.front().parameters();
    const auto places = upper_entries(frames.front().order());
    Grid<Rational> solutions;
    for (const Row& solution : null_space(conditions, frames.size() * per_link)) {
        std::vector<Rational> entries(frames.size() * places.size());
        Rational content;
        for (std::size_t link = 0; link < frames.size(); ++link) {
            const Row part = link_part(solution, link, per_link);
            if (is_zero(part)) continue;
            const Matrix p = congruent(pseudo_inertia(frames[link], part), placement(frames[link]));
            for (std::size_t k = 0; k < places.size(); ++k) {
                entries[link * places.size() + k] = p[places[k].first][places[k].second].rational();
                content = gcd(content, entries[link * places.size() + k]);
            }
        }
        solutions.push_back(scaled(std::move(entries), 1 / content));
    }
    // In the plane, the momentum does not depend on xx − yy or on xy.
    for (std::size_t link = 0; frames.front().planar && link < frames.size(); ++link) {
        const std::size_t start = link * places.size();
        solutions.emplace_back(frames.size() * places.size())[start + entry_index(3, 0, 1)] = 1;
        solutions.emplace_back(frames.size() * places.size())[start] = 1;
        solutions.back()[start + entry_index(3, 1, 1)] = -1;
    }
    return solutions;
}

}  // namespace

Matrix world_pseudo_inertia(const std::optional<Inertia>& inertia, bool planar) {
    Inertia body = inertia.value_or(point_mass(0, Row(3)));
    if (planar) body.tensor = flat_tensor(body.tensor[2][2]);
    return matrix_of(pseudo_inertia_about(body, Row(3)), planar);
}

BalanceProof impossibility(const NaturalEquations& equations, const std::vector<LinkFrame>& frames,
                           const Echelon& conditions, const Row& obstruction, bool dynamic) {
    constexpr std::size_t highest_order = 256;
    const Modulus modulus(counting_prime);
    const MomentumForm form = momentum_form(equations, frames);
    const std::size_t an_order = momentum_entries(equations.planar, dynamic).size();
    ExactMotion motion(equations);
    for (std::size_t order = 0, rank = 0; rank < conditions.rows.size();) {
        order += (conditions.rows.size() - rank + an_order - 1) / an_order;
        if (order > highest_order || !motion.reach(order)) return {};
        rank =
            modulus.reduced(momentum_series(form, motion.modulo(modulus), dynamic, modulus)).size();
    }
    Impossibility proof{motion.coefficients(), world_solutions(frames, conditions), {}};
    for (const LinkFrame& frame : frames) {
        const Row part = link_part(obstruction, proof.obstruction.size(), frame.parameters());
        proof.obstruction.push_back(
            congruent(dual_matrix(frame, part), transposed(inverse(placement(frame)))));
    }
    return proof;
}

}  // namespace poise
