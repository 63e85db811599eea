#include "design/arms/decoupling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::arms {
namespace {

/// A disc that turns back this fast has a quarter of the inertia that it cancels.
constexpr long usual_ratio = 4;
/// The gear on the joint itself has about this fraction of the joint's inertia.
constexpr double gear_share = 0.02;

/// The least number of three digits that is not below a positive x, but for its rounding.
Scalar round_up(double x) {
    constexpr double rounding = 1e-9;
    const long exponent = std::lround(std::floor(std::log10(x))) - 2;
    const double digits = std::ceil(x / std::pow(10.0, static_cast<double>(exponent)) - rounding);
    return pow(Rational(10), exponent) * std::lround(digits);
}

double length(const Scalar& x, const Scalar& y, const Scalar& z = 0) {
    return std::hypot(to_double(x), to_double(y), to_double(z));
}

double trace(const Matrix& m) { return to_double(m[0][0] + m[1][1] + m[2][2]); }

/// The root mean square of the mass's distance from the origin.
double spread(const PseudoInertia<Scalar>& lump) {
    return lump.mass.is_zero() ? 0 : std::sqrt(trace(lump.tensor) / 2 / to_double(lump.mass));
}

double link_length(const Arm& arm, std::size_t i) {
    if (i + 1 == arm.segments.size()) return 0;
    const Row& offset = arm.segments[i + 1].offset;
    return length(offset[0], offset[1], offset[2]);
}

/// The inertia of a body whose addition makes this tensor symmetric about z. With a spread of ∫ x
/// xᵀ dm that is never negative, the body is real.
Matrix evening(const Matrix& tensor) {
    const Scalar gap = (tensor[0][0] - tensor[1][1]) / 2;
    const double tilt = length(tensor[0][2], tensor[1][2]);
    const double oval = length(gap, tensor[0][1]);
    // Beyond the rounding of doubles.
    constexpr double margin = 1 + 1e-6;
    const Scalar along = tilt == 0 ? Scalar() : round_up(tilt * margin);
    const Scalar across =
        along + (tensor[0][1].is_zero() ? Scalar(abs(gap.rational())) : round_up(oval * margin));
    return tensor_of({across - gap + along, across + gap + along, 2 * across, -tensor[0][1],
                      -tensor[0][2], -tensor[1][2]});
}

std::optional<Inertia> counterweight(const PseudoInertia<Scalar>& lump, const Needs& needs,
                                     double reach, double slack) {
    const double lever = needs.centring ? length(lump.moment[0], lump.moment[1]) : 0;
    const double uneven = needs.symmetry ? trace(evening(lump.tensor)) / 2 : 0;
    if (lever <= slack * to_double(lump.mass) * spread(lump) &&
        uneven <= slack * trace(lump.tensor))
        return std::nullopt;
    const Scalar mass = round_up(std::max(lever / reach, uneven / (reach * reach)));
    Inertia body = point_mass(
        mass, {-lump.moment[0] / mass, -lump.moment[1] / mass, lump.moment[2] / lump.mass});
    if (needs.symmetry) {
        const PseudoInertia<Scalar> point{mass, Row(3), tensor_about(body, Row(3))};
        body.tensor = evening(merged(lump, point).tensor);
    }
    return body;
}

void add_body(Arm& arm, std::size_t link, const Inertia& body) {
    Inertia& sum = arm.segments[link].inertia;
    sum = combined({sum, body});
    // In the plane, only the moment about its normal counts, which is a revolute joint's z.
    if (arm.planar && !arm.segments[link].slides) sum.tensor = diagonal({0, 0, sum.tensor[2][2]});
}

/// Makes the rotor a flat disc of this inertia.
void size_disc(Arm& arm, std::size_t index, const Scalar& inertia, double radius) {
    Rotor& rotor = arm.rotors[index];
    rotor.axial = inertia;
    rotor.across = arm.planar ? Scalar() : inertia / 2;
    rotor.mass = round_up(2 * to_double(inertia) / (radius * radius));
    add_body(arm, rotor.carrier.value_or(0), point_mass(rotor.mass, rotor.at));
}

/// Adds a disc on the link before the joint.
std::size_t new_disc(Arm& arm, std::size_t joint, const std::string& role, long ratio,
                     const Row& at) {
    Rotor rotor{arm.segments[joint].joint + "_" + role, joint - 1, joint, ratio};
    rotor.at = at;
    rotor.sense = 1;
    arm.rotors.push_back(std::move(rotor));
    return arm.rotors.size() - 1;
}

/// Sizes or tunes the user's rotors, or adds discs, until the joint's motion has no momentum.
std::optional<std::size_t> cancel_momentum(Arm& arm, std::size_t joint,
                                           const PseudoInertia<Scalar>& lump) {
    const Scalar& inertia = lump.tensor[2][2];
    if (inertia.is_zero()) return std::nullopt;
    const double radius = std::max(link_length(arm, joint - 1) / 2, spread(lump));
    const auto serves = [&](const Rotor& r) { return r.sense != 0 && r.leader == joint; };
    if (std::ranges::none_of(arm.rotors, serves))
        new_disc(arm, joint, "gear", 1, arm.segments[joint].offset);
    Scalar momentum = inertia;
    std::optional<std::size_t> chosen;
    for (std::size_t k = 0; k < arm.rotors.size(); ++k) {
        const Rotor& rotor = arm.rotors[k];
        if (!serves(rotor)) continue;
        const bool unsized = rotor.mass.is_zero() && rotor.carrier != joint;
        const bool backwards = sign(rotor.ratio * rotor.sense) == Sign::negative;
        if (unsized && !backwards)
            size_disc(arm, k, round_up(gear_share * to_double(inertia)), radius / 2);
        if (backwards && (unsized || !rotor.axial.is_zero()) && (!chosen || !rotor.fixed))
            chosen = k;
        momentum += rotor.axial * rotor.ratio * rotor.sense;
    }
    if (std::abs(to_double(momentum)) <= arm.slack * to_double(inertia)) return chosen;
    if (chosen && !arm.rotors[*chosen].fixed) {
        Rotor& rotor = arm.rotors[*chosen];
        const Scalar rest = momentum - rotor.axial * rotor.ratio * rotor.sense;
        if (sign(rest) == Sign::positive) {
            if (rotor.axial.is_zero()) {
                size_disc(arm, *chosen, -rest / (rotor.ratio * rotor.sense), radius);
            } else {
                rotor.ratio = -rest / (rotor.axial * rotor.sense);
            }
            return chosen;
        }
    }
    // At the joint before, its mass needs no counterweight on this link.
    const long ratio = -usual_ratio * static_cast<long>(sign(momentum));
    const std::size_t disc = new_disc(arm, joint, "disc", ratio, Row(3));
    size_disc(arm, disc, -momentum / ratio, radius);
    return disc;
}

/// Drops what is only the rounding of the arm's numbers.
void drop_noise(Dynamics& dynamics, const Arm& arm, const PseudoInertia<Scalar>& whole) {
    const auto drop = [&](Harmonics& f, double scale) {
        // The conditions are met within the slack, and a term sums several of them.
        constexpr double allowance = 10;
        std::erase_if(f.terms, [&](const auto& term) {
            return std::abs(to_double(term.second)) <= allowance * arm.slack * scale;
        });
    };
    const auto scale = [&](std::size_t i) {
        return std::sqrt(std::abs(to_double(dynamics.inertia[i][i].mean())));
    };
    const double weight = length(arm.gravity[0], arm.gravity[1], arm.gravity[2]);
    for (std::size_t i = 0; i < arm.segments.size(); ++i) {
        drop(dynamics.gravity[i], weight * std::sqrt(to_double(whole.mass)) * scale(i));
        for (std::size_t j = 0; j < arm.segments.size(); ++j)
            drop(dynamics.inertia[i][j], scale(i) * scale(j));
    }
}

void explain_slider(Decoupling& design, std::size_t i) {
    const std::vector<Segment>& segments = design.arm.segments;
    const std::string name = quoted(segments[i].joint);
    const std::vector<Bearing> bearings = bearings_of(design.arm, i);
    for (std::size_t j = 0; j < i; ++j) {
        if (!segments[j].slides && !design.dynamics.inertia[i][j].is_zero()) {
            design.obstacles.push_back(fmt::format(
                "Slider {} pushes its load past the axis of {}, which couples the two. That goes "
                "if the load's centre of mass slides on a line that meets the axis.",
                name, quoted(segments[j].joint)));
        }
        // Within the tolerance, a slider that is slightly askew may leave no term.
        if (design.constant || (segments[j].slides ? bearings[j].square : bearings[j].parallel))
            continue;
        design.obstacles.push_back(
            segments[j].slides
                ? fmt::format("Sliders {} and {} are not always square to each other, so both "
                              "push the same mass along one line. Discs cancel no linear momentum.",
                              quoted(segments[j].joint), name)
                : fmt::format("Slider {} moves its load to and from the axis of {}, whose inertia "
                              "grows with the square of the slide. More mass only adds to that.",
                              name, quoted(segments[j].joint)));
    }
    if (design.dynamics.gravity[i].is_zero()) return;
    design.obstacles.push_back(
        fmt::format("Slider {} lifts all that it carries, wherever a counterweight sits. That "
                    "weight takes a spring, or a mass on a pulley.",
                    name));
}

void judge(Decoupling& design) {
    const Dynamics& dynamics = design.dynamics;
    design.weightless = std::ranges::all_of(dynamics.gravity, &Harmonics::is_zero);
    design.constant = true;
    for (std::size_t i = 0; i < design.measures.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            const Harmonics& entry = dynamics.inertia[i][j];
            if (!(i == j ? entry - entry.mean() : entry).is_zero()) design.constant = false;
        }
    }
    for (std::size_t i = 0; i < design.measures.size(); ++i) {
        if (design.arm.segments[i].slides) explain_slider(design, i);
        if (!design.measures[i].blocked) continue;
        design.obstacles.push_back(fmt::format(
            "Link {} misses its conditions, but is fixed, so it takes no counterweight.",
            quoted(design.arm.segments[i].link)));
    }
    for (const Rotor& rotor : design.arm.rotors) {
        if (design.constant || rotor.sense != 0 || !rotor.carrier || rotor.axial.is_zero())
            continue;
        design.obstacles.push_back(fmt::format(
            "The spin of rotor {} is not cancelled where it stands. Put it on the ground, or on "
            "the link before the revolute joint that it follows, parallel to that joint.",
            quoted(rotor.name)));
    }
}

Needs needs_of(const Arm& arm, std::size_t joint) {
    Needs needs;
    if (arm.segments[joint].slides) return needs;
    const std::vector<Bearing> bearings = bearings_of(arm, joint);
    for (std::size_t j = 0; j < joint; ++j) {
        const bool slider = arm.segments[j].slides;
        needs.centring = needs.centring || !(slider ? bearings[j].parallel : bearings[j].in_line);
        needs.symmetry = needs.symmetry || (!slider && !bearings[j].parallel);
        needs.discs = needs.discs || (!slider && !bearings[j].square);
    }
    // If nothing else calls for it, all the axes so far are parallel to the first.
    needs.centring = needs.centring || !arm.gravity[0].is_zero() || !arm.gravity[1].is_zero();
    return needs;
}

}  // namespace

Decoupling decoupled(const Arm& arm, const std::vector<std::optional<Scalar>>& reaches) {
    Decoupling design{arm, std::vector<Measures>(arm.segments.size()), {}, {}};
    PseudoInertia<Scalar> load;
    for (std::size_t i = arm.segments.size(); i-- > 0;) {
        Measures& measures = design.measures[i];
        measures.needs = needs_of(arm, i);
        PseudoInertia<Scalar> lump = merged(load, lump_of(design.arm, i));
        const std::optional<Scalar> given = i < reaches.size() ? reaches[i] : std::nullopt;
        const double reach =
            given ? to_double(*given) : std::max(link_length(arm, i), spread(lump));
        const auto body = counterweight(lump, measures.needs, reach, arm.slack);
        measures.blocked = body && arm.segments[i].fixed;
        if (body && !measures.blocked) {
            measures.counterweight = body;
            add_body(design.arm, i, *body);
            lump = merged(load, lump_of(design.arm, i));
            design.changed = true;
        }
        if (measures.needs.discs) measures.counter_rotor = cancel_momentum(design.arm, i, lump);
        load = carried(lump, rest_rotation(arm.segments[i]), arm.segments[i].offset);
    }
    design.changed =
        design.changed ||
        !std::ranges::equal(arm.rotors, design.arm.rotors, [](const Rotor& a, const Rotor& b) {
            return a.ratio == b.ratio && a.axial == b.axial;
        });
    design.dynamics = dynamics_of(design.arm);
    if (arm.slack > 0) drop_noise(design.dynamics, arm, load);
    judge(design);
    return design;
}

}  // namespace poise::arms
