#pragma once

// How hard does it shake, and what do motors and bearings carry?

#include "kinematics/loads/animation.hpp"
#include "kinematics/loads/holding.hpp"
#include "kinematics/loads/loads.hpp"
#include "verbs/subject.hpp"

namespace poise::verbs {

struct SimulateRequest {
    double tolerance = default_tolerance;
    /// Whether to keep the frames that plots and pictures need.
    bool animate = false;
    /// The time steps of the table of loads.
    long samples = 360;
};

struct Simulation {
    std::shared_ptr<const Model> model{};
    /// None for a model that has a workspace and no motion.
    std::optional<Loads> loads{};
    std::optional<Animation> animation{};
    /// Over the workspace, if the model has one.
    std::optional<Holding> holding{};
    /// The table of loads may be too long to keep, so its rows are drawn from this as they are
    /// written.
    std::shared_ptr<Simulator> simulator{};
    long samples = 0;
};

Simulation simulate(const Subject& subject, const SimulateRequest& request, const Context& context);

/// The joints that have a drive, as places in the model's list.
std::vector<std::size_t> driven_joints(const Model& model);

/// The part of `simulate` that runs the motion.
Simulation simulate_motion(const Model& model, const SimulateRequest& request);

}  // namespace poise::verbs
