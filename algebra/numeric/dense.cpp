#include "algebra/numeric/dense.hpp"

#include <Eigen/Jacobi>
#include <Eigen/QR>
#include <cmath>

#include "base/deadline.hpp"

namespace poise {

namespace {

/// Squares: of a column's length beside the longest, below which it is rounding; and of the cosine
/// between two columns that count as orthogonal.
constexpr double negligible_square = 1e-34;
constexpr double orthogonal_square = 1e-30;

/// Turns pairs of columns of x, and those of v with them, until all are orthogonal (Hestenes).
void orthogonalise(Dense& x, Dense& v) {
    constexpr int most_sweeps = 40;
    const double negligible = negligible_square * x.colwise().squaredNorm().maxCoeff();
    for (int sweep = 0, turned = 1; turned != 0 && sweep < most_sweeps; ++sweep) {
        check_time();
        turned = 0;
        Numbers squares = x.colwise().squaredNorm();
        for (long i = 0; i < x.cols(); ++i) {
            for (long j = i + 1; j < x.cols(); ++j) {
                if (!(std::min(squares[i], squares[j]) > negligible)) continue;
                const double overlap = x.col(i).dot(x.col(j));
                if (overlap * overlap <= orthogonal_square * squares[i] * squares[j]) continue;
                const double slant = (squares[j] - squares[i]) / (2 * overlap);
                const double tan =
                    std::copysign(1.0, slant) / (std::abs(slant) + std::sqrt(1 + slant * slant));
                const double cos = 1 / std::sqrt(1 + tan * tan);
                const Eigen::JacobiRotation<double> turn(cos, tan * cos);
                x.applyOnTheRight(i, j, turn);
                v.applyOnTheRight(i, j, turn);
                squares[i] -= tan * overlap;
                squares[j] += tan * overlap;
                ++turned;
            }
        }
    }
}

}  // namespace

// Two QR factorisations leave the columns nearly orthogonal (Drmač and Veselić 2008), which takes a
// fraction of the time of Eigen's JacobiSVD.
SingularValues singular_values(const Dense& a) {
    const long size = a.cols();
    const double scale = a.size() == 0 ? 0 : a.cwiseAbs().maxCoeff();
    if (scale == 0) return {Numbers::Zero(size), Dense::Identity(size, size)};
    const Eigen::ColPivHouseholderQR<Dense> first(a / scale);
    const long rows = std::min(a.rows(), size);
    Dense upper = Dense::Zero(size, size);
    upper.topRows(rows) = first.matrixQR().topRows(rows).triangularView<Eigen::Upper>();
    const Eigen::HouseholderQR<Dense> second(Dense(upper.transpose()));
    upper = second.matrixQR().triangularView<Eigen::Upper>();
    Dense x = upper.transpose();
    Dense v = first.colsPermutation() * Dense(second.householderQ());
    orthogonalise(x, v);
    SingularValues result{scale * x.colwise().norm(), std::move(v)};
    for (long k = 0, largest = 0; k < size; ++k) {
        result.values.tail(size - k).maxCoeff(&largest);
        std::swap(result.values[k], result.values[k + largest]);
        result.vectors.col(k).swap(result.vectors.col(k + largest));
    }
    return result;
}

Kernel kernel_of(const Dense& a, long dimension) {
    constexpr long least_for_an_estimate = 24;
    const long rank = a.cols() - dimension;
    if (rank < least_for_an_estimate || rank > a.rows()) {
        const SingularValues svd = singular_values(a);
        return {svd.null_space(dimension), rank > 0 ? svd.values[rank - 1] : 1};
    }
    const Eigen::ColPivHouseholderQR<Dense> qr(Dense(a.transpose()));
    const auto triangle = qr.matrixQR().topLeftCorner(rank, rank).triangularView<Eigen::Upper>();
    // Inverse iteration.
    Numbers x = Numbers::Unit(rank, rank - 1);
    double growth = 0;
    for (int k = 0; k < 6; ++k) {
        triangle.solveInPlace(x);
        triangle.transpose().solveInPlace(x);
        growth = x.norm();
        x /= growth;
    }
    const Dense last = Dense::Identity(a.cols(), a.cols()).rightCols(dimension);
    return {qr.householderQ() * last, std::isfinite(growth) ? 1 / std::sqrt(growth) : 0};
}

Numbers least_squares(const Dense& a, const Numbers& b, double threshold) {
    check_time();
    if (a.size() == 0) return Numbers::Zero(a.cols());
    Eigen::CompleteOrthogonalDecomposition<Dense> decomposition;
    decomposition.setThreshold(threshold);
    return decomposition.compute(a).solve(b);
}

Dense left_null_space(const Dense& a) {
    const Dense q = Eigen::HouseholderQR<Dense>(a).householderQ();
    return q.rightCols(a.rows() - a.cols());
}

}  // namespace poise
