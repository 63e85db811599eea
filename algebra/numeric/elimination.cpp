#include "algebra/numeric/elimination.hpp"

#include <algorithm>

namespace poise {

Elimination::Elimination(const Sparsity& sparsity, Numbers row_scales, Numbers column_scales)
    : row_scales_(std::move(row_scales)), column_scales_(std::move(column_scales)) {
    constexpr long least_for_a_band = 10;
    const auto single = [](const std::vector<long>& row) { return row.size() == 1; };
    if (std::ssize(sparsity) == column_scales_.size() && std::ranges::all_of(sparsity, single)) {
        for (const auto& row : sparsity) singles_.emplace_back(row[0], 0);
    }
    if (column_scales_.size() >= least_for_a_band) band_.emplace(sparsity, column_scales_.size());
}

void Elimination::factor(const Dense& a) {
    for (long row = 0; auto& [column, inverse] : singles_) inverse = 1 / a(row++, column);
    if (band_) {
        regularity_ = band_->factor(a, row_scales_, column_scales_);
        best_ = std::max(best_, regularity_);
        // Below this, the band's limited choice of pivots would cost digits.
        constexpr double least_for_band = 1e-4;
        banded_ = regularity_ > std::max(best_ / 5, least_for_band);
        if (banded_) return;
    }
    lu_.compute(row_scales_.asDiagonal() * a * column_scales_.asDiagonal());
    const double least = lu_.matrixLU().diagonal().cwiseAbs().minCoeff();
    regularity_ = least > 0 ? least / lu_.maxPivot() : 0;
}

// Eigen's own solves allocate, and take longer to set out than these take to finish.
void Elimination::solve(const Numbers& b, Numbers& x) const {
    const long size = column_scales_.size();
    x.resize(size);
    if (!singles_.empty() && regularity_ > 0) {
        for (long row = 0; const auto& [column, inverse] : singles_) x[column] = inverse * b[row++];
        return;
    }
    work_.resize(b.size());
    if (band_ && banded_) {
        work_ = b.cwiseProduct(row_scales_);
        band_->solve(work_, x);
    } else {
        const Dense& lu = lu_.matrixLU();
        for (long k = 0; k < lu.rows(); ++k)
            work_[lu_.permutationP().indices()[k]] = b[k] * row_scales_[k];
        for (long k = 0; k < size; ++k) {
            for (long row = k + 1; row < size; ++row) work_[row] -= lu(row, k) * work_[k];
        }
        for (long k = size - 1; k >= 0; --k) {
            work_[k] /= lu(k, k);
            for (long row = 0; row < k; ++row) work_[row] -= lu(row, k) * work_[k];
            x[lu_.permutationQ().indices()[k]] = work_[k];
        }
    }
    x.array() *= column_scales_.array();
}

void Elimination::solve_transposed(const Numbers& c, Numbers& y) const {
    const long size = column_scales_.size();
    y.resize(row_scales_.size());
    if (!singles_.empty() && regularity_ > 0) {
        for (long row = 0; const auto& [column, inverse] : singles_) y[row++] = inverse * c[column];
        return;
    }
    work_.setZero(y.size());
    if (band_ && banded_) {
        work_.head(size) = c.cwiseProduct(column_scales_);
        band_->solve_transposed(work_, y);
    } else {
        const Dense& lu = lu_.matrixLU();
        for (long k = 0; k < size; ++k) {
            const long column = lu_.permutationQ().indices()[k];
            double sum = c[column] * column_scales_[column];
            for (long row = 0; row < k; ++row) sum -= lu(row, k) * work_[row];
            work_[k] = sum / lu(k, k);
        }
        for (long k = size - 1; k >= 0; --k) {
            for (long row = k + 1; row < size; ++row) work_[k] -= lu(row, k) * work_[row];
        }
        for (long k = 0; k < lu.rows(); ++k) y[k] = work_[lu_.permutationP().indices()[k]];
    }
    y.array() *= row_scales_.array();
}

}  // namespace poise
