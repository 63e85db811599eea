#pragma once

// What the names of output files say of their formats.

#include <string>

#include "cli/command.hpp"

namespace poise::cli {

/// Throws InputError if the suffix of an output names a format that the verb does not write there.
/// Where `-o` takes the answer and the format is the default, its suffix chooses the format.
/// `trades` says whether the verb is asked for a trade-off.
void match_suffixes(const std::string& verb, bool trades, Invocation& invocation);

}  // namespace poise::cli
