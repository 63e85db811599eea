#pragma once

// Points, directions and rigid displacements as plain values, for headers that other folders read.

#include <array>
#include <cmath>
#include <cstddef>

#include "algebra/exact/sign.hpp"
#include "algebra/linear/matrix.hpp"

namespace poise {

struct Xyz {
    double x = 0;
    double y = 0;
    double z = 0;

    double operator[](std::size_t k) const { return std::array{x, y, z}[k]; }
    friend Xyz operator+(Xyz a, Xyz b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend Xyz operator-(Xyz a, Xyz b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend Xyz operator*(double k, Xyz a) { return {k * a.x, k * a.y, k * a.z}; }
    friend double dot(Xyz a, Xyz b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
    friend Xyz cross(Xyz a, Xyz b) {
        return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    }
    friend double length(Xyz a) { return std::hypot(a.x, a.y, a.z); }
    friend Xyz direction(Xyz a) { return 1 / length(a) * a; }
    /// The part of `a` at right angles to a unit vector.
    friend Xyz across(Xyz a, Xyz unit) { return a - dot(a, unit) * unit; }
    /// Some unit vector at right angles to this one.
    friend Xyz normal_to(Xyz unit) {
        return direction(across(std::abs(unit.x) < 0.7 ? Xyz{1, 0, 0} : Xyz{0, 1, 0}, unit));
    }
};

inline Xyz to_xyz(const Row& row) {
    return {to_double(row[0]), to_double(row[1]), to_double(row[2])};
}

/// A rigid displacement from the model's pose. It never mirrors.
struct Move {
    /// The images of the world's axes.
    std::array<Xyz, 3> columns{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    Xyz shift;

    /// For a weighted mean of moves that are close to each other.
    void add(double weight, const Move& other) {
        for (std::size_t k = 0; k < 3; ++k)
            columns.at(k) = columns.at(k) + weight * other.columns.at(k);
        shift = shift + weight * other.shift;
    }
    Xyz turned(Xyz v) const { return v.x * columns[0] + v.y * columns[1] + v.z * columns[2]; }
    Xyz moved(Xyz point) const { return turned(point) + shift; }

    /// First `b`, then `a`.
    friend Move operator*(const Move& a, const Move& b) {
        const auto& [x, y, z] = b.columns;
        return {{a.turned(x), a.turned(y), a.turned(z)}, a.moved(b.shift)};
    }
    Move inverse() const {
        const auto& [x, y, z] = columns;
        Move back{{{{x.x, y.x, z.x}, {x.y, y.y, z.y}, {x.z, y.z, z.z}}}, {}};
        back.shift = -1 * back.turned(shift);
        return back;
    }
    static Move slide(Xyz by) { return {Move().columns, by}; }
    /// Right-handed about a unit axis through a point.
    static Move turn(Xyz point, Xyz axis, double angle) {
        Move move;
        for (Xyz& v : move.columns)
            v = v + (std::cos(angle) - 1) * across(v, axis) + std::sin(angle) * cross(axis, v);
        move.shift = point - move.turned(point);
        return move;
    }
};

}  // namespace poise
