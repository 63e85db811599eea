#pragma once

// Joint wrenches by Davies' method. Across each cut of the spanning tree, the joints' wrenches
// supply what the links beyond it need. The unknowns are the wrenches of the joints that close
// loops, and their equations are the transpose of the circuit equations.

#include <optional>
#include <vector>

#include "kinematics/loads/holding.hpp"
#include "kinematics/motion/driving.hpp"

namespace poise {

/// A motor's leg: a crank on the ground, and the link that hangs between it and one more pin.
struct Leg {
    std::size_t crank = 0;
    std::size_t distal = 0;
    Vector3 elbow;
    Vector3 tip;
};

struct Wrenches {
    /// The rate of change of all the links' momentum.
    Screw momentum_rate;
    /// Each joint's wrench, from its first link on its second, with its motor's effort.
    std::vector<Screw> pairs;
    /// The effort of each motor.
    Numbers efforts;
    /// The largest torque that it takes to hold an idle spin.
    double spin_torque = 0;
};

class Statics {
  public:
    /// The mechanism and the driving must outlive it. Throws InputError if the rule does not apply.
    /// The springs' anchors count from the mechanism's `anchor`.
    Statics(const Mechanism& mechanism, const Driving& driving, Vector3 gravity, Sharing sharing,
            std::vector<PlainSpring> springs = {});

    /// Throws InputError where the motors cannot bear the load.
    const Wrenches& solve(const State& state);
    /// The same with nothing to carry but one link, which has this pseudo-inertia.
    const Wrenches& solve_for(const State& state, std::size_t link, const Eigen::Matrix4d& moments);

  private:
    void needs(const State& state);
    void pull(const State& state, const PlainSpring& spring);
    const Wrenches& supply(const State& state);
    void gather(const State& state, const Numbers& multipliers, std::vector<Screw>& links,
                std::vector<Screw>& pairs) const;
    void share(const State& state);
    void relax(const State& state);
    double local_effort(const State& state, std::size_t motor) const;

    const Mechanism& mechanism_;
    const Driving& driving_;
    Vector3 gravity_;
    /// The springs, in SI units.
    std::vector<PlainSpring> springs_;
    /// The legs, which are only for the rule that serves each leg first.
    std::vector<Leg> legs_;
    /// For each link: its mass times its centre, and its mass.
    std::vector<Eigen::Vector4d> first_moments_;
    std::vector<Screw> needed_;
    std::vector<Screw> beyond_;
    Numbers generalised_;
    Numbers multipliers_;
    Wrenches result_;
};

}  // namespace poise
