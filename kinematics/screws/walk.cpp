#include "kinematics/screws/walk.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <random>

#include "base/errors.hpp"
#include "kinematics/screws/tangents.hpp"

namespace poise {
namespace {

constexpr double longest_step = 0.25;
constexpr double shortest_step = 1e-4;
/// Two branches that miss each other by less than this may be taken to cross.
constexpr double least_miss = 1e-9;
/// The rates are known to the rounding over the square of the regularity, so not far below this.
constexpr double least_regularity = 2e-6;
/// The circuit equations carry rounding, even where the geometry is exact.
constexpr double least_circuit_tolerance = 1e-13;
constexpr long tries_a_freedom = 40;

/// So short that a branch is nearly straight, yet long enough for a shaky direction to fail.
double leaving_step(double tolerance) {
    constexpr double shortest_leaving_step = 4e-3;
    return std::clamp(30 * std::sqrt(tolerance), shortest_leaving_step, longest_step / 2);
}

/// Each freedom's pace: 1; or for a geared joint outside the loops, how many times as fast it moves
/// as those that it is geared to. Steps are measured in these, or a fast rotor would take up all of
/// each, and make all branches look parallel.
Numbers walking_paces(const Mechanism& mechanism) {
    Numbers paces = Numbers::Ones(mechanism.freedoms);
    if (mechanism.gears.empty()) return paces;
    const Dense loops = circuit_matrix(mechanism, model_pose(mechanism))
                            .topRows(mechanism.equations() - std::ssize(mechanism.gears));
    for (std::size_t pass = 0; pass < mechanism.gears.size(); ++pass) {
        for (const auto& gear : mechanism.gears) {
            double fastest = 0;
            for (const auto& [freedom, weight] : gear)
                fastest = std::max(fastest, std::abs(weight) * paces[freedom]);
            // The joint that follows comes first. If it is in a loop, another must be the fast one.
            const auto slight = std::ranges::find_if(gear, [&](const auto& term) {
                return term.second != 0 && loops.col(term.first).isZero(0) &&
                       (&term == gear.data() || gear.size() == 2) &&
                       4 * std::abs(term.second) * paces[term.first] < fastest;
            });
            if (slight != gear.end()) paces[slight->first] = fastest / std::abs(slight->second);
        }
    }
    return paces;
}

/// Its steps, and its visits' motions until they are `handed` over, are in units of the paces.
struct Walker {
    const Mechanism& mechanism;
    double tolerance;
    Numbers paces = walking_paces(mechanism);
    std::mt19937 random{};

    /// The circuit equations. A gear's keeps its unit length, and its `gap` is scaled with it.
    Dense paced_matrix(const Pose& pose, Numbers* gap = nullptr) const {
        Dense matrix = circuit_matrix(mechanism, pose);
        for (long row = matrix.rows() - std::ssize(mechanism.gears); row < matrix.rows(); ++row) {
            const double length = matrix.row(row).cwiseProduct(paces.transpose()).norm();
            if (length == 0) continue;
            matrix.row(row) = matrix.row(row).cwiseProduct(paces.transpose()) / length;
            if (gap != nullptr) (*gap)[row] /= length;
        }
        return matrix;
    }
    Numbers travel(const Pose& from, const Pose& to) const {
        return (to.coordinates - from.coordinates).cwiseQuotient(paces);
    }
    Visit visit_at(const Pose& pose, long mobility) const {
        Kernel kernel = kernel_of(paced_matrix(pose), mobility);
        return {pose, std::move(kernel.basis), kernel.margin};
    }
    Visit handed(Visit visit) const {
        visit.motions = paces.asDiagonal() * visit.motions;
        return visit;
    }

    Numbers random_motion(const Dense& basis) {
        Numbers weights(basis.cols());
        for (double& weight : weights) weight = about_zero(random);
        return (basis * weights).normalized();
    }

    /// The direction as these motions allow it, turned a little at random.
    Numbers steered(const Numbers& direction, const Dense& motions) {
        return (motions * (motions.transpose() * direction) + 0.5 * random_motion(motions))
            .normalized();
    }

    /// The nearest pose with closed loops after a step, if it is no further off than `slack`. If
    /// `across`, it is sought only across the step.
    std::optional<Pose> stepped(const Pose& from, const Numbers& step, double slack,
                                bool across = false) const {
        constexpr int most_steps = 30;
        constexpr double settled_correction = 1e-12;
        constexpr double gap_rounding = 1e-15;
        Pose pose = from;
        displace(mechanism, step.cwiseProduct(paces), pose);
        Numbers gap(mechanism.equations());
        for (int k = 0; k < most_steps; ++k) {
            closing_twists(mechanism, pose, gap);
            Dense matrix = paced_matrix(pose, &gap);
            if (across) matrix -= Numbers(matrix * step) * step.transpose() / step.squaredNorm();
            const Numbers correction =
                least_squares(matrix, gap, std::max(rank_threshold(tolerance), 0.1 * gap.norm()));
            displace(mechanism, correction.cwiseProduct(paces), pose);
            if ((travel(from, pose) - step).norm() > slack) break;
            // Beside a singular pose, a gap that is only rounding still asks for a correction.
            if (correction.norm() > settled_correction &&
                gap.norm() > gap_rounding * std::sqrt(gap.size()))
                continue;
            return gap.norm() <= 100 * std::max(tolerance, least_circuit_tolerance)
                       ? std::optional(pose)
                       : std::nullopt;
        }
        return std::nullopt;
    }

    Visit start() const {
        const Pose pose = model_pose(mechanism);
        return visit_at(pose, instant_mobility(mechanism, pose, tolerance));
    }

    /// A pose about this far from the model's, and off any change point there.
    /// Where a branch is overconstrained, Newton's method slides back to the change point unless it
    /// corrects only `across` the step.
    std::optional<Visit> departure(const Visit& from, double length, bool across) {
        return arrival(
            stepped(from.pose, length * random_motion(from.motions), 0.8 * length, across));
    }
    /// The same along a tangent, by a step so short that it ends nearer to that than to any other.
    std::optional<Visit> departure(const Visit& from, const Tangent& tangent) const {
        const Numbers direction = from.motions * tangent.weights;
        const double longest = std::min(leaving_step(tolerance),
                                        std::max(tangent.clearance / 8, 30 * std::sqrt(tolerance)));
        for (double length = longest; length > shortest_step / 100; length /= 3) {
            const auto pose = stepped(from.pose, length * direction, 0.8 * length, true);
            if (!pose) continue;
            const Numbers weights = from.motions.transpose() * travel(from.pose, *pose) / length;
            if ((weights - tangent.weights).norm() < tangent.clearance / 4) return arrival(pose);
        }
        return std::nullopt;
    }
    std::optional<Visit> arrival(const std::optional<Pose>& pose) const {
        const long mobility = pose ? instant_mobility(mechanism, *pose, tolerance) : 0;
        return pose && mobility > 0 ? std::optional(visit_at(*pose, mobility)) : std::nullopt;
    }

    /// A step that keeps its direction, so that it stays on its mode through a change point.
    std::optional<Visit> next(const Visit& from, const Numbers& direction, double usual,
                              double longest = longest_step) const {
        for (double length = longest; length > std::min(shortest_step, longest / 20);
             length *= 0.6) {
            const auto pose = stepped(from.pose, length * direction, 0.2 * length);
            if (!pose) continue;
            Visit visit = visit_at(*pose, from.motions.cols());
            const double kept =
                (visit.motions.transpose() * from.motions).colwise().norm().minCoeff();
            // Branches may cross at a slight angle. The other one is about the regularity away.
            const double swerve = (travel(from.pose, *pose) - length * direction).norm();
            const bool clear = std::min(visit.regularity, from.regularity) > 0.3 * usual ||
                               swerve <= 0.2 * visit.regularity;
            if (visit.regularity >= 0.2 * from.regularity && kept >= 0.97 && clear) return visit;
        }
        return std::nullopt;
    }

    std::vector<Visit> walk_from(Visit first, std::size_t steps) {
        double usual = first.regularity;
        first.regularity = 0;
        std::vector<Visit> visits{std::move(first)};
        Numbers direction = random_motion(visits.back().motions);
        for (int failures = 0; visits.size() < steps;) {
            const Dense& motions = visits.back().motions;
            direction = steered(direction, motions);
            if (auto visit = next(visits.back(), direction, usual)) {
                usual = std::max(usual, visit->regularity);
                visits.push_back(std::move(*visit));
            } else if (motions.cols() == 1 || ++failures > 10) {
                return {};
            } else {
                direction = -direction;
            }
        }
        for (Visit& visit : visits) visit = handed(std::move(visit));
        return visits;
    }

    /// A walk that passes no singular pose: branches may cross there at so slight an angle that no
    /// step could tell them apart. No step could use up more than half the regularity, at the
    /// steepest `slope` that it has lately shown, and the walk turns back where little is left.
    ///
    /// Two branches that narrowly miss each other are one mode, whose conditions show only if both
    /// are sampled. So a curve is followed far into each dip, until both its ends are known.
    std::vector<Visit> walk_between_change_points(Visit from, Numbers direction, double slope,
                                                  std::size_t steps) {
        constexpr double shallow = 0.15;
        const double deep = std::min(shallow, 10 * std::sqrt(std::max(tolerance, least_miss)));
        int ends_to_find = from.motions.cols() == 1 ? 2 : 0;
        double usual = from.regularity;
        std::vector<Visit> visits{from};
        bool falling = false;
        for (std::size_t k = 0, failures = 0; visits.size() < steps && k < 20 * steps; ++k) {
            direction = steered(direction.normalized(), from.motions);
            // Uneven steps keep a walk that has turned back off its own footprints.
            const double room = std::min(from.regularity / slope / 2, longest_step) *
                                (0.9 + 0.2 * about_zero(random));
            auto visit = next(from, direction, usual, room);
            bool turn = !visit;
            if (visit) {
                const double fall =
                    (from.regularity - visit->regularity) / travel(from.pose, visit->pose).norm();
                slope = std::max(std::abs(fall), 0.9 * slope);
                // The bottom of a dip is kept, to show how narrow the miss is.
                if (falling && fall < 0 && from.regularity < shallow * usual)
                    visits.push_back(from);
                falling = fall > 0;
                from = std::move(*visit);
                usual = std::max(usual, from.regularity);
                const double share = ends_to_find > 0 ? deep : shallow;
                turn = fall > 0 && from.regularity < std::max(share * usual, least_regularity);
                if (from.regularity >= shallow * usual) visits.push_back(from);
            } else if (++failures > 10 ||
                       (from.motions.cols() == 1 && from.regularity >= shallow * usual)) {
                return {};
            }
            if (turn) {
                direction = -direction;
                falling = false;
                --ends_to_find;
            }
        }
        for (Visit& visit : visits) visit = handed(std::move(visit));
        return visits.size() < steps ? std::vector<Visit>() : visits;
    }
    /// Away from the model's pose, where the regularity is zero.
    std::vector<Visit> walk_branch(const Visit& start, const Visit& first, std::size_t steps) {
        const Numbers away = travel(start.pose, first.pose);
        return walk_between_change_points(first, away, first.regularity / away.norm(), steps);
    }

    /// Adds the branches that random steps happen on, unless they are near one that is `known`.
    void search(const Visit& from, std::size_t steps, std::vector<Dense> known,
                Grid<Visit>& found) {
        constexpr std::size_t most_branches = 64;
        const double length = leaving_step(tolerance);
        const long tries = tries_a_freedom * from.motions.cols();
        for (long k = 0; k < 2 * tries && known.size() < most_branches; ++k) {
            const bool across = k >= tries;
            auto first = departure(from, length, across);
            if (!first) continue;
            const auto holds = [&](const Dense& tangent) {
                return (first->motions - tangent * (tangent.transpose() * first->motions)).norm() <
                       5 * length;
            };
            if (std::ranges::any_of(known, holds)) continue;
            known.push_back(first->motions);
            found.push_back(walk_branch(from, *first, steps));
            // A step corrected only across itself also gets a short way along a shaky direction,
            // which is no branch.
            if (across && found.back().empty()) found.pop_back();
        }
    }
};

/// How many steps lie between the visits that are kept. A thread must advance by a fair part of the
/// linkage's size, or the samples would miss the conditions that its travel sets.
std::size_t stride_of(const Mechanism& mechanism, std::size_t steps) {
    constexpr double wanted_travel = 0.2;
    constexpr double longest_stride = 200;
    const double stride =
        wanted_travel / (finest_lead(mechanism) * longest_step * static_cast<double>(steps));
    if (stride > longest_stride) {
        throw Undecided(
            "a thread is so fine beside the linkage's size that its travel cannot be sampled. "
            "Write it as a prismatic and a revolute joint, with a gear whose ratio is a fraction.");
    }
    return static_cast<std::size_t>(std::max(std::ceil(stride), 1.0));
}

void thin_out(std::vector<Visit>& visits, std::size_t stride) {
    if (stride == 1) return;
    for (std::size_t k = 1; k * stride < visits.size(); ++k) visits[k] = visits[k * stride];
    visits.resize(visits.size() / stride);
}

Branches branches_from_pose(const Mechanism& mechanism, std::size_t steps, double tolerance) {
    Walker walker{mechanism, tolerance};
    const Visit start = walker.start();
    if (start.motions.cols() == 0) return {};
    if (const auto beside = walk(mechanism, 1, tolerance);
        !beside.empty() && beside[0].motions.cols() == start.motions.cols()) {
        // The first slope is a steep one, for unit screws in a linkage of unit size.
        auto visits = walker.walk_between_change_points(start, walker.random_motion(start.motions),
                                                        0.5, steps);
        if (!visits.empty()) return {{std::move(visits)}};
    }
    const Tangents tangents =
        branch_tangents(mechanism, walker.handed(start).motions, rank_threshold(tolerance));
    Branches result;
    std::vector<Dense> known;
    for (const Tangent& tangent : tangents.directions) {
        const auto first = walker.departure(start, tangent);
        if (!first || first->motions.cols() != tangents.mobility) continue;
        std::vector<Visit> visits = walker.walk_branch(start, *first, steps);
        if (visits.empty()) continue;
        known.push_back(first->motions);
        result.walks.push_back(std::move(visits));
    }
    result.along_tangents = known.size();
    if (!tangents.all || known.size() < tangents.directions.size())
        walker.search(start, steps, std::move(known), result.walks);
    return result;
}

}  // namespace

double about_zero(std::mt19937& random) {
    return static_cast<double>(random()) / std::mt19937::max() - 0.5;
}

double rank_threshold(double tolerance) {
    return 30 * std::max(tolerance, least_circuit_tolerance);
}

long instant_mobility(const Mechanism& mechanism, const Pose& pose, double tolerance) {
    return mechanism.freedoms -
           singular_values(circuit_matrix(mechanism, pose)).rank(rank_threshold(tolerance));
}

std::vector<Visit> walk(const Mechanism& mechanism, std::size_t steps, double tolerance) {
    Walker walker{mechanism, tolerance};
    const Visit start = walker.start();
    for (double length = longest_step / 2; start.motions.cols() > 0 && length > shortest_step;
         length *= 0.7) {
        if (auto first = walker.departure(start, length, false))
            return walker.walk_from(std::move(*first), steps);
    }
    for (long k = 0; start.motions.cols() > 1 && k < tries_a_freedom * start.motions.cols(); ++k) {
        auto first = walker.departure(start, leaving_step(tolerance), true);
        if (!first) continue;
        if (auto visits = walker.walk_from(std::move(*first), steps); !visits.empty())
            return visits;
    }
    return {};
}

double finest_lead(const Mechanism& mechanism) {
    double finest = HUGE_VAL;
    for (const Pair& pair : mechanism.pairs) {
        if (pair.lead != 0) finest = std::min(finest, std::abs(pair.lead));
    }
    return finest;
}

std::vector<Visit> sampling_walk(const Mechanism& mechanism, std::size_t steps, double tolerance) {
    const std::size_t stride = stride_of(mechanism, steps);
    std::vector<Visit> visits = walk(mechanism, steps * stride, tolerance);
    thin_out(visits, stride);
    return visits;
}

Branches walks(const Mechanism& mechanism, std::size_t steps, double tolerance) {
    const std::size_t stride = stride_of(mechanism, steps);
    Branches result = branches_from_pose(mechanism, steps * stride, tolerance);
    for (std::vector<Visit>& visits : result.walks) thin_out(visits, stride);
    return result;
}

bool at_change_point(const Mechanism& mechanism, long instant, double tolerance) {
    if (instant < 2 || instant == mechanism.freedoms - mechanism.equations()) return false;
    const std::vector<Visit> visits = walk(mechanism, 1, tolerance);
    return !visits.empty() && visits.front().motions.cols() < instant;
}

void keep_regular(std::vector<Visit>& visits) {
    double mean = 0;
    for (const Visit& visit : visits) mean += visit.regularity / static_cast<double>(visits.size());
    std::erase_if(visits, [&](const Visit& visit) { return visit.regularity < 0.2 * mean; });
}

std::optional<Visit> revisit(const Mechanism& mechanism, const Visit& visit, double tolerance) {
    const Walker walker{mechanism, tolerance};
    const auto pose = walker.stepped(visit.pose, Numbers::Zero(mechanism.freedoms), longest_step);
    if (!pose) return std::nullopt;
    return walker.handed(walker.visit_at(*pose, visit.motions.cols()));
}

}  // namespace poise
