#pragma once

#include <string>
#include <vector>

namespace poise::bench {

/// A program with its arguments, and words that it prints only when it has done its work.
struct Command {
    std::vector<std::string> words;
    std::string expected;
};

/// Registers a benchmark of the whole process, from its start to its exit, by the wall clock.
void add_process(const std::string& name, const Command& command);

}  // namespace poise::bench
