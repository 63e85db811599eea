#pragma once

// A model's motion, checked against its freedoms.

#include <string>
#include <vector>

#include "kinematics/motion/controls.hpp"
#include "kinematics/motion/tracer.hpp"

namespace poise {

struct Driving {
    /// Those with laws, and then the idle spins that these leave free.
    std::vector<Control> controls;
    /// The timings of the controls with laws, in SI units.
    std::vector<Timing> timings;
    /// The joints that have motors.
    std::vector<std::size_t> motors;
    /// Whether the motors' own laws fix the motion, so that there is no load to share.
    bool direct = true;
    double duration = 0;
};

/// Throws InputError if the laws or the motors are too few or too many, or cannot move the linkage
/// from its pose.
Driving driving_of(const Mechanism& mechanism, const Motion& motion, double tolerance);

/// The driving must outlive the result.
Targets targets_of(const Driving& driving);
/// The drives' positions in words, as in "joint A at 35.2 deg".
std::string positions(const Driving& driving, const std::vector<Derivatives>& targets);

long rank_with(const Mechanism& mechanism, const std::vector<Control>& controls, double tolerance);
/// The controls, followed by as many of the others as each fix a further freedom.
std::vector<Control> completed(const Mechanism& mechanism, std::vector<Control> controls,
                               const std::vector<Control>& others, double tolerance);
std::vector<Control> spin_controls(const Mechanism& mechanism, double tolerance);

}  // namespace poise
