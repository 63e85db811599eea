#include "algebra/linear/matrix.hpp"

#include <algorithm>
#include <cmath>
#include "algebra/exact/sign.hpp"

namespace poise {

Scalar dot(const Row& a, const Row& b) {
    Scalar sum;
    for (std::size_t k = 0; k < a.size(); ++k) {
        if (!a[k].is_zero() && !b[k].is_zero()) sum += a[k] * b[k];
    }
    return sum;
}

Row added(Row a, const Scalar& factor, const Row& b) {
    for (std::size_t k = 0; !factor.is_zero() && k < a.size(); ++k) {
        if (!b[k].is_zero()) a[k] += factor * b[k];
    }
    return a;
}

Row scaled(Row a, const Scalar& factor) {
    for (Scalar& entry : a) {
        if (!entry.is_zero()) entry *= factor;
    }
    return a;
}

bool is_zero(const Row& row) { return std::ranges::all_of(row, &Scalar::is_zero); }

bool is_rational(const Row& row) { return std::ranges::all_of(row, &Scalar::is_rational); }

double norm(const Row& row) { return std::sqrt(to_double(dot(row, row))); }

Row in_doubles(Row row) {
    for (Scalar& x : row) x = Rational::from_double(to_double(x));
    return row;
}

long bits_of(const Row& row) {
    long bits = 0;
    for (const Scalar& x : row) bits = std::max(bits, x.rational().bits());
    return bits;
}

Row unit_row(std::size_t size, std::size_t k) {
    Row row(size);
    row[k] = 1;
    return row;
}

Matrix identity(std::size_t size) { return diagonal(Row(size, 1)); }

Matrix diagonal(const Row& entries) {
    Matrix result(entries.size(), Row(entries.size()));
    for (std::size_t k = 0; k < entries.size(); ++k) result[k][k] = entries[k];
    return result;
}

Matrix congruent(const Matrix& a, const Matrix& b) { return product(product(b, a), transposed(b)); }

}  // namespace poise
