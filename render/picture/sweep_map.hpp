#pragma once

#include "formats/saving/sweep_table.hpp"
#include "render/picture/picture.hpp"

namespace poise {

/// The verdicts as coloured tiles, or the optimum's figures as tiles or a plot.
Picture sweep_map(const SweepTable& sweep);

}  // namespace poise
