#include "algebra/cone/jordan.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace poise {
namespace {

using Vector = Jordan::Vector;
using Part = Eigen::Ref<const Vector>;
using Result = Eigen::Ref<Vector>;
/// A pseudo-inertia fits in this, which needs no memory from the heap.
using Small = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, 4, 4>;

template <class Symmetric>
Symmetric unpacked(const Part& entries, long order) {
    Symmetric matrix(order, order);
    long next = 0;
    for (long i = 0; i < order; ++i) {
        matrix(i, i) = entries[next++];
        for (long j = i + 1; j < order; ++j)
            matrix(i, j) = matrix(j, i) = entries[next++] * (std::numbers::sqrt2 / 2);
    }
    return matrix;
}

/// Writes the entries of the matrix's symmetric part.
template <class Symmetric>
void pack(const Symmetric& matrix, Result entries) {
    long next = 0;
    for (long i = 0; i < matrix.rows(); ++i) {
        entries[next++] = matrix(i, i);
        for (long j = i + 1; j < matrix.rows(); ++j)
            entries[next++] = (matrix(i, j) + matrix(j, i)) * (std::numbers::sqrt2 / 2);
    }
}

/// u m uᵀ.
template <class Symmetric>
Symmetric turned(const Symmetric& u, const Symmetric& m) {
    const Symmetric half = u.lazyProduct(m);
    return half.lazyProduct(u.transpose());
}

double radius(const Part& a) { return a.tail(a.size() - 1).norm(); }
double determinant(const Part& a) {
    const double r = radius(a);
    return (a[0] - r) * (a[0] + r);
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
        const Part x = a.segment(start, entries);
        const Part y = b.segment(start, entries);
        if (order == 0) {
            for_vectors(x, y, result.segment(start, entries));
        } else if (order == 4) {
            using Full = Eigen::Matrix4d;
            pack<Full>(for_matrices(unpacked<Full>(x, order), unpacked<Full>(y, order)),
                       result.segment(start, entries));
        } else if (order <= Small::MaxRowsAtCompileTime) {
            pack<Small>(for_matrices(unpacked<Small>(x, order), unpacked<Small>(y, order)),
                        result.segment(start, entries));
        } else {
            pack<Array>(for_matrices(unpacked<Array>(x, order), unpacked<Array>(y, order)),
                        result.segment(start, entries));
        }
    }
    return result;
}

Vector Jordan::unit() const {
    Vector result = Vector::Zero(entries_);
    for (const auto& [start, entries, order] : blocks_) {
        for (long k = 0, place = start; k < std::max(order, 1L); place += order - k++)
            result[place] = 1;
    }
    return result;
}

Vector Jordan::product(const Vector& a, const Vector& b) const {
    return by_blocks(
        a, b,
        []<class Symmetric>(const Symmetric& x, const Symmetric& y) {
            return Symmetric(x.lazyProduct(y));
        },
        [](const Part& x, const Part& y, Result result) {
            result = x[0] * y + y[0] * x;
            result[0] = x.dot(y);
        });
}

Vector Jordan::quotient(const Vector& b, const Vector& a) const {
    return by_blocks(
        a, b,
        []<class Symmetric>(const Symmetric& x, const Symmetric& y) {
            const Eigen::SelfAdjointEigenSolver<Symmetric> spectrum(x);
            const Symmetric values = spectrum.eigenvalues().replicate(1, x.rows());
            const auto own = turned<Symmetric>(spectrum.eigenvectors().transpose(), y);
            return turned<Symmetric>(spectrum.eigenvectors(),
                                     2 * own.cwiseQuotient(values + values.transpose()));
        },
        [](const Part& x, const Part& y, Result result) {
            const double first =
                (x[0] * y[0] - x.tail(x.size() - 1).dot(y.tail(y.size() - 1))) / determinant(x);
            result = (y - first * x) / x[0];
            result[0] = first;
        });
}

Vector Jordan::root(const Vector& a, bool inverse) const {
    const auto function = [inverse](double value) {
        return inverse ? 1 / std::sqrt(value) : std::sqrt(value);
    };
    return by_blocks(
        a, a,
        [&]<class Symmetric>(const Symmetric& x, const Symmetric&) {
            const Eigen::SelfAdjointEigenSolver<Symmetric> spectrum(x);
            return turned<Symmetric>(spectrum.eigenvectors(),
                                     spectrum.eigenvalues().unaryExpr(function).asDiagonal());
        },
        [&](const Part& x, const Part&, Result result) {
            const double r = radius(x);
            const double high = function(x[0] + r);
            const double low = function(x[0] - r);
            result = (r > 0 ? (high - low) / (2 * r) : 0) * x;
            result[0] = (high + low) / 2;
        });
}

Vector Jordan::sandwich(const Vector& a, const Vector& b) const {
    return by_blocks(
        a, b, [](const auto& x, const auto& y) { return turned(x, y); },
        [](const Part& x, const Part& y, Result result) {
            const double size = determinant(x);
            const double along = 2 * x.dot(y);
            result = along * x + size * y;
            result[0] = along * x[0] - size * y[0];
        });
}

Jordan::Array Jordan::sandwich_columns(const Vector& a, const Array& b) const {
    Array result(b.rows(), b.cols());
    for (const auto& [start, entries, order] : blocks_) {
        const Part x = a.segment(start, entries);
        const auto rows = b.middleRows(start, entries);
        if (order == 0) {
            const double size = determinant(x);
            result.middleRows(start, entries) = size * rows;
            result.row(start) *= -1;
            result.middleRows(start, entries).noalias() += 2 * x * (x.transpose() * rows).eval();
            continue;
        }
        const auto u = unpacked<Array>(x, order);
        Array map(entries, entries);
        Array image(order, order);
        for (long i = 0, next = 0; i < order; ++i) {
            for (long j = i; j < order; ++j) {
                image.noalias() =
                    (i == j ? 1 : std::numbers::sqrt2) * u.col(i).lazyProduct(u.row(j));
                pack(image, map.col(next++));
            }
        }
        result.middleRows(start, entries).noalias() = map * rows;
    }
    return result;
}

double Jordan::least_eigenvalue(const Vector& a) const {
    double least = HUGE_VAL;
    by_blocks(
        a, a,
        [&]<class Symmetric>(const Symmetric& x, const Symmetric&) {
            least =
                std::min(least, Eigen::SelfAdjointEigenSolver<Symmetric>(x, Eigen::EigenvaluesOnly)
                                    .eigenvalues()[0]);
            return x;
        },
        [&](const Part& x, const Part&, const Result&) {
            least = std::min(least, x[0] - radius(x));
        });
    return least;
}

}  // namespace poise
