#include "algebra/linear/echelon.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "algebra/exact/vanishes.hpp"
#include "base/deadline.hpp"

namespace poise {
namespace {

bool all_vanish(const Row& row) { return std::ranges::all_of(row, vanishes); }

/// Each row followed by the matching row of the identity, which then records the row operations.
Matrix with_record(Matrix rows) {
    for (std::size_t k = 0; k < rows.size(); ++k) {
        const Row unit = unit_row(rows.size(), k);
        rows[k].insert(rows[k].end(), unit.begin(), unit.end());
    }
    return rows;
}

/// The multiple of `b` whose subtraction leaves `a` with fewer entries, if there is one.
std::optional<Scalar> cancelling_multiple(const Row& a, const Row& b, const Region& region) {
    std::vector<std::size_t> shared;
    long filled = 0;
    for (std::size_t k = 0; k < a.size(); ++k) {
        if (b[k].is_zero()) continue;
        if (a[k].is_zero()) {
            ++filled;
        } else {
            shared.push_back(k);
        }
    }
    if (std::ssize(shared) <= filled) return std::nullopt;
    Row ratios;
    for (const std::size_t k : shared) ratios.push_back(a[k] / b[k]);
    for (std::size_t k = 0; k < shared.size(); ++k) {
        if (std::ranges::count(ratios, ratios[k]) > filled && is_nonzero(b[shared[k]], region)) {
            return ratios[k];
        }
    }
    return std::nullopt;
}

}  // namespace

PivotRule leftmost(std::size_t width, std::optional<Region> region) {
    PivotRule rule{std::vector<std::size_t>(width), std::move(region)};
    std::iota(rule.columns.begin(), rule.columns.end(), 0);
    return rule;
}

PivotRule simplest_first(const Row& row, std::optional<Region> region) {
    PivotRule rule = leftmost(row.size(), std::move(region));
    if (!is_rational(row))
        std::ranges::stable_sort(rule.columns, {}, [&](std::size_t k) { return row[k].size(); });
    return rule;
}

Row residual(const Echelon& echelon, Row row) {
    check_time();
    for (std::size_t k = 0; k < echelon.rows.size(); ++k) {
        if (row[echelon.pivots[k]].is_zero()) continue;
        const Scalar factor = -row[echelon.pivots[k]];
        row = added(std::move(row), factor, echelon.rows[k]);
    }
    return row;
}

bool insert(Echelon& echelon, const Row& row, const PivotRule& rule) {
    Row rest = residual(echelon, row);
    const auto pivot = std::ranges::find_if(rule.columns, [&](std::size_t k) {
        return rule.region ? is_nonzero(rest[k], *rule.region) : !vanishes(rest[k]);
    });
    if (pivot == rule.columns.end()) return false;
    const Scalar inverse = 1 / rest[*pivot];
    rest = scaled(std::move(rest), inverse);
    for (Row& other : echelon.rows) {
        const Scalar factor = -other[*pivot];
        if (!factor.is_zero()) other = added(std::move(other), factor, rest);
    }
    echelon.rows.push_back(std::move(rest));
    echelon.pivots.push_back(*pivot);
    return true;
}

Echelon row_reduce(const Matrix& rows) {
    Echelon echelon;
    const PivotRule rule = leftmost(rows.empty() ? 0 : rows[0].size());
    for (const Row& row : rows) insert(echelon, row, rule);
    return echelon;
}

std::optional<Echelon> row_reduce(Matrix rows, const PivotRule& rule) {
    Echelon echelon;
    // A row without a pivot may gain one, or vanish, once others have been taken.
    for (std::size_t before = rows.size() + 1; rows.size() < before;) {
        before = rows.size();
        std::erase_if(rows, [&](const Row& row) {
            return insert(echelon, row, rule) || all_vanish(residual(echelon, row));
        });
    }
    return rows.empty() ? std::optional(echelon) : std::nullopt;
}

Matrix null_space(const Echelon& echelon, std::size_t width) {
    Matrix basis;
    for (std::size_t free = 0; free < width; ++free) {
        if (std::ranges::count(echelon.pivots, free) != 0) continue;
        Row& vector = basis.emplace_back(unit_row(width, free));
        for (std::size_t k = 0; k < echelon.rows.size(); ++k) {
            if (!echelon.rows[k][free].is_zero())
                vector[echelon.pivots[k]] = -echelon.rows[k][free];
        }
    }
    return basis;
}

Matrix annihilated(Matrix basis, const Row& functional) {
    Row values;
    for (const Row& vector : basis) {
        const Scalar value = dot(functional, vector);
        values.push_back(vanishes(value) ? Scalar() : value);
    }
    if (is_zero(values)) return basis;
    const auto simplest = std::ranges::min_element(
        values, {}, [](const Scalar& x) { return std::pair(x.is_zero(), x.size()); });
    const auto pivot = static_cast<std::size_t>(simplest - values.begin());
    for (std::size_t k = 0; k < basis.size(); ++k) {
        if (k == pivot || values[k].is_zero()) continue;
        basis[k] = added(std::move(basis[k]), -values[k] / values[pivot], basis[pivot]);
    }
    basis.erase(basis.begin() + static_cast<long>(pivot));
    return basis;
}

Matrix inverse(const Matrix& a) {
    const auto echelon = row_reduce(with_record(a), leftmost(a.size()));
    if (!echelon) throw std::domain_error("the matrix is singular");
    Matrix result(a.size());
    for (std::size_t k = 0; k < a.size(); ++k) {
        result[echelon->pivots[k]].assign(echelon->rows[k].begin() + std::ssize(a),
                                          echelon->rows[k].end());
    }
    return result;
}

std::optional<Row> combination(const Matrix& rows, const Row& target) {
    Echelon echelon;
    const PivotRule rule = leftmost(target.size());
    for (const Row& row : with_record(rows)) insert(echelon, row, rule);
    Row padded = target;
    padded.resize(target.size() + rows.size());
    const Row rest = residual(echelon, padded);
    const auto record = rest.begin() + std::ssize(target);
    if (!all_vanish(Row(rest.begin(), record))) return std::nullopt;
    return scaled(Row(record, rest.end()), Scalar(-1));
}

Matrix sparsified(Matrix rows, std::size_t kept, const Region& region) {
    for (bool changed = true; changed;) {
        changed = false;
        for (std::size_t k = kept; k < rows.size(); ++k) {
            check_time();
            for (std::size_t other = 0; other < rows.size(); ++other) {
                if (other == k) continue;
                const auto multiple = cancelling_multiple(rows[k], rows[other], region);
                if (multiple) rows[k] = added(std::move(rows[k]), -*multiple, rows[other]);
                changed = changed || multiple;
            }
        }
    }
    return rows;
}

}  // namespace poise
