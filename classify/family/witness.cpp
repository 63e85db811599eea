#include "classify/family/witness.hpp"

#include <algorithm>

namespace poise {
namespace {

Row all_parameters(const Bodies& bodies) {
    Row all;
    for (const Body& body : bodies) std::ranges::copy(parameters_of(body), std::back_inserter(all));
    return all;
}

/// The parameters of one link, once the pivots' have been solved for.
Row solved_parameters(const Echelon& conditions, const Bodies& bodies, std::size_t link) {
    Row all = all_parameters(bodies);
    for (std::size_t k = 0; k < conditions.rows.size(); ++k) {
        all[conditions.pivots[k]] -= dot(conditions.rows[k], all);
    }
    const long each = std::ssize(all) / static_cast<long>(moving_links);
    const auto first = all.begin() + static_cast<long>(link) * each;
    return {first, first + each};
}

bool is_witness(const Bodies& bodies, const Echelon& conditions, const Region& region,
                const std::optional<Scalar>& margin) {
    const auto is_real = [&](const Body& body) {
        const auto is_finite = [&](const Scalar& x) {
            return is_nonzero(denominator(x), region) ||
                   is_positive(denominator(x), region, true, margin);
        };
        return is_positive(body.mass, region, true, margin) &&
               is_positive(body.spread, region, true, margin) &&
               std::ranges::all_of(body.com, is_finite);
    };
    return std::ranges::all_of(bodies, is_real) &&
           is_zero(product(conditions.rows, all_parameters(bodies)));
}

/// A length to give a link its inertia by. A spherical loop is taken to be on the unit sphere.
Scalar size_of(const Loop& loop, std::size_t link) {
    Scalar size = loop.bars[link].length;
    for (const Bar& bar : loop.bars) size = size.is_zero() ? bar.length : size;
    return size.is_zero() ? Scalar(1) : size;
}

Row coupler_middle(const Loop& loop) {
    const Bar& bar = loop.bars[coupler_bar];
    if (loop.planar) return {bar.length / 2, 0};
    if (!bar.length.is_zero()) return {bar.length / 2, 0, 0};
    return {0, -bar.twist.sin() / 2, (1 + bar.twist.cos()) / 2};
}

Body crank_of(const Scalar& mass, const Row& moment, const Scalar& inertia) {
    return {mass, scaled(moment, 1 / mass), (inertia - dot(moment, moment) / mass) / 2};
}

}  // namespace

std::optional<Bodies> force_witness(const Loop& loop, const Echelon& force, const Region& region) {
    const long space = static_cast<long>(loop.frame_size()) - 1;
    Bodies chosen;
    for (std::size_t link = 0; link < moving_links; ++link) {
        chosen[link] = {1, link == coupler_bar ? coupler_middle(loop) : Row(loop.frame_size() - 1),
                        pow(size_of(loop, link), 2) / 24};
    }
    Bodies bodies = chosen;
    for (std::size_t link = 0; link < moving_links; ++link) {
        const Row parameters = solved_parameters(force, chosen, link);
        bodies[link].com.assign(parameters.begin() + 1, parameters.begin() + 1 + space);
    }
    return is_witness(bodies, force, region, {}) ? std::optional(bodies) : std::nullopt;
}

std::optional<Bodies> dynamic_witness(const Loop& loop, const Echelon& dynamic,
                                      const Region& region, const CouplerHint& hint,
                                      const Scalar& margin) {
    const Body massless{0, Row(2), 0};
    const Body coupler{
        1, {hint.multiple * loop.bars[hint.bar].length, 0}, hint.inertia * margin / 2};
    const Bodies chosen{massless, coupler, massless};
    Bodies bodies = chosen;
    for (const std::size_t link : {input_bar, output_bar}) {
        const Row parameters = solved_parameters(dynamic, chosen, link);
        const Row moment{parameters[1], parameters[2]};
        if (is_zero(moment) || parameters[3].is_zero()) return std::nullopt;
        // Twice the mass of the point that has these moments, which is the least possible.
        bodies[link] = crank_of(2 * dot(moment, moment) / parameters[3], moment, parameters[3]);
    }
    return is_witness(bodies, dynamic, region, margin) ? std::optional(bodies) : std::nullopt;
}

Body compact(const Body& crank, const Scalar& reach) {
    Scalar distance;
    for (const Scalar& x : crank.com) distance += sign(x) == Sign::negative ? -x : x;
    if (sign(distance - reach) != Sign::positive) return crank;
    return crank_of(crank.mass * distance / reach, scaled(crank.com, crank.mass),
                    parameters_of(crank).back());
}

}  // namespace poise
