#include "classify/feasibility.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <numeric>

#include "algebra/cone.hpp"
#include "algebra/definite.hpp"
#include "kinematics/inertia.hpp"

namespace poise {
namespace {

using Indices = std::vector<std::size_t>;

/// Positive definite exactly for a real link. In the plane that asks only for m J > mx² + my².
Matrix body_matrix(Row parameters) {
    if (parameters.size() == 4) parameters[3] *= 2;
    return pseudo_inertia(parameters);
}

/// Positive semidefinite exactly if the row is not negative for any real link.
Matrix dual_matrix(const Row& y) {
    if (y.size() == 4)
        return {{y[3], 0, y[1] / 2}, {0, y[3], y[2] / 2}, {y[1] / 2, y[2] / 2, y[0]}};
    return {{y[5] + y[6], -y[7] / 2, -y[8] / 2, y[1] / 2},
            {-y[7] / 2, y[4] + y[6], -y[9] / 2, y[2] / 2},
            {-y[8] / 2, -y[9] / 2, y[4] + y[5], y[3] / 2},
            {y[1] / 2, y[2] / 2, y[3] / 2, y[0]}};
}

/// For each link, which rows and columns of its matrix lie in its cone.
struct Blocks {
    std::size_t per_link = 0;
    std::vector<Indices> kept;

    Blocks(const BalanceProblem& problem)
        : per_link(problem.per_link),
          kept(problem.bare_links.size(), Indices(per_link == 4 ? 3 : 4)) {
        for (Indices& indices : kept) std::iota(indices.begin(), indices.end(), 0);
    }

    Reals packed(const std::function<Matrix(std::size_t)>& matrix_of) const {
        Reals entries;
        for (std::size_t link = 0; link < kept.size(); ++link) {
            const Matrix matrix = matrix_of(link);
            for (const auto& [i, j] : upper_entries(kept[link].size())) {
                entries.push_back(to_double(matrix[kept[link][i]][kept[link][j]]) *
                                  (i == j ? 1 : std::numbers::sqrt2));
            }
        }
        return entries;
    }
    Reals unit() const {
        return packed([](std::size_t) { return identity(4); });
    }

    /// With a variable for each vector, whose cost is its trace, and s = h + the sum of the
    /// matrices.
    template <class MatrixOf>
    ConeProgram program(const Matrix& vectors, MatrixOf matrix_of) const {
        ConeProgram result;
        const Reals ones = unit();
        for (const Indices& indices : kept)
            result.cones.push_back({Cone::Kind::semidefinite, indices.size()});
        result.g.resize(ones.size());
        result.h.resize(ones.size());
        for (const Row& vector : vectors) {
            const Reals entries = packed(
                [&](std::size_t link) { return matrix_of(link_part(vector, link, per_link)); });
            result.c.push_back(
                std::inner_product(entries.begin(), entries.end(), ones.begin(), 0.0));
            for (std::size_t k = 0; k < entries.size(); ++k) result.g[k].push_back(-entries[k]);
        }
        return result;
    }
};

/// Each vector scaled by a power of two, so that its largest entry is near 1.
Matrix balanced(Matrix vectors) {
    for (Row& vector : vectors) {
        long bits = 0;
        for (const Scalar& x : vector) bits = std::max(bits, x.rational().floor().bits() - 1);
        vector = scaled(vector, Scalar(pow(Rational(2), -bits)));
    }
    return vectors;
}

/// The combination with these weights, rounded as coarsely as `accepts` allows.
std::optional<Row> rounded(const Matrix& vectors, const Reals& weights,
                           const std::function<bool(const Row&)>& accepts) {
    constexpr long most_digits = 14;
    for (long digits = 1; digits <= most_digits; ++digits) {
        const Rational scale = pow(Rational(10), digits);
        Row sum(vectors.front().size());
        for (std::size_t k = 0; k < vectors.size(); ++k) {
            const Rational weight =
                (Rational::from_double(weights[k]) * scale + Rational(1, 2)).floor() / scale;
            sum = added(sum, Scalar(weight), vectors[k]);
        }
        if (accepts(sum)) return sum;
    }
    return std::nullopt;
}

/// Keeps the combinations whose matrix for this link vanishes on a vector.
Matrix vanishing_on(Matrix rows, const Row& vector, std::size_t link, std::size_t per_link) {
    for (std::size_t i = 0; i < vector.size(); ++i) {
        Row functional((link + 1) * per_link);
        for (std::size_t p = 0; p < per_link; ++p)
            functional[link * per_link + p] = dot(dual_matrix(unit_row(per_link, p))[i], vector);
        rows = annihilated(std::move(rows), functional);
    }
    return rows;
}

/// Mass where a link never moves is free, so an obstruction must vanish there.
void leave_out_still_points(const Matrix& force, Matrix& rows, Blocks& blocks) {
    for (std::size_t link = 0; link < blocks.kept.size(); ++link) {
        const std::size_t size = blocks.kept[link].size();
        Matrix velocities;
        for (const Row& row : force) {
            Row& velocity = velocities.emplace_back(link_part(row, link, blocks.per_link));
            velocity.resize(size);
            std::ranges::rotate(velocity, velocity.begin() + 1);
        }
        const Echelon moving = row_reduce(velocities);
        for (const Row& still : null_space(moving, size))
            rows = vanishing_on(rows, still, link, blocks.per_link);
        blocks.kept[link] = moving.pivots;
    }
}

/// The weights of the combination of unit trace whose least eigenvalue is greatest, and that value.
Reals most_definite(const Matrix& rows, const Blocks& blocks) {
    ConeProgram program = blocks.program(rows, dual_matrix);
    program.a = {program.c};
    program.a[0].push_back(0);
    program.b = {1};
    program.c.assign(rows.size(), 0);
    program.c.push_back(-1);
    const Reals ones = blocks.unit();
    for (std::size_t k = 0; k < ones.size(); ++k) program.g[k].push_back(ones[k]);
    const ConeSolution found = solve(program);
    return found.status == ConeSolution::Status::optimal ? found.x : Reals();
}

/// Drops the rows and columns whose diagonal entry the solver drove to zero. Says whether any went.
bool narrow(const Reals& weights, Matrix& rows, Blocks& blocks) {
    constexpr double zero = 1e-6;
    Row sum(rows.front().size());
    for (std::size_t k = 0; k < rows.size(); ++k)
        sum = added(sum, Scalar(Rational::from_double(weights[k])), rows[k]);
    std::size_t dropped = 0;
    for (std::size_t link = 0; link < blocks.kept.size(); ++link) {
        const Matrix y = dual_matrix(link_part(sum, link, blocks.per_link));
        dropped += std::erase_if(blocks.kept[link], [&](std::size_t k) {
            if (to_double(y[k][k]) > zero) return false;
            rows = vanishing_on(rows, unit_row(y.size(), k), link, blocks.per_link);
            return true;
        });
    }
    return dropped > 0;
}

}  // namespace

Row link_part(const Row& row, std::size_t link, std::size_t per_link) {
    const auto first = row.begin() + static_cast<long>(link * per_link);
    return {first, first + static_cast<long>(per_link)};
}

std::optional<Row> light_design(const BalanceProblem& problem) {
    const Matrix& bare = problem.bare_links;
    const Matrix free = balanced(null_space(problem.conditions, bare.size() * problem.per_link));
    const Blocks blocks(problem);
    ConeProgram program = blocks.program(free, body_matrix);
    program.h = blocks.packed(
        [&](std::size_t link) { return body_matrix(scaled(bare[link], Scalar(-1))); });
    const ConeSolution found = solve(program);
    if (free.empty() || found.status != ConeSolution::Status::optimal) return std::nullopt;
    return rounded(free, found.x, [&](const Row& design) {
        for (std::size_t link = 0; link < bare.size(); ++link) {
            const Row beyond = added(link_part(design, link, problem.per_link),
                                     Scalar(Rational(-1, 2)), bare[link]);
            if (definiteness(body_matrix(beyond)) != Definiteness::definite) return false;
        }
        return true;
    });
}

std::optional<Row> obstructing_row(const BalanceProblem& problem, const Matrix& force) {
    Blocks blocks(problem);
    Matrix rows = problem.conditions.rows;
    leave_out_still_points(force, rows, blocks);
    const auto obstructs = [&](const Row& row) {
        for (std::size_t link = 0; link < blocks.kept.size(); ++link) {
            const Definiteness kind =
                definiteness(dual_matrix(link_part(row, link, problem.per_link)));
            if (kind != Definiteness::definite && kind != Definiteness::semidefinite) return false;
        }
        return !is_zero(row);
    };
    while (!rows.empty()) {
        rows = balanced(rows);
        const Reals weights = most_definite(rows, blocks);
        if (weights.empty()) break;
        if (auto row = rounded(rows, weights, obstructs)) return row;
        if (!narrow(weights, rows, blocks)) break;
    }
    return std::nullopt;
}

}  // namespace poise
