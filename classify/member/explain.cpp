#include "classify/member/explain.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/infix.hpp"
#include "algebra/toric/splitting.hpp"
#include "classify/member/specialise.hpp"

namespace poise {
namespace {

/// Half-tangents are written t_name, since the bare name is the angle.
std::string written(const Family& family, const Laurent& f) {
    Substitution renamed;
    for (const std::string& name : family.dimensions) {
        if (family.angular) renamed[name] = symbol("t_" + name);
    }
    return infix(substitute(f, renamed));
}

std::string place_of(const MomentumPart& part, Point monomial) {
    const MomentumEntry& entry = part.entries.front();
    const std::size_t axis = part.linear ? entry.row : 3 - entry.row - entry.column;
    return fmt::format("{} {}, {} part, at {}",
                       part.linear ? "Linear momentum along" : "Angular momentum about",
                       part.entries.size() > 1 ? "the output's axis" : std::string(1, "xyz"[axis]),
                       part.imaginary ? "imaginary" : "real", infix(Laurent(1, monomial)));
}

std::vector<std::string> cases_of(const Family& family, const Splitting& splitting,
                                  const std::vector<Case>& cases) {
    std::vector<Pattern> patterns;
    for (const Substitution& locus : splitting.loci) {
        Row values;
        for (const std::string& name : family.dimensions) values.push_back(locus.at(name));
        patterns.push_back(pattern_of(family, values));
    }
    std::vector<std::string> names;
    for (const Case& each : cases) {
        if (std::ranges::count(patterns, each.pattern) != 0) names.push_back(each.name);
    }
    return names;
}

}  // namespace

CaseDerivation explain_case(const Family& family, const CaseTheorem& theorem,
                            const std::vector<Case>& cases) {
    const Laurent whole = closure(theorem.loop);
    CaseDerivation result{written(family, whole), newton_polygon(whole), {}, {}};
    const std::vector<Laurent> kept = irreducible_factors(whole);
    for (const Laurent& equation : closure_equations(theorem.loop)) {
        if (equation.is_zero() || !result.discarded.empty()) continue;
        for (const Laurent& factor : irreducible_factors(equation)) {
            if (std::ranges::count(kept, factor) == 0)
                result.discarded.push_back(written(family, factor));
        }
    }
    if (theorem.of.pattern != general_pattern(family)) return result;
    for (const Splitting& splitting : splittings(whole, family.dimensions)) {
        result.splittings.emplace_back(splitting.decomposition, cases_of(family, splitting, cases));
    }
    return result;
}

ModeDerivation explain_mode(const Family& family, const CaseTheorem& theorem,
                            const ModeTheorem& mode) {
    const Linkage typical = typical_linkage(family, theorem.of.pattern);
    const auto in_links = [&](const Row& row) {
        return infix_sum(specialised(product(theorem.to_links, row), theorem, typical),
                         link_parameter_names(theorem.loop));
    };
    ModeDerivation result{written(family, mode.factor), newton_polygon(mode.factor), {}, {}};
    for (const RemainderTerm& term : mode.conditions.terms) {
        result.remainder.emplace_back(place_of(theorem.momentum[term.part], term.monomial),
                                      in_links(term.row));
    }
    if (mode.obstruction) result.obstruction = in_links(mode.obstruction->row) + " = 0";
    return result;
}

}  // namespace poise
