#include "cli/verbs.hpp"
#include "formats/inspection.hpp"

namespace poise::cli {

Status inspect(const Options& options, Streams streams) {
    const Model model = load_posed(options, streams);
    const Inspection inspection = inspection_of(model, options.tolerance);
    deliver(write_inspection(model, inspection, options.format), options, streams);
    return answered;
}

}  // namespace poise::cli
