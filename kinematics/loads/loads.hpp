#pragma once

#include <vector>

#include "kinematics/loads/simulator.hpp"

namespace poise {

/// The figures of a load's magnitude over the motion.
struct Figures {
    double rms = 0;
    double peak = 0;
};

struct JointLoads {
    Figures effort;
    Figures force;
    Figures moment;
};

struct Loads {
    double duration = 0;
    Figures shaking_force;
    Figures shaking_moment;
    /// The joints' loads, in the model's order.
    std::vector<JointLoads> joints;
    Figures spin_torque;
    /// The steps that the figures rest on, and how much the RMS values changed, relative to their
    /// size, from half as many.
    long steps = 0;
    double change = 0;
    Circumstances circumstances;
};

/// The RMS values are taken as settled once they change by less than this.
constexpr double settled_change = 1e-7;

/// A time at which the loads are sampled: the end of step k of a smooth piece of the motion.
struct Tick {
    double time = 0;
    long k = 0;
    long steps = 0;
    /// The piece's share of the whole time.
    double share = 1;

    /// Its share in a mean over the motion, by Simpson's rule.
    double weight() const;
};
/// About this many steps in all. Each piece gets a multiple of `block`, which must be even, and
/// none gets fewer than the mean, since a short piece of a table may be a sharp one.
std::vector<Tick> ticks_of(const Simulator& simulator, long steps, long block);

/// Integrates by Simpson's rule, with ever more steps until the figures settle, and interpolates
/// the peaks. Restarts the simulator. Throws InputError if the motion stops.
Loads loads_of(Simulator& simulator);

}  // namespace poise
