#pragma once

// Follows one branch of a mechanism's motion through time.
//
// No step is longer than the distance to a singular pose, so none can jump between branches. Where
// the distance falls to nothing, the rates tell a dead centre from a change point. A change point
// is crossed along the Taylor series of the branch. Rates and accelerations are ill conditioned
// close to it, so there they are interpolated from states on both sides.

#include <functional>
#include <optional>
#include <vector>

#include "kinematics/motion/controls.hpp"

namespace poise {

/// Gives every control's target at a time.
using Targets = std::function<void(double, std::vector<Derivatives>&)>;

/// The motion cannot be followed beyond this time.
struct Stop {
    /// `exhausted` is for a linkage so near to singular all along that its steps are too short.
    enum class Cause { dead_centre, singular, exhausted };
    double time = 0;
    Cause cause = Cause::singular;
};

struct WeightedState {
    const State* state = nullptr;
    double weight = 1;
};

class Tracer {
  public:
    /// `start` is a regular state that meets the targets at time 0. No time beyond `span` will be
    /// asked for. The mechanism and the controls must outlive the tracer.
    Tracer(const Mechanism& mechanism, const std::vector<Control>& controls, double tolerance,
           Targets targets, State start, double span);

    /// Moves on to a time no earlier than the last. Returns the state there, or the states to
    /// interpolate between in the order of their times, or nothing if it has come to a `stop`.
    const std::vector<WeightedState>& advance(double time, long most_steps = 200'000);

    const Stop& stop() const { return stop_; }
    /// The times of the change points found so far.
    const std::vector<double>& change_points() const { return change_points_; }
    /// The states on both sides of the last of them.
    const std::vector<State>& crossing() const { return knots_; }

  private:
    bool land(const State& from, double time, State& to, double reach);
    bool step(const State& from, double limit, State& to);
    bool reach(State& state, double time, double least);
    double gearing(const State& state);
    void look_ahead();
    bool cross(double middle, double least);
    bool leap(const State& from, double middle, double least);
    void interpolate(double time);
    double zone() const;

    const Mechanism& mechanism_;
    Solver solver_;
    Targets targets_;
    double tolerance_;
    double span_;
    std::vector<Derivatives> derivatives_;
    Numbers change_;
    State current_;
    State next_;
    double best_;
    long steps_left_ = 0;
    /// Up to this time, singular poses have been looked for.
    double looked_to_ = 0;
    Stop stop_;
    std::vector<State> knots_;
    bool crossing_ahead_ = false;
    std::vector<double> change_points_;
    std::vector<WeightedState> result_;
};

/// The targets that move each control from 0 to its value here, in unit time at constant speed.
Targets straight_to(std::vector<Derivatives> goal);

}  // namespace poise
