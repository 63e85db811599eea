#pragma once

// The Jordan algebra of a product of cones, in which all three kinds obey the same formulas. Only
// this folder's sources include this header.

#include <Eigen/Core>
#include <vector>

#include "algebra/cone/cone.hpp"

namespace poise {

class Jordan {
  public:
    using Vector = Eigen::VectorXd;
    using Array = Eigen::MatrixXd;

    explicit Jordan(const std::vector<Cone>& cones);

    Vector unit() const;
    Vector product(const Vector& a, const Vector& b) const;
    /// The x with a ∘ x = b, for an `a` inside the cones.
    Vector quotient(const Vector& b, const Vector& a) const;
    /// The square root, or its inverse.
    Vector root(const Vector& a, bool inverse) const;
    /// The quadratic representation of `a`, applied to `b`. For matrices, a b a.
    Vector sandwich(const Vector& a, const Vector& b) const;
    Array sandwich_columns(const Vector& a, const Array& b) const;
    double least_eigenvalue(const Vector& a) const;

  private:
    /// A linear cone counts as second-order cones of one entry each.
    struct Block {
        long start = 0;
        long entries = 0;
        /// Zero for a second-order cone.
        long order = 0;
    };
    template <class ForMatrices, class ForVectors>
    Vector by_blocks(const Vector& a, const Vector& b, ForMatrices for_matrices,
                     ForVectors for_vectors) const;

    std::vector<Block> blocks_;
    long entries_ = 0;
};

}  // namespace poise
