#pragma once

// Points and directions as plain values, for headers that other folders read.

#include <array>
#include <cmath>
#include <cstddef>

#include "algebra/exact/sign.hpp"
#include "algebra/linear/matrix.hpp"

namespace poise {

template <class T>
struct Triple {
    T x = 0;
    T y = 0;
    T z = 0;

    T operator[](std::size_t k) const { return std::array{x, y, z}[k]; }
    friend Triple operator+(const Triple& a, const Triple& b) {
        return {a.x + b.x, a.y + b.y, a.z + b.z};
    }
    friend Triple operator-(const Triple& a, const Triple& b) {
        return {a.x - b.x, a.y - b.y, a.z - b.z};
    }
    friend Triple operator*(const T& k, const Triple& a) { return {k * a.x, k * a.y, k * a.z}; }
    friend T dot(const Triple& a, const Triple& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
    friend Triple cross(const Triple& a, const Triple& b) {
        return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    }
    /// The part of `a` at right angles to a unit vector.
    friend Triple across(const Triple& a, const Triple& unit) { return a - dot(a, unit) * unit; }

    // The rest are for floating point.
    friend T length(const Triple& a) { return std::hypot(a.x, a.y, a.z); }
    friend Triple direction(const Triple& a) { return 1 / length(a) * a; }
    /// Some unit vector at right angles to this one.
    friend Triple normal_to(const Triple& unit) {
        return direction(across(std::abs(unit.x) < 0.7 ? Triple{1, 0, 0} : Triple{0, 1, 0}, unit));
    }
};
using Xyz = Triple<double>;

/// The vector of the first three entries.
inline Triple<Scalar> to_triple(const Row& row) { return {row[0], row[1], row[2]}; }
inline Row to_row(const Triple<Scalar>& v) { return {v.x, v.y, v.z}; }
inline Xyz to_xyz(const Row& row) {
    return {to_double(row[0]), to_double(row[1]), to_double(row[2])};
}

}  // namespace poise
