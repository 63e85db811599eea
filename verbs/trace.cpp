#include "verbs/trace.hpp"

#include "verbs/places.hpp"

namespace poise::verbs {

ReactionlessPath trace(const Subject& subject, const TraceRequest& request,
                       const Context& context) {
    const Task task(context, "tracing");
    const Model model = posed(*file_of(subject, context));
    return at_place(subject.source.name, [&] { return reactionless_path(model, request); });
}

}  // namespace poise::verbs
