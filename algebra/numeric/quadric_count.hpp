#pragma once

// An exact count of the real zeros of quadratic forms with rational coefficients.

#include <optional>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise {

/// Every real zero lies on a part of the cone that has this dimension and is simple.
struct RealCone {
    std::size_t dimension = 0;
    /// With dimension 1, no more real lines than this are zeros. With more, a subspace meets the
    /// cone in this many lines, all of them real and simple, so each part of it holds one.
    std::size_t lines = 0;
};

/// The forms are independent symmetric matrices. Floating point proposes all the complex lines, and
/// a contraction about each, in fractions, proves it. Nothing if some zero is multiple, if the
/// parts differ in dimension, or if the forms are too many.
std::optional<RealCone> real_cone(std::vector<Matrix> forms);

}  // namespace poise
