#include "kinematics/motion/controls.hpp"

#include <algorithm>
#include <cmath>

namespace poise {
namespace {

using Kind = Control::Kind;

Vector3 where(const LinkPoint& point, const Pose& pose) { return pose.links[point.link](point.at); }

Vector3 velocity_of(const LinkPoint& point, const State& state) {
    return velocity(state.twists[point.link], where(point, state.pose));
}

void fill_matrix(const Mechanism& mechanism, const std::vector<Control>& controls, const Pose& pose,
                 Dense& matrix) {
    circuit_matrix(mechanism, pose, matrix);
    long row = mechanism.equations();
    for (const Control& control : controls) {
        if (control.kind == Kind::joint) {
            matrix(row++, control.freedom) = 1;
            continue;
        }
        const Screw wrench = control_wrench(control, pose);
        for (const auto& [index, sign] : mechanism.paths[control.point.link]) {
            const Pair& pair = mechanism.pairs[index];
            for (long k = pair.start; k < pair.start + pair.count(); ++k) {
                matrix(row, k) = sign * wrench.dot(pose.screw_of(k));
            }
        }
        ++row;
    }
}

/// The sparsity of the matrix that `fill_matrix` fills.
Sparsity sparsity_of(const Mechanism& mechanism, const std::vector<Control>& controls) {
    const auto freedoms_along = [&](const std::vector<Crossing>& steps) {
        std::vector<long> freedoms;
        for (const Crossing& step : steps) {
            const Pair& pair = mechanism.pairs[step.pair];
            for (long k = 0; k < pair.count(); ++k) freedoms.push_back(pair.start + k);
        }
        return freedoms;
    };
    Sparsity rows;
    for (const auto& circuit : mechanism.circuits)
        rows.insert(rows.end(), static_cast<std::size_t>(mechanism.screw_size()),
                    freedoms_along(circuit));
    for (const auto& gear : mechanism.gears) {
        rows.emplace_back();
        for (const auto& term : gear) rows.back().push_back(term.first);
    }
    for (const Control& control : controls)
        rows.push_back(control.kind == Kind::joint
                           ? std::vector{control.freedom}
                           : freedoms_along(mechanism.paths[control.point.link]));
    return rows;
}

/// Each freedom's pace: 1; or for a rotor, which moves nothing else, how many times as fast it
/// turns as the joints that it is geared to.
Numbers paces_of(const Mechanism& mechanism, const std::vector<Control>& controls) {
    Numbers uses = Numbers::Zero(mechanism.freedoms);
    const Sparsity rows = sparsity_of(mechanism, controls);
    for (long row = 0; row < std::ssize(rows); ++row) {
        const long control = row - mechanism.equations();
        if (control >= 0 && controls[static_cast<std::size_t>(control)].kind == Kind::joint)
            continue;
        for (const long freedom : rows[static_cast<std::size_t>(row)]) ++uses[freedom];
    }
    Numbers paces = Numbers::Ones(mechanism.freedoms);
    for (const auto& gear : mechanism.gears) {
        // A gear's equation has unit length.
        for (const auto& [freedom, weight] : gear) {
            if (uses[freedom] == 1 && std::abs(weight) < 0.25)
                paces[freedom] = 1 / std::abs(weight);
        }
    }
    return paces;
}

/// What the change of a control's wrench adds to its acceleration.
double control_drift(const Control& control, const State& state) {
    const Vector3 turning = angular(state.twists[control.point.link]);
    if (control.kind == Kind::point)
        return turning.cross(velocity_of(control.point, state))[control.axis];
    if (control.kind != Kind::spin) return 0;
    const double length =
        (where(control.other, state.pose) - where(control.point, state.pose)).norm();
    return turning.dot(velocity_of(control.other, state) - velocity_of(control.point, state)) /
           length;
}

/// The rate of change of a joint's twist while its rates stay constant.
Screw pair_drift(const Pair& pair, const State& state) {
    Screw drift = bracket(state.twists[pair.first], pair_twist(pair, state.pose, state.rates));
    if (pair.kind().has_cross()) {
        drift += state.rates[pair.start] * state.rates[pair.start + 1] *
                 bracket(state.pose.screw_of(pair.start), state.pose.screw_of(pair.start + 1));
    }
    return drift;
}

}  // namespace

Control joint_control(const Mechanism& mechanism, const Pair& pair) {
    return {Kind::joint,          "joint " + pair.name,    pair.start, 0, {}, {},
            mechanism.unit(pair), !pair.kind().is_slider()};
}

Screw control_wrench(const Control& control, const Pose& pose) {
    const Vector3 point = where(control.point, pose);
    if (control.kind == Kind::point) return force_at(point, Vector3::Unit(control.axis));
    if (control.kind == Kind::turn) return screw(Vector3::Unit(control.axis), Vector3::Zero());
    return screw((where(control.other, pose) - point).normalized(), Vector3::Zero());
}

Dense controlled_matrix(const Mechanism& mechanism, const std::vector<Control>& controls,
                        const Pose& pose) {
    Dense matrix = Dense::Zero(mechanism.equations() + std::ssize(controls), mechanism.freedoms);
    fill_matrix(mechanism, controls, pose, matrix);
    return matrix;
}

Solver::Solver(const Mechanism& mechanism, const std::vector<Control>& controls, double tolerance)
    : mechanism_(mechanism),
      controls_(controls),
      tolerance_(tolerance),
      linear_(mechanism.circuits.empty() &&
              std::ranges::count(controls, Kind::joint, &Control::kind) == std::ssize(controls)),
      paces_(paces_of(mechanism, controls)),
      side_(mechanism.equations() + std::ssize(controls)),
      drifts_(mechanism.pairs.size()) {}

State Solver::state_at_model_pose() const {
    State state;
    state.pose = model_pose(mechanism_);
    state.matrix = controlled_matrix(mechanism_, controls_, state.pose);
    Numbers row_scales = Numbers::Ones(state.matrix.rows());
    for (std::size_t k = 0; k < controls_.size(); ++k) {
        if (controls_[k].kind == Kind::joint)
            row_scales[mechanism_.equations() + static_cast<long>(k)] =
                1 / paces_[controls_[k].freedom];
    }
    state.factors = Elimination(sparsity_of(mechanism_, controls_), row_scales, paces_);
    state.factors.factor(state.matrix);
    return state;
}

void Solver::mismatch(const Pose& pose, const std::vector<Derivatives>& targets) {
    closing_twists(mechanism_, pose, side_);
    for (std::size_t k = 0; k < controls_.size(); ++k) {
        const Control& control = controls_[k];
        double& gap = side_[mechanism_.equations() + static_cast<long>(k)];
        gap = 0;
        if (control.kind == Kind::joint) gap = targets[k].value - pose.coordinates[control.freedom];
        if (control.kind == Kind::point) {
            gap = targets[k].value - (where(control.point, pose) - control.point.at)[control.axis];
        }
        if (control.kind == Kind::turn) {
            // The turn about z follows those about x and y, if they are there.
            const double angle = targets[k + static_cast<std::size_t>(2 - control.axis)].value;
            const Matrix3& now = pose.links[control.point.link].rotation;
            gap = small_turn(rotation_by(Vector3::UnitZ(), angle) * now.transpose())[control.axis];
        }
    }
}

void Solver::place(State& state, const std::vector<Derivatives>& targets) {
    mismatch(state.pose, targets);
    state.factors.solve(side_, step_);
    displace(mechanism_, step_, state.pose);
}

double Solver::settle(State& state, const std::vector<Derivatives>& targets, double reach) {
    constexpr int most_steps = 10;
    // Rounding adds up to about ten units in the last place.
    constexpr double coordinate_rounding = 2e-15;
    constexpr double settled_step = 1e-11;
    const double failed = HUGE_VAL;
    const double noise = coordinate_rounding * (1 + largest(state.pose.coordinates));
    double travelled = 0;
    double last = failed;
    for (int k = 0; k < most_steps; ++k) {
        fill_matrix(mechanism_, controls_, state.pose, state.matrix);
        state.factors.factor(state.matrix);
        if (state.regularity() == 0) return failed;
        mismatch(state.pose, targets);
        state.factors.solve(side_, step_);
        const double size = largest(step_);
        // Accelerations magnify an error of position by the square of the condition number.
        const double regular = std::min(1.0, 10 * state.regularity());
        const double rounding = noise / state.regularity();
        if (size <= settled_step * regular * regular || std::max(size, last) <= rounding) {
            // Redundant equations took no part in the step, so they are checked here.
            const bool closed = side_.lpNorm<Eigen::Infinity>() <=
                                100 * std::max(tolerance_, least_solver_tolerance) + noise;
            return closed ? travelled : failed;
        }
        travelled += size;
        last = size;
        if (!(travelled <= reach)) return failed;
        displace(mechanism_, step_, state.pose);
    }
    return failed;
}

void Solver::differentiate(State& state, const std::vector<Derivatives>& targets) {
    const long first = mechanism_.equations();
    side_.setZero();
    for (std::size_t k = 0; k < targets.size(); ++k)
        side_[first + static_cast<long>(k)] = targets[k].rate;
    state.factors.solve(side_, state.rates);
    link_twists(mechanism_, state.pose, state.rates, state.twists);

    for (std::size_t k = 0; k < drifts_.size(); ++k)
        drifts_[k] = pair_drift(mechanism_.pairs[k], state);
    const auto drift_along = [&](const std::vector<Crossing>& steps) {
        Screw sum = Screw::Zero();
        for (const Crossing& step : steps) sum += step.sign * drifts_[step.pair];
        return sum;
    };
    long row = 0;
    for (const auto& circuit : mechanism_.circuits) {
        const Screw drift = drift_along(circuit);
        for (long k = 0; k < mechanism_.screw_size(); ++k)
            side_[row++] = -drift[mechanism_.screw_start() + k];
    }
    row = first;
    for (std::size_t k = 0; k < controls_.size(); ++k, ++row) {
        const Control& control = controls_[k];
        side_[row] = targets[k].acceleration;
        if (control.kind == Kind::joint) continue;
        side_[row] -= control_drift(control, state) +
                      control_wrench(control, state.pose)
                          .dot(drift_along(mechanism_.paths[control.point.link]));
    }
    state.factors.solve(side_, state.accelerations);

    state.twist_rates.resize(state.twists.size());
    state.twist_rates[0].setZero();
    for (const Crossing& step : mechanism_.tree) {
        const auto [from, to] = ends(mechanism_, step);
        const Screw own = pair_twist(mechanism_.pairs[step.pair], state.pose, state.accelerations);
        state.twist_rates[to] = state.twist_rates[from] + step.sign * (own + drifts_[step.pair]);
    }
}

}  // namespace poise
