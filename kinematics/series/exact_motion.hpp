#pragma once

// The start of a motion's power series in whole numbers, and the tests of rigidity that rest on it.

#include <optional>
#include <random>
#include <vector>

#include "algebra/numeric/quadric_count.hpp"
#include "kinematics/series/series.hpp"

namespace poise {

class ExactMotion {
  public:
    /// The equations must outlive it.
    explicit ExactMotion(const NaturalEquations& equations);

    /// Goes on to this order, unless a lower one has no solution. Says whether it got there.
    bool reach(std::size_t order);
    /// For each order from 1, the coefficient of each unknown.
    const std::vector<NaturalPose>& coefficients() const { return coefficients_; }
    Series modulo(const Modulus& modulus) const;

    /// Independent quadratic forms, as upper triangles, that vanish on the tangent of any motion.
    /// Their variables weigh a basis of the motions of first order.
    Matrix second_order_forms() const;
    /// The tangents that those leave, if they can be counted.
    std::optional<RealCone> tangent_cone() const;
    /// Whether some self-stress resists every motion of first order. The linkage is then rigid.
    bool is_prestressed() const;

  private:
    /// The equations' quadratic terms, summed over these pairs of vectors.
    Sparse quadratic_terms(const std::vector<std::array<const NaturalPose*, 2>>& pairs) const;

    const NaturalEquations& equations_;
    /// The Jacobian's columns, with equation k in the place of unknown k + 1.
    LinearSpan columns_;
    std::vector<NaturalPose> kernel_;
    /// Time runs this much faster, which keeps the coefficients whole.
    Rational pace_ = 1;
    std::mt19937 random_;
    std::vector<NaturalPose> coefficients_;
};

}  // namespace poise
