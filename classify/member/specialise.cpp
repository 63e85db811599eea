#include "classify/member/specialise.hpp"

#include <algorithm>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "classify/family/degenerate.hpp"
#include "classify/family/placement.hpp"
#include "classify/member/design.hpp"

namespace poise {
namespace {

Substitution dimension_values(const Linkage& linkage, const Pattern& pattern, bool half_tangents) {
    const Family& family = *linkage.family;
    Substitution values;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        const Scalar& value = linkage.dimensions[k];
        if (is_symbol(pattern, k))
            values[family.dimensions[k]] = half_tangents ? tan(value / 2) : value;
    }
    if (!family.scale.empty()) values[family.scale] = linkage.scale;
    return values;
}

Row evaluated(Row row, const Substitution& values) {
    for (Scalar& entry : row) {
        entry = substitute(entry, values);
        if (is_constant(entry) && sign(entry) == Sign::zero) entry = 0;
    }
    return primitive(row);
}

std::size_t written_size(const Row& row) {
    std::size_t size = 0;
    for (const Scalar& entry : row) size += entry.is_zero() ? 0 : infix(entry).size();
    return size;
}

/// The row in half-tangents or in sines and cosines, whichever is shorter.
Row in_dimensions(const Row& row, const Pattern& pattern, const Linkage& linkage) {
    const Row polynomials =
        in_sines_and_cosines(primitive(row), {assembly_symbols.begin(), assembly_symbols.end()});
    const Substitution values = dimension_values(linkage, pattern, false);
    if (!linkage.family->angular) return evaluated(polynomials, values);
    const Row whole = in_sines_and_cosines(polynomials, symbols_of(*linkage.family, pattern));
    return std::ranges::min({evaluated(whole, values),
                             evaluated(polynomials, dimension_values(linkage, pattern, true))},
                            {}, written_size);
}

std::string reason_for(const ModeTheorem& mode) {
    if (!mode.obstruction || mode.name.find("at rest") != std::string::npos) {
        return "what moves can turn as one body about a fixed axis, with nothing turning the other "
               "way";
    }
    if (mode.obstruction->threshold) {
        return "the base is so short that only a link of negative inertia could cancel the "
               "coupler's swing";
    }
    const auto& [input, coupler, output] = mode.obstruction->squares;
    const auto is_mass = [](const Square& s) {
        return is_zero({s.vector.begin(), s.vector.end() - 1});
    };
    if (std::ranges::all_of(coupler, is_mass)) {
        return "both cranks turn the same way and the coupler only translates, so nothing turns "
               "the other way";
    }
    const std::string whose = input.empty() ? "output's" : output.empty() ? "input's" : "cranks'";
    // In space, the obstruction shows only that some second moment of mass is negative.
    const bool planar = coupler.front().vector.size() == 3;
    return "to cancel the " + whose +
           " angular momentum, the coupler would need a negative moment of inertia" +
           (planar ? "" : ", or principal moments that break the triangle inequality");
}

/// The relation `x > 0`, without a denominator that is evidently positive.
std::string positive_when(const Scalar& x) {
    return infix_relation(sign(denominator(x)) == Sign::positive ? numerator(x) : x, ">");
}

void decide_dynamic(const ModeTheorem& mode, const Substitution& values, Balance& balance) {
    if (!mode.obstruction && !mode.factor.is_zero()) return;
    balance.verdict = Verdict::impossible;
    if (mode.obstruction && mode.obstruction->threshold) {
        balance.threshold = infix_relation(*mode.obstruction->threshold, ">");
        const Scalar margin = substitute(*mode.obstruction->threshold, values);
        if (decided_sign(margin) == Sign::positive) balance.verdict = Verdict::possible;
        if (decided_sign(margin) == Sign::unknown) {
            balance.verdict = Verdict::conditional;
            balance.when = positive_when(margin);
        }
    }
    if (balance.verdict == Verdict::impossible) balance.reason = reason_for(mode);
}

/// Puts in the values of the assembly angles, where they are exact.
void fix_assembly(const Instance& instance, Mode& mode) {
    mode.assembly = instance.assembly;
    if (instance.rounded) return;
    for (Row& row : mode.dynamic.conditions) row = evaluated(row, instance.assembly);
    mode.has_assembly_angles = false;
}

}  // namespace

Linkage typical_linkage(const Family& family, const Pattern& pattern) {
    Row names;
    for (const std::string& name : family.dimensions) names.push_back(symbol(name));
    Linkage linkage{&family, {}, family.scale.empty() ? Scalar(1) : symbol(family.scale)};
    for (const Tie& tie : pattern) linkage.dimensions.push_back(tied_value(tie, names));
    return linkage;
}

Row specialised(Row row, const CaseTheorem& theorem, const Linkage& linkage) {
    if (!linkage.family->scale.empty()) {
        const Scalar unit = symbol(linkage.family->scale) / theorem.loop.bars[input_bar].length;
        const std::vector<std::string> names = link_parameter_names(theorem.loop);
        for (std::size_t k = 0; k < row.size(); ++k) {
            row[k] /= pow(unit, length_power(names[k]));
        }
    }
    return in_dimensions(row, theorem.of.pattern, linkage);
}

Mode specialised_mode(const CaseTheorem& theorem, std::size_t index, const Linkage& linkage) {
    const ModeTheorem& general = theorem.modes[index];
    Mode mode;
    mode.name = general.name;
    mode.mobility = general.mobility;
    for (const Row& row : general.in_links.simplest) {
        mode.dynamic.conditions.push_back(specialised(row, theorem, linkage));
        for (const Scalar& entry : row) {
            for (const std::string& name : symbols(entry)) {
                mode.has_assembly_angles |= std::ranges::count(assembly_symbols, name) != 0;
            }
        }
    }
    if (!linkage.family->scale.empty()) {
        const Region& region = theorem.of.region;
        mode.geometric = as_point_masses(theorem.loop, general.in_links.force.rows, region);
        for (Row& row : mode.geometric) row = in_dimensions(row, theorem.of.pattern, linkage);
    }
    if (general.force_witness) mode.force.verdict = Verdict::possible;
    decide_dynamic(general, dimension_values(linkage, theorem.of.pattern, false), mode.dynamic);
    if (is_constant(linkage)) {
        const Instance instance = instance_of(theorem, index, linkage);
        if (mode.has_assembly_angles) fix_assembly(instance, mode);
        if (general.force_witness)
            mode.force.design = design_of(instance, *general.force_witness, false);
        if (general.dynamic_witness && mode.dynamic.verdict == Verdict::possible) {
            mode.dynamic.design = design_of(instance, *general.dynamic_witness, true);
        }
    }
    mode.force.conditions = mode.dynamic.conditions;
    mode.force.conditions.resize(general.in_links.force.rows.size());
    for (Balance* balance : {&mode.force, &mode.dynamic}) {
        if (balance->verdict != Verdict::undecided) balance->evidence = Evidence::proved;
    }
    return mode;
}

}  // namespace poise
