#include "classify/general/second_opinion.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/linear/definite.hpp"

namespace poise {
namespace {

/// The bits of the fraction that stands for an irrational ratio.
constexpr long far_beyond_doubles = 200;

}  // namespace

bool clearly_obstructs(const Model& model, const std::vector<LinkFrame>& frames,
                       const SampledBalance& sampled, const Row& obstruction, double tolerance) {
    // A design could hide in an error of this size only with one inertia a million times another.
    constexpr double negligible_error = 1e-6;
    // A wider tolerance is the user's word that more may be overlooked.
    const double negligible = std::max(negligible_error, 10 * probe_reach * tolerance);
    const NearestRow nearest = nearest_row(sampled, obstruction);
    if (nearest.noise > negligible) return false;
    Row row;
    for (const double x : nearest.entries) row.emplace_back(Rational::from_double(x));
    for (std::size_t link = 0; link < frames.size(); ++link) {
        if (model.links[link].fixed) continue;
        Matrix y = dual_matrix(frames[link], link_part(row, link, frames[link].parameters()));
        for (std::size_t k = 0; k < y.size(); ++k) y[k][k] += Rational::from_double(nearest.noise);
        if (definiteness(y) != Definiteness::definite) return false;
    }
    return true;
}

bool has_extreme_ratio(const Model& model) {
    // Beyond these, a condition's singular value can fall below what counts as rounding.
    constexpr long most_denominator = 100;
    const Rational slight(1, 100'000'000);
    const auto is_extreme = [&](const auto& term) {
        const Rational ratio = approximate(term.second, far_beyond_doubles);
        const Rational simple = simplest_between(ratio - slight, ratio + slight);
        return abs(ratio) * slight > 1 || (simple.denominator() <= most_denominator &&
                                           sign(term.second - simple) != Sign::zero);
    };
    return std::ranges::any_of(model.gears, [&](const Gear& gear) {
        return std::ranges::any_of(gear.ratios, is_extreme);
    });
}

bool has_all_but_parallel_axes(const Model& model) {
    if (model.rounded) return false;
    Matrix axes;
    for (const Joint& joint : model.joints)
        axes.insert(axes.end(), joint.axes.begin(), joint.axes.end());
    Grid<double> units;
    for (const Row& axis : axes)
        units.push_back(scaled<double>({to_double(axis[0]), to_double(axis[1]), to_double(axis[2])},
                                       1 / norm(axis)));
    for (std::size_t i = 0; i < axes.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const std::vector<double> sine = cross(units[i], units[j]);
            const auto is_not_zero = [](const Scalar& x) { return is_strict(sign(x)); };
            if (std::sqrt(dot(sine, sine)) < least_noise &&
                std::ranges::any_of(cross(axes[i], axes[j]), is_not_zero))
                return true;
        }
    }
    return false;
}

std::optional<Model> with_rational_gears(Model model) {
    if (model.gears.empty() || model.rounded || !has_rational_joints(model)) return std::nullopt;
    for (Gear& gear : model.gears) {
        for (auto& [joint, ratio] : gear.ratios) {
            if (!ratio.is_rational()) ratio = approximate(ratio, far_beyond_doubles);
        }
    }
    return has_rational_gears(model) ? std::optional(std::move(model)) : std::nullopt;
}

}  // namespace poise
