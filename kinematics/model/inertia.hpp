#pragma once

// Two sets of coordinates for a link's pseudo-inertia P = ∫ (x, 1)(x, 1)ᵀ dm, whose `size` is 3 in
// the plane and 4 in space.

#include <string>
#include <utility>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise {

/// The places (i, j) with i ≤ j, row by row.
std::vector<std::pair<std::size_t, std::size_t>> upper_entries(std::size_t size);
/// The position of (i, j), or of (j, i), among them.
std::size_t entry_index(std::size_t size, std::size_t i, std::size_t j);

/// The mass, the first moments, and the inertia about the frame's origin: m, mx, my, J in the
/// plane, and m, mx, my, mz, Jxx, Jyy, Jzz, Jxy, Jxz, Jyz in space.
std::vector<std::string> parameter_names(std::size_t size);
/// The power of length in the unit of a parameter, whose name may go on with its link's.
long length_power(const std::string& parameter);
/// A pseudo-inertia with these parameters. In the plane, it is the one with equal xx and yy.
Matrix pseudo_inertia(const Row& parameters);

/// A link that is spread alike in all directions about its centre of mass.
struct Body {
    Scalar mass;
    Row com;
    /// ∫ x² dm about the centre, which is half the central moment of inertia.
    Scalar spread;
};
Row parameters_of(const Body& body);
Matrix pseudo_inertia(const Body& body);

}  // namespace poise
