#include "kinematics/loads/simulator.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "base/errors.hpp"
#include "kinematics/loads/wrenches.hpp"
#include "kinematics/model/whereabouts.hpp"

namespace poise {
namespace {

void add(Xyz& sum, double weight, const Vector3& value) { sum = sum + weight * plain(value); }

const char* why(Stop::Cause cause) {
    if (cause == Stop::Cause::dead_centre) {
        return "that is a dead centre. Keep the drive within its range, which inspect prints, or "
               "drive another joint.";
    }
    if (cause == Stop::Cause::exhausted) {
        return "the linkage stays so near a singular pose that it passes the limit on steps. Is a "
               "bar very short beside the others?";
    }
    return "that pose is at or near a change point, or the loops no longer close. Start, stop and "
           "turn back a few degrees from a change point, and give an overconstrained linkage in "
           "full precision.";
}

}  // namespace

struct Simulator::Parts {
    Parts(const Model& model, double within)
        : tolerance(within),
          mechanism(mechanism_of(model)),
          driving(driving_of(mechanism, model.motion, tolerance)),
          statics(mechanism, driving, to_vector(model.gravity) / mechanism.size,
                  model.motion.sharing, plain_springs(seen_from(model, mechanism.anchor))),
          reference(mechanism.point(model.moment_about)),
          start(approach()),
          tracer(started()) {
        for (std::size_t k = driving.timings.size(); k < driving.controls.size(); ++k) {
            circumstances.idle_spins.push_back(driving.controls[k].name);
        }
        circumstances.redundant_constraints = start.matrix.rows() - start.matrix.cols();
        circumstances.redundant_motors = std::ssize(driving.motors) - std::ssize(driving.timings);
        circumstances.unbounded.resize(mechanism.pairs.size());
        circumstances.size = mechanism.size;
        circumstances.lever = mechanism.size * std::max(1.0, reference.stableNorm());
        for (const Pair& pair : mechanism.pairs)
            circumstances.sliding.push_back(pair.kind().is_slider());
    }

    [[noreturn]] void stopped(const Stop& stop, const Targets& targets,
                              const std::string& when) const {
        std::vector<Derivatives> derivatives(driving.controls.size());
        targets(stop.time, derivatives);
        throw InputError(
            fmt::format("the motion stops {} with {}, counted from the model's pose: {}", when,
                        positions(driving, derivatives), why(stop.cause)));
    }

    /// The state at the start of the motion.
    State approach() const {
        constexpr double farthest = 1e4;
        std::vector<Derivatives> goal(driving.controls.size());
        targets_of(driving)(0, goal);
        if (std::ranges::any_of(goal, [](const Derivatives& target) {
                return !(std::abs(target.value) <= farthest);
            })) {
            throw InputError(
                fmt::format("the motion starts with {}, which passes the limit of {:g} radians or "
                            "linkage sizes from the model's pose",
                            positions(driving, goal), farthest));
        }
        const Targets targets = straight_to(goal);
        Tracer way(mechanism, driving.controls, tolerance, targets,
                   Solver(mechanism, driving.controls, tolerance).state_at_model_pose(), 1);
        const std::vector<WeightedState>& there = way.advance(1);
        if (there.size() != 1)
            stopped(there.empty() ? way.stop() : Stop{1}, targets, "on the way to its start");
        return *there.front().state;
    }

    std::unique_ptr<Tracer> started() const {
        return std::make_unique<Tracer>(mechanism, driving.controls, tolerance, targets_of(driving),
                                        start, driving.duration);
    }

    void accumulate(const State& state, double weight, Sample& sum) {
        accumulate(state, statics.solve(state), weight, sum);
    }

    void accumulate(const State& state, const Wrenches& wrenches, double weight,
                    Sample& sum) const {
        const double force = weight * mechanism.size;
        const double moment = force * mechanism.size;
        add(sum.shaking_force, -force, linear(wrenches.momentum_rate));
        add(sum.shaking_moment, -moment, moment_about(wrenches.momentum_rate, reference));
        sum.spin_torque += moment * wrenches.spin_torque;
        for (std::size_t k = 0; k < mechanism.pairs.size(); ++k) {
            const Pair& pair = mechanism.pairs[k];
            JointSample& joint = sum.joints[k];
            const Vector3 at = state.pose.links[pair.second](pair.at);
            add(joint.at, weight, mechanism.origin + mechanism.size * at);
            add(joint.force, force, linear(wrenches.pairs[k]));
            add(joint.moment, moment, moment_about(wrenches.pairs[k], at));
            if (pair.count() == 0) continue;
            // What acts along the joint's own freedom comes from a motor or a gear, not the
            // bearing.
            const Screw& axis = state.pose.screw_of(pair.start);
            if (pair.kind().is_slider())
                add(joint.force, -force * axis.dot(wrenches.pairs[k]), linear(axis));
            else if (pair.kind().can_be_driven())
                add(joint.moment, -moment * axis.dot(wrenches.pairs[k]), angular(axis));
            const double unit = weight * mechanism.unit(pair);
            joint.value += unit * state.pose.coordinates[pair.start];
            joint.rate += unit * state.rates[pair.start];
            joint.acceleration += unit * state.accelerations[pair.start];
        }
        for (std::size_t k = 0; k < driving.motors.size(); ++k) {
            const Pair& pair = mechanism.pairs[driving.motors[k]];
            sum.joints[driving.motors[k]].effort +=
                wrenches.efforts[static_cast<long>(k)] * moment / mechanism.unit(pair);
        }
    }

    void clear(Sample& blank, double time) const {
        blank.time = time;
        blank.shaking_force = blank.shaking_moment = {};
        blank.spin_torque = 0;
        blank.joints.assign(mechanism.pairs.size(), {});
    }

    /// The knots lie 1, 2 and 3 steps to each side. This sum of a load over them is its residue at
    /// the change point, in steps, and is zero for a polynomial of degree below five.
    void look_for_poles() {
        constexpr std::array residue{-0.15, 0.6, -0.75, 0.75, -0.6, 0.15};
        // A residue below this share of the largest load nearby may be the sum's own error.
        constexpr double least_residue = 1e-3;
        Sample pole;
        Sample near;
        clear(pole, 0);
        clear(near, 0);
        const std::vector<State>& knots = tracer->crossing();
        for (std::size_t k = 0; k < knots.size(); ++k) accumulate(knots[k], residue.at(k), pole);
        accumulate(knots.front(), 1, near);
        const auto load = [&](const JointSample& joint) {
            return length(joint.force) + length(joint.moment) / mechanism.size;
        };
        const double largest = load(std::ranges::max(near.joints, {}, load));
        for (std::size_t k = 0; k < pole.joints.size(); ++k) {
            if (load(pole.joints[k]) > least_residue * largest) circumstances.unbounded[k] = true;
        }
    }

    double tolerance;
    Mechanism mechanism;
    Driving driving;
    Statics statics;
    Vector3 reference;
    State start;
    std::unique_ptr<Tracer> tracer;
    /// Those that make up the sample.
    const std::vector<WeightedState>* states = nullptr;
    Sample sample;
    Circumstances circumstances;
};

Simulator::Simulator(const Model& model, double tolerance)
    : parts_(std::make_unique<Parts>(model, tolerance)) {}

Simulator::~Simulator() = default;

double Simulator::duration() const { return parts_->driving.duration; }

double Simulator::cycles() const {
    double most = 0;
    for (const Timing& timing : parts_->driving.timings) {
        if (timing.duration > 0) most = std::max(most, duration() / timing.duration);
    }
    return most;
}

std::vector<double> Simulator::corners() const {
    std::set<double> times;
    for (const Timing& timing : parts_->driving.timings)
        times.insert(timing.corners.begin(), timing.corners.end());
    return {times.begin(), times.lower_bound(duration())};
}

const Sample& Simulator::at(double time) {
    Parts& parts = *parts_;
    const std::vector<WeightedState>& states = parts.tracer->advance(time);
    if (states.empty()) {
        const Stop& stop = parts.tracer->stop();
        parts.stopped(stop, targets_of(parts.driving), fmt::format("after {:.6g} s", stop.time));
    }
    if (parts.tracer->change_points().size() > parts.circumstances.change_points.size()) {
        parts.circumstances.change_points = parts.tracer->change_points();
        parts.look_for_poles();
    }
    parts.states = &states;
    const State& first = *states.front().state;
    parts.circumstances.pace = std::max(
        parts.circumstances.pace, first.rates.squaredNorm() + first.accelerations.lpNorm<1>());
    parts.clear(parts.sample, time);
    for (const auto& [state, weight] : states) parts.accumulate(*state, weight, parts.sample);
    return parts.sample;
}

Sample Simulator::share_of(std::size_t link, const Moments& moments) {
    Parts& parts = *parts_;
    const Mechanism& mechanism = parts.mechanism;
    Eigen::Matrix4d inwards = Eigen::Matrix4d::Identity();
    inwards.topRightCorner<3, 1>() = -mechanism.origin;
    inwards.topRows<3>() /= mechanism.size;
    Eigen::Matrix4d own;
    for (std::size_t k = 0; k < moments.size(); ++k)
        own.col(static_cast<long>(k)) = Eigen::Vector4d(moments[k].data());
    own = inwards * own * inwards.transpose();
    Sample share;
    parts.clear(share, parts.sample.time);
    for (const auto& [state, weight] : *parts.states)
        parts.accumulate(*state, parts.statics.solve_for(*state, link + 1, own), weight, share);
    return share;
}

std::vector<Move> Simulator::places() const {
    const Mechanism& mechanism = parts_->mechanism;

    std::vector<Move> moves(mechanism.links.size(), Move{{}, {}});
    for (const auto& [state, weight] : *parts_->states) {
        for (std::size_t k = 0; k < moves.size(); ++k)
            moves[k].add(weight, mechanism.move(state->pose.links[k]));
    }
    return moves;
}

void Simulator::restart() {
    parts_->tracer = parts_->started();
    parts_->circumstances.change_points.clear();
}

const Circumstances& Simulator::circumstances() const { return parts_->circumstances; }

}  // namespace poise
