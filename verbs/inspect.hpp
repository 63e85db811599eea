#pragma once

// Is my model sound?

#include "kinematics/assembly/inspection.hpp"
#include "verbs/subject.hpp"

namespace poise::verbs {

struct InspectRequest {
    double tolerance = default_tolerance;
};

struct Findings {
    Model model{};
    /// None for a family's dimensions that give no motion, and so no pose.
    std::optional<Inspection> inspection{};
    /// Then, why they give none.
    std::string immobile{};
};

Findings inspect(const Subject& subject, const InspectRequest& request, const Context& context);

}  // namespace poise::verbs
