// A chain of four-bar loops, of 7 moving links and of 71. The proofs are found, but not checked.

#include <fmt/core.h>

#include <cmath>

#include "classify/general/classify.hpp"
#include "formats/model/file.hpp"
#include "jobs.hpp"
#include "kinematics/loads/simulator.hpp"

namespace poise::bench {
namespace {

/// Rockers in a row, of three shapes in turn, each joined to the next by a rod.
Model chain_of_loops(long loops) {
    std::string links;
    std::string joints;
    const auto add_link = [&](const std::string& name, long x) {
        links += fmt::format("  {}: {{mass: 1, com: [{}, 2], inertia: 1}}\n", name, x);
    };
    const auto add_joint = [&](const std::string& first, const std::string& second, long x,
                               long y) {
        joints += fmt::format("  {0}_{1}: {{type: revolute, links: [{0}, {1}], at: [{2}, {3}]}}\n",
                              first, second, x, y);
    };
    for (long k = 0; k <= loops; ++k) {
        const std::string rocker = fmt::format("rocker{}", k);
        add_link(rocker, 6 * k);
        add_joint("ground", rocker, 6 * k, 0);
        if (k > 0) add_joint(fmt::format("rod{}", k - 1), rocker, 6 * k - 1, 4 + k % 3);
        if (k == loops) break;
        add_link(fmt::format("rod{}", k), 6 * k + 3);
        add_joint(rocker, fmt::format("rod{}", k), 6 * k + 1, 4 + k % 3);
    }
    return *read_model("links:\n" + links + "joints:\n" + joints +
                           "motion:\n  ground_rocker0: {sine: 0.02, frequency: 1}\n",
                       "chain", {})
                .model;
}

void add_chain(long loops) {
    const Model chain = chain_of_loops(loops);
    const std::string links = fmt::format("{} links/", chain.links.size());
    add_call(links + "classify", [chain] {
        const Answer answer = classify(chain).answer;
        return answer.cases.at(0).modes.at(0).dynamic.evidence == Evidence::proved;
    })->Repetitions(loops > 10 ? 2 : 5);
    add_benchmark(links + "step", [chain](benchmark::State& state) {
        Simulator simulator(chain);
        for (double time = 0; state.KeepRunning(); time += 1.0 / 360)
            benchmark::DoNotOptimize(&simulator.at(time));
    });
}

}  // namespace

void add_growth(Comparisons& comparisons) {
    add_chain(3);
    add_chain(35);
    comparisons.push_back({"classify, 71 links in a chain of loops",
                           "71 links/classify",
                           {"7 links/classify"},
                           1000,
                           Comparison::Aim::within});
    comparisons.push_back({"A simulate step of that chain",
                           "71 links/step",
                           {"7 links/step"},
                           15,
                           Comparison::Aim::within});
}

}  // namespace poise::bench
