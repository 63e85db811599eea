#pragma once

// What stands beside the claim of an optimum whose search Poise narrowed.

#include <string>

#include "design/masses/narrowing.hpp"
#include "formats/syntax/json.hpp"

namespace poise {

/// A few sentences, or nothing if there are no narrowings.
std::string narrowing_text(const Narrowings& narrowings);
Json narrowing_json(const Narrowings& narrowings);

}  // namespace poise
