#pragma once

// Row reduction of data that are known only to within some noise. Entries below the noise, beside
// others of about 1, count as zero. With no noise, each function is exact.

#include "algebra/linear/echelon.hpp"

namespace poise {

bool is_negligible(const Scalar& constant, double noise);

/// `columns` are those that may hold a pivot, the preferred ones first. Empty if that leaves some
/// independent row without one.
std::optional<Echelon> row_reduce(const Matrix& rows, const std::vector<std::size_t>& columns,
                                  double noise);
Matrix annihilated(Matrix basis, const Row& functional, double noise);

}  // namespace poise
