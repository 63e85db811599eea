#include "proofs/family/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <set>

#include "proofs/family/cases.hpp"

namespace poise::proofs {
namespace {

/// Names a case however its pattern is spelt: by its vanishing forms, or by its zero bar.
using Stratum = std::pair<Kind, std::size_t>;

Stratum stratum_of(const Node& node, const Case& checked) {
    const Pattern& pattern = checked.pattern;
    if (pattern.kind != Kind::degenerate) return {pattern.kind, vanishing_forms(pattern)};
    const auto bar = std::ranges::find_if(pattern.entries, &Entry::degenerate);
    node["pattern"].require(degenerate_bars(pattern) == 1 && bar->right_angles == 0,
                            "rule 6: a table's degenerate case must have one dimension 0");
    node["modes"].require(checked.modes.size() == 2,
                          "rule 6: a table's degenerate case must have two modes");
    return {Kind::degenerate, static_cast<std::size_t>(bar - pattern.entries.begin())};
}

/// Every set of forms has solutions in the open range, because all vanish where each dimension is
/// pi/2. So each special set needs its own case.
void check_complete(const Node& cases, const Family& family, const std::set<Stratum>& found) {
    cases.require(found.contains({Kind::general, 0}), "the general case is missing");
    for (std::size_t set = 0; set < (std::size_t{1} << family.forms.size()); ++set) {
        if (static_cast<std::size_t>(std::popcount(set)) < family.special) continue;
        if (found.contains({Kind::special, set})) continue;
        const std::vector<std::string> names(family.dimensions.begin(), family.dimensions.end());
        std::vector<std::string> equations;
        for (std::size_t k = 0; k < family.forms.size(); ++k) {
            if ((set >> k & 1U) != 0) equations.push_back(spell(family.forms[k], "=", names));
        }
        cases.reject(fmt::format("the case with {} is missing", fmt::join(equations, " and ")));
    }
    if (family.loop == Loop::four_bar) {
        cases.require(found.contains({Kind::degenerate, family.bars[3]}),
                      "the case with base = 0 is missing");
    }
}

/// The geometries that the case stands for.
std::string describe(const Pattern& pattern) {
    const Family& family = pattern.family;
    if (pattern.kind == Kind::general) {
        return family.loop == Loop::bennett ? "alpha differs from beta"
                                            : "the loop moves and no other case applies";
    }
    std::vector<std::string> equations;
    for (std::size_t k = 0; k < pattern.entries.size(); ++k) {
        const std::string& text = pattern.entries[k].text;
        if (text != family.dimensions[k]) {
            equations.push_back(fmt::format("{} = {}", family.dimensions[k], text));
        }
    }
    const std::string text = fmt::format("{}", fmt::join(equations, ", "));
    if (pattern.kind == Kind::degenerate) {
        return text + " and the other bars make a triangle that is not flat";
    }
    const bool narrowest = vanishing_forms(pattern) + 1 == 1U << family.forms.size();
    return narrowest ? text : text + " and no narrower case applies";
}

}  // namespace

Claim check_table(const Node& cases, const Family& family) {
    Claim claim{fmt::format("The classification of every {}", family.noun), {}, {}};
    claim.statements.push_back(fmt::format(
        "Every {} that moves and whose {} falls in exactly one of these cases.", family.noun,
        family.twisted() ? "angles lie strictly between 0 and pi" : "lengths are positive"));
    std::set<Stratum> found;
    for (const Node& node : cases.items()) {
        const Case checked = check_case(node, family);
        node.require(found.insert(stratum_of(node, checked)).second, "a case may occur only once");
        claim.statements.push_back(fmt::format("Case {}, where {}, has exactly {}.", found.size(),
                                               describe(checked.pattern),
                                               count_modes(checked.modes.size())));
        const auto modes = describe_modes(checked.modes, fmt::format(" of case {}", found.size()));
        claim.statements.insert(claim.statements.end(), modes.begin(), modes.end());
    }
    check_complete(cases, family, found);
    return claim;
}

}  // namespace poise::proofs
