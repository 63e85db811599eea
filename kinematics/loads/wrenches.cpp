#include "kinematics/loads/wrenches.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/errors.hpp"

namespace poise {
namespace {

Vector3 acceleration(const State& state, std::size_t link, const Vector3& point) {
    const Screw& twist = state.twists[link];
    return velocity(state.twist_rates[link], point) + angular(twist).cross(velocity(twist, point));
}

/// The only other joint of a link, if it has two and both are pins.
const Pair* far_pin(const Mechanism& mechanism, std::size_t link, const Pair& near) {
    const Pair* found = nullptr;
    for (const Pair& pair : mechanism.pairs) {
        if (&pair == &near || (pair.first != link && pair.second != link)) continue;
        if (found != nullptr || !pair.kind().is_pin()) return nullptr;
        found = &pair;
    }
    return found;
}

Leg leg_of(const Mechanism& mechanism, const Pair& motor) {
    const auto across = [](const Pair& pair, std::size_t link) {
        return pair.first == link ? pair.second : pair.first;
    };
    const bool grounded = motor.kind().is_pin() && (motor.first == 0 || motor.second == 0);
    const std::size_t crank = across(motor, 0);
    const Pair* elbow = mechanism.planar && grounded ? far_pin(mechanism, crank, motor) : nullptr;
    const Pair* tip =
        elbow != nullptr ? far_pin(mechanism, across(*elbow, crank), *elbow) : nullptr;
    if (tip == nullptr || tip->at == elbow->at) {
        throw InputError(
            fmt::format("sharing: local-first needs a planar model in which each motor turns a "
                        "crank on the ground, "
                        "with one bar pinned to its end. Joint {} does not. Use minimum-norm.",
                        motor.name));
    }
    return {crank, across(*elbow, crank), elbow->at, tip->at};
}

}  // namespace

Statics::Statics(const Mechanism& mechanism, const Driving& driving, Vector3 gravity,
                 Sharing sharing, std::vector<PlainSpring> springs)
    : mechanism_(mechanism),
      driving_(driving),
      gravity_(std::move(gravity)),
      springs_(std::move(springs)),
      first_moments_(mechanism.links.size()),
      needed_(mechanism.links.size()) {
    result_.pairs.resize(mechanism.pairs.size());
    result_.efforts.resize(std::ssize(driving.motors));
    for (const std::size_t motor : driving.motors) {
        if (sharing == Sharing::local_first)
            legs_.push_back(leg_of(mechanism, mechanism.pairs[motor]));
    }
}

/// The wrench that each link needs from its joints (Newton and Euler).
void Statics::needs(const State& state) {
    result_.momentum_rate.setZero();
    needed_[0].setZero();
    for (std::size_t k = 1; k < needed_.size(); ++k) {
        const RigidLink& link = mechanism_.links[k];
        const Matrix3& rotation = state.pose.links[k].rotation;
        const Vector3 com = state.pose.links[k](link.com);
        const Vector3 turning = rotation.transpose() * angular(state.twists[k]);
        const Vector3 quickening = rotation.transpose() * angular(state.twist_rates[k]);
        Screw rate = force_at(com, link.mass * acceleration(state, k, com));
        rate.head<3>() +=
            rotation * (link.inertia * quickening + turning.cross(link.inertia * turning));
        first_moments_[k] = link.mass * link.com.homogeneous();
        result_.momentum_rate += rate;
        needed_[k] = rate - force_at(com, link.mass * gravity_);
    }
    for (const PlainSpring& spring : springs_) pull(state, spring);
}

/// What a spring supplies to its links, their joints need not.
void Statics::pull(const State& state, const PlainSpring& spring) {
    const auto end = [&](std::size_t k) {
        const Vector3 at(&spring.values.at(3 * k));
        return state.pose.links[spring.links.at(k)]((at - mechanism_.middle) / mechanism_.size);
    };
    const Vector3 from = end(0);
    const Vector3 span = end(1) - from;
    const double rest = spring.values[free_length_place] / mechanism_.size;
    if (span.norm() < least_span_share * rest) {
        throw InputError(
            fmt::format("at t = {:.6g} s the anchors of a spring meet, where its force has no "
                        "direction. Move an anchor, or give it no free length.",
                        state.time));
    }
    const double taut = rest == 0 ? 1 : 1 - rest / span.norm();
    const Screw on_first = force_at(from, spring.values[stiffness_place] * taut * span);
    needed_[spring.links[0]] -= on_first;
    needed_[spring.links[1]] += on_first;
}

/// Every joint's wrench, from the multipliers and the `links`' needs, which it uses up.
void Statics::gather(const State& state, const Numbers& multipliers, std::vector<Screw>& links,
                     std::vector<Screw>& pairs) const {
    long row = 0;
    for (const auto& circuit : mechanism_.circuits) {
        Screw& wrench = pairs[circuit.front().pair];
        wrench.setZero();
        for (long k = 0; k < mechanism_.screw_size(); ++k)
            wrench[mechanism_.screw_start() + k] = -multipliers[row++];
        const Pair& pair = mechanism_.pairs[circuit.front().pair];
        links[pair.first] += wrench;
        links[pair.second] -= wrench;
    }
    row = mechanism_.equations();
    for (const Control& control : driving_.controls) {
        const double effort = multipliers[row++];
        if (control.kind == Control::Kind::spin)
            links[control.point.link] -= effort * control_wrench(control, state.pose);
    }
    for (auto step = mechanism_.tree.rbegin(); step != mechanism_.tree.rend(); ++step) {
        const auto [from, to] = ends(mechanism_, *step);
        pairs[step->pair] = step->sign * links[to];
        links[from] += links[to];
    }
}

/// Van der Wijk's (2014) local term. The motor drives its crank, the share of the distal link's
/// mass that sits at the elbow, and the couple that turns that link about its far pin.
double Statics::local_effort(const State& state, std::size_t motor) const {
    const Leg& leg = legs_[motor];
    const Pair& pair = mechanism_.pairs[driving_.motors[motor]];
    const Eigen::Vector4d& distal = first_moments_[leg.distal];
    const Vector3 elbow = state.pose.links[leg.distal](leg.elbow);
    const Vector3 tip = state.pose.links[leg.distal](leg.tip);
    const Vector3 bar = elbow - tip;
    const double share =
        (distal.head<3>() - distal[3] * leg.tip).dot(leg.elbow - leg.tip) / bar.squaredNorm();
    const Vector3 along = share * bar.dot(acceleration(state, leg.distal, elbow) - gravity_) * bar;
    const Vector3 force =
        (along + moment_about(needed_[leg.distal], tip).cross(bar)) / bar.squaredNorm();
    const double effort =
        state.pose.screw_of(pair.start).dot(needed_[leg.crank] + force_at(elbow, force));
    return pair.first == 0 ? effort : -effort;
}

/// The motors' efforts nearest to their local terms that do the same work in every motion.
void Statics::share(const State& state) {
    const long laws = std::ssize(driving_.timings);
    Dense ratios(laws, result_.efforts.size());
    Numbers work(laws);
    Numbers rates;
    for (long law = 0; law < laws; ++law) {
        state.factors.solve(Numbers::Unit(state.matrix.rows(), mechanism_.equations() + law),
                            rates);
        work[law] = rates.dot(generalised_);
        for (std::size_t k = 0; k < driving_.motors.size(); ++k) {
            ratios(law, static_cast<long>(k)) = rates[mechanism_.pairs[driving_.motors[k]].start];
        }
    }
    result_.efforts.setZero();
    for (std::size_t k = 0; k < legs_.size(); ++k)
        result_.efforts[static_cast<long>(k)] = local_effort(state, k);
    const Numbers rest = work - ratios * result_.efforts;
    const Numbers shared = least_squares(ratios, rest, dead_centre_share);
    // The share of the load that rounding may leave unmet.
    constexpr double most_unmet = 1e-6;
    if ((ratios * shared - rest).norm() > most_unmet * (rest.norm() + generalised_.norm())) {
        throw InputError(
            fmt::format("at t = {:.6g} s the motors are at a dead centre, and cannot make the "
                        "linkage follow its motion",
                        state.time));
    }
    result_.efforts += shared;
    for (std::size_t k = 0; k < driving_.motors.size(); ++k) {
        generalised_[mechanism_.pairs[driving_.motors[k]].start] -=
            result_.efforts[static_cast<long>(k)];
    }
}

/// Adds the self-stress of an overconstrained linkage that makes the joints' loads least.
void Statics::relax(const State& state) {
    const Dense stresses = left_null_space(state.matrix);
    std::vector<Screw> pairs(mechanism_.pairs.size());
    const auto loads = [&](const Numbers& multipliers, std::vector<Screw> links) {
        gather(state, multipliers, links, pairs);
        Numbers all(6 * std::ssize(pairs));
        for (std::size_t k = 0; k < pairs.size(); ++k) {
            const Vector3 at = state.pose.links[mechanism_.pairs[k].second](mechanism_.pairs[k].at);
            all.segment<6>(6 * static_cast<long>(k)) =
                screw(moment_about(pairs[k], at), linear(pairs[k]));
        }
        return all;
    };
    Dense effects(6 * std::ssize(pairs), stresses.cols());
    for (long k = 0; k < stresses.cols(); ++k) {
        effects.col(k) = loads(stresses.col(k), std::vector<Screw>(needed_.size(), Screw::Zero()));
    }
    // A self-stress that loads the joints only by rounding is left out.
    constexpr double least_effect = 1e-12;
    multipliers_ -= stresses * least_squares(effects, loads(multipliers_, needed_), least_effect);
}

const Wrenches& Statics::solve(const State& state) {
    needs(state);
    return supply(state);
}

const Wrenches& Statics::solve_for(const State& state, std::size_t link,
                                   const Eigen::Matrix4d& moments) {
    // The accelerations of the link's points are an affine function of where they are in it.
    const Displacement& pose = state.pose.links[link];
    Eigen::Matrix<double, 3, 4> places;
    Eigen::Matrix<double, 3, 4> accelerations;
    places << pose.rotation, pose.shift;
    accelerations.col(3) = acceleration(state, link, pose.shift);
    for (long k = 0; k < 3; ++k)
        accelerations.col(k) =
            acceleration(state, link, pose.shift + places.col(k)) - accelerations.col(3);
    const Eigen::Matrix<double, 3, 4> weighted = places * moments;
    result_.momentum_rate = screw(Vector3::Zero(), accelerations * moments.col(3));
    for (long k = 0; k < 4; ++k)
        result_.momentum_rate.head<3>() += weighted.col(k).cross(accelerations.col(k));
    std::ranges::fill(needed_, Screw::Zero());
    std::ranges::fill(first_moments_, Eigen::Vector4d::Zero());
    first_moments_[link] = moments.col(3);
    needed_[link] =
        result_.momentum_rate - screw(weighted.col(3).cross(gravity_), moments(3, 3) * gravity_);
    return supply(state);
}

/// Starts from what the freedoms would have to supply if the loops were open.
const Wrenches& Statics::supply(const State& state) {
    beyond_ = needed_;
    generalised_.setZero(mechanism_.freedoms);
    for (auto step = mechanism_.tree.rbegin(); step != mechanism_.tree.rend(); ++step) {
        const auto [from, to] = ends(mechanism_, *step);
        const Pair& pair = mechanism_.pairs[step->pair];
        beyond_[from] += beyond_[to];
        for (long k = pair.start; k < pair.start + pair.count(); ++k) {
            generalised_[k] = step->sign * state.pose.screw_of(k).dot(beyond_[to]);
        }
    }
    if (!driving_.direct) share(state);
    state.factors.solve_transposed(generalised_, multipliers_);
    if (state.matrix.rows() > state.matrix.cols()) relax(state);
    const long laws = std::ssize(driving_.timings);
    const long spins = std::ssize(driving_.controls) - laws;
    if (driving_.direct) result_.efforts = multipliers_.segment(mechanism_.equations(), laws);
    result_.spin_torque = spins == 0 ? 0 : multipliers_.tail(spins).lpNorm<Eigen::Infinity>();
    gather(state, multipliers_, needed_, result_.pairs);
    return result_;
}

}  // namespace poise
