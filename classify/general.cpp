#include "classify/general.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <numeric>

#include "algebra/errors.hpp"
#include "classify/model_verdicts.hpp"
#include "classify/placement.hpp"
#include "kinematics/sampled_conditions.hpp"
#include "kinematics/series.hpp"

namespace poise {
namespace {

/// Any large prime serves to count ranks. This one is 2^61 − 1.
constexpr Residue counting_prime = (Residue{1} << 61U) - 1;
constexpr std::size_t highest_order = 256;

std::vector<std::string> labels_of(const Model& model) {
    const auto is_plain = [](const Link& link) {
        return std::ranges::all_of(link.name, [](char c) {
            return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
        });
    };
    const bool named = std::ranges::all_of(model.links, is_plain);
    std::vector<std::string> labels;
    labels.reserve(model.links.size());
    for (const Link& link : model.links)
        labels.push_back(named ? link.name : std::to_string(labels.size() + 1));
    return labels;
}

std::vector<Matrix> frames_of(const Model& model) {
    std::vector<Matrix> frames(model.links.size(), identity(4));
    for (std::size_t link = 0; link < frames.size(); ++link) {
        for (std::size_t k = 0; k < 3; ++k)
            frames[link][k][3] = frame_joint(model, model.links[link]).at[k];
    }
    return frames;
}

struct Expansion {
    NaturalEquations equations;
    /// The columns, from the best to solve for to the worst: inertias, first moments, masses.
    std::vector<std::size_t> columns;

    Grid<Residue> conditions(std::size_t order, bool dynamic, const Modulus& modulus) const {
        const auto motion = motion_series(equations, order, modulus);
        if (!motion)
            throw Undecided(
                "the joints move only to within rounding: their series has no solution");
        Grid<Residue> rows = momentum_series(equations, *motion, dynamic, modulus);
        for (Residues& row : rows) {
            const Residues own = row;
            for (std::size_t k = 0; k < row.size(); ++k) row[k] = own[columns[k]];
        }
        return modulus.reduced(rows);
    }

    /// Twice an order at which the series reach the sampled ranks.
    std::size_t order_for(const SampledConditions& sampled) const {
        const Modulus modulus(counting_prime);
        for (std::size_t order = 4; order < highest_order; order *= 2) {
            if (conditions(order, false, modulus).size() >= sampled.force.rank &&
                conditions(order, true, modulus).size() >= sampled.dynamic.rank) {
                return 2 * order;
            }
        }
        return highest_order;
    }

    Echelon exact(std::size_t order, bool dynamic, const SampledBalance& sampled) const {
        Echelon result;
        for (const Row& row : reconstructed(
                 [&](const Modulus& modulus) { return conditions(order, dynamic, modulus); })) {
            Row& own = result.rows.emplace_back(row.size());
            for (std::size_t k = 0; k < row.size(); ++k) own[columns[k]] = row[k];
            const auto pivot = std::ranges::find_if_not(row, &Scalar::is_zero) - row.begin();
            result.pivots.push_back(columns[static_cast<std::size_t>(pivot)]);
        }
        if (result.rows.size() != sampled.rank ||
            !is_within_rounding(sampled, distance(sampled, result.rows))) {
            throw Undecided(
                fmt::format("the series give {} conditions, which the {} sampled along the motion "
                            "do not confirm. "
                            "The joints may be very near a special geometry: give that exactly.",
                            result.rows.size(), sampled.rank));
        }
        return result;
    }
};

/// A sparse basis of the dynamic conditions, which starts with one of the force conditions.
Matrix simplest(const Echelon& force, const Echelon& dynamic) {
    Matrix rows = sparsified(force.rows, 0, {});
    for (std::size_t k = 0; k < dynamic.rows.size(); ++k) {
        if (std::ranges::count(force.pivots, dynamic.pivots[k]) == 0)
            rows.push_back(dynamic.rows[k]);
    }
    rows = sparsified(rows, force.rows.size(), {});
    for (Row& row : rows) row = primitive(row);
    return rows;
}

void check_masses(const Model& model, ModelAnswer& answer) {
    if (std::ranges::none_of(model.links,
                             [](const Link& link) { return link.inertia.has_value(); }))
        return;
    const Row own = parameters_of(model);
    for (ModelBalance* balance : {&answer.force, &answer.dynamic}) {
        balance->satisfied =
            std::ranges::all_of(product(balance->conditions, own),
                                [](const Scalar& x) { return decided_sign(x) == Sign::zero; });
    }
}

}  // namespace

ModelAnswer classify(const Model& model) {
    if (model.rounded || !has_rational_joints(model)) {
        throw Undecided(
            "the joints' coordinates are irrational or rounded, and verdicts need rational ones. "
            "A four-bar, spherical or Bennett loop can be given by its dimensions instead.");
    }
    const Survey found = survey(model);
    ModelAnswer answer;
    Expansion expansion{natural_equations(model), {}};
    const auto mobility =
        static_cast<long>(exact_mobility(expansion.equations, Modulus(counting_prime)));
    if (mobility == 0 && found.instant_mobility == 0) return answer;
    // With one freedom of first order, any motion would be the one curve that the series follows.
    answer.shaky = mobility == 1 && found.mobility == 0 &&
                   !motion_series(expansion.equations, highest_order, Modulus(counting_prime));
    if (answer.shaky) return answer;
    const SampledConditions sampled = sampled_conditions(model, frames_of(model));
    if (mobility != found.instant_mobility || mobility != found.mobility ||
        mobility != sampled.mobility) {
        throw Undecided(fmt::format(
            "the pose has {} exact freedoms of first order, but a walk from it finds {}. "
            "It is singular, or the joints miss a special geometry by rounding.",
            mobility, found.mobility));
    }
    answer.mobility = mobility;
    answer.assumes_mobility = found.redundant_constraints > 0;
    answer.labels = labels_of(model);
    for (const std::string& label : answer.labels) {
        for (const std::string& name : parameter_names(model.planar ? 3 : 4))
            answer.parameters.push_back(fmt::format("{}_{}", name, label));
    }
    expansion.columns = leftmost(answer.parameters.size()).columns;
    std::ranges::stable_sort(expansion.columns, std::greater(),
                             [&](std::size_t k) { return length_power(answer.parameters[k]); });

    answer.order = expansion.order_for(sampled);
    const Echelon force = expansion.exact(answer.order, false, sampled.force);
    const Echelon dynamic = expansion.exact(answer.order, true, sampled.dynamic);
    answer.dynamic.conditions = answer.force.conditions = simplest(force, dynamic);
    answer.force.conditions.resize(force.rows.size());
    decide(model, force, dynamic, answer);
    check_masses(model, answer);
    return answer;
}

}  // namespace poise
