#include "kinematics/motion/tracer.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "base/deadline.hpp"

namespace poise {
namespace {

using Cause = Stop::Cause;

constexpr double never = std::numeric_limits<double>::infinity();
/// The number of knots on each side of a change point.
constexpr std::size_t side_knots = 3;

/// What is kept of a state on the way to a singular pose.
struct Sighting {
    double time;
    double regularity;
    double gearing;
    /// How far the joints have moved since the first.
    double travel;
};

/// The last that was this many times as regular as the latest, or else the first. Single steps tell
/// little, since the regularity jumps a little where pivots change places.
const Sighting& last_above(const std::vector<Sighting>& way, double factor) {
    return *std::find_if(way.rbegin(), way.rend() - 1, [&](const Sighting& each) {
        return each.regularity >= factor * way.back().regularity;
    });
}

/// Whether the way has come to a singular pose, of which `least` is the usual regularity.
bool ends_singular(const std::vector<Sighting>& way, double least) {
    const Sighting& now = way.back();
    if (now.regularity > least) return false;
    // A branch that whips through its change point, as in a near kite, is that irregular while it
    // is still far off. The miss that the tolerance can hide is the regularity times the distance.
    const Sighting& before = last_above(way, 2);
    if (before.regularity < 2 * now.regularity) return false;
    const double distance =
        now.regularity * (now.travel - before.travel) / (before.regularity - now.regularity);
    return now.regularity * distance <= 30 * least * least;
}

/// Pivots can change places near a change point, but the least singular value runs smoothly through
/// zero if it is given the sign of its side. So the time is interpolated as a function of that.
double time_of_crossing(const std::vector<State>& knots) {
    std::vector<double> values;
    values.reserve(knots.size());
    for (const State& knot : knots) {
        const double least = singular_values(knot.matrix).values.minCoeff();
        values.push_back(values.size() < side_knots ? -least : least);
    }
    const double from = knots[side_knots - 1].time;
    const double to = knots[side_knots].time;
    double time = from;
    for (std::size_t k = 0; k < knots.size(); ++k) {
        double weight = 1;
        for (std::size_t i = 0; i < knots.size(); ++i) {
            if (i != k) weight *= values[i] / (values[i] - values[k]);
        }
        time += weight * (knots[k].time - from);
    }
    return std::ranges::is_sorted(values) && time > from && time < to ? time : (from + to) / 2;
}

}  // namespace

Tracer::Tracer(const Mechanism& mechanism, const std::vector<Control>& controls, double tolerance,
               Targets targets, State start, double span)
    : mechanism_(mechanism),
      solver_(mechanism, controls, tolerance),
      targets_(std::move(targets)),
      tolerance_(tolerance),
      span_(span),
      derivatives_(controls.size()),
      current_(std::move(start)),
      best_(current_.regularity()),
      stop_{never} {
    current_.time = 0;
    targets_(0, derivatives_);
    solver_.differentiate(current_, derivatives_);
    next_ = current_;
}

/// Below this regularity, rounding shows in the accelerations. Some linkages are never very
/// regular.
double Tracer::zone() const {
    constexpr double narrowest_zone = 4e-3;
    constexpr double widest_zone = 5e-2;
    return std::min(1.0, 10 * best_) *
           std::clamp(10 * std::sqrt(tolerance_), narrowest_zone, widest_zone);
}

/// Predicts the pose at a time and corrects it, by much less than the distance to another branch.
bool Tracer::land(const State& from, double time, State& to, double reach) {
    const double h = time - from.time;
    to.time = time;
    to.pose = from.pose;
    change_ = h * from.rates + (h * h / 2) * from.accelerations;
    displace(mechanism_, change_, to.pose);
    targets_(time, derivatives_);
    if (!(solver_.settle(to, derivatives_, reach) <= 0.1 * to.regularity())) return false;
    solver_.differentiate(to, derivatives_);
    return true;
}

/// One step towards `limit`, in either direction.
bool Tracer::step(const State& from, double limit, State& to) {
    check_time();
    if (--steps_left_ < 0) return false;
    // A smaller share of the span is lost in the rounding of the time.
    constexpr double time_resolution = 1e-15;
    const double room = std::min(0.2, 0.5 * from.regularity());
    const double whole = std::abs(limit - from.time);
    double h = std::min({whole, room / solver_.largest(from.rates),
                         std::sqrt(room / solver_.largest(from.accelerations))});
    for (; h == whole || h > time_resolution * span_; h /= 2) {
        const double time = h == whole ? limit : from.time + std::copysign(h, limit - from.time);
        if (land(from, time, to, 0.1 * from.regularity())) return true;
        if (h == 0) break;
    }
    return false;
}

bool Tracer::reach(State& state, double time, double least) {
    for (State other = state; state.time != time; std::swap(state, other)) {
        if (!step(state, time, other) || other.regularity() < least) return false;
    }
    return true;
}

/// The fastest joint's rate over the fastest target's, which is without bound at a dead centre.
double Tracer::gearing(const State& state) {
    targets_(state.time, derivatives_);
    double fastest = 0;
    for (const Derivatives& target : derivatives_)
        fastest = std::max(fastest, std::abs(target.rate));
    return fastest > 0 ? solver_.largest(state.rates) / fastest : 1;
}

/// Looks ahead from the current state, which is about to come near a singular pose.
void Tracer::look_ahead() {
    // Two branches that miss each other by the tolerance are its square root apart.
    const double singular =
        std::min(zone() / 10, std::min(1.0, 10 * best_) *
                                  std::sqrt(std::max(tolerance_, least_solver_tolerance)));
    State ahead = next_;
    std::vector<Sighting> way{{current_.time, current_.regularity(), gearing(current_), 0}};
    for (State last = current_;; std::swap(ahead, last)) {
        const double moved = solver_.largest(ahead.pose.coordinates - last.pose.coordinates);
        way.push_back({ahead.time, ahead.regularity(), gearing(ahead), way.back().travel + moved});
        if (ends_singular(way, singular)) break;
        looked_to_ = ahead.time;
        if (ahead.regularity() >= zone() || ahead.time > 1.1 * span_) return;
        if (!step(ahead, ahead.time + span_ / 1000, last)) break;
    }
    // Towards a dead centre, the gearing grows as much as the regularity falls. Only the last
    // stretch tells, since a branch may bend sharply before its change point too.
    const bool racing = way.back().gearing > 4 * last_above(way, 16).gearing;
    // Towards a change point, the regularity falls to zero along a straight line.
    const Sighting& before = last_above(way, 2);
    const double left = ahead.regularity() / (before.regularity - ahead.regularity());
    if (racing || !(left > 0) ||
        !cross(ahead.time + left * (ahead.time - before.time), ahead.regularity() / 8)) {
        stop_ = {ahead.time, steps_left_ < 0 ? Cause::exhausted
                             : racing        ? Cause::dead_centre
                                             : Cause::singular};
        looked_to_ = never;
    }
}

/// Rounding grows towards the change point, so the leap starts as far from it as the branch's
/// bending allows. No state is used whose regularity is below `least`.
bool Tracer::cross(double middle, double least) {
    for (State from = current_; !leap(from, middle, least);) {
        const double nearer = (from.time + middle) / 2;
        if (!(nearer > from.time) || !reach(from, nearer, least)) return false;
    }
    crossing_ahead_ = true;
    looked_to_ = knots_[side_knots].time;
    change_points_.push_back(time_of_crossing(knots_));
    return true;
}

/// Lands as far beyond the change point as `from` is before it, and sets the knots.
bool Tracer::leap(const State& from, double middle, double least) {
    const double half = middle - from.time;
    std::vector<State> knots(2 * side_knots, from);
    if (!land(from, middle + half, knots[side_knots], zone())) return false;
    if (knots[side_knots].regularity() < least) return false;
    for (std::size_t k = 1; k < side_knots; ++k) {
        State& before = knots[side_knots - 1 - k] = knots[side_knots - k];
        State& after = knots[side_knots + k] = knots[side_knots + k - 1];
        if (!reach(before, before.time - half, least) || !reach(after, after.time + half, least))
            return false;
    }
    knots_ = std::move(knots);
    return true;
}

void Tracer::interpolate(double time) {
    for (const State& knot : knots_) {
        double weight = 1;
        for (const State& other : knots_) {
            if (&other != &knot) weight *= (time - other.time) / (knot.time - other.time);
        }
        result_.push_back({&knot, weight});
    }
}

const std::vector<WeightedState>& Tracer::advance(double time, long most_steps) {
    steps_left_ = most_steps;
    result_.clear();
    if (solver_.is_linear() && current_.time < time) {
        check_time();
        current_.time = time;
        targets_(time, derivatives_);
        solver_.place(current_, derivatives_);
        solver_.differentiate(current_, derivatives_);
    }
    while (current_.time < time) {
        if (time >= stop_.time) return result_;
        double edge = never;
        if (crossing_ahead_) edge = knots_[side_knots - 1].time;
        if (current_.time >= edge) {
            if (time < knots_[side_knots].time) {
                interpolate(time);
                return result_;
            }
            current_ = knots_[side_knots];
            crossing_ahead_ = false;
        } else if (!step(current_, std::min(time, edge), next_)) {
            stop_ = {current_.time, steps_left_ < 0 ? Cause::exhausted : Cause::singular};
        } else if (next_.regularity() < zone() && next_.time > looked_to_) {
            look_ahead();
        } else {
            std::swap(current_, next_);
            best_ = std::max(best_, current_.regularity());
        }
    }
    result_.push_back({&current_, 1});
    return result_;
}

Targets straight_to(std::vector<Derivatives> goal) {
    return [goal = std::move(goal)](double time, std::vector<Derivatives>& derivatives) {
        for (std::size_t k = 0; k < goal.size(); ++k)
            derivatives[k] = {time * goal[k].value, goal[k].value, 0};
    };
}

}  // namespace poise
