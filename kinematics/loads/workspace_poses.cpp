#include "kinematics/loads/workspace_poses.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/errors.hpp"
#include "kinematics/motion/driving.hpp"
#include "kinematics/screws/walk.hpp"

namespace poise {
namespace {

using Values = std::vector<double>;

Driving workspace_driving(const Mechanism& mechanism, const Model& model, double tolerance) {
    Motion motion;
    for (const WorkspaceRange& range : model.workspace)
        motion.drives.push_back({range.joint, Instant{}});
    try {
        return driving_of(mechanism, motion, tolerance);
    } catch (const InputError& error) {
        const std::vector<Visit> visits = walk(mechanism, 40, tolerance);
        const long spins =
            std::ssize(completed(mechanism, {}, spin_controls(mechanism, tolerance), tolerance));
        const long needed = visits.empty() ? 0 : visits.front().motions.cols() - spins;
        if (visits.empty() || needed == std::ssize(model.workspace))
            throw InputError(std::string("workspace: ") + error.what());
        throw InputError(fmt::format(
            "workspace: it takes one joint for each freedom, of which the linkage has {}, but it "
            "lists {}. A joint that stays still needs only one value, as in B: 0.",
            needed, model.workspace.size()));
    }
}

class WorkspaceSampler {
  public:
    WorkspaceSampler(const Model& model, double tolerance)
        : tolerance_(tolerance),
          mechanism_(mechanism_of(model)),
          driving_(model.workspace.empty() ? driving_of(mechanism_, model.motion, tolerance)
                                           : workspace_driving(mechanism_, model, tolerance)),
          home_{Solver(mechanism_, driving_.controls, tolerance).state_at_model_pose(),
                Values(driving_.timings.size())} {
        for (const std::size_t motor : driving_.motors) {
            const Pair& pair = mechanism_.pairs[motor];
            result_.joints.push_back({pair.name, pair.kind().is_slider()});
        }
        for (std::size_t k = driving_.timings.size(); k < driving_.controls.size(); ++k)
            result_.idle_spins.push_back(driving_.controls[k].name);
    }

    /// Goes straight to the pose nearest the model's, and from each pose to its neighbours.
    WorkspacePoses over(const std::vector<WorkspaceRange>& workspace) && {
        std::vector<std::size_t> nearest;
        std::size_t count = 1;
        for (const auto& [joint, range, steps] : workspace) {
            const double low = to_double(range.low);
            const double width = to_double(range.high - range.low);
            Values& values = grid_.emplace_back(1, low);
            for (long k = 1; k <= steps; ++k)
                values.push_back(low + width * static_cast<double>(k) / static_cast<double>(steps));
            const auto size = [](double x) { return std::abs(x); };
            nearest.push_back(static_cast<std::size_t>(std::ranges::min_element(values, {}, size) -
                                                       values.begin()));
            count *= values.size();
        }
        result_.poses.resize(count);
        Foothold first = home_;
        visit(nearest, first);
        spread(0, nearest, first);
        return std::move(result_);
    }

    WorkspacePoses along_motion() && {
        constexpr double most_cycles = 20;
        Values start;
        double cycles = 1;
        for (const Timing& timing : driving_.timings) {
            start.push_back(timing.at(0).value);
            if (timing.duration > 0) cycles = std::max(cycles, driving_.duration / timing.duration);
        }
        Tracer way = line(home_, start);
        const std::vector<WeightedState>& there = way.advance(1);
        if (there.size() != 1)
            throw InputError("the start of the motion is out of reach, or is a singular pose");
        Tracer tracer(mechanism_, driving_.controls, tolerance_, targets_of(driving_),
                      *there.front().state, driving_.duration);
        const long steps =
            driving_.duration == 0 ? 0 : std::lround(360 * std::min(cycles, most_cycles));
        for (long k = 0; k <= steps; ++k) {
            const double part = k == 0 ? 0 : static_cast<double>(k) / static_cast<double>(steps);
            const std::vector<WeightedState>& states = tracer.advance(part * driving_.duration);
            if (states.empty()) {
                throw InputError(fmt::format(
                    "the motion stops after {:.6g} s, at a dead centre or a singular pose. Keep "
                    "each drive within its range, which inspect prints.",
                    tracer.stop().time));
            }
            result_.poses.push_back(held_pose(states));
        }
        if (steps > 0 && is_same_pose(result_.poses.front(), result_.poses.back()))
            result_.poses.pop_back();
        return std::move(result_);
    }

  private:
    /// A regular state to go on from, and the values of the laws there.
    struct Foothold {
        State state;
        Values values;
    };

    Tracer line(const Foothold& from, const Values& to) const {
        const auto targets = [this, start = from.values, to](
                                 double time, std::vector<Derivatives>& derivatives) {
            for (std::size_t k = 0; k < to.size(); ++k) {
                const double unit = driving_.controls[k].unit;
                const double rate = (to[k] - start[k]) / unit;
                derivatives[k] = {start[k] / unit + time * rate, rate, 0};
            }
        };
        return {mechanism_, driving_.controls, tolerance_, targets, from.state, 1};
    }

    void visit(const std::vector<std::size_t>& node, Foothold& from) {
        Values values;
        std::size_t place = 0;
        for (std::size_t k = 0; k < node.size(); ++k) {
            values.push_back(grid_[k][node[k]]);
            place = place * grid_[k].size() + node[k];
        }
        Tracer tracer = line(from, values);
        const std::vector<WeightedState>& states = tracer.advance(1);
        if (states.empty()) out_of_reach(from.values, values, tracer.stop());
        result_.poses[place] = held_pose(states);
        result_.poses[place].values = values;
        // From close to a change point, the way on could take the other branch.
        const State& state = *states.front().state;
        if (states.size() == 1 && state.regularity() > std::min(0.02, home_.state.regularity() / 2))
            from = {state, values};
    }

    /// Visits the other poses that differ from this one only in the joints from `first` on.
    void spread(std::size_t first, const std::vector<std::size_t>& node, const Foothold& from) {
        for (std::size_t k = first; k < node.size(); ++k) {
            for (const bool up : {false, true}) {
                Foothold own = from;
                for (auto next = node; up ? next[k] + 1 < grid_[k].size() : next[k] > 0;) {
                    next[k] = up ? next[k] + 1 : next[k] - 1;
                    visit(next, own);
                    spread(k + 1, next, own);
                }
            }
        }
    }

    [[noreturn]] void out_of_reach(Values from, const Values& to, const Stop& stop) const {
        for (std::size_t k = 0; k < to.size(); ++k) from[k] += stop.time * (to[k] - from[k]);
        throw InputError(fmt::format(
            "workspace: the pose {} is out of reach: the linkage stops at {}, {}. Values count "
            "from the model's pose. Narrow the ranges.",
            pose_text(result_.joints, to), pose_text(result_.joints, from),
            stop.cause == Stop::Cause::dead_centre ? "a dead centre"
                                                   : "at or near a singular pose"));
    }

    bool is_same_pose(const WorkspacePose& a, const WorkspacePose& b) const {
        // The bound is above the solver's error, and far below the usual gap between assemblies.
        constexpr double same_pose = 1e-7;
        const Xyz middle = plain(mechanism_.origin);
        double apart = 0;
        for (std::size_t k = 0; k < a.links.size(); ++k) {
            apart += length(a.links[k].moved(middle) - b.links[k].moved(middle)) / mechanism_.size;
            for (std::size_t j = 0; j < 3; ++j)
                apart += length(a.links[k].columns.at(j) - b.links[k].columns.at(j));
        }
        return apart < same_pose;
    }

    /// A column of the freedoms' rates for each motor, and then for each idle spin.
    Dense virtual_rates(const State& state) const {
        const long laws = std::ssize(driving_.timings);
        const long motors = std::ssize(driving_.motors);
        const long spins = std::ssize(driving_.controls) - laws;
        Dense all(mechanism_.freedoms, laws + spins);
        Numbers rates;
        for (long k = 0; k < all.cols(); ++k) {
            state.factors.solve(Numbers::Unit(state.matrix.rows(), mechanism_.equations() + k),
                                rates);
            all.col(k) = rates / driving_.controls[static_cast<std::size_t>(k)].unit;
        }
        if (driving_.direct) return all;
        // The least efforts that do the work of the laws are the pseudo-inverse of these ratios.
        // As in a simulation, a force counts as its torque at the linkage's size.
        Dense ratios(motors, laws);
        Numbers units(motors);
        for (long k = 0; k < motors; ++k) {
            const Pair& pair = mechanism_.pairs[driving_.motors[static_cast<std::size_t>(k)]];
            ratios.row(k) = all.row(pair.start).head(laws);
            units[k] = mechanism_.unit(pair);
        }
        if (singular_values(ratios).rank(dead_centre_share * ratios.norm()) < laws) {
            throw InputError(fmt::format(
                "at t = {:.6g} s the motors are at a dead centre, and cannot hold the linkage",
                state.time));
        }
        Dense shared(all.rows(), motors + spins);
        for (long k = 0; k < motors; ++k)
            shared.col(k) =
                all.leftCols(laws) * least_squares(ratios, Numbers::Unit(motors, k) / units[k], 0);
        shared.rightCols(spins) = all.rightCols(spins);
        return shared;
    }

    WorkspacePose held_pose(const std::vector<WeightedState>& states) const {
        const std::size_t links = mechanism_.links.size();
        const Vector3& origin = mechanism_.origin;
        WorkspacePose sum{Values(driving_.motors.size()), std::vector<Move>(links, {{}, {}}),
                          Grid<VirtualTwist>(result_.joints.size() + result_.idle_spins.size(),
                                             std::vector<VirtualTwist>(links))};
        std::vector<Screw> twists;
        for (const auto& [state, weight] : states) {
            const auto add = [share = weight](Xyz& to, const Vector3& x) {
                to = to + share * plain(x);
            };
            for (std::size_t k = 0; k < sum.values.size(); ++k) {
                const Pair& pair = mechanism_.pairs[driving_.motors[k]];
                sum.values[k] +=
                    weight * mechanism_.unit(pair) * state->pose.coordinates[pair.start];
            }
            for (std::size_t k = 0; k < links; ++k)
                sum.links[k].add(weight, mechanism_.move(state->pose.links[k]));
            const Dense rates = virtual_rates(*state);
            for (std::size_t j = 0; j < sum.twists.size(); ++j) {
                link_twists(mechanism_, state->pose, rates.col(static_cast<long>(j)), twists);
                for (std::size_t k = 0; k < links; ++k) {
                    add(sum.twists[j][k].turning, angular(twists[k]));
                    add(sum.twists[j][k].moving,
                        mechanism_.size * linear(twists[k]) - angular(twists[k]).cross(origin));
                }
            }
        }
        return sum;
    }

    double tolerance_;
    Mechanism mechanism_;
    Driving driving_;
    Foothold home_;
    Grid<double> grid_;
    WorkspacePoses result_;
};

}  // namespace

WorkspacePoses workspace_poses(const Model& model, double tolerance) {
    if (!model.workspace.empty()) return WorkspaceSampler(model, tolerance).over(model.workspace);
    if (!is_driven(model)) {
        throw InputError(
            "there are no poses to hold. Give a workspace, as in workspace: {A: {range: [0, 90 "
            "deg], steps: 90}}, or a motion.");
    }
    return WorkspaceSampler(model, tolerance).along_motion();
}

std::string pose_text(const std::vector<HoldingJoint>& joints, const std::vector<double>& values) {
    constexpr double printed_as_zero = 1e-14;
    std::string text;
    for (std::size_t k = 0; k < joints.size(); ++k) {
        const double value = std::abs(values[k]) < printed_as_zero ? 0 : values[k];
        text += fmt::format("{}{} = {:.6g} {}", k == 0 ? "" : ", ", joints[k].name,
                            joints[k].slides ? value : value * 180 / std::numbers::pi,
                            joints[k].slides ? "m" : "deg");
    }
    return text;
}

}  // namespace poise
