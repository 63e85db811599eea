#include "classify/member/assumptions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "algebra/numeric/inequalities.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

void assume(Inequalities& system, const Inequality& each) {
    if (sign(each.value) == Sign::unknown && std::ranges::count(system, each) == 0)
        system.push_back(each);
}

void assume_real_roots(Inequalities& system, const Scalar& value) {
    for (const VariablePtr& variable : variables(value)) {
        if (variable->constant) continue;
        assume_real_roots(system, variable->argument);
        if (variable->kind == Variable::Kind::sqrt) assume(system, {variable->argument, false});
    }
}

/// Each dimension is real, and is degenerate for all values or for none.
Inequalities within_range(const Linkage& linkage) {
    Inequalities system;
    for (const auto& each : named_dimensions(linkage)) {
        assume_real_roots(system, each.second);
        assume(system, {each.second});
    }
    for (const Scalar& value : linkage.dimensions) {
        if (linkage.family->angular) assume(system, {pi() - value});
    }
    return system;
}

Inequalities with_slacks(Inequalities system, const Linkage& linkage, bool strict) {
    for (const Slack& slack : slacks(linkage)) assume(system, {slack.value, strict});
    return system;
}

std::string inequalities_text(const Inequalities& system) {
    std::vector<std::string> texts;
    for (const Inequality& each : system)
        texts.push_back(infix_relation(each.value, each.strict ? ">" : ">="));
    return listed(texts);
}

/// The change-point forms of docs/reference/certificates.md. Those that vanish decide the case.
Row change_point_forms(const Linkage& linkage) {
    const Row& bars = linkage.dimensions;
    if (!linkage.family->scale.empty()) return {bars[0] - bars[1]};
    const Scalar sum = std::accumulate(bars.begin(), bars.end(), Scalar());
    Row forms;
    for (std::size_t k = 1; k < bars.size(); ++k) forms.push_back(2 * (bars[0] + bars[k]) - sum);
    if (linkage.family->angular) forms.push_back(sum - 2 * pi());
    return forms;
}

/// A point at which the dimensions are defined, and at which no form vanishes by chance if it is to
/// be `typical`.
std::optional<Substitution> point_for(const Linkage& linkage, const Inequalities& system,
                                      bool typical) {
    std::set<std::string> names;
    for (const auto& each : named_dimensions(linkage)) {
        for (const std::string& name : symbols(each.second)) names.insert(name);
    }
    Row forms = typical ? change_point_forms(linkage) : Row();
    std::erase_if(forms, [](const Scalar& form) { return sign(form) != Sign::unknown; });
    return point_meeting(system, {names.begin(), names.end()}, [&](const Substitution& point) {
        const auto is_defined = [&](const auto& each) {
            return is_strict(sign(substitute(denominator(each.second), point))) &&
                   sign(substitute(each.second, point)) != Sign::unknown;
        };
        const auto is_apart = [&](const Scalar& form) {
            return is_strict(sign(substitute(form, point)));
        };
        return std::ranges::all_of(named_dimensions(linkage), is_defined) &&
               std::ranges::all_of(forms, is_apart);
    });
}

[[noreturn]] void leave_open(const std::string& question, const std::string& needs) {
    throw Undecided(
        fmt::format("cannot tell whether {}: no positive values of the symbols were found{}, and "
                    "none were ruled "
                    "out. Give the symbols values, or write the dimensions more simply.",
                    question, needs.empty() ? "" : " that meet " + needs));
}

Substitution point_in_range(const Linkage& linkage, const Inequalities& range) {
    if (auto point = point_for(linkage, range, false)) return std::move(*point);
    const Inequalities conflict = conflict_among(range);
    if (conflict.empty()) leave_open("there is such a linkage", inequalities_text(range));
    throw InputError(fmt::format(
        "there is no such linkage: its dimensions lie within their range only where {}, which no "
        "positive values of the symbols meet. For a dimension that is {}, write that value itself.",
        inequalities_text(conflict), linkage.family->angular ? "0 or 180deg" : "0"));
}

std::string why_never_closes(const Linkage& linkage, const Inequalities& conflict) {
    for (const Slack& slack : slacks(linkage)) {
        if (conflict == Inequalities{{slack.value, false}})
            return why_still(linkage, slack, false) + " That is so for all values of the symbols.";
    }
    return fmt::format(
        "The loop cannot close: that needs {}, which no positive values of the symbols meet.",
        inequalities_text(conflict));
}

/// Why no values let the loop move. Throws Undecided unless that is shown.
std::string why_never_moves(const Linkage& linkage, const Placement& placement,
                            const Inequalities& range) {
    const Inequalities open = conflict_among(with_slacks(range, linkage, false));
    if (!open.empty()) return why_never_closes(linkage, open);
    const Inequalities flat = conflict_among(with_slacks(range, linkage, true));
    if (flat.empty() || placement.moves_when_flat)
        leave_open("this linkage can move", listed(placement.provisos));
    if (is_degenerate(placement.of->pattern)) {
        throw Undecided(
            fmt::format("this loop can close only where it is flat, since no positive values of "
                        "the symbols meet "
                        "{}. Give dimensions that make it flat.",
                        inequalities_text(flat)));
    }
    return fmt::format(
        "The loop closes in one flat pose at most: to move it needs {}, which no positive values "
        "of "
        "the symbols meet.",
        inequalities_text(flat));
}

}  // namespace

Substitution settle_provisos(const Linkage& linkage, Placement& placement) {
    const Inequalities range = within_range(linkage);
    if (placement.of) {
        auto point = point_for(linkage, with_slacks(range, linkage, !placement.moves_when_flat),
                               !is_degenerate(placement.of->pattern));
        if (point) return std::move(*point);
    }
    Substitution point = point_in_range(linkage, range);
    if (placement.of) placement = {{}, why_never_moves(linkage, placement, range), false, {}};
    return point;
}

}  // namespace poise
