#pragma once

#include <vector>

#include "algebra/exact/region.hpp"
#include "algebra/linear/matrix.hpp"

namespace poise {

/// Loci outside which rows with no pole in the region have at least this rank at each of its
/// points. Where a pivot may vanish, its zeros are examined apart. An empty substitution stands for
/// the whole region.
std::vector<Substitution> doubtful_loci(const Matrix& rows, std::size_t rank, const Region& region);

}  // namespace poise
