#pragma once

#include "algebra/matrix.hpp"
#include "algebra/region.hpp"

namespace poise {

/// Whether the rows, which have no pole in the region, are shown to have at least this rank at each
/// of its points. Where a pivot may vanish, its zeros are examined apart.
bool keeps_rank(Matrix rows, std::size_t rank, const Region& region);

}  // namespace poise
