#pragma once

#include <ostream>
#include <string>
#include <vector>

namespace poise::cli {

enum Status { answered = 0, rejected = 1, bad_input = 2, undecided = 3 };

struct Streams {
    std::ostream& out;
    std::ostream& err;
};

/// The whole program, without the first argument, which is its own name.
int run(std::vector<std::string> arguments, Streams streams);

}  // namespace poise::cli
