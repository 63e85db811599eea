#include "algebra/numeric/quadrics.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <optional>

#include "base/deadline.hpp"

namespace poise {
namespace {

using Complexes = Eigen::VectorXcd;
using Quadrics = std::vector<Eigen::MatrixXd>;

/// Lines this near are taken for one multiple line, where Newton's method keeps half its digits.
constexpr double same_line = 1e-6;

/// Short binary fractions, which keep an exact check of the slice cheap.
Grid<double> random_grid(std::size_t rows, std::size_t columns, std::mt19937& random) {
    Grid<double> grid(rows, std::vector<double>(columns));
    for (auto& row : grid) {
        for (double& x : row) x = (static_cast<double>(random() % 1024) - 511.5) / 512;
    }
    return grid;
}

Quadrics on_slice(const Forms& forms, const QuadricSlice& slice) {
    const long size = std::ssize(slice.weights) + 1;
    Quadrics result(slice.weights.size(), Eigen::MatrixXd::Zero(size, size));
    for (std::size_t f = 0; f < forms.size(); ++f) {
        const auto own = product(transposed(slice.basis), product(forms[f], slice.basis));
        Eigen::MatrixXd matrix(size, size);
        for (std::size_t i = 0; i < own.size(); ++i)
            matrix.col(static_cast<long>(i)) = Eigen::VectorXd::Map(own[i].data(), size);
        for (std::size_t k = 0; k < result.size(); ++k) result[k] += slice.weights[k][f] * matrix;
    }
    for (Eigen::MatrixXd& each : result) each.normalize();
    return result;
}

/// Newton's step from a unit vector, across it, on t Q + (1 − t) γ (x_k² − x_last²).
Complexes homotopy_step(const Quadrics& quadrics, const Complexes& x, double t) {
    // Any γ off the real axis keeps the paths apart, but for a finite set.
    const std::complex<double> start = (1 - t) * std::polar(1.0, 1.1);
    const long last = x.size() - 1;
    Eigen::MatrixXcd slope(x.size(), x.size());
    for (long k = 0; k < last; ++k) {
        slope.row(k) = t * quadrics[static_cast<std::size_t>(k)].lazyProduct(x).transpose();
        slope(k, k) += start * x[k];
        slope(k, last) -= start * x[last];
    }
    slope.row(last) = x.adjoint();
    Complexes half_value = slope.lazyProduct(x) / 2;
    half_value[last] = 0;
    return -slope.partialPivLu().solve(half_value);
}

/// The zero near x, if Newton's method closes in on it at once.
std::optional<Complexes> nearest_zero(const Quadrics& quadrics, Complexes x, double t) {
    constexpr double converged = 1e-9;
    double allowed = 0.05;
    for (int k = 0; k < 8; ++k) {
        const Complexes step = homotopy_step(quadrics, x, t);
        if (!(step.norm() <= allowed)) break;
        x = (x + step).normalized();
        if (step.norm() < converged) return x;
        allowed = step.norm() / 8;
    }
    return std::nullopt;
}

std::optional<Complexes> path_end(const Quadrics& quadrics, Complexes x) {
    constexpr double shortest = 1e-14;
    for (double t = 0, step = 0.02; t < 1;) {
        const double next = std::min(1.0, t + step);
        if (const auto zero = nearest_zero(quadrics, x, next)) {
            x = *zero;
            t = next;
            step *= 1.5;
        } else {
            step /= 2;
            if (step < shortest) return std::nullopt;
        }
    }
    return x + homotopy_step(quadrics, x, 1);
}

std::vector<ComplexPoint> zeros_of(const Quadrics& quadrics) {
    const long last = std::ssize(quadrics);
    std::vector<Complexes> found;
    std::vector<ComplexPoint> points;
    for (unsigned long signs = 0; signs < 1UL << quadrics.size(); ++signs) {
        check_time();
        Complexes start = Complexes::Ones(last + 1);
        for (long k = 0; k < last; ++k) start[k] = (signs >> k & 1UL) == 0 ? 1 : -1;
        const auto end = path_end(quadrics, start.normalized());
        if (!end) continue;
        const auto same = [&](const Complexes& y) {
            return (*end - y * y.dot(*end)).norm() < same_line;
        };
        Complexes x = *end / (*end)[last];
        if (!x.allFinite() || std::ranges::any_of(found, same)) continue;
        found.push_back(end->normalized());
        if (x.imag().norm() < same_line / 4 * x.norm()) x.imag().setZero();
        x[last] = 1;
        points.emplace_back(x.begin(), x.end());
    }
    return points;
}

}  // namespace

bool is_real(const ComplexPoint& point) {
    return std::ranges::all_of(point, [](const std::complex<double>& x) { return x.imag() == 0; });
}

QuadricSlice sliced_zeros(const Forms& forms, std::mt19937& random) {
    constexpr std::size_t most_paths = 1024;
    constexpr std::size_t most_slices = 64;
    const std::size_t variables = forms.front().size();
    const std::size_t count = std::min(forms.size(), variables - 1);
    const auto merit = [](const QuadricSlice& slice) {
        return std::pair(slice.points.size(), std::ranges::count_if(slice.points, is_real));
    };
    QuadricSlice best;
    for (std::size_t k = 0;
         count <= most_quadrics && k < std::min(most_slices, most_paths >> count); ++k) {
        QuadricSlice slice{random_grid(variables, count + 1, random),
                           random_grid(count, forms.size(), random),
                           {}};
        slice.points = zeros_of(on_slice(forms, slice));
        if (merit(slice) > merit(best)) best = std::move(slice);
        // Which lines are real depends on the slice only where it is a proper subspace.
        const bool whole = count + 1 == variables;
        if (best.is_full() && (whole || std::ranges::all_of(best.points, is_real))) break;
        if (!best.is_full() && k == 3) break;
    }
    return best;
}

}  // namespace poise
