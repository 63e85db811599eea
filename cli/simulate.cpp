#include <optional>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/places.hpp"
#include "cli/progress.hpp"
#include "cli/verbs.hpp"
#include "render/motion/holding.hpp"
#include "render/motion/simulation.hpp"
#include "render/picture/load_plots.hpp"

namespace poise::cli {
namespace {

void plot(const Model& model, std::optional<Simulator>& simulator,
          const std::optional<Holding>& holding, const Options& options, Streams streams) {
    std::vector<Plot> plots;
    const auto add = [&](const std::vector<Plot>& more) {
        plots.insert(plots.end(), more.begin(), more.end());
    };
    if (simulator) {
        const Animation animation = animation_of(model, *simulator);
        if (animation.cut_short)
            streams.err << "poise: notice: The plots show the first twelve cycles.\n";
        add(load_plots(model, animation));
        add(bearing_plots(model, animation));
    }
    if (holding) add(holding_plots(model, *holding));
    write_file(options.svg,
               write_svg(picture_of(plots, model.name.empty() ? "Loads" : model.name)));
}

void tabulate(const Model& model, std::optional<Simulator>& simulator,
              const std::optional<Holding>& holding, const Options& options, Streams streams) {
    if (simulator && holding) {
        streams.err << "poise: notice: The CSV holds the poses of the workspace. For the loads "
                       "over time, leave \"workspace\" out of the model.\n";
    }
    const auto write_csv = [&](std::ostream& out) {
        if (holding) return write_poses(out, model, *holding);
        if (simulator) write_samples(out, model, *simulator, options.samples);
    };
    if (options.csv == "-") {
        write_csv(streams.out);
        if (!streams.out.flush()) throw InputError("cannot write to standard output");
    } else {
        OutputFile file(options.csv);
        write_csv(file.stream());
        file.commit();
    }
}

}  // namespace

Status simulate(const Options& options, Streams streams) {
    const ModelFile source = load(options, streams);
    if (!source.model) throw InputError(source.no_model);
    const Model& model = *source.model;
    if (source.imported && source.tables.empty() && !is_driven(model) && model.workspace.empty()) {
        throw InputError(
            options.model +
            ": a robot's file has no motion. Write a YAML model with \"import: FILE\" and a "
            "\"motion\", as in examples/arm-motion.yaml. optimize and report take a trial motion.");
    }
    const bool moves = model.workspace.empty() || is_driven(model);
    std::optional<Simulator> simulator;
    std::optional<Holding> holding;
    Loads loads;
    at_place(options.model, [&] {
        const Progress progress(streams.err, "simulating");
        // The whole motion is run first, so that nothing is written if it stops.
        if (moves) loads = loads_of(simulator.emplace(model, options.tolerance));
        if (!model.workspace.empty())
            holding = holding_of(model, workspace_poses(model, options.tolerance));
    });
    const bool only_samples = options.csv == "-" && options.output.empty();
    const bool in_view = !only_samples && options.format == Format::text && options.output.empty();
    if (moves && !in_view) {
        for (const std::string& notice : notices(model, loads))
            streams.err << "poise: notice: " << notice << "\n";
    }

    if (!options.csv.empty()) tabulate(model, simulator, holding, options, streams);
    if (!options.svg.empty()) plot(model, simulator, holding, options, streams);
    if (only_samples) return answered;
    deliver(holding ? write_holding(model, *holding, moves ? &loads : nullptr, options.format)
                    : write_loads(model, loads, options.format),
            options, streams);
    return answered;
}

}  // namespace poise::cli
