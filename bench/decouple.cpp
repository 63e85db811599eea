// M, v and g of the spatial RRR arm in symbols, against SymPy.

#include <cmath>
#include <sstream>

#include "formats/model/file.hpp"
#include "jobs.hpp"
#include "process.hpp"
#include "render/design/decoupling.hpp"

namespace poise::bench {
namespace {

using namespace poise::arms;

constexpr double tolerance = 1e-9;

Model spatial_rrr() {
    return load_model(POISE_SOURCE_DIR "/examples/arms/spatial-rrr.yaml", {})
        .model.value_or(Model());
}

/// The sum of all the entries of M, v and g at the baseline's state.
double checksum() {
    const std::vector<double> q{0.3, 0.7, -0.4};
    const std::vector<double> w{1, 2, -1.5};
    const Dynamics dynamics = dynamics_of(arm_of(spatial_rrr(), tolerance));
    double sum = 0;
    for (std::size_t i = 0; i < 3; ++i) {
        sum += value_at(dynamics.gravity[i], q);
        for (std::size_t j = 0; j < 3; ++j) {
            sum += value_at(dynamics.inertia[i][j], q);
            for (std::size_t k = j; k < 3; ++k)
                sum += value_at(velocity_term(dynamics.inertia, i, j, k), q) * w[j] * w[k];
        }
    }
    return sum;
}

/// From the model to the formulas' text.
void poise_arm(benchmark::State& state) {
    const Model model = spatial_rrr();
    for ([[maybe_unused]] const auto each : state) {
        const Arm arm = arm_of(model, tolerance);
        benchmark::DoNotOptimize(formulas_of(dynamics_of(named(arm, arm).arm), 0));
    }
}

/// Python times itself, which leaves out its start and its imports. The tidying of its formulas is
/// left out too.
void time_sympy(benchmark::State& state) {
    while (state.KeepRunning()) {
        std::istringstream output(output_of({"/usr/bin/python3", baseline("arm.py")}).value_or(""));
        double raw = 0;
        double tidy = 0;
        double sum = 0;
        output >> raw >> tidy >> sum;
        if (std::abs(sum - checksum()) > tolerance)
            state.SkipWithError("SymPy is missing, or finds other equations");
        state.SetIterationTime(raw);
    }
}

}  // namespace

void add_arms(Comparisons& comparisons) {
    add_benchmark("Poise/equations", poise_arm);
    add_benchmark("SymPy/equations", time_sympy)->UseManualTime()->Iterations(1);
    comparisons.push_back(
        {"M, v and g of the spatial RRR", "Poise/equations", {"SymPy/equations"}, 20});
}

}  // namespace poise::bench
