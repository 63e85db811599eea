#pragma once

#include <Eigen/LU>
#include <optional>

#include "algebra/numeric/band.hpp"

namespace poise {

/// Gaussian elimination, for consistent equations at least as many as their unknowns. It allocates
/// nothing once it has been used.
class Elimination {
  public:
    Elimination() = default;
    /// The rows and the columns are to be multiplied by these before pivots are compared.
    Elimination(const Sparsity& sparsity, Numbers row_scales, Numbers column_scales);

    void factor(const Dense& a);
    /// The least pivot over the greatest, which tends to zero with the least singular value.
    double regularity() const { return regularity_; }
    void solve(const Numbers& b, Numbers& x) const;
    /// One solution of aᵀ y = c.
    void solve_transposed(const Numbers& c, Numbers& y) const;

  private:
    Numbers row_scales_;
    Numbers column_scales_;
    /// Where each equation has one unknown, as in a serial arm: which, and the inverse of its
    /// coefficient.
    std::vector<std::pair<long, double>> singles_;
    /// The faster method for large systems, while they are far from singular. Only full pivoting
    /// tells how near.
    std::optional<Band> band_;
    bool banded_ = false;
    double best_ = 0;
    Eigen::FullPivLU<Dense> lu_;
    double regularity_ = 0;
    mutable Numbers work_;
};

}  // namespace poise
