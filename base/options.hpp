#pragma once

#include <string>

namespace poise {

/// How a message names one of a request's options, as in `option("max_mass")`.
std::string option(const std::string& name);

}  // namespace poise
