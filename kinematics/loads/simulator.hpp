#pragma once

// A model's motion and loads over time, in SI units and the world's axes.

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "kinematics/model/model.hpp"
#include "kinematics/model/transform.hpp"
#include "kinematics/motion/survey.hpp"

namespace poise {

/// A pseudo-inertia, ∫ (x, 1)(x, 1)ᵀ dm.
using Moments = std::array<std::array<double, 4>, 4>;

struct JointSample {
    /// Where its point in the second link is.
    Xyz at{};
    /// The value of its first freedom.
    double value = 0;
    double rate = 0;
    double acceleration = 0;
    /// The torque or force of its motor on the second link, if it has one.
    double effort = 0;
    /// What the bearing exerts on the second link, the moment being about `at`.
    Xyz force{};
    Xyz moment{};
};

struct Sample {
    double time = 0;
    /// The loads on the ground: minus the rates of change of the momentum, without the weight.
    Xyz shaking_force{};
    Xyz shaking_moment{};
    /// The joints' samples, in the model's order.
    std::vector<JointSample> joints;
    /// The largest torque that it takes to hold an idle spin.
    double spin_torque = 0;
};

/// What a simulator has had to assume or has met so far.
struct Circumstances {
    /// One link of each.
    std::vector<std::string> idle_spins;
    long redundant_constraints = 0;
    long redundant_motors = 0;
    std::vector<double> change_points;
    /// For each joint, whether its bearing's load grows without bound at a change point.
    std::vector<bool> unbounded;
    double size = 1;
    /// How far the point that the shaking moment is taken about is from the linkage, or the size if
    /// that is more.
    double lever = 1;
    /// For each joint, whether its motor's effort is a force and not a torque.
    std::vector<bool> sliding;
    /// The most that the joints' rates squared and accelerations have been, with lengths in sizes.
    double pace = 0;
};

class Simulator {
  public:
    /// Brings the linkage from the model's pose to the start of its motion. Throws InputError if
    /// the drives do not fit it, or cannot get there.
    explicit Simulator(const Model& model, double tolerance = default_tolerance);
    Simulator(const Simulator&) = delete;
    Simulator& operator=(const Simulator&) = delete;
    ~Simulator();

    /// Zero for a single instant.
    double duration() const;
    /// How many cycles the busiest law has in that time.
    double cycles() const;
    /// The times within it at which the smooth pieces of its laws meet, in order.
    std::vector<double> corners() const;

    /// Times must not fall until a `restart`. Throws InputError at a dead centre.
    const Sample& at(double time);
    /// What this mass on a moving link, in world coordinates at the model's pose, adds to the loads
    /// of the last `at`. The loads are linear in it, so it need be no real body.
    Sample share_of(std::size_t link, const Moments& moments);
    /// Where the links are at the last `at`, counted from the ground, which is 0.
    std::vector<Move> places() const;
    void restart();
    const Circumstances& circumstances() const;

  private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace poise
