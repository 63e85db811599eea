#include "kinematics/assembly/inspection.hpp"

#include <algorithm>

#include "kinematics/model/whereabouts.hpp"

namespace poise {
namespace {

/// Whether two masses can match the body with the first at this point.
bool can_carry_first_mass(const Model& model, const LinkInertia& link, Xyz axis, Xyz point) {
    const Xyz arm = point - link.com;
    // Nearer the centre, the second mass would be absurdly far away.
    constexpr double shortest_arm = 1e-6;
    if (length(arm) <= shortest_arm * link.radius_of_gyration) return false;
    // The sine of an angle that is only rounding.
    constexpr double on_axis = 1e-12;
    return model.planar ||
           (link.shape == MassShape::rod && length(across(arm, axis)) <= on_axis * length(arm));
}

EquivalentMasses fewest_masses(const MassSpread& body, MassShape shape) {
    if (shape == MassShape::solid) return four_masses(body);
    if (shape == MassShape::plate) return three_masses(body);
    if (shape == MassShape::rod) return two_masses(body);
    return {{body.mass, body.com}};
}

LinkInertia link_inertia(const Model& model, const Link& link) {
    LinkInertia result;
    result.link = link.name;
    const MassSpread body = link.inertia ? spread_of(*link.inertia, model.planar) : MassSpread();
    if (body.mass <= 0) return result;

    const PrincipalSpread principal = principal_spread(body);
    const auto [a, b, c] = principal.moments;
    constexpr std::array shapes{MassShape::solid, MassShape::plate, MassShape::rod,
                                MassShape::point};
    result.shape = shapes.at(static_cast<std::size_t>(std::ranges::count(principal.moments, 0.0)));
    result.mass = body.mass;
    result.com = body.com;
    result.principal_moments = model.planar ? std::vector{a + b} : std::vector{b + c, a + c, a + b};
    result.radius_of_gyration = std::sqrt((a + b) / body.mass);
    result.masses = fewest_masses(body, result.shape);
    if (result.shape == MassShape::point) return result;

    for (const Joint& joint : model.joints) {
        if (!joins(joint, link.name)) continue;
        const Xyz at = to_xyz(joint.at);
        if (!result.two && can_carry_first_mass(model, result, principal.axes[0], at))
            result.two = {joint.name, two_masses(body, at)};
        if (!result.seven && !model.planar) result.seven = {joint.name, seven_masses(body, at)};
    }
    return result;
}

void shift_points(Inspection& inspection, Xyz by) {
    const auto shift = [by](auto& places) {
        for (auto& each : places) each.at = each.at + by;
    };
    for (AssemblyMode& mode : inspection.assemblies.modes) shift(mode);
    for (LinkInertia& link : inspection.inertias) {
        if (link.shape == MassShape::massless) continue;
        link.com = link.com + by;
        shift(link.masses);
        if (link.two) shift(link.two->masses);
        if (link.seven) shift(link.seven->masses);
    }
}

}  // namespace

Inspection inspection_of(Model model, double tolerance) {
    const Row origin = own_origin(model);
    model = seen_from(std::move(model), origin);
    for (Joint& joint : model.joints) {
        if (joint.held) joint = welded(joint);
    }
    Inspection result{survey(model, tolerance), joints_to_hold(model, tolerance), {}, {}};
    result.assemblies = assemblies(model, result.held, tolerance);
    for (const Link& link : model.links) result.inertias.push_back(link_inertia(model, link));
    shift_points(result, to_xyz(origin));
    return result;
}

}  // namespace poise
