#include <algorithm>
#include <cmath>

#include "algebra/linear/definite.hpp"
#include "algebra/linear/noisy.hpp"
#include "classify/feasibility/blocks.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise {
namespace feasibility {
namespace {

/// The solver's eigenvalues are good to about this, in a matrix of unit trace on its cone's edge.
constexpr double solver_zero = 1e-6;

/// Each condition twice over. In the first copy the fixed links count as one unknown, positive
/// mass, which stands in the place of the first of them.
Matrix with_fixed_links_as_one(Blocks& blocks) {
    const BalanceProblem& problem = blocks.problem;
    Matrix rows = problem.conditions.rows;
    const auto first =
        static_cast<std::size_t>(std::ranges::find(problem.fixed, true) - problem.fixed.begin());
    if (first == problem.fixed.size()) return rows;
    blocks.kept[first] = {problem.frames[first].order() - 1};
    const Row given = part_of(problem, true);
    for (Row& row : rows) {
        Row folded = row;
        for (std::size_t k = 0; k < row.size(); ++k) {
            if (problem.fixed[k / blocks.per_link]) folded[k] = 0;
        }
        folded[first * blocks.per_link] = dot(given, row);
        row.insert(row.begin(), folded.begin(), folded.end());
    }
    return rows;
}

/// Mass where a link never moves is free, so an obstruction must vanish there. So must one that
/// has no inertia of the link in it, but for its mass.
void leave_out_still_points(const Matrix& force, Matrix& rows, Blocks& blocks) {
    const bool only_force = force.size() == rows.size();
    for (std::size_t link = 0; link < blocks.kept.size(); ++link) {
        if (blocks.problem.fixed[link]) continue;
        const std::size_t size = blocks.kept[link].size();
        Matrix velocities;
        for (const Row& row : force) {
            Row& velocity = velocities.emplace_back(link_part(row, link, blocks.per_link));
            velocity.resize(size);
            std::ranges::rotate(velocity, velocity.begin() + 1);
        }
        Echelon moving = row_reduce(velocities, blocks.kept[link], blocks.problem.noise).value();
        if (only_force) {
            const bool stays = std::ranges::count(moving.pivots, size - 1) == 0;
            moving = stays ? Echelon() : Echelon{{unit_row(size, size - 1)}, {size - 1}};
        }
        for (const Row& still : null_space(moving, size))
            rows = blocks.vanishing_on(std::move(rows), still, link);
        blocks.kept[link] = moving.pivots;
    }
}

/// Vectors on which a matrix that the solver found may be meant to vanish: the frame's own, and the
/// link's joints. A mass at a pin can be counted with either link, which often makes it free.
Matrix likely_zeros(const Matrix& y, const Matrix& joints) {
    Matrix vectors = identity(y.size());
    vectors.insert(vectors.end(), joints.begin(), joints.end());
    std::erase_if(vectors, [&](const Row& v) {
        return to_double(dot(v, product(y, v))) > solver_zero * to_double(dot(v, v));
    });
    return vectors;
}

/// The matrix's null space, in the simplest fractions of the link's length that are near it. A
/// linkage exactly on a threshold has its obstruction there.
Matrix guessed_zeros(const Matrix& y, const Matrix& joints, const Rational& slack) {
    Rational length;
    for (const Row& joint : joints) {
        if (!joint.back().is_zero())
            length = std::max(length, abs((joint[0] / joint.back()).rational()));
    }
    Row units(y.size(), length.is_zero() ? 1 : length);
    units.back() = 1;
    Matrix vectors = null_space(
        row_reduce(y, leftmost(y.size()).columns, solver_zero).value_or(Echelon()), y.size());
    for (Row& vector : vectors) {
        const Scalar unit = vector.back().is_zero() ? units[0] : 1;
        for (std::size_t k = 0; k < vector.size(); ++k) {
            const Rational x = (vector[k] * unit / units[k]).rational();
            vector[k] = units[k] * simplest_between(x - slack, x + slack);
        }
    }
    return vectors;
}

/// Where no obstruction is definite, rounding cannot hit one. This keeps those that vanish exactly
/// where the solver's nearly does (facial reduction), and says whether that made a cone smaller.
template <class Zeros>
bool narrow(const Row& found, const Zeros& zeros_of, Matrix& rows, Blocks& blocks) {
    bool smaller = false;
    for (std::size_t link = 0; link < blocks.kept.size(); ++link) {
        std::vector<std::size_t>& kept = blocks.kept[link];
        if (kept.empty()) continue;
        for (const Row& zero : zeros_of(blocks.matrix(found, link), blocks.problem.joints[link]))
            rows = blocks.vanishing_on(std::move(rows), zero, link);
        Matrix images;
        for (const Row& row : rows)
            std::ranges::move(blocks.matrix(row, link), std::back_inserter(images));
        const auto range = row_reduce(images, kept, blocks.problem.noise);
        if (!range || range->pivots.size() == kept.size()) continue;
        kept = range->pivots;
        smaller = true;
    }
    return smaller;
}

bool obstructs(const Row& row, const Blocks& blocks) {
    bool strictly = false;
    for (std::size_t link = 0; link < blocks.kept.size(); ++link) {
        const Definiteness kind = definiteness(blocks.matrix(row, link));
        if (kind != Definiteness::definite && kind != Definiteness::semidefinite) return false;
        strictly = strictly || !is_zero(link_part(row, link, blocks.per_link));
    }
    return strictly;
}

/// Whether the least eigenvalue, which follows the weights, is more than they make of the noise.
bool stands_clear(const Reals& weights, double noise) {
    double largest = 1;
    for (const double weight : weights) largest = std::max(largest, std::abs(weight));
    return weights.back() > std::max(solver_zero, 10 * noise * largest);
}

std::optional<Row> obstruction_among(Matrix rows, Blocks blocks) {
    const double noise = blocks.problem.noise;
    if (rows.empty()) return std::nullopt;
    rows = balanced(rows);
    // Fixed links that meet a condition leave only rounding in it, which must not count.
    for (Row& each : rows)
        std::ranges::replace_if(
            each, [&](const Scalar& x) { return is_negligible(x, noise); }, 0);
    const Reals weights = most_definite(rows, blocks);
    if (weights.empty()) return std::nullopt;
    Row found(rows.front().size());
    if (auto row = rounded(found, rows, weights,
                           [&](const Row& sum) { return noise == 0 && obstructs(sum, blocks); }))
        return row;
    for (std::size_t k = 0; k < rows.size(); ++k)
        found = added(std::move(found), Scalar(Rational::from_double(weights[k])), rows[k]);
    if (noise > 0 && stands_clear(weights, noise)) return found;
    if (narrow(found, likely_zeros, rows, blocks))
        return obstruction_among(std::move(rows), std::move(blocks));
    if (noise > 0 || weights.back() < -solver_zero) return std::nullopt;
    // On the edge of the cone, the solver may have only half its digits.
    for (const Rational& slack : {Rational(1, 1'000'000), Rational(1, 500)}) {
        const auto guess = [&](const Matrix& y, const Matrix& joints) {
            return guessed_zeros(y, joints, slack);
        };
        Matrix fewer = rows;
        Blocks smaller = blocks;
        if (!narrow(found, guess, fewer, smaller)) continue;
        if (auto row = obstruction_among(std::move(fewer), std::move(smaller))) return row;
    }
    return std::nullopt;
}

/// The free links that occur in a row.
std::vector<std::size_t> links_in(const Row& row, const Blocks& blocks) {
    std::vector<std::size_t> links;
    for (std::size_t link = 0; link < blocks.kept.size(); ++link) {
        const auto occurs = [&](const Scalar& x) {
            return !is_negligible(x, 10 * blocks.problem.noise);
        };
        if (!blocks.problem.fixed[link] &&
            std::ranges::any_of(link_part(row, link, blocks.per_link), occurs))
            links.push_back(link);
    }
    return links;
}

std::optional<Row> obstruction_on(const std::vector<std::size_t>& links, Matrix rows,
                                  Blocks blocks) {
    for (std::size_t link = 0; link < blocks.kept.size(); ++link) {
        if (blocks.problem.fixed[link] || std::ranges::count(links, link) != 0) continue;
        blocks.kept[link].clear();
        for (std::size_t k = link * blocks.per_link; k < (link + 1) * blocks.per_link; ++k)
            rows = annihilated(std::move(rows), unit_row(k + 1, k), blocks.problem.noise);
    }
    return obstruction_among(std::move(rows), std::move(blocks));
}

/// The solver's obstruction has every link that it can. One on few links says more, so this leaves
/// out runs of them, ever shorter, for as long as there is still one.
void add_smaller(const Matrix& rows, const Blocks& blocks, Matrix& found) {
    constexpr int most_failures = 12;
    std::vector<std::size_t> links = links_in(found.back(), blocks);
    int failures = 0;
    for (std::size_t run = links.size() / 2; run > 0; run = run == 1 ? 0 : (run + 1) / 2) {
        for (std::size_t first = 0;
             first < links.size() && run < links.size() && failures < most_failures;) {
            std::vector<std::size_t> fewer = links;
            fewer.erase(fewer.begin() + static_cast<long>(first),
                        fewer.begin() + static_cast<long>(std::min(first + run, links.size())));
            if (auto row = obstruction_on(fewer, rows, blocks)) {
                const std::vector<std::size_t> left = links_in(*row, blocks);
                std::erase_if(fewer,
                              [&](std::size_t k) { return std::ranges::count(left, k) == 0; });
                links = std::move(fewer);
                found.push_back(std::move(*row));
            } else {
                first += run;
                ++failures;
            }
        }
    }
}

}  // namespace
}  // namespace feasibility

Matrix obstructing_rows(const BalanceProblem& problem, const Matrix& force) {
    using namespace feasibility;
    Blocks blocks(problem, dual_matrix);
    Matrix rows = with_fixed_links_as_one(blocks);
    leave_out_still_points(force, rows, blocks);
    const auto first = obstruction_among(rows, blocks);
    if (!first) return {};
    Matrix found{*first};
    if (problem.conditions.rows.size() > force.size()) add_smaller(rows, blocks, found);
    for (Row& row : found)
        row.erase(row.begin(), row.end() - std::ssize(problem.conditions.rows.front()));
    return found;
}

}  // namespace poise
