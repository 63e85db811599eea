#pragma once

#include "design/masses/optimize.hpp"
#include "formats/syntax/json.hpp"

namespace poise {

Json optimum_tree(const Optimum& optimum);

}  // namespace poise
