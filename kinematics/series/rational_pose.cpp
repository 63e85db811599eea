#include "kinematics/series/rational_pose.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/numeric/dense.hpp"
#include "kinematics/model/centring.hpp"
#include "kinematics/model/frames.hpp"

namespace poise {
namespace {

struct Setting {
    const Joint* joint = nullptr;
    Rational value;
};

std::vector<Sparse> equations_at(const Model& model, const std::vector<Setting>& settings,
                                 const NaturalPose& pose) {
    NaturalEquations system = natural_equations(model, pose);
    for (const auto& [joint, value] : settings) {
        auto [above, below] = joint_parameter(model, system, *joint);
        add(above, -value, below);
        system.equations.push_back(std::move(above));
    }
    return std::move(system.equations);
}

/// Each equation's value, then its gradient, scaled to a gradient of unit length.
Dense linearised(const std::vector<Sparse>& equations, std::size_t unknowns) {
    Dense rows = Dense::Zero(std::ssize(equations), static_cast<long>(unknowns) + 1);
    for (long k = 0; k < rows.rows(); ++k) {
        for (const auto& [factors, value] : equations[static_cast<std::size_t>(k)]) {
            if (factors[1] == 0)
                rows(k, static_cast<long>(unknown_of(factors[0]))) = value.to_double();
        }
        if (const double length = rows.row(k).tail(rows.cols() - 1).norm(); length > 0)
            rows.row(k) /= length;
    }
    return rows;
}

/// Joints that fix the pose, from this one on, each at a simple value near its own.
std::vector<Setting> settings_from(const Model& model, const NaturalPose& pose, std::size_t first,
                                   long mobility) {
    // The pose is only approximate, so smaller values count as zero.
    constexpr double least_singular_value = 1e-7;
    const NaturalEquations system = natural_equations(model, pose);
    std::vector<Setting> settings;
    for (std::size_t k = 0; k < model.joints.size() && std::ssize(settings) < mobility; ++k) {
        const Joint& joint = model.joints[(first + k) % model.joints.size()];
        if (!joint.acting().can_be_driven()) continue;
        const auto [above, below] = joint_parameter(model, system, joint);
        if (constant_term(below).sign() == 0) continue;
        settings.push_back({&joint, constant_term(above) / constant_term(below)});
        const Dense rows = linearised(equations_at(model, settings, pose), pose.size());
        if (singular_values(rows.rightCols(rows.cols() - 1)).rank(least_singular_value) + mobility <
            std::ssize(pose) + std::ssize(settings))
            settings.pop_back();
    }
    for (auto& [joint, value] : settings)
        value = simplest_between(value - abs(value) / 20, value + abs(value) / 20);
    return settings;
}

/// Newton's method with exact residuals gains a double's worth of digits at each step.
std::optional<NaturalPose> solved(const Model& model, const std::vector<Setting>& settings,
                                  NaturalPose pose) {
    constexpr int most_steps = 20;
    const Rational slack = pow(Rational(10), -50);
    // Redundant equations leave pivots that are only rounding.
    constexpr double least_pivot = 1e-10;
    // The last change lies far within the slack, so that the slack holds the true pose.
    constexpr double converged = 1e-60;
    for (int step = 0; step < most_steps; ++step) {
        const Dense rows = linearised(equations_at(model, settings, pose), pose.size());
        const Numbers change =
            least_squares(rows.rightCols(rows.cols() - 1), rows.col(0), least_pivot);
        if (!change.allFinite()) return std::nullopt;
        if (change.norm() < converged) break;
        for (std::size_t k = 0; k < pose.size(); ++k)
            pose[k] = pose[k] - Rational::from_double(change[static_cast<long>(k)]);
    }
    for (Rational& x : pose) x = simplest_between(x - slack, x + slack);
    const bool exact =
        std::ranges::all_of(equations_at(model, settings, pose),
                            [](const Sparse& p) { return constant_term(p).sign() == 0; });
    return exact ? std::optional(pose) : std::nullopt;
}

}  // namespace

std::optional<NaturalPose> rational_pose(const Model& model,
                                         const std::vector<Matrix>& displacements, long mobility) {
    constexpr std::size_t most_tries = 12;
    const Centring centring =
        centred(model, pow(Rational(10), std::lround(std::log10(extent(model) / 2))));
    std::vector<Matrix> moves = displacements;
    for (Matrix& each : moves) each = centring.displacement_here(each);
    const NaturalPose near = natural_pose(moves, model.planar);
    for (std::size_t first = 0; first < std::min(most_tries, model.joints.size()); ++first) {
        const std::vector<Setting> settings = settings_from(centring.model, near, first, mobility);
        if (std::ssize(settings) < mobility) break;
        const auto pose = solved(centring.model, settings, near);
        if (!pose) continue;
        moves = displacements_of(natural_equations(centring.model, *pose));
        for (Matrix& each : moves) each = centring.displacement_in_world(each);
        return natural_pose(moves, model.planar);
    }
    return std::nullopt;
}

}  // namespace poise
