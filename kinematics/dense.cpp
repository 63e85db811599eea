#include "kinematics/dense.hpp"

#include <Eigen/QR>
#include <Eigen/SVD>

namespace poise {

SingularValues singular_values(const Dense& a) {
    const long size = a.cols();
    if (size == 0) return {};
    Dense square = Dense::Zero(size, size);
    if (a.rows() > size) {
        square =
            Eigen::HouseholderQR<Dense>(a).matrixQR().topRows(size).triangularView<Eigen::Upper>();
    } else {
        square.topRows(a.rows()) = a;
    }
    const Eigen::JacobiSVD<Dense, Eigen::NoQRPreconditioner> svd(square, Eigen::ComputeFullV);
    return {svd.singularValues(), svd.matrixV()};
}

Numbers least_squares(const Dense& a, const Numbers& b, double threshold) {
    if (a.size() == 0) return Numbers::Zero(a.cols());
    Eigen::CompleteOrthogonalDecomposition<Dense> decomposition;
    decomposition.setThreshold(threshold);
    return decomposition.compute(a).solve(b);
}

Dense left_null_space(const Dense& a) {
    const Dense q = Eigen::HouseholderQR<Dense>(a).householderQ();
    return q.rightCols(a.rows() - a.cols());
}

void Elimination::factor(const Dense& a) {
    lu_.compute(a);
    const double least = lu_.matrixLU().diagonal().cwiseAbs().minCoeff();
    regularity_ = least > 0 ? least / lu_.maxPivot() : 0;
}

// Eigen's own solves allocate, and take longer to set out than these take to finish.
void Elimination::solve(const Numbers& b, Numbers& x) const {
    const Dense& lu = lu_.matrixLU();
    const long size = lu.cols();
    work_.resize(lu.rows());
    x.resize(size);
    for (long k = 0; k < lu.rows(); ++k) work_[lu_.permutationP().indices()[k]] = b[k];
    for (long k = 0; k < size; ++k) {
        for (long row = k + 1; row < size; ++row) work_[row] -= lu(row, k) * work_[k];
    }
    for (long k = size - 1; k >= 0; --k) {
        work_[k] /= lu(k, k);
        for (long row = 0; row < k; ++row) work_[row] -= lu(row, k) * work_[k];
        x[lu_.permutationQ().indices()[k]] = work_[k];
    }
}

void Elimination::solve_transposed(const Numbers& c, Numbers& y) const {
    const Dense& lu = lu_.matrixLU();
    const long size = lu.cols();
    work_.setZero(lu.rows());
    y.resize(lu.rows());
    for (long k = 0; k < size; ++k) {
        double sum = c[lu_.permutationQ().indices()[k]];
        for (long row = 0; row < k; ++row) sum -= lu(row, k) * work_[row];
        work_[k] = sum / lu(k, k);
    }
    for (long k = size - 1; k >= 0; --k) {
        for (long row = k + 1; row < size; ++row) work_[k] -= lu(row, k) * work_[row];
    }
    for (long k = 0; k < lu.rows(); ++k) y[k] = work_[lu_.permutationP().indices()[k]];
}

}  // namespace poise
