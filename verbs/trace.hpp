#pragma once

// Along which path does it move without shaking?

#include "design/paths/reactionless.hpp"
#include "verbs/subject.hpp"

namespace poise::verbs {

using TraceRequest = PathOptions;

ReactionlessPath trace(const Subject& subject, const TraceRequest& request, const Context& context);

}  // namespace poise::verbs
