#include "kinematics/walk.hpp"

#include <algorithm>
#include <optional>
#include <random>

namespace poise {
namespace {

constexpr double longest_step = 0.25;
constexpr double shortest_step = 1e-4;

struct Walker {
    const Mechanism& mechanism;
    double tolerance;
    // The engine's own output is the same everywhere; that of the distributions is not.
    std::mt19937 random{};

    Numbers random_motion(const Dense& basis) {
        Numbers weights(basis.cols());
        for (double& weight : weights)
            weight = static_cast<double>(random()) / std::mt19937::max() - 0.5;
        return (basis * weights).normalized();
    }

    /// The nearest pose with closed loops after a step, if it is no further off than `slack`.
    std::optional<Pose> stepped(Pose pose, const Numbers& step, double slack) const {
        constexpr int most_steps = 30;
        const Numbers aim = pose.coordinates + step;
        displace(mechanism, step, pose);
        Numbers gap(mechanism.equations());
        for (int k = 0; k < most_steps; ++k) {
            closing_twists(mechanism, pose, gap);
            const Numbers correction =
                least_squares(circuit_matrix(mechanism, pose), gap,
                              std::max(rank_threshold(tolerance), 0.1 * gap.norm()));
            displace(mechanism, correction, pose);
            if ((pose.coordinates - aim).norm() > slack) break;
            if (correction.norm() > 1e-12) continue;
            return gap.norm() <= 100 * std::max(tolerance, 1e-13) ? std::optional(pose)
                                                                  : std::nullopt;
        }
        return std::nullopt;
    }

    /// A pose near the model's, and off any change point there.
    std::optional<Pose> departure() {
        const Pose start = model_pose(mechanism);
        const Dense motions = singular_values(circuit_matrix(mechanism, start))
                                  .null_space(instant_mobility(mechanism, start, tolerance));
        for (double length = longest_step / 2; motions.cols() > 0 && length > shortest_step;
             length *= 0.7) {
            if (auto pose = stepped(start, length * random_motion(motions), 0.8 * length))
                return pose;
        }
        return std::nullopt;
    }

    /// A step that keeps its direction, so that it stays on its mode through a change point.
    std::optional<Visit> next(const Visit& from, const Numbers& direction,
                              double& regularity) const {
        const long mobility = from.motions.cols();
        for (double length = longest_step; length > shortest_step; length *= 0.6) {
            const auto pose = stepped(from.pose, length * direction, 0.2 * length);
            if (!pose) continue;
            const SingularValues svd = singular_values(circuit_matrix(mechanism, *pose));
            const double least =
                mobility < mechanism.freedoms ? svd.values[mechanism.freedoms - mobility - 1] : 1;
            const Dense motions = svd.null_space(mobility);
            const double kept = (motions.transpose() * from.motions).colwise().norm().minCoeff();
            if (least < 0.2 * regularity || kept < 0.97) continue;
            regularity = least;
            return Visit{*pose, motions};
        }
        return std::nullopt;
    }
};

}  // namespace

double rank_threshold(double tolerance) { return 30 * std::max(tolerance, 1e-13); }

long instant_mobility(const Mechanism& mechanism, const Pose& pose, double tolerance) {
    return mechanism.freedoms -
           singular_values(circuit_matrix(mechanism, pose)).rank(rank_threshold(tolerance));
}

std::vector<Visit> walk(const Mechanism& mechanism, std::size_t steps, double tolerance) {
    Walker walker{mechanism, tolerance};
    const auto first = walker.departure();
    const long mobility = first ? instant_mobility(mechanism, *first, tolerance) : 0;
    if (!first || mobility == 0) return {};
    std::vector<Visit> visits{
        {*first, singular_values(circuit_matrix(mechanism, *first)).null_space(mobility)}};
    Numbers direction = walker.random_motion(visits.back().motions);
    double regularity = 0;
    for (int failures = 0; visits.size() < steps;) {
        const Dense& motions = visits.back().motions;
        direction =
            (motions * (motions.transpose() * direction) + 0.5 * walker.random_motion(motions))
                .normalized();
        if (auto visit = walker.next(visits.back(), direction, regularity)) {
            visits.push_back(std::move(*visit));
        } else if (mobility == 1 || ++failures > 10) {
            return {};
        } else {
            direction = -direction;
        }
    }
    return visits;
}

}  // namespace poise
