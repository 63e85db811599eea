#pragma once

// The quantities whose values fix a mechanism's motion, and the motion that follows from them.

#include <string>
#include <vector>

#include "algebra/numeric/elimination.hpp"
#include "kinematics/motion/laws.hpp"
#include "kinematics/screws/pose.hpp"

namespace poise {

/// Rounding keeps the solver from meeting a finer tolerance, even where the geometry is exact.
constexpr double least_solver_tolerance = 1e-12;

/// A point fixed in a link, by where it stands at the model's pose.
struct LinkPoint {
    std::size_t link = 0;
    Vector3 at = Vector3::Zero();
};

struct Control {
    enum class Kind {
        /// The coordinate of `freedom`.
        joint,
        /// The displacement of `point` along the world's `axis`.
        point,
        /// The turn of `point`'s link about the world's `axis`. Only that about z may be other than
        /// 0.
        turn,
        /// The rate of `point`'s link about the line from `point` to `other`, which is kept at 0.
        spin
    };
    Kind kind = Kind::joint;
    std::string name;
    long freedom = 0;
    long axis = 0;
    LinkPoint point;
    LinkPoint other;
    /// How many SI units make one of its own.
    double unit = 1;
    bool angle = true;
};
Control joint_control(const Mechanism& mechanism, const Pair& pair);

/// The wrench on a control's link whose power is the control's rate.
Screw control_wrench(const Control& control, const Pose& pose);
/// The circuit equations, followed by a row for each control's rate.
Dense controlled_matrix(const Mechanism& mechanism, const std::vector<Control>& controls,
                        const Pose& pose);

struct State {
    double time = 0;
    Pose pose;
    Numbers rates;
    Numbers accelerations;
    /// Each link's twist, and its derivative.
    std::vector<Screw> twists;
    std::vector<Screw> twist_rates;
    /// The `controlled_matrix`, and its factors.
    Dense matrix;
    Elimination factors;

    double regularity() const { return factors.regularity(); }
};

/// Newton's method on the loops and the controls, and then the rates and accelerations.
class Solver {
  public:
    /// Both must outlive it.
    Solver(const Mechanism& mechanism, const std::vector<Control>& controls, double tolerance);

    State state_at_model_pose() const;
    /// Takes the state's pose to the nearest that meets the targets, and returns how far that was.
    /// Infinite if there is none within `reach`.
    double settle(State& state, const std::vector<Derivatives>& targets, double reach);
    void differentiate(State& state, const std::vector<Derivatives>& targets);

    /// Whether the targets give every coordinate outright, as they do in a serial arm.
    bool is_linear() const { return linear_; }
    /// If they do, this takes the state's pose to them from anywhere.
    void place(State& state, const std::vector<Derivatives>& targets);
    /// The largest entry of a change or a rate, in which a fast rotor counts as its leader does.
    double largest(const Numbers& x) const {
        return x.cwiseQuotient(paces_).lpNorm<Eigen::Infinity>();
    }

  private:
    void mismatch(const Pose& pose, const std::vector<Derivatives>& targets);

    const Mechanism& mechanism_;
    const std::vector<Control>& controls_;
    double tolerance_;
    bool linear_;
    Numbers paces_;
    Numbers side_;
    Numbers step_;
    std::vector<Screw> drifts_;
};

}  // namespace poise
