#include "algebra/linear/noisy.hpp"

#include <algorithm>
#include <cmath>

namespace poise {
namespace {

using Reals = std::vector<double>;

double absolute(double x) { return std::abs(x); }

Reals reals_of(const Row& row) {
    Reals result;
    result.reserve(row.size());
    for (const Scalar& x : row) result.push_back(to_double(x));
    return result;
}

Row in_fractions(const Reals& row, double noise) {
    Row result;
    result.reserve(row.size());
    for (const double x : row)
        result.emplace_back(std::abs(x) <= noise ? Rational() : Rational::from_double(x));
    return result;
}

}  // namespace

bool is_negligible(const Scalar& constant, double noise) {
    return constant.is_zero() || (noise > 0 && std::abs(to_double(constant)) <= noise);
}

std::optional<Echelon> row_reduce(const Matrix& rows, const std::vector<std::size_t>& columns,
                                  double noise) {
    if (noise == 0) return row_reduce(rows, PivotRule{columns, {}});
    Grid<double> a;
    a.reserve(rows.size());
    for (const Row& row : rows) a.push_back(reals_of(row));
    Echelon result;
    auto rest = a.begin();
    // A small pivot magnifies the noise, so it is taken only where no larger one is left.
    constexpr double safe_pivot = 1e-2;
    for (const double least : {safe_pivot, std::sqrt(noise), noise}) {
        for (const std::size_t k : columns) {
            const auto best = std::ranges::max_element(
                rest, a.end(), {}, [k](const Reals& row) { return std::abs(row[k]); });
            if (best == a.end() || std::abs((*best)[k]) <= std::max(least, noise)) continue;
            const Reals pivot = scaled(*best, 1 / (*best)[k]);
            std::iter_swap(best, rest);
            for (Reals& row : a) row = added(row, -row[k], pivot);
            *rest = pivot;
            (*rest++)[k] = 1;
            result.pivots.push_back(k);
        }
    }
    for (auto row = a.begin(); row != a.end(); ++row) {
        if (row < rest) result.rows.push_back(in_fractions(*row, noise));
        if (row >= rest && std::abs(std::ranges::max(*row, {}, absolute)) > noise)
            return std::nullopt;
    }
    return result;
}

Matrix annihilated(Matrix basis, const Row& functional, double noise) {
    if (noise == 0) return annihilated(std::move(basis), functional);
    Reals values;
    values.reserve(basis.size());
    for (const Row& vector : basis) values.push_back(to_double(dot(functional, vector)));
    const auto largest = std::ranges::max_element(values, {}, absolute);
    if (largest == values.end() || std::abs(*largest) <= noise) return basis;
    const auto chosen = basis.begin() + (largest - values.begin());
    const Reals pivot = reals_of(*chosen);
    for (std::size_t k = 0; k < basis.size(); ++k)
        basis[k] = in_fractions(added(reals_of(basis[k]), -values[k] / *largest, pivot), 0);
    basis.erase(chosen);
    return basis;
}

}  // namespace poise
