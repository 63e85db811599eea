#pragma once

// A message names a request's option by a mark, which whoever shows the message spells out.

#include <string>

namespace poise {

/// Marks an option's name within a text, as in `option("max_mass")`.
std::string option(const std::string& name);

/// The text with its options as the command line has them: --max-mass. The documents and the JSON
/// that Poise writes have this spelling.
std::string with_flags(const std::string& text);
/// The text with its options as a program has them: `max_mass`.
std::string with_keywords(const std::string& text);

}  // namespace poise
