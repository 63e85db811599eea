#pragma once

// Runs the program in-process, and gives tests files of their own.

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <sstream>
#include <stdexcept>
#include <string>
#include <system_error>
#include <vector>

#include "cli/run.hpp"
#include "formats/model/file.hpp"

namespace poise::test {

struct Outcome {
    int status = 0;
    std::string out;
    std::string err;
};

/// Splits at spaces, but not within single quotes.
inline std::vector<std::string> words_of(const std::string& line) {
    std::vector<std::string> words;
    bool in_quotes = false;
    bool in_word = false;
    for (const char c : line) {
        const bool gap = c == ' ' && !in_quotes;
        if (!gap && !in_word) words.emplace_back();
        in_word = !gap;
        if (c == '\'') in_quotes = !in_quotes;
        if (c != '\'' && !gap) words.back() += c;
    }
    return words;
}

/// The command line is given without the program's name, as in "classify four-bar".
inline Outcome run(const std::string& line) {
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::run(words_of(line), {out, err});
    return {status, out.str(), err.str()};
}

/// The standard output of a command that must succeed.
inline std::string output_of(const std::string& line) {
    const Outcome outcome = run(line);
    if (outcome.status == cli::answered) return outcome.out;
    throw std::runtime_error(line + ": exit " + std::to_string(outcome.status) + ": " +
                             outcome.err);
}

inline bool contains(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

inline std::string contents(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path);
    return {std::istreambuf_iterator<char>(file), {}};
}

/// The full path of one of the project's files.
inline std::string source_path(const std::string& name) { return POISE_SOURCE_DIR "/" + name; }

inline std::string example(const std::string& name) {
    return source_path("examples/" + name + ".yaml");
}

/// A new, empty folder, which is removed with all that it holds.
class TemporaryFolder {
  public:
    TemporaryFolder() : path_(std::filesystem::temp_directory_path() / "poise-XXXXXX") {
        if (mkdtemp(path_.data()) == nullptr) {
            throw std::system_error(errno, std::generic_category(), path_);
        }
    }
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    const std::string& path() const { return path_; }
    std::string path(const std::string& name) const { return path_ + "/" + name; }

    /// Returns the file's path.
    std::string write(const std::string& name, const std::string& text) const {
        std::ofstream file(path(name), std::ios::binary);
        if (!(file << text << std::flush)) throw std::runtime_error("cannot write " + path(name));
        return path(name);
    }

  private:
    std::string path_;
};

}  // namespace poise::test
