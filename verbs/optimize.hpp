#pragma once

// Which counterweights, mass layout or springs are best?

#include <array>
#include <variant>

#include "design/masses/optimize.hpp"
#include "design/springs/springs.hpp"
#include "verbs/subject.hpp"

namespace poise::verbs {

/// What is added to the model's own limits and goals.
struct OptimizeRequest {
    double tolerance = default_tolerance;
    /// They replace the model's weights.
    std::vector<Goal> minimize{};
    std::vector<Goal> limits{};
    std::optional<ExactBalance> balance{};
    MassDefaults defaults{};
    /// Whether to choose the springs, and leave the masses.
    bool springs = false;
    /// Asks for the trade-off between these two figures, or with none between the model's own two.
    std::optional<std::vector<Goal>> pareto{};
};

struct Front {
    std::array<Criterion, 2> criteria;
    std::vector<TradeOff> points;
};

struct Optimization {
    /// For masses, with the request's goals and whatever was assumed.
    Model model;
    std::variant<Optimum, Front, SpringDesign> found;
    /// What was assumed for want of a motion, limits or goals.
    std::vector<std::string> assumed{};
    /// The file that the model came from, into whose form new masses may be saved.
    std::shared_ptr<const ModelFile> origin{};

    /// Null for a trade-off.
    const Model* design() const;
};

Optimization optimize(const Subject& subject, const OptimizeRequest& request,
                      const Context& context);

// The stages of `optimize`, which `report` and `sweep` take one at a time.

/// Whether springs are to be chosen rather than masses. Throws InputError if both are asked for.
bool asks_for_springs(const Model& model, const OptimizeRequest& request);
/// With the request's limits and goals, and defaults for whatever is still missing.
Model with_goals(Model model, const OptimizeRequest& request, std::vector<std::string>& assumed);
/// The two figures of a trade-off, for a model that has its goals.
std::array<Criterion, 2> traded(const Model& model, const std::vector<Goal>& named);
Front front_of(const Model& model, const std::array<Criterion, 2>& criteria, double tolerance);

}  // namespace poise::verbs
