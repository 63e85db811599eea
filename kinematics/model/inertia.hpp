#pragma once

// A link's pseudo-inertia, and its two sets of coordinates: its parameters, and the entries of the
// matrix P = ∫ (x, 1)(x, 1)ᵀ dm, whose `size` is 3 in the plane and 4 in space.

#include <string>
#include <utility>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise {

/// Rigid mass, seen from a frame's origin. Momentum and energy are linear in it.
template <class T>
struct PseudoInertia {
    T mass{};
    /// The mass times its centre.
    std::vector<T> moment = std::vector<T>(3);
    /// The inertia tensor about the origin.
    Grid<T> tensor = Grid<T>(3, std::vector<T>(3));
};

/// The two as one rigid body.
template <class T>
PseudoInertia<T> merged(PseudoInertia<T> a, const PseudoInertia<T>& b) {
    a.mass = a.mass + b.mass;
    for (std::size_t i = 0; i < 3; ++i) {
        a.moment[i] = a.moment[i] + b.moment[i];
        for (std::size_t j = 0; j < 3; ++j) a.tensor[i][j] = a.tensor[i][j] + b.tensor[i][j];
    }
    return a;
}

/// The same mass from outside a frame that has this rotation, and its origin at p.
template <class T>
PseudoInertia<T> carried(const PseudoInertia<T>& body, const Grid<T>& rotation,
                         const std::vector<T>& p) {
    const std::vector<T> h = product(rotation, body.moment);
    const Grid<T> half_turned = product(rotation, body.tensor);
    PseudoInertia<T> result{body.mass, added(h, body.mass, p)};
    const T trace = dot(p, result.moment) + dot(p, h);
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = i; j < 3; ++j) {
            T entry = dot(half_turned[i], rotation[j]) - p[i] * result.moment[j] - h[i] * p[j];
            result.tensor[i][j] = i == j ? entry + trace : entry;
            result.tensor[j][i] = result.tensor[i][j];
        }
    }
    return result;
}

/// The matrix P, and back. In the plane it leaves z out.
Matrix matrix_of(const PseudoInertia<Scalar>& body, bool planar);
PseudoInertia<Scalar> from_matrix(const Matrix& p);

/// The places (i, j) with i ≤ j, row by row.
std::vector<std::pair<std::size_t, std::size_t>> upper_entries(std::size_t size);
/// The position of (i, j), or of (j, i), among them.
std::size_t entry_index(std::size_t size, std::size_t i, std::size_t j);

/// The mass, the first moments, and the inertia about the frame's origin: m, mx, my, J in the
/// plane, and m, mx, my, mz, Jxx, Jyy, Jzz, Jxy, Jxz, Jyz in space.
std::vector<std::string> parameter_names(std::size_t size);
/// The power of length in the unit of a parameter, whose name may go on with its link's.
long length_power(const std::string& parameter);
Row parameters_of(const PseudoInertia<Scalar>& body, bool planar);
/// The matrix P with these parameters. In the plane, it is the one with equal xx and yy.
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
