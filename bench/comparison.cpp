#include "comparison.hpp"

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace poise::bench {
namespace {

/// Prints the usual table, and keeps the seconds of each repetition.
struct Recorder : benchmark::ConsoleReporter {
    Recorder() : ConsoleReporter(OO_None) {}

    void ReportRuns(const std::vector<Run>& runs) override {
        ConsoleReporter::ReportRuns(runs);
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration) continue;
            if (run.error_occurred) {
                broke = true;
            } else {
                seconds[run.run_name.function_name].push_back(run.real_accumulated_time /
                                                              static_cast<double>(run.iterations));
            }
        }
    }

    std::map<std::string, std::vector<double>> seconds;
    bool broke = false;
};

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

}  // namespace

int run_and_compare(int argc, char** argv, const std::vector<Comparison>& comparisons) {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
    Recorder recorder;
    benchmark::RunSpecifiedBenchmarks(&recorder);
    benchmark::Shutdown();

    fmt::print("\n{:<50} {:>8} {:>8}\n", "Ratio of times", "measured", "at most");
    for (const auto& [subject, baseline, most] : comparisons) {
        if (!recorder.seconds.contains(subject) || !recorder.seconds.contains(baseline)) continue;
        const double ratio = median(recorder.seconds[subject]) / median(recorder.seconds[baseline]);
        fmt::print("{:<50} {:>8.3f} {:>8.3g}  {}\n", fmt::format("{} / {}", subject, baseline),
                   ratio, most, ratio <= most ? "met" : "MISSED");
    }
    return recorder.broke ? 1 : 0;
}

}  // namespace poise::bench
