#pragma once

// What the names of output files say of their formats.

#include <string>

#include "cli/verbs.hpp"

namespace poise::cli {

/// As in ".json", in lower case. Empty if the name has none.
std::string suffix_of(const std::string& path);

/// Throws InputError if the suffix of an output names a format that the verb does not write there.
/// Where `-o` takes the answer and the format is the default, its suffix chooses the format.
void match_suffixes(const std::string& verb, Options& options);

}  // namespace poise::cli
