#include "proofs/model/motion.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "proofs/common/limits.hpp"

namespace poise::proofs::model {
namespace {

/// The coefficients of t, t^2, and so on.
using Motion = std::vector<Sparse>;

/// For each parameter, its share in each entry of the momentum.
using Conditions = std::vector<std::vector<Series>>;

Motion read_motion(const Node& node, const Linkage& linkage) {
    const std::vector<Node> items = node.items();
    respect(limits::order, items.size());
    Motion result;
    for (const Node& item : items) result.push_back(read_vector(item, linkage.unknowns()));
    return result;
}

/// The linkage along the motion, in series of `length` coefficients.
Configuration<Series> follow(const Linkage& linkage, const Sparse& pose, const Motion& motion,
                             std::size_t length) {
    std::vector<std::vector<Number>> table(linkage.unknowns(), std::vector<Number>(length));
    for (std::size_t k = 0; k < motion.size(); ++k) {
        for (const auto& [place, value] : motion[k]) table[place][k + 1] = value;
    }
    std::vector<Series> changes(table.size());
    std::ranges::transform(table, changes.begin(), series_of);
    std::vector<Number> one(length);
    one[0] = 1;
    return {linkage, pose, std::move(changes), series_of(one)};
}

void check_equations(const Node& node, const std::vector<Series>& equations, std::size_t order) {
    for (std::size_t k = 0; k < equations.size(); ++k) {
        if (equations[k].vanishes(order + 1)) continue;
        node.reject(fmt::format("equation {} must vanish up to t^{}", k + 1, order));
    }
}

bool meets(const Sparse& solution, const Conditions& conditions, std::size_t length) {
    for (std::size_t entry = 0; entry < conditions[0].size(); ++entry) {
        Series sum;
        for (const auto& [place, value] : solution) add(sum, value, conditions[place][entry]);
        if (!sum.vanishes(length)) return false;
    }
    return true;
}

std::size_t rank_of(const Conditions& conditions, std::size_t length) {
    Rows rows;
    for (const std::vector<Series>& shares : conditions) {
        std::vector<Residue>& row = rows.emplace_back();
        for (const Series& share : shares) {
            const std::vector<Residue> more = share.residues(length);
            row.insert(row.end(), more.begin(), more.end());
        }
    }
    return rank(std::move(rows));
}

/// Reads the solutions, and checks that they are a basis of all that meets the conditions.
std::vector<Sparse> read_solutions(const Node& node, const Conditions& conditions,
                                   std::size_t length) {
    const std::size_t parameters = conditions.size();
    const std::size_t free = parameters - rank_of(conditions, length);
    const std::vector<Node> items = node.items();
    if (items.size() != free) {
        node.reject(
            fmt::format("the number of solutions must be {}, which the conditions' rank "
                        "leaves, not {}",
                        free, items.size()));
    }
    std::vector<Sparse> result;
    Rows rows;
    for (const Node& item : items) {
        const Sparse& solution = result.emplace_back(read_vector(item, parameters));
        item.require(meets(solution, conditions, length), "this must meet every condition");
        std::vector<Residue>& row = rows.emplace_back(parameters);
        for (const auto& [place, value] : solution) row[place] = residue(value);
    }
    node.require(rank(std::move(rows)) == free, "the solutions must be independent");
    return result;
}

/// Checks that the sum of trace(Y P) is positive for real links, and returns its coefficients.
std::vector<Number> read_obstruction(const Node& node, const Linkage& linkage) {
    const auto places = triangle_places(linkage.order());
    std::vector<Number> weights;
    Number given = 0;
    bool strict = false;
    auto link = linkage.links.begin();
    for (const Node& item : node.items(linkage.links.size())) {
        const Triangle y = read_matrix(item, linkage.order());
        for (std::size_t k = 0; k < y.size(); ++k) {
            // An entry off the diagonal stands for two.
            weights.push_back(places[k][0] == places[k][1] ? y[k] : y[k] + y[k]);
            if (link->inertia) add_product(given, weights.back(), (*link->inertia)[k]);
        }
        if (!link->inertia) {
            item.require(definiteness(y, linkage.order()) != Definite::no,
                         "this must be positive semidefinite");
            strict = strict || y != Triangle(y.size());
        }
        ++link;
    }
    node.require(!cln::minusp(given), "the sum over the given links must not be negative");
    node.require(strict || cln::plusp(given),
                 "the sum over the given links, or another link's matrix, must not be zero");
    return weights;
}

}  // namespace

void check_impossible(const Node& node, const Linkage& linkage, Momentum kind, const Sparse& pose) {
    node.allow_keys({"verdict", "motion", "solutions", "obstruction"});
    const Motion motion = read_motion(node["motion"], linkage);
    const std::size_t length = motion.size() + 1;
    const Configuration<Series> along = follow(linkage, pose, motion, length);
    check_equations(node["motion"], along.equations(), motion.size());

    Conditions conditions;
    for (std::size_t k = 0; k < linkage.parameters(); ++k) {
        conditions.push_back(along.momentum(kind, k));
    }
    const std::vector<Sparse> solutions = read_solutions(node["solutions"], conditions, length);
    const std::vector<Number> weights = read_obstruction(node["obstruction"], linkage);
    for (std::size_t k = 0; k < solutions.size(); ++k) {
        Number sum = 0;
        for (const auto& [place, value] : solutions[k]) add_product(sum, weights[place], value);
        if (cln::zerop(sum)) continue;
        node["obstruction"].reject(
            fmt::format("the sum of trace(Y P) must be zero for solution {}", k + 1));
    }
}

void check_lock(const Node& node, const Linkage& linkage, Rows jacobian) {
    const Motion motion = read_motion(node, linkage);
    if (!motion.empty()) {
        node.require(!motion[0].empty(), "the first vector must not be zero");
        const std::size_t length = motion.size() + 2;
        const std::vector<Series> equations = follow(linkage, {}, motion, length).equations();
        check_equations(node, equations, motion.size());
        for (std::size_t k = 0; k < equations.size(); ++k) {
            jacobian[k].push_back(equations[k].residues(length).back());
        }
    }
    const std::size_t found = rank(std::move(jacobian));
    node.require(found == linkage.unknowns(),
                 fmt::format("the Jacobian{} must have rank {}, not {}",
                             motion.empty() ? "" : " with the next coefficients",
                             linkage.unknowns(), found));
}

}  // namespace poise::proofs::model
