#include "cli/optimize_springs.hpp"

#include "base/errors.hpp"
#include "cli/places.hpp"
#include "cli/progress.hpp"
#include "render/motion/holding.hpp"

namespace poise::cli {

bool asks_for_springs(const Model& model, const Options& options) {
    const DesignOptions& design = options.design;
    const bool for_masses = design.asks_for_masses();
    if (design.springs && for_masses) {
        throw InputError(
            "--springs lowers the holding torques within the model's bounds, and takes none of the "
            "options for masses. Choose the masses first, with -o, and then the springs.");
    }
    // A workspace with no motion leaves nothing to choose masses by.
    const bool only_holds = !model.workspace.empty() && model.motion.drives.empty();
    return design.springs || (!for_masses && model.goals.masses.empty() &&
                              (only_holds || has_adjustable_springs(model)));
}

Status optimize_springs(const Model& model, const Options& options, Streams streams) {
    const SpringDesign design = at_place(options.model, [&] {
        const Progress progress(streams.err, "searching for springs");
        return best_springs(model, options.tolerance);
    });
    deliver_design(design.model, write_spring_design(model, design, options.format), options,
                   streams);
    return answered;
}

}  // namespace poise::cli
