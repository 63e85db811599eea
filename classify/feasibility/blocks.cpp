#include "classify/feasibility/blocks.hpp"

#include <algorithm>
#include <numbers>

#include "algebra/linear/noisy.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise::feasibility {

Blocks::Blocks(const BalanceProblem& of, MatrixOf matrix)
    : problem(of), matrix_of(matrix), per_link(of.frames.front().parameters()) {
    for (const bool fixed : of.fixed)
        kept.push_back(leftmost(fixed ? 0 : of.frames.front().order()).columns);
}

Matrix Blocks::matrix(const Row& row, std::size_t link) const {
    return matrix_of(problem.frames[link], link_part(row, link, per_link));
}

Reals Blocks::packed(const Row& row) const {
    Reals entries;
    for (std::size_t link = 0; link < kept.size(); ++link) {
        const auto places = upper_entries(kept[link].size());
        if (is_zero(link_part(row, link, per_link))) {
            entries.resize(entries.size() + places.size());
            continue;
        }
        const Matrix own = matrix(row, link);
        for (const auto& [i, j] : places)
            entries.push_back(to_double(own[kept[link][i]][kept[link][j]]) *
                              (i == j ? 1 : std::numbers::sqrt2));
    }
    return entries;
}

Reals Blocks::unit() const {
    Reals entries;
    for (const auto& indices : kept) {
        for (const auto& [i, j] : upper_entries(indices.size())) entries.push_back(i == j ? 1 : 0);
    }
    return entries;
}

ConeProgram Blocks::program(const Matrix& vectors) const {
    ConeProgram result;
    const Reals ones = unit();
    for (const auto& indices : kept) {
        if (!indices.empty()) result.cones.push_back({Cone::Kind::semidefinite, indices.size()});
    }
    result.g.resize(ones.size());
    result.h.resize(ones.size());
    for (const Row& vector : vectors) {
        const Reals entries = packed(vector);
        result.c.push_back(dot(entries, ones));
        for (std::size_t k = 0; k < entries.size(); ++k) result.g[k].push_back(-entries[k]);
    }
    return result;
}

Matrix Blocks::vanishing_on(Matrix rows, const Row& vector, std::size_t link) const {
    Matrix functionals(vector.size(), Row((link + 1) * per_link));
    for (std::size_t p = 0; p < per_link; ++p) {
        const Row image = product(matrix_of(problem.frames[link], unit_row(per_link, p)), vector);
        for (std::size_t i = 0; i < image.size(); ++i)
            functionals[i][link * per_link + p] = image[i];
    }
    for (const Row& functional : functionals)
        rows = annihilated(std::move(rows), functional, problem.noise);
    return rows;
}

Matrix balanced(Matrix vectors) {
    for (Row& vector : vectors) {
        long bits = 0;
        for (const Scalar& x : vector) {
            if (!x.is_zero()) bits = std::max(bits, x.rational().floor().bits() - 1);
        }
        if (bits > 0) vector = scaled(vector, Scalar(pow(Rational(2), -bits)));
    }
    return vectors;
}

std::optional<Row> rounded(const Row& start, const Matrix& vectors, const Reals& weights,
                           const std::function<bool(const Row&)>& accepts) {
    constexpr long most_digits = 14;
    for (long digits = 1; digits <= most_digits; ++digits) {
        const Rational scale = pow(Rational(10), digits);
        Row sum = start;
        for (std::size_t k = 0; k < vectors.size(); ++k) {
            const Rational weight =
                (Rational::from_double(weights[k]) * scale + Rational(1, 2)).floor() / scale;
            sum = added(std::move(sum), Scalar(weight), vectors[k]);
        }
        if (accepts(sum)) return sum;
    }
    return std::nullopt;
}

Row part_of(const BalanceProblem& problem, bool fixed) {
    Row all;
    for (std::size_t link = 0; link < problem.links.size(); ++link) {
        for (const Scalar& x : problem.links[link])
            all.push_back(problem.fixed[link] == fixed ? x : 0);
    }
    return all;
}

Reals most_definite(const Matrix& rows, const Blocks& blocks, double tolerance) {
    ConeProgram program = blocks.program(rows);
    if (program.cones.empty()) return {};
    program.a = {program.c};
    program.a[0].push_back(0);
    program.b = {1};
    program.c.assign(rows.size(), 0);
    program.c.push_back(-1);
    const Reals ones = blocks.unit();
    for (std::size_t k = 0; k < ones.size(); ++k) program.g[k].push_back(ones[k]);
    const ConeSolution found = solve(program, tolerance);
    return found.status == ConeSolution::Status::optimal ? found.x : Reals();
}

}  // namespace poise::feasibility
