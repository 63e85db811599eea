#include "verbs/simulate.hpp"

#include "design/masses/scores.hpp"
#include "verbs/places.hpp"

namespace poise::verbs {

std::vector<std::size_t> driven_joints(const Model& model) {
    return joints_of(model, {Criterion::Load::drive});
}

Simulation simulate_motion(const Model& model, const SimulateRequest& request) {
    Simulation result{.model = std::make_shared<const Model>(model), .samples = request.samples};
    result.simulator = std::make_shared<Simulator>(*result.model, request.tolerance);
    result.loads = loads_of(*result.simulator);
    if (request.animate) result.animation = animation_of(model, *result.simulator);
    return result;
}

Simulation simulate(const Subject& subject, const SimulateRequest& request,
                    const Context& context) {
    const Task task(context, "simulating");
    const auto file = file_of(subject, context);
    const Model& model = posed(*file);
    const bool holds = !model.workspace.empty();
    return at_place(subject.source.name, [&] {
        if (file->imported && file->tables.empty() && !is_driven(model) && !holds) {
            throw InputError(
                "a robot's file has no motion. Write a YAML model with \"import: FILE\" and a "
                "\"motion\", as in examples/arm-motion.yaml. optimize and report take a trial "
                "motion.");
        }
        Simulation result = is_driven(model) || !holds
                                ? simulate_motion(model, request)
                                : Simulation{std::make_shared<const Model>(model)};
        if (holds) result.holding = holding_of(model, workspace_poses(model, request.tolerance));
        return result;
    });
}

}  // namespace poise::verbs
