#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/linear/echelon.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "design/masses/optimize.hpp"
#include "design/masses/scores.hpp"
#include "kinematics/loads/sampled_conditions.hpp"
#include "kinematics/model/frames.hpp"
#include "kinematics/model/whereabouts.hpp"

namespace poise {
namespace {

double distance(const Row& a, const Row& b) {
    return std::hypot(to_double(a[0] - b[0]), to_double(a[1] - b[1]), to_double(a[2] - b[2]));
}

const Joint& pivot_of(const Model& model, const std::string& link) {
    return model.joints[pivots_of(model)[link_index(model, link)]];
}

/// A link reaches as far as its farthest joint, or twice as far as its centre of mass. A short
/// link, such as a robot's wrist, may reach a tenth of the linkage's size, and a lone rotor all of
/// it.
Scalar reach_of(const Model& model, const Link& link, const Row& pivot) {
    double reach = 0;
    for (const Joint& joint : model.joints) {
        if (joins(joint, link.name) && !travels(joint))
            reach = std::max(reach, distance(joint.at, pivot));
    }
    if (reach == 0 && link.inertia) reach = 2 * distance(link.inertia->com, pivot);
    return Rational::from_double(
        std::max(reach, own_size(model) / (is_concentric(model) ? 1 : 10)));
}

/// Into the most special mode in which most joints move, which is the one that a designer who draws
/// a parallelogram flat has in mind.
Model off_change_point(const Model& model, double tolerance, std::vector<std::string>& notices) {
    const SampledModes found =
        sampled_modes(model, std::vector(model.links.size(), identity(4)), tolerance, true);
    if (found.modes.empty() || found.modes[0].mobility == found.instant_mobility) return model;
    const SampledMode& mode =
        *std::ranges::min_element(found.modes, {}, [](const SampledMode& each) {
            return std::pair(std::ranges::count(each.resting, true), each.dynamic.rank);
        });
    const Row origin = own_origin(model);
    Model result = shifted(in_doubles(seen_from(moved(model, mode.displacements), origin)), origin);
    for (const Matrix& each : mode.displacements) result.way_back.push_back(inverse(each));
    notices.push_back(fmt::format(
        "The pose is a change point, so the linkage is moved into {}. Give a pose of your own to "
        "choose for yourself.",
        found.modes.size() == 1 ? "its mode"
                                : "the mode with " + mode_name(model, mode, found.modes)));
    return result;
}

void tell_of_trial(const Model& model, std::vector<std::string>& notices) {
    notices.emplace_back(
        "The model has no motion, so the loads are those of a trial motion, which the design "
        "holds. Give your own under \"motion\".");
    if (!model.workspace.empty())
        notices.emplace_back(
            "The workspace plays no part here. It serves the holding torques, which springs "
            "lower.");
}

void choose_objective(Goals& goals, std::vector<std::string>& notices) {
    if (goals.balance != ExactBalance::none || !goals.limits.empty()) {
        goals.minimize = {{{Criterion::Load::mass}, 1, false}};
        return;
    }
    goals.minimize = {{{Criterion::Load::shaking_force}, Rational(1, 2)},
                      {{Criterion::Load::shaking_moment}, Rational(1, 2)}};
    notices.emplace_back(
        "The shaking force and moment count alike. Choose otherwise under \"minimize\", or with " +
        option("minimize") + ".");
}

void choose_links(Model& model, MassDefaults defaults, std::vector<std::string>& notices) {
    const bool weighs_mass =
        defaults.weighs &&
        std::ranges::count(model.goals.minimize, Criterion(), &Goal::criterion) != 0;
    const bool chooses_mass =
        !defaults.max_mass && !weighs_mass && model.goals.balance == ExactBalance::none;
    if (chooses_mass) defaults.max_mass = Rational::from_double(total_mass(model));
    for (const Link& link : model.links) {
        if (link.fixed) continue;
        const Joint& pivot = pivot_of(model, link.name);
        model.goals.masses.push_back({link.name,
                                      false,
                                      {},
                                      defaults.max_mass,
                                      {},
                                      {defaults.within.value_or(reach_of(model, link, pivot.at))},
                                      pivot.name});
        model.goals.masses.back().default_within = !defaults.within;
        model.goals.masses.back().default_max_mass = chooses_mass;
    }
    if (model.goals.masses.empty())
        throw InputError("every link is fixed, so there is nothing to design");
    notices.push_back(fmt::format(
        "Every link may take {}, within {} of its pivot. Choose links and limits under "
        "\"counterweights\".",
        defaults.max_mass ? fmt::format("up to {:.4g} kg", to_double(*defaults.max_mass))
                          : "counterweights",
        defaults.within ? fmt::format("{:g} m", to_double(*defaults.within))
                        : "about its own length"));
}

}  // namespace

Model in_motion(Model model, double tolerance, std::vector<std::string>& notices) {
    if (is_driven(model)) return model;
    model.motion = trial_motion(model, tolerance, true);
    if (is_driven(model)) return model;
    model = off_change_point(model, tolerance, notices);
    if (!model.way_back.empty()) model.motion = trial_motion(model, tolerance, true);
    return model;
}

Model with_defaults(Model model, const MassDefaults& defaults, double tolerance,
                    std::vector<std::string>& notices) {
    if (total_mass(model) == 0 &&
        std::ranges::none_of(model.goals.masses,
                             [](const MassLimits& limits) { return limits.min_mass.has_value(); }))
        throw InputError(
            "no link has a mass, so there is nothing to balance. Give masses under \"links\".");
    if (!is_driven(model)) {
        model = in_motion(std::move(model), tolerance, notices);
        if (is_driven(model)) tell_of_trial(model, notices);
    }
    std::vector<std::string> unsaid;
    if (model.goals.minimize.empty())
        choose_objective(model.goals, defaults.weighs ? notices : unsaid);
    if (model.goals.masses.empty()) choose_links(model, defaults, notices);
    for (MassLimits& limits : model.goals.masses) {
        if (limits.within.empty() && defaults.within) {
            limits.within = {*defaults.within};
            if (limits.of.empty()) limits.of = pivot_of(model, limits.link).name;
        }
        if (!limits.max_mass && !limits.whole) limits.max_mass = defaults.max_mass;
        if (!limits.density) limits.density = defaults.density;
        if (!limits.thickness) limits.thickness = defaults.thickness;
    }
    return model;
}

}  // namespace poise
