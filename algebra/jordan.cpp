#include "algebra/jordan.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace poise {
namespace {

using Vector = Jordan::Vector;
using Symmetric = Eigen::MatrixXd;
using Spectrum = Eigen::SelfAdjointEigenSolver<Symmetric>;

Symmetric unpacked(const Vector& entries, long order) {
    Symmetric matrix(order, order);
    long next = 0;
    for (long i = 0; i < order; ++i) {
        matrix(i, i) = entries[next++];
        for (long j = i + 1; j < order; ++j)
            matrix(i, j) = matrix(j, i) = entries[next++] / std::numbers::sqrt2;
    }
    return matrix;
}

/// Of the symmetric part.
Vector packed(const Symmetric& matrix) {
    Vector entries(matrix.rows() * (matrix.rows() + 1) / 2);
    long next = 0;
    for (long i = 0; i < matrix.rows(); ++i) {
        entries[next++] = matrix(i, i);
        for (long j = i + 1; j < matrix.rows(); ++j)
            entries[next++] = (matrix(i, j) + matrix(j, i)) / std::numbers::sqrt2;
    }
    return entries;
}

/// u m uᵀ.
Symmetric turned(const Symmetric& u, const Symmetric& m) {
    const Symmetric half = u.lazyProduct(m);
    return half.lazyProduct(u.transpose());
}

double radius(const Vector& a) { return a.tail(a.size() - 1).norm(); }
double determinant(const Vector& a) { return (a[0] - radius(a)) * (a[0] + radius(a)); }

Vector reflected(Vector a) {
    a.tail(a.size() - 1) *= -1;
    return a;
}

}  // namespace

Jordan::Jordan(const std::vector<Cone>& cones) {
    for (const Cone& cone : cones) {
        const auto entries = static_cast<long>(cone.entries());
        const long each = cone.kind == Cone::Kind::linear ? 1 : entries;
        const long order = cone.kind == Cone::Kind::semidefinite ? static_cast<long>(cone.size) : 0;
        for (long k = 0; k < entries; k += each) blocks_.push_back({entries_ + k, each, order});
        entries_ += entries;
    }
}

template <class ForMatrices, class ForVectors>
Vector Jordan::by_blocks(const Vector& a, const Vector& b, ForMatrices for_matrices,
                         ForVectors for_vectors) const {
    Vector result(entries_);
    for (const auto& [start, entries, order] : blocks_) {
        const Vector x = a.segment(start, entries);
        const Vector y = b.segment(start, entries);
        result.segment(start, entries) =
            order > 0 ? packed(for_matrices(unpacked(x, order), unpacked(y, order)))
                      : for_vectors(x, y);
    }
    return result;
}

Vector Jordan::unit() const {
    return mapped(Vector::Zero(entries_), [](double) { return 1.0; });
}

Vector Jordan::product(const Vector& a, const Vector& b) const {
    return by_blocks(
        a, b, [](const Symmetric& x, const Symmetric& y) { return Symmetric(x.lazyProduct(y)); },
        [](const Vector& x, const Vector& y) {
            Vector result = x[0] * y + y[0] * x;
            result[0] = x.dot(y);
            return result;
        });
}

Vector Jordan::quotient(const Vector& b, const Vector& a) const {
    return by_blocks(
        a, b,
        [](const Symmetric& x, const Symmetric& y) {
            const Spectrum spectrum(x);
            const Symmetric values = spectrum.eigenvalues().replicate(1, x.rows());
            const Symmetric own = turned(spectrum.eigenvectors().transpose(), y);
            return turned(spectrum.eigenvectors(),
                          2 * own.cwiseQuotient(values + values.transpose()));
        },
        [](const Vector& x, const Vector& y) {
            const double first = reflected(x).dot(y) / determinant(x);
            Vector result = (y - first * x) / x[0];
            result[0] = first;
            return result;
        });
}

Vector Jordan::mapped(const Vector& a, const std::function<double(double)>& function) const {
    return by_blocks(
        a, a,
        [&](const Symmetric& x, const Symmetric&) {
            const Spectrum spectrum(x);
            Vector values = spectrum.eigenvalues();
            for (double& value : values) value = function(value);
            return turned(spectrum.eigenvectors(), values.asDiagonal());
        },
        [&](const Vector& x, const Vector&) {
            const double r = radius(x);
            const double high = function(x[0] + r);
            const double low = function(x[0] - r);
            Vector result = (r > 0 ? (high - low) / (2 * r) : 0) * x;
            result[0] = (high + low) / 2;
            return result;
        });
}

Vector Jordan::power(const Vector& a, double exponent) const {
    return mapped(a, [exponent](double value) { return std::pow(value, exponent); });
}

Vector Jordan::sandwich(const Vector& a, const Vector& b) const {
    return by_blocks(a, b, turned, [](const Vector& x, const Vector& y) {
        return Vector(2 * x.dot(y) * x - determinant(x) * reflected(y));
    });
}

double Jordan::least_eigenvalue(const Vector& a) const {
    double least = HUGE_VAL;
    mapped(a, [&](double value) { return least = std::min(least, value); });
    return least;
}

}  // namespace poise
