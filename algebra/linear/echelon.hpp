#pragma once

// Exact row reduction. A pivot that vanishes for some values of the symbols would make the result
// wrong there, so the caller may confine pivots to those that vanish nowhere in a region.

#include <optional>
#include <vector>

#include "algebra/exact/region.hpp"
#include "algebra/linear/matrix.hpp"

namespace poise {

/// Independent rows. Each is 1 in its pivot's column, where all the others are 0.
struct Echelon {
    Matrix rows;
    std::vector<std::size_t> pivots;
};

struct PivotRule {
    /// The columns that may hold a pivot, the preferred ones first.
    std::vector<std::size_t> columns;
    /// Without a region, the result holds for general values of the symbols.
    std::optional<Region> region;
};
/// Any of the first `width` columns, from the left.
PivotRule leftmost(std::size_t width, std::optional<Region> region = std::nullopt);
/// Any column, in the order of the size of this row's entries.
PivotRule simplest_first(const Row& row, std::optional<Region> region);

/// The row less its part in the span, which leaves 0 in every pivot's column.
Row residual(const Echelon& echelon, Row row);
/// Adds the row if its residual has a pivot that the rule allows, and says whether it did.
bool insert(Echelon& echelon, const Row& row, const PivotRule& rule);

Echelon row_reduce(const Matrix& rows);
/// Empty if the rule leaves some independent row without a pivot.
std::optional<Echelon> row_reduce(Matrix rows, const PivotRule& rule);

/// A basis of the vectors of this width that all the rows annihilate.
Matrix null_space(const Echelon& echelon, std::size_t width);
/// A basis of the vectors in the span of `basis` that `functional` annihilates. The functional may
/// be shorter than they are.
Matrix annihilated(Matrix basis, const Row& functional);
/// Throws std::domain_error for a singular matrix.
Matrix inverse(const Matrix& a);
/// Weights with which the rows add up to `target`, if there are any.
std::optional<Row> combination(const Matrix& rows, const Row& target);

/// Another basis of the same span throughout the region, with fewer entries where a greedy search
/// finds one. The first `kept` rows stay as they are.
Matrix sparsified(Matrix rows, std::size_t kept, const Region& region);

}  // namespace poise
