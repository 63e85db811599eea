#pragma once

// The numeric engine's decompositions, compiled once.

#include <Eigen/Core>

namespace poise {

using Dense = Eigen::MatrixXd;
using Numbers = Eigen::VectorXd;

struct SingularValues {
    /// Falling, and one for each column: the matrix counts as padded with rows of zeros.
    Numbers values;
    /// The right singular vectors, in the same order.
    Dense vectors;

    long rank(double threshold) const { return (values.array() > threshold).count(); }
    Dense null_space(long dimension) const { return vectors.rightCols(dimension); }
};
SingularValues singular_values(const Dense& a);

struct Kernel {
    /// Orthonormal columns.
    Dense basis;
    /// The least of the other singular values, which for a large matrix is an estimate.
    double margin = 1;
};
/// The null space of a matrix, where its dimension is known.
Kernel kernel_of(const Dense& a, long dimension);

/// The shortest x that makes a x − b least, with the singular values below `threshold` of the
/// largest taken as zero.
Numbers least_squares(const Dense& a, const Numbers& b, double threshold);
/// The vectors y with yᵀ a = 0, for a matrix of full column rank.
Dense left_null_space(const Dense& a);

}  // namespace poise
