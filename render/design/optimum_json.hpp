#pragma once

#include <string>

#include "design/masses/optimize.hpp"

namespace poise {

std::string optimum_json(const Optimum& optimum);

}  // namespace poise
