#pragma once

// All that the other verbs can tell of a model. A step that fails leaves its reason.

#include "verbs/classify.hpp"
#include "verbs/optimize.hpp"
#include "verbs/simulate.hpp"

namespace poise::verbs {

/// The design is the only part of a report that takes options.
using ReportRequest = OptimizeRequest;

struct Problem {
    enum class Cause { bad_input, undecided, fault };
    /// What is missing for it, as in "There are no loads".
    std::string loss;
    Cause cause;
    std::string reason;
};

struct MovingModel {
    Model model;
    Animation animation;
};

/// A balanced design of `classify`, which stands in where there are no masses to judge.
struct Example {
    std::string mode;
    bool dynamic = false;
    MovingModel design;
};

/// Any of it may be missing.
struct Report {
    /// Why there are no loads or no design, though nothing failed.
    enum class Gap { none, no_pose, no_masses, no_motion, all_fixed };

    Source source;
    std::shared_ptr<const ModelFile> file;
    std::vector<Problem> problems{};
    std::vector<std::string> assumed{};
    Gap gap = Gap::none;
    std::optional<Verdicts> verdicts{};
    std::vector<Example> examples{};
    /// The model as given: in its motion, over its workspace, or else at rest.
    std::optional<MovingModel> given{};
    std::optional<Loads> loads{};
    std::optional<Optimum> optimum{};
    /// The motion of the optimum's design.
    Animation after{};
    std::optional<Front> front{};
    /// The holding torques as given, unless `springs` has them.
    std::optional<Holding> holding{};
    std::optional<SpringDesign> springs{};
};

Report report(const Subject& subject, const ReportRequest& request, const Context& context);

}  // namespace poise::verbs
