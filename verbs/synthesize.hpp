#pragma once

// Which added bars balance this chain with no counterweight?

#include "design/bars/bars.hpp"
#include "design/bars/synthesis.hpp"
#include "verbs/subject.hpp"

namespace poise::verbs {

struct SynthesizeRequest {
    double tolerance = default_tolerance;
    /// The mass of each added bar, in place of what the file says.
    std::optional<BarMass> bar_mass{};
    /// Whether to add a similar linkage to a four-bar.
    bool similar = false;
    /// Whether to refuse a chain for which no model can be given.
    bool design = false;
};

Synthesis synthesize(const Subject& subject, const SynthesizeRequest& request,
                     const Context& context);

}  // namespace poise::verbs
