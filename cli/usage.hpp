#pragma once

// The verbs, the options that they share, and their help.

#include "cli/run.hpp"

namespace poise::cli {

/// Runs the verb that the words name, or prints the help or the version that they ask for. Returns
/// the exit status, and throws what the verb does.
int dispatch(std::vector<std::string> words, Streams streams);

}  // namespace poise::cli
