#include "classify/member/design.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "algebra/exact/elementary.hpp"
#include "base/errors.hpp"
#include "classify/family/degenerate.hpp"

namespace poise {
namespace {

constexpr long rounding_bits = 400;

/// Exact poses stay short with rational twists, and with one irrational among the lengths.
bool needs_rounding(const Substitution& values, bool angular) {
    std::set<std::string> irrationals;
    for (const auto& each : values) {
        for (const VariablePtr& variable : variables(each.second))
            irrationals.insert(variable->name);
    }
    return irrationals.size() > (angular ? 0U : 1U);
}

Scalar value_at(const Instance& instance, const Scalar& x) {
    const Row fraction = in_sines_and_cosines({numerator(x), denominator(x)},
                                              {assembly_symbols.begin(), assembly_symbols.end()});
    Substitution values = instance.values;
    values.insert(instance.assembly.begin(), instance.assembly.end());
    return rationalized(substitute(fraction[0], values) / substitute(fraction[1], values));
}

}  // namespace

Instance instance_of(const CaseTheorem& theorem, std::size_t mode, const Linkage& linkage) {
    const Family& family = *linkage.family;
    Instance instance;
    instance.name =
        fmt::format("{}, {}, {} mode", family.title, theorem.of.name, theorem.modes[mode].name);
    for (std::size_t k = 0; k < family.dimensions.size(); ++k) {
        if (!is_symbol(theorem.of.pattern, k)) continue;
        const Scalar& value = linkage.dimensions[k];
        instance.values[family.dimensions[k]] = family.angular ? tan(value / 2) : value;
    }
    instance.rounded = needs_rounding(instance.values, family.angular);
    for (auto& each : instance.values) {
        if (instance.rounded) each.second = approximate(each.second, rounding_bits);
    }
    instance.loop = theorem.loop;
    if (!family.scale.empty()) {
        instance.unit = linkage.scale / value_at(instance, theorem.loop.bars[input_bar].length);
    }
    for (Bar& bar : instance.loop.bars) {
        bar = {instance.unit * value_at(instance, bar.length),
               {value_at(instance, bar.twist.s), value_at(instance, bar.twist.c)}};
    }
    if (!is_degenerate(theorem.of.pattern)) {
        instance.pose = regular_pose(substitute(theorem.modes[mode].factor, instance.values));
        return instance;
    }
    instance.pose = degenerate_pose(instance.loop);
    for (Angle& angle : instance.pose) angle.sin *= mode == 0 ? 1 : -1;
    const auto angles = assembly_angles(instance.loop, instance.pose);
    for (std::size_t k = 0; k < angles.size(); ++k) {
        instance.assembly[fmt::format("cos({})", assembly_symbols[k])] = angles[k].cos;
        instance.assembly[fmt::format("sin({})", assembly_symbols[k])] = angles[k].sin;
    }
    return instance;
}

Design design_of(const Instance& instance, const Bodies& witness, bool dynamic) {
    Bodies bodies = witness;
    for (std::size_t link = 0; link < moving_links; ++link) {
        Body& body = bodies[link];
        body.mass = value_at(instance, body.mass);
        for (Scalar& x : body.com) x = instance.unit * value_at(instance, x);
        body.spread = pow(instance.unit, 2) * value_at(instance, body.spread);
        if (sign(body.mass) != Sign::positive || sign(body.spread) != Sign::positive) {
            throw Undecided("the linkage is too near its threshold for a design to be written");
        }
        if (dynamic && link != coupler_bar) body = compact(body, instance.loop.bars[link].length);
    }
    Model model = world_form(instance.loop, instance.pose, bodies);
    model.name = instance.name + (dynamic ? ", dynamically balanced" : ", force balanced");
    model.rounded = instance.rounded;
    return {model, bodies, link_poses(instance.loop, instance.pose)};
}

}  // namespace poise
