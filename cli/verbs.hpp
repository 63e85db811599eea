#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "classify/linkage.hpp"
#include "formats/document.hpp"

namespace poise::cli {

enum Status { answered = 0, rejected = 1, bad_input = 2, undecided = 3 };

struct Options {
    std::string model;
    Assignments assignments;
    Format format = Format::text;
    std::string output;
    std::string certificate;
    bool explain = false;
};

struct Streams {
    std::ostream& out;
    std::ostream& err;
};

/// Writes the result to the file of `-o`, or else to standard output.
void deliver(const std::string& result, const Options& options, Streams streams);

Status classify(const Options& options, Streams streams);
Status verify(const Options& options, Streams streams);

/// The whole program, without the first argument, which is its own name.
int run(std::vector<std::string> arguments, Streams streams);

}  // namespace poise::cli
