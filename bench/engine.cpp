// One step of a four-bar (positions, rates, accelerations and reactions), against Simbody's.

#include <benchmark/benchmark.h>

#include <numbers>

#include "comparison.hpp"
#include "formats/model_file.hpp"
#include "kinematics/simulator.hpp"
#include "translate.hpp"

namespace {

poise::Model four_bar() {
    return *poise::load_model(POISE_SOURCE_DIR "/tests/data/loads/four-bar.yaml", {}).model;
}

/// One degree a step, turn after turn.
template <class Engine>
void turn(benchmark::State& state, Engine& engine, double speed) {
    const double step = std::numbers::pi / 180 / speed;
    double steps = 0;
    for ([[maybe_unused]] const auto each : state)
        benchmark::DoNotOptimize(&engine.at(++steps * step));
}

void poise_step(benchmark::State& state) {
    poise::Simulator simulator(four_bar());
    turn(state, simulator, 2 * std::numbers::pi / simulator.duration());
}

void simbody_step(benchmark::State& state) {
    const oracle::Linkage linkage = oracle::linkage_of(four_bar(), oracle::Space::planar);
    oracle::Dynamics dynamics(linkage);
    turn(state, dynamics, linkage.speed);
}

// A hundred turns: over many more, the angle's rounding would pass the accuracy asked of Simbody.
constexpr int steps = 36000;
BENCHMARK(poise_step)->Iterations(steps);
BENCHMARK(simbody_step)->Iterations(steps);

}  // namespace

int main(int argc, char** argv) {
    return poise::bench::run_and_compare(argc, argv, {{"poise_step", "simbody_step", 1.0 / 3}});
}
