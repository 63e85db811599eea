#pragma once

// Times depend on the machine and its load, so speed is stated as a ratio within one run.

#include <string>
#include <vector>

namespace poise::bench {

/// The aim that one benchmark takes at most `most` times as long as another.
struct Comparison {
    std::string subject;
    std::string baseline;
    double most = 1;
};

/// Runs the registered benchmarks, then prints the ratio of each comparison whose two sides ran.
/// Gives the exit status, which is 0 unless a benchmark broke. A missed aim is only reported.
int run_and_compare(int argc, char** argv, const std::vector<Comparison>& comparisons);

}  // namespace poise::bench
