#pragma once

// A verb's own options on the command line.

#include <deque>
#include <optional>
#include <string>
#include <vector>

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

namespace poise::cli {

/// The files that a command writes. Each is empty unless it is named.
struct Outputs {
    std::string output;
    std::string certificate;
    std::string csv;
    std::string svg;
};

/// Each function adds an option to the verb, and returns the place that will hold its value once
/// the command line is parsed. `kind` stands for the value in the help.
class Flags {
  public:
    Flags(CLI::App& command, Outputs& outputs) : command_(command), outputs_(outputs) {}

    const bool& flag(const char* name, const char* help);
    const std::string& text(const char* name, const char* kind, const char* help);
    /// None unless it is given. With `bare`, it may be given with no value, which is then empty.
    const std::optional<std::string>& value(const char* name, const char* kind, const char* help,
                                            bool bare = false);
    /// It may be given many times, and with `commas` may hold several values.
    const std::vector<std::string>& list(const char* name, const char* kind, const char* help,
                                         bool commas = false);
    void file(const char* name, std::string Outputs::*path, const char* help);

  private:
    CLI::App& command_;
    Outputs& outputs_;
    std::deque<bool> flags_;
    std::deque<std::string> texts_;
    std::deque<std::optional<std::string>> values_;
    std::deque<std::vector<std::string>> lists_;
};

}  // namespace poise::cli
