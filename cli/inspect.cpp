#include "base/errors.hpp"
#include "classify/family/placement.hpp"
#include "cli/verbs.hpp"
#include "render/motion/inspection.hpp"

namespace poise::cli {

Status inspect(const Options& options, Streams streams) {
    const ModelFile file = load(options, streams);
    if (!file.model) {
        const Placement placement =
            file.family ? place(file.family->linkage, cases_near(file.family->linkage))
                        : Placement();
        if (placement.reason.empty()) throw InputError(file.no_model);
        deliver(write_immobile(placement.reason, options.format), options, streams);
        return answered;
    }
    const Model& model = *file.model;
    const Inspection inspection = inspection_of(model, options.tolerance);
    deliver(write_inspection(model, inspection, options.format), options, streams);
    return answered;
}

}  // namespace poise::cli
