#include <algorithm>
#include <cmath>

#include "algebra/linear/definite.hpp"
#include "algebra/linear/noisy.hpp"
#include "classify/feasibility/blocks.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise {
namespace feasibility {
namespace {

/// Positive definite exactly for a real link. In the plane that asks only for m J > mx² + my².
Matrix body_matrix(const LinkFrame& frame, const Row& parameters) {
    Matrix body = pseudo_inertia(frame, parameters);
    if (frame.planar) body[0][0] = body[1][1] = 2 * body[0][0];
    return body;
}

/// The 6 × 6 matrix of the kinetic energy. It is positive definite if the mass and the principal
/// moments are positive, whether or not those form a triangle.
Matrix energy_matrix(const LinkFrame& frame, const Row& parameters) {
    LinkFrame at_origin = frame;
    at_origin.origin = Row(3);
    const Matrix p = congruent(pseudo_inertia(frame, parameters), placement(at_origin));
    Matrix energy(6, Row(6));
    for (std::size_t i = 0; i < 3; ++i) {
        const Row lever = cross(p[3], unit_row(3, i));
        for (std::size_t j = 0; j < 3; ++j) {
            energy[i][j] = -p[i][j];
            energy[j][3 + i] = energy[3 + i][j] = lever[j];
        }
        energy[i][i] += p[0][0] + p[1][1] + p[2][2];
        energy[3 + i][3 + i] = p[3][3];
    }
    return energy;
}

struct Solutions {
    Row one;
    Matrix directions;
};

std::optional<Solutions> solutions_of(const BalanceProblem& problem) {
    const Row given = part_of(problem, true);
    const std::size_t per_link = problem.links.front().size();
    std::vector<std::size_t> columns = problem.conditions.pivots;
    std::ranges::copy(leftmost(given.size()).columns, std::back_inserter(columns));
    std::erase_if(columns, [&](std::size_t k) { return problem.fixed[k / per_link]; });
    // One more column, which must not need a pivot, holds what the fixed links contribute.
    Matrix rows = problem.conditions.rows;
    for (Row& row : rows) {
        row.push_back(dot(given, row));
        for (std::size_t k = 0; k < given.size(); ++k) {
            if (problem.fixed[k / per_link]) row[k] = 0;
        }
    }
    const auto echelon = row_reduce(rows, columns, problem.noise);
    if (!echelon) return std::nullopt;
    Matrix basis = null_space(*echelon, given.size() + 1);
    Solutions result{added(given, Scalar(1), basis.back()), {}};
    basis.pop_back();
    for (Row& vector : basis) {
        vector.pop_back();
        if (std::ranges::any_of(columns, [&](std::size_t k) { return !vector[k].is_zero(); }))
            result.directions.push_back(std::move(vector));
    }
    result.directions = balanced(std::move(result.directions));
    return result;
}

bool contains_half(const Row& design, const Row& bare, const Blocks& blocks) {
    const Row beyond = added(design, Scalar(Rational(-1, 2)), bare);
    for (std::size_t link = 0; link < blocks.kept.size(); ++link) {
        if (!blocks.problem.fixed[link] &&
            definiteness(blocks.matrix(beyond, link)) != Definiteness::definite)
            return false;
    }
    return true;
}

std::optional<Row> design_containing(const Row& bare, const Solutions& solutions,
                                     const Blocks& blocks) {
    Reals weights;
    if (!solutions.directions.empty()) {
        ConeProgram program = blocks.program(solutions.directions);
        program.h = blocks.packed(added(solutions.one, Scalar(-1), bare));
        ConeSolution found = solve(program);
        // Noise in the conditions lets a huge design meet what no real one can.
        if (found.status != ConeSolution::Status::optimal ||
            found.objective * blocks.problem.noise > 1)
            return std::nullopt;
        weights = std::move(found.x);
    }
    return rounded(solutions.one, solutions.directions, weights,
                   [&](const Row& design) { return contains_half(design, bare, blocks); });
}

/// Near a threshold, the lightest design is too heavy for the solver to find. The one deepest in
/// the cone has a bounded size, and can then be scaled up.
std::optional<Row> deepest_design(const Row& bare, const Matrix& directions, const Blocks& blocks) {
    const Row zero(bare.size());
    for (const double tolerance : {cone_tolerance, cone_tolerance / 100, cone_tolerance / 10'000}) {
        const Reals weights = most_definite(directions, blocks, tolerance);
        if (weights.empty()) break;
        auto design = rounded(zero, directions, weights,
                              [&](const Row& sum) { return contains_half(sum, zero, blocks); });
        if (!design) continue;
        while (!contains_half(*design, bare, blocks)) design = scaled(*design, Scalar(10));
        return design;
    }
    return std::nullopt;
}

std::optional<Row> design_within(const Blocks& blocks) {
    const BalanceProblem& problem = blocks.problem;
    const auto solutions = solutions_of(problem);
    if (!solutions) return std::nullopt;
    for (const long part : {1, 30, 1000, 1000000}) {
        const Row bare = scaled(part_of(problem, false), Scalar(Rational(1, part)));
        if (auto design = design_containing(bare, *solutions, blocks)) return design;
        if (!is_zero(solutions->one)) continue;
        if (problem.noise > 0 || solutions->directions.empty()) break;
        return deepest_design(bare, solutions->directions, blocks);
    }
    return std::nullopt;
}

}  // namespace
}  // namespace feasibility

std::optional<Row> light_design(const BalanceProblem& problem) {
    using namespace feasibility;
    return design_within(Blocks(problem, body_matrix));
}

bool has_design_beyond_triangle(const BalanceProblem& problem) {
    using namespace feasibility;
    Blocks blocks(problem, energy_matrix);
    for (std::vector<std::size_t>& kept : blocks.kept) {
        if (!kept.empty()) kept = leftmost(6).columns;
    }
    return design_within(blocks).has_value();
}

}  // namespace poise
