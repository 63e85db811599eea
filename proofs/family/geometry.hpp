#pragma once

#include <array>
#include <vector>

#include "proofs/family/pattern.hpp"

namespace poise::proofs {

using Vector = std::vector<Polynomial>;
using Matrix = std::vector<Vector>;  ///< A list of columns.

/// A loop's equations and frames, as the section "Geometry" of the specification defines them.
struct Geometry {
    std::array<Polynomial, 5> closure;  ///< e0 to e4, all times one positive denominator.
    std::array<Matrix, 3> frames;       ///< Of the input, the coupler and the output.

    std::size_t size() const { return frames[0].size(); }
};

/// The pattern must not be degenerate.
Geometry geometry_of(const Pattern& pattern);

Vector operator*(const Matrix& m, const Vector& v);

/// An entry of (∂u) v^T - u (∂v)^T, where ∂ is the derivative along the curve f = 0.
/// This is the momentum that the matrix a b^T in a link's P gives, for u = T a and v = T b.
Polynomial momentum(const Vector& u, const Vector& v, std::size_t row, std::size_t column,
                    const Polynomial& f);

}  // namespace poise::proofs
