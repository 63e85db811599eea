// The RSSR's counterweights: one cone program, for our solver and for CVXOPT.

#include <cmath>
#include <nlohmann/json.hpp>
#include <sstream>

#include "design/masses/optimize.hpp"
#include "formats/model/file.hpp"
#include "jobs.hpp"
#include "process.hpp"

namespace poise::bench {
namespace {

/// Python times the solves itself, which leaves out its start and the reading of the program.
void time_cvxopt(benchmark::State& state, const ConeProgram& program) {
    nlohmann::json text{
        {"c", program.c}, {"g", program.g}, {"h", program.h}, {"a", program.a}, {"b", program.b}};
    for (const Cone& cone : program.cones)
        text["cones"].push_back(
            nlohmann::json::array({std::string(1, "lqs"[static_cast<int>(cone.kind)]), cone.size}));
    const ScratchFile file(text.dump());
    while (state.KeepRunning()) {
        std::istringstream output(
            output_of({"/usr/bin/python3", baseline("cones.py"), file.path(), "50"}).value_or(""));
        double seconds = 0;
        double optimum = 0;
        output >> seconds >> optimum;
        if (std::abs(optimum - solve(program).objective) > 1e-5)
            state.SkipWithError("CVXOPT is missing, or finds another optimum");
        state.SetIterationTime(seconds);
    }
}

}  // namespace

void add_cones(Comparisons& comparisons) {
    const ConeProgram program =
        cone_program(*load_model(POISE_SOURCE_DIR "/examples/rssr-counterweights.yaml", {}).model);
    add_call("Poise/cones",
             [program] { return solve(program).status == ConeSolution::Status::optimal; });
    add_benchmark("CVXOPT/cones",
                  [program](benchmark::State& state) { time_cvxopt(state, program); })
        ->UseManualTime()
        ->Iterations(2);
    comparisons.push_back(
        {"Optimal counterweights of the RSSR", "Poise/cones", {"CVXOPT/cones"}, 5});
}

}  // namespace poise::bench
