#pragma once

// The common zeros of quadratic forms, in floating point.
//
// The zeros are a cone. With c forms in n variables, a random subspace of dimension c + 1 meets it
// in 2^c complex lines, if they are simple (Bézout). A homotopy finds them all.

#include <complex>
#include <random>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise {

/// Symmetric matrices of one order.
using Forms = std::vector<Grid<double>>;
using ComplexPoint = std::vector<std::complex<double>>;

/// Beyond this many forms, the lines are too many to follow.
constexpr std::size_t most_quadrics = 8;

/// A square system: c combinations of the forms, on a subspace of dimension c + 1.
struct QuadricSlice {
    /// n × (c + 1), and c × the number of forms.
    Grid<double> basis;
    Grid<double> weights;
    /// A point of each line that was found, in the subspace's coordinates. The last is 1. Those of
    /// a real line have no imaginary part at all.
    std::vector<ComplexPoint> points;

    /// Whether the points are as many as they can be, and apart.
    bool is_full() const { return points.size() == std::size_t{1} << weights.size(); }
};

bool is_real(const ComplexPoint& point);

/// The forms must be independent, and there must be at least one, in at least two variables. Of
/// several slices, this is the fullest, and then the one with most real lines.
QuadricSlice sliced_zeros(const Forms& forms, std::mt19937& random);

}  // namespace poise
