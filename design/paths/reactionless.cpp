#include "design/paths/reactionless.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/parse.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "design/masses/scores.hpp"
#include "kinematics/motion/driving.hpp"

namespace poise {
namespace {

struct NamedLaw {
    std::string name;
    Law* law = nullptr;
    /// Its place among the driving's controls.
    std::size_t control = 0;
};

std::vector<NamedLaw> laws_of(Model& model) {
    std::vector<NamedLaw> laws;
    for (Drive& drive : model.motion.drives) {
        if (drive.law) laws.push_back({drive.joint, &*drive.law, laws.size()});
    }
    if (!model.motion.path) return laws;
    Path& path = *model.motion.path;
    for (std::size_t k = 0; k < 3; ++k) {
        if (auto& law = path.displacement.at(k))
            laws.push_back({std::string(1, "xyz"[k]), &*law, laws.size()});
    }
    // In space, the turns about x and y come before it.
    if (path.angle) laws.push_back({"angle", &*path.angle, laws.size() + (model.planar ? 0 : 2)});
    return laws;
}

/// Puts the wanted pose into `start`, and leaves the laws that are to be traced.
void choose(const Driving& driving, const PathOptions& options, std::vector<NamedLaw>& laws,
            std::vector<Derivatives>& start) {
    std::vector<std::string> names;
    names.reserve(laws.size());
    for (const NamedLaw& each : laws) names.push_back(each.name);
    for (const auto& [name, text] : options.at) {
        const auto law = std::ranges::find(laws, name, &NamedLaw::name);
        if (law == laws.end())
            throw InputError(fmt::format("{}: the motion has no law for {}. Use {}.", option("at"),
                                         quoted(name), listed(names, "or")));
        const Control& control = driving.controls[law->control];
        const Scalar value = parse_value(text, control.angle ? si::radian : si::metre);
        // No start lies this many radians, or sizes of the linkage, away.
        constexpr double farthest = 1e3;
        if (!is_constant(value) || !(std::abs(to_double(value) / control.unit) < farthest))
            throw InputError(option("at") + ": " + quoted(text) +
                             " is no number within the linkage's reach");
        start[law->control].value = to_double(value) / control.unit;
    }
    std::erase_if(laws, [&](const NamedLaw& each) {
        const auto* still = std::get_if<Instant>(each.law);
        return still != nullptr && still->rate.is_zero() &&
               std::ranges::count(options.at, each.name,
                                  &std::pair<std::string, std::string>::first) == 0;
    });
    if (laws.size() < 2) {
        throw InputError(fmt::format(
            "a path can be chosen only where two or more of the motion's laws move, but {} does. "
            "Give others a moving law, or a value with {}.",
            laws.empty() ? "none" : "only " + laws[0].name, option("at")));
    }
}

class Follower {
  public:
    Follower(const Mechanism& mechanism, const Driving& driving, const std::vector<NamedLaw>& laws,
             Vector3 reference, double tolerance)
        : mechanism_(mechanism),
          laws_(laws),
          reference_(std::move(reference)),
          solver_(mechanism, driving.controls, tolerance) {}

    /// The momenta for a unit rate of each law: the angular momentum, and then the linear, over
    /// their terms' size.
    Dense momenta(State& state, std::vector<Derivatives> targets) {
        Dense rows = Dense::Zero(6, std::ssize(laws_));
        double size = 0;
        gearing_ = 0;
        for (std::size_t k = 0; k < laws_.size(); ++k) {
            for (Derivatives& target : targets) target = {target.value};
            targets[laws_[k].control].rate = 1;
            solver_.differentiate(state, targets);
            gearing_ = std::max(gearing_, state.rates.norm());
            for (std::size_t i = 1; i < mechanism_.links.size(); ++i) {
                const RigidLink& link = mechanism_.links[i];
                const Matrix3& turn = state.pose.links[i].rotation;
                const Vector3 com = state.pose.links[i](link.com);
                const Vector3 momentum = link.mass * velocity(state.twists[i], com);
                const Vector3 spin =
                    turn * link.inertia * turn.transpose() * angular(state.twists[i]);
                rows.col(static_cast<long>(k)) +=
                    screw((com - reference_).cross(momentum) + spin, momentum);
                size += momentum.norm() + spin.norm();
            }
        }
        return size > 0 ? Dense(rows / size) : rows;
    }

    /// The unit rates with no momentum that are nearest to these. Empty if there are none.
    Numbers direction(const Dense& momenta, const Numbers& near) const {
        const SingularValues svd = singular_values(momenta.topRows(rows));
        const Dense free = svd.null_space(std::min(momenta.cols() - svd.rank(noise), freedoms));
        const Numbers projected = free * (free.transpose() * near);
        return projected.norm() > 0.9 ? Numbers(projected.normalized()) : Numbers();
    }

    /// The laws' values after each step of Runge and Kutta's method, until the path nears a
    /// singular pose or loses its direction.
    std::vector<Numbers> follow(State state, std::vector<Derivatives> targets, Numbers heading,
                                double step, long steps) {
        Numbers at(std::ssize(laws_));
        for (std::size_t k = 0; k < laws_.size(); ++k)
            at[static_cast<long>(k)] = targets[laws_[k].control].value;
        momenta(state, targets);
        const double steepest = 2 * gearing_;
        // Near a change point the joints need not move fast, but the linkage could leave its mode.
        const double least_regular = state.regularity() / 4;
        const auto slope = [&](const Numbers& place) {
            for (std::size_t k = 0; k < laws_.size(); ++k)
                targets[laws_[k].control].value = place[static_cast<long>(k)];
            if (!std::isfinite(solver_.settle(state, targets, 10 * steepest * step)))
                return Numbers();
            const Dense rows_here = momenta(state, targets);
            return gearing_ < steepest && state.regularity() > least_regular
                       ? direction(rows_here, heading)
                       : Numbers();
        };
        std::vector<Numbers> points;
        while (std::ssize(points) < steps) {
            Numbers sum = heading;
            Numbers last = heading;
            for (const auto& [part, weight] : {std::pair(0.5, 2.0), {0.5, 2.0}, {1.0, 1.0}}) {
                last = slope(at + part * step * last);
                if (last.size() == 0) return points;
                sum += weight * last;
            }
            at += step / 6 * sum;
            last = slope(at);
            // A sharper bend than this is no longer followed closely by a spline through the
            // points.
            if (last.size() == 0 || (last - heading).norm() > 0.025) return points;
            heading = last;
            points.push_back(at);
        }
        return points;
    }

    static constexpr double noise = 1e-8;
    /// How many of the momentum's rows are to vanish, and how many directions that leaves.
    long rows = 6;
    long freedoms = 0;

  private:
    const Mechanism& mechanism_;
    const std::vector<NamedLaw>& laws_;
    Vector3 reference_;
    Solver solver_;
    double gearing_ = 0;
};

/// The first direction at the pose, with the force cancelled too if that leaves one.
Numbers first_heading(Follower& follower, const Dense& momenta, ReactionlessPath& result) {
    for (const long rows : {6, 3}) {
        const SingularValues svd = singular_values(momenta.topRows(rows));
        follower.rows = rows;
        follower.freedoms = momenta.cols() - svd.rank(Follower::noise);
        if (follower.freedoms == 0) continue;
        result.cancels_force = rows == 6;
        if (rows == 3)
            result.notices.emplace_back(
                "The linkage is not force balanced exactly, so this path cancels only the moment.");
        if (follower.freedoms > 1)
            result.notices.emplace_back(
                "Several paths pass through this pose. This one turns as little as it can.");
        const Dense free = svd.null_space(follower.freedoms);
        long most = 0;
        free.rowwise().norm().maxCoeff(&most);
        return (free * free.row(most).transpose()).normalized();
    }
    throw InputError(
        "every direction from this pose has angular momentum, so no reactionless path passes "
        "through it. Let more laws move.");
}

Loads simulated(const Model& model, double tolerance) {
    Simulator simulator(model, tolerance);
    return loads_of(simulator);
}

}  // namespace

ReactionlessPath reactionless_path(Model model, const PathOptions& options) {
    constexpr long steps = 400;
    if (total_mass(model) == 0)
        throw InputError(
            "no link has a mass, so every path is reactionless. Give masses under \"links\".");
    if (!is_driven(model)) model.motion = trial_motion(model, options.tolerance);
    const Mechanism mechanism = mechanism_of(model);
    const Driving driving = driving_of(mechanism, model.motion, options.tolerance);
    std::vector<Derivatives> start(driving.controls.size());
    targets_of(driving)(0, start);
    std::vector<NamedLaw> laws = laws_of(model);
    choose(driving, options, laws, start);
    Tracer way(mechanism, driving.controls, options.tolerance, straight_to(start),
               Solver(mechanism, driving.controls, options.tolerance).state_at_model_pose(), 1);
    const std::vector<WeightedState>& there = way.advance(1);
    if (there.size() != 1)
        throw InputError("the linkage cannot reach " + positions(driving, start) +
                         " from the model's pose, or is singular there");
    State state = *there.front().state;

    ReactionlessPath result;
    Follower follower(mechanism, driving, laws, mechanism.point(model.moment_about),
                      options.tolerance);
    const Numbers heading = first_heading(follower, follower.momenta(state, start), result);
    const std::vector<Numbers> back =
        follower.follow(state, start, -heading, options.length / steps, steps);
    const std::vector<Numbers> ahead =
        follower.follow(state, start, heading, options.length / steps, steps);
    if (back.size() + ahead.size() < 8)
        throw InputError("no reactionless path leads on from " + positions(driving, start) +
                         ". Try another pose, with " + option("at") + ".");
    if (std::ssize(back) + std::ssize(ahead) < 2 * steps)
        result.notices.emplace_back(
            "The path is cut short where it bends sharply, or nears a singular pose.");

    const double duration = driving.duration > 0 ? driving.duration : 1;
    Model straight = model;
    const std::vector<NamedLaw> straight_laws = laws_of(straight);
    for (std::size_t k = 0; k < laws.size(); ++k) {
        const Control& control = driving.controls[laws[k].control];
        std::vector<double>& values =
            result.coordinates.emplace_back(PathCoordinate{laws[k].name, control.angle}).values;
        for (auto point = back.rbegin(); point != back.rend(); ++point)
            values.push_back((*point)[static_cast<long>(k)] * control.unit);
        values.push_back(start[laws[k].control].value * control.unit);
        for (const Numbers& point : ahead)
            values.push_back(point[static_cast<long>(k)] * control.unit);
        Tabulated table{{}, values};
        for (std::size_t i = 0; i < values.size(); ++i)
            table.times.push_back(duration * static_cast<double>(i) /
                                  static_cast<double>(values.size() - 1));
        *laws[k].law = std::move(table);
        *std::ranges::find(straight_laws, laws[k].control, &NamedLaw::control)->law =
            Sweep{Rational::from_double(values.front()), Rational::from_double(values.back()),
                  Rational::from_double(duration)};
    }
    model.motion.duration = straight.motion.duration = std::nullopt;
    result.loads = simulated(model, options.tolerance);
    try {
        result.straight = simulated(straight, options.tolerance);
    } catch (const InputError&) {
        result.notices.emplace_back(
            "The straight way between the same ends cannot be run, so there is nothing to compare "
            "with.");
    }
    // A moment is worth a notice above this share of the straight way's, unless it is rounding.
    constexpr double notable_share = 1e-3;
    constexpr double rounding = 1e-9;
    if (result.straight && result.loads.shaking_moment.peak >
                               notable_share * result.straight->shaking_moment.peak + rounding)
        result.notices.emplace_back(
            "The moment that is left comes from the spline through the path's points, where the "
            "path bends most. A shorter " +
            option("length") + " lowers it.");
    model.name = title_of(model) + ", on a reactionless path";
    result.design = std::move(model);
    return result;
}

}  // namespace poise
