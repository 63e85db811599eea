#pragma once

#include "classify/answer/answer.hpp"
#include "render/picture/picture.hpp"

namespace poise {

/// The Newton polygon of each explained case as the Minkowski sum of its modes' polygons, or for
/// the general case in each way that it splits. It has no width if no case is explained.
Picture polygon_picture(const Answer& answer);

}  // namespace poise
