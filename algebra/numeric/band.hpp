#pragma once

// Gaussian elimination of a matrix that is mostly zeros. The columns are put in an order that keeps
// each row's entries together, so a chain of loops takes a time in step with its length.

#include <vector>

#include "algebra/numeric/dense.hpp"

namespace poise {

/// For each row, the columns in which it may have an entry.
using Sparsity = std::vector<std::vector<long>>;

class Band {
  public:
    Band(const Sparsity& sparsity, long columns);

    /// Factors the matrix with its rows and columns multiplied by these. Returns the least pivot
    /// over the greatest.
    double factor(const Dense& a, const Numbers& row_scales, const Numbers& column_scales);
    /// Each uses up its right side.
    void solve(Numbers& b, Numbers& x) const;
    void solve_transposed(Numbers& c, Numbers& y) const;

  private:
    struct Line {
        long row = 0;
        /// Places in the order of the columns.
        std::vector<long> entries;
        long first = 0;
        long last = 0;
    };
    /// A multiple of the pivot's row that was taken from another.
    struct Subtraction {
        long row = 0;
        long pivot = 0;
        double factor = 0;
    };
    struct Reach {
        long row = 0;
        long last = 0;
    };
    void eliminate(long place, const Reach& pivot);

    std::vector<long> columns_;
    /// The rows, in the order of their first entries.
    std::vector<Line> lines_;
    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> upper_;
    std::vector<Reach> active_;
    std::vector<Reach> pivots_;
    std::vector<Subtraction> subtractions_;
};

}  // namespace poise
