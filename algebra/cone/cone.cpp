#include "algebra/cone/cone.hpp"

#include <Eigen/QR>
#include <stdexcept>

#include "algebra/cone/embedding.hpp"

namespace poise {
namespace {

using Vector = Eigen::VectorXd;
using Array = Eigen::MatrixXd;
using Status = ConeSolution::Status;

void require(bool holds) {
    if (!holds)
        throw std::invalid_argument("a cone program's sizes must fit, and its entries be finite");
}

Vector vector_of(const Reals& entries, std::size_t size) {
    require(entries.size() == size);
    Vector result = Eigen::Map<const Vector>(entries.data(), std::ssize(entries));
    require(result.allFinite());
    return result;
}

Array array_of(const std::vector<Reals>& rows, std::size_t width) {
    Array result(std::ssize(rows), static_cast<long>(width));
    for (std::size_t k = 0; k < rows.size(); ++k)
        result.row(static_cast<long>(k)) = vector_of(rows[k], width);
    return result;
}

Reals reals_of(const Vector& x) { return {x.begin(), x.end()}; }

/// The space of a matrix's columns.
struct Range {
    /// Orthonormal bases of it and of its complement.
    Array basis;
    Array complement;
    /// The matrix times this is `basis`.
    Array preimage;
};

/// Columns shorter than `noise`, once the others are taken out of them, count as dependent.
Range range_of(const Array& matrix, double noise) {
    if (matrix.size() == 0) {
        return {Array(matrix.rows(), 0), Array::Identity(matrix.rows(), matrix.rows()),
                Array(matrix.cols(), 0)};
    }
    const Eigen::ColPivHouseholderQR<Array> qr(matrix);
    const long rank = (qr.matrixQR().diagonal().array().abs() > noise).count();
    const Array q = qr.householderQ();
    Array inverse = Array::Identity(matrix.cols(), rank);
    qr.matrixQR()
        .topLeftCorner(rank, rank)
        .triangularView<Eigen::Upper>()
        .solveInPlace(inverse.topRows(rank));
    return {q.leftCols(rank), q.rightCols(matrix.rows() - rank), qr.colsPermutation() * inverse};
}

constexpr double rounding = 1e-12;

struct Data {
    Vector c;
    Array g;
    Vector h;
    Array a;
    Vector b;

    ConeSolution optimal(const Vector& x, const Vector& s, const Vector& y, const Vector& z) const {
        return {Status::optimal, reals_of(x), reals_of(s),         reals_of(y),
                reals_of(z),     c.dot(x),    -h.dot(z) - b.dot(y)};
    }
    ConeSolution infeasible(const Vector& y, const Vector& z) const {
        const double size = -h.dot(z) - b.dot(y);
        return {Status::infeasible, {}, {}, reals_of(y / size), reals_of(z / size)};
    }
    ConeSolution unbounded(const Vector& x, const Vector& s) const {
        return {Status::unbounded, reals_of(x / -c.dot(x)), reals_of(s / -c.dot(x)), {}, {}};
    }
};

Data data_of(const ConeProgram& program) {
    std::size_t entries = 0;
    for (const Cone& cone : program.cones) entries += cone.entries();
    require(program.g.size() == entries);
    const std::size_t width = program.c.size();
    return {vector_of(program.c, width), array_of(program.g, width), vector_of(program.h, entries),
            array_of(program.a, width), vector_of(program.b, program.a.size())};
}

double length_or_one(const Vector& x) { return x.norm() > 0 ? x.norm() : 1; }

}  // namespace

ConeSolution solve(const ConeProgram& program, double tolerance) {
    const Data data = data_of(program);
    const auto& [c, g, h, a, b] = data;
    const Vector none = Vector::Zero(h.size());

    // The equalities leave x = start + rows.complement · u.
    const Range rows = range_of(a.transpose(), rounding * a.norm());
    const Vector start = rows.basis * (rows.preimage.transpose() * b);
    const auto multipliers = [&](const Vector& sum) {
        return Vector(-rows.preimage * (rows.basis.transpose() * sum));
    };
    if (const Vector missed = a * start - b; missed.norm() > tolerance * b.norm()) {
        return data.infeasible(missed + multipliers(a.transpose() * missed), none);
    }

    // Of those, x = start + directions · v holds all that the cones can tell apart.
    const Array seen = g * rows.complement;
    const Range columns = range_of(seen, rounding * g.norm());
    const Array directions = rows.complement * columns.preimage;
    const Array unseen =
        rows.complement * range_of(seen.transpose(), rounding * g.norm()).complement;
    const Vector descent = -unseen * (unseen.transpose() * c);
    const bool bounded = descent.norm() <= tolerance * c.norm();

    // Without a lower bound, it is still to be learnt whether any point meets the constraints.
    const Vector cost = (bounded ? 1 : 0) * (directions.transpose() * c);
    const Vector room = h - g * start;
    const ReducedSolution found =
        solve_embedding({cost / length_or_one(cost), columns.basis, room / length_or_one(room)},
                        Jordan(program.cones), tolerance);
    if (found.status == Status::unsettled) return {};
    const Vector x = length_or_one(room) * (directions * found.x);
    const Vector s = length_or_one(room) * found.s;
    const Vector z = length_or_one(cost) * found.z;
    if (found.status == Status::infeasible)
        return data.infeasible(multipliers(g.transpose() * z), z);
    if (found.status == Status::unbounded) return data.unbounded(x, s);
    if (!bounded) return data.unbounded(descent, none);
    return data.optimal(start + x, s, multipliers(c + g.transpose() * z), z);
}

}  // namespace poise
