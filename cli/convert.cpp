#include "cli/verbs.hpp"

namespace poise::cli {

Status convert(const Options& options, Streams streams) {
    deliver(write_model(load_posed(options, streams), options.format), options, streams);
    return answered;
}

}  // namespace poise::cli
