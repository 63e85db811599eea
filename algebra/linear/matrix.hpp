#pragma once

// Small dense matrices over any ring whose zero is its default value.

#include <vector>

#include "algebra/exact/scalar.hpp"

namespace poise {

template <class T>
using Grid = std::vector<std::vector<T>>;
using Row = std::vector<Scalar>;
using Matrix = Grid<Scalar>;

template <class T>
Grid<T> transposed(const Grid<T>& a) {
    Grid<T> result(a.empty() ? 0 : a[0].size());
    for (const auto& row : a) {
        for (std::size_t k = 0; k < row.size(); ++k) result[k].push_back(row[k]);
    }
    return result;
}

template <class T>
T dot(const std::vector<T>& a, const std::vector<T>& b) {
    T sum{};
    for (std::size_t k = 0; k < a.size(); ++k) sum = std::move(sum) + a[k] * b[k];
    return sum;
}

/// The cross product of the first three entries.
template <class T>
std::vector<T> cross(const std::vector<T>& a, const std::vector<T>& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

template <class T>
std::vector<T> scaled(std::vector<T> a, const T& factor) {
    for (T& entry : a) entry = entry * factor;
    return a;
}

/// a + factor b.
template <class T>
std::vector<T> added(std::vector<T> a, const T& factor, const std::vector<T>& b) {
    for (std::size_t k = 0; k < a.size(); ++k) a[k] = std::move(a[k]) + factor * b[k];
    return a;
}

template <class T>
std::vector<T> product(const Grid<T>& a, const std::vector<T>& x) {
    std::vector<T> result;
    result.reserve(a.size());
    for (const auto& row : a) result.push_back(dot(row, x));
    return result;
}

template <class T>
Grid<T> product(const Grid<T>& a, const Grid<T>& b) {
    const Grid<T> columns = transposed(b);
    Grid<T> result;
    result.reserve(a.size());
    for (const auto& row : a) result.push_back(product(columns, row));
    return result;
}

template <class T>
std::vector<T> column(const Grid<T>& a, std::size_t k) {
    std::vector<T> result;
    result.reserve(a.size());
    for (const auto& row : a) result.push_back(row[k]);
    return result;
}

// Exact rows are mostly zeros, which these skip.
Scalar dot(const Row& a, const Row& b);
Row added(Row a, const Scalar& factor, const Row& b);
Row scaled(Row a, const Scalar& factor);

bool is_zero(const Row& row);
bool is_rational(const Row& row);
/// The length of a row of constants.
double norm(const Row& row);
/// The row with each constant as its nearest double.
Row in_doubles(Row row);
/// The size of the longest of these fractions.
long bits_of(const Row& row);
Row unit_row(std::size_t size, std::size_t k);
Matrix identity(std::size_t size);
Matrix diagonal(const Row& entries);
/// b a bᵀ.
Matrix congruent(const Matrix& a, const Matrix& b);

}  // namespace poise
