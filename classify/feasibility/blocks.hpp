#pragma once

// The links' matrices as the cones of a program, and the way back from its solution to fractions.

#include <functional>
#include <optional>
#include <vector>

#include "algebra/cone/cone.hpp"
#include "classify/feasibility/feasibility.hpp"

namespace poise::feasibility {

/// For each link, which rows and columns of its matrix lie in its cone.
struct Blocks {
    using MatrixOf = Matrix (*)(const LinkFrame&, const Row&);

    const BalanceProblem& problem;
    MatrixOf matrix_of;
    std::size_t per_link;
    Grid<std::size_t> kept;

    Blocks(const BalanceProblem& of, MatrixOf matrix);

    Matrix matrix(const Row& row, std::size_t link) const;
    Reals packed(const Row& row) const;
    Reals unit() const;
    /// A cone program with a variable for each vector, whose cost is its trace, and s = h + the sum
    /// of the matrices.
    ConeProgram program(const Matrix& vectors) const;
    /// Keeps the combinations whose matrix for this link vanishes on a vector.
    Matrix vanishing_on(Matrix rows, const Row& vector, std::size_t link) const;
};

/// Each vector scaled by a power of two, so that its largest entry is near 1.
Matrix balanced(Matrix vectors);
/// The start plus the combination with these weights, rounded as coarsely as `accepts` allows.
std::optional<Row> rounded(const Row& start, const Matrix& vectors, const Reals& weights,
                           const std::function<bool(const Row&)>& accepts);
/// The parameters of the fixed links, or of the others, with zeros in place of the rest.
Row part_of(const BalanceProblem& problem, bool fixed);
/// The weights of the combination of unit trace whose least eigenvalue is greatest, and that value.
Reals most_definite(const Matrix& rows, const Blocks& blocks, double tolerance = cone_tolerance);

}  // namespace poise::feasibility
