#include "cli/verbs.hpp"

#include "base/errors.hpp"
#include "cli/places.hpp"
#include "render/design/reactionless.hpp"

namespace poise::cli {

Status trace(const Options& options, Streams streams) {
    const Model model = load_posed(options, streams);
    const ReactionlessPath path = at_place(options.model, [&] {
        return reactionless_path(model, {options.at, options.length, options.tolerance});
    });
    deliver_design(path.design, write_path(path, options.format), options, streams);
    return answered;
}

}  // namespace poise::cli
