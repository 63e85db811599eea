#include "classify/general/second_opinion.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/linear/definite.hpp"

namespace poise {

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

std::optional<Model> with_rational_gears(Model model) {
    constexpr long bits = 200;
    if (model.gears.empty() || model.rounded || !has_rational_joints(model)) return std::nullopt;
    for (Gear& gear : model.gears) {
        for (auto& [joint, ratio] : gear.ratios) {
            if (!ratio.is_rational()) ratio = approximate(ratio, bits);
        }
    }
    return has_rational_gears(model) ? std::optional(std::move(model)) : std::nullopt;
}

}  // namespace poise
