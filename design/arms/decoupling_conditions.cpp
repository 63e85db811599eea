// The conditions for decoupling in symbols, each solved for one value of the link or the disc.

#include <algorithm>
#include <cmath>

#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "design/arms/decoupling.hpp"

namespace poise::arms {
namespace {

/// Lists the condition, unless it is 0 = 0 and `always` is false.
void demand(std::vector<Demand>& list, Scalar& place, Demand condition, bool always) {
    const Scalar value = condition.value / condition.divisor;
    if (always || !place.is_zero() || !value.is_zero()) list.push_back(std::move(condition));
    place = value;
}

void centre(std::vector<Demand>& list, Inertia& own, const PseudoInertia<Scalar>& load,
            std::size_t i) {
    demand(list, own.com[0], {indexed("c", i), -load.moment[0], own.mass}, true);
    demand(list, own.com[1], {indexed("cy", i), -load.moment[1], own.mass}, false);
}

/// `whole` is the tensor of all that the joint carries, the link's own included.
void even(std::vector<Demand>& list, Matrix& own, const Matrix& whole, std::size_t link) {
    demand(list, own[0][0], {indexed("Jx", link), own[0][0] + whole[1][1] - whole[0][0]}, true);
    const std::string axes = "xyz";
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = i + 1; j < 3; ++j) {
            demand(list, own[i][j],
                   {indexed({'J', axes[i], axes[j]}, link), own[i][j] - whole[i][j]}, false);
            own[j][i] = own[i][j];
        }
    }
}

Demand ratio_demand(const Arm& arm, std::size_t chosen, Scalar momentum) {
    const Rotor& counter = arm.rotors[chosen];
    for (std::size_t k = 0; k < arm.rotors.size(); ++k) {
        const Rotor& rotor = arm.rotors[k];
        if (k != chosen && rotor.leader == counter.leader)
            momentum += rotor.axial * rotor.ratio * rotor.sense;
    }
    return {indexed("r", arm.segments.size() + chosen), -momentum * counter.sense, counter.axial};
}

Scalar joint_inertia(const Arm& arm, const PseudoInertia<Scalar>& lump, std::size_t joint) {
    Scalar inertia = arm.segments[joint].slides ? lump.mass : lump.tensor[2][2];
    for (const Rotor& rotor : arm.rotors) {
        if (rotor.leader != joint) continue;
        const long riding = rotor.carrier == joint ? 2L * rotor.sense : 0;
        inertia += rotor.axial * rotor.ratio * (rotor.ratio + riding);
    }
    return inertia;
}

void try_present_mass(Existence& existence, const Arm& given, const std::vector<Quantity>& values) {
    const auto massless = [](const Segment& segment) { return segment.inertia.mass.is_zero(); };
    const Scalar& present = given.segments[existence.link].inertia.tensor[2][2];
    existence.present = to_double(present);
    if (std::any_of(given.segments.begin() + static_cast<long>(existence.link),
                    given.segments.end(), massless))
        return;
    Substitution numbers;
    for (const auto& [name, value] : values) numbers[name] = value;
    const Scalar square = pow(substitute(existence.difference, numbers), 2) +
                          4 * pow(substitute(existence.product, numbers), 2);
    existence.least = std::sqrt(to_double(square));
    existence.met = sign(present * present * (1 + Rational::from_double(given.slack)) - square) !=
                    Sign::negative;
}

}  // namespace

Requirements requirements_of(const Arm& given, const Decoupling& design) {
    const std::size_t count = given.segments.size();
    // The links as they were, with the discs as they will be.
    Arm start = given;
    start.rotors = design.arm.rotors;
    auto [arm, after] = named(design.arm, start);
    Requirements result{std::vector<std::vector<Demand>>(count),
                        Row(count),
                        {},
                        named(start, design.arm).values,
                        std::move(after)};
    PseudoInertia<Scalar> load;
    for (std::size_t i = count; i-- > 0;) {
        const Measures& measures = design.measures[i];
        std::vector<Demand>& list = result.demands[i];
        Inertia& own = arm.segments[i].inertia;
        if (measures.needs.centring) centre(list, own, load, i);
        if (measures.needs.symmetry) {
            even(list, own.tensor, merged(load, lump_of(arm, i)).tensor, i);
            Existence existence{i, own.tensor[0][0] - own.tensor[1][1], own.tensor[0][1]};
            if (!existence.difference.is_zero() || !existence.product.is_zero()) {
                try_present_mass(existence, given, result.before);
                result.existence.insert(result.existence.begin(), std::move(existence));
            }
        }
        const PseudoInertia<Scalar> lump = merged(load, lump_of(arm, i));
        if (measures.counter_rotor && !arm.rotors[*measures.counter_rotor].axial.is_zero())
            list.push_back(ratio_demand(arm, *measures.counter_rotor, lump.tensor[2][2]));
        result.inertias[i] = joint_inertia(arm, lump, i);
        if (i > 0) load = carried(lump, rest_rotation(arm.segments[i]), arm.segments[i].offset);
    }
    return result;
}

}  // namespace poise::arms
