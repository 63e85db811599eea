#include "classify/family/placement.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

using Kind = Tie::Kind;

/// A value's text, with its size in decimals too, where the exact form hides it.
std::string size_text(const Scalar& value, bool angle) {
    std::string exact = dimension_text(value, angle);
    if (!is_constant(value) || value.is_rational() || exact.ends_with("deg")) return exact;
    return exact + ", about " + (angle ? decimal(value * 180 / pi()) + "deg" : decimal(value));
}

/// The pattern of the dimensions that are 0 or π.
Pattern degenerate_pattern(const Linkage& linkage, std::vector<std::string>& provisos) {
    Pattern pattern = general_pattern(*linkage.family);
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        const Scalar& value = linkage.dimensions[k];
        const Sign low = decided_sign(value);
        const Sign high = linkage.family->angular ? decided_sign(pi() - value) : Sign::positive;
        if (low == Sign::zero) pattern[k] = {Kind::zero};
        if (high == Sign::zero) pattern[k] = {Kind::straight};
        if (low == Sign::unknown) provisos.push_back(infix_relation(value, ">"));
        if (high == Sign::unknown) provisos.push_back(infix_relation(pi() - value, ">"));
    }
    if (sign(linkage.scale) == Sign::unknown)
        provisos.push_back(infix_relation(linkage.scale, ">"));
    return pattern;
}

/// Inequations in the symbols, any of which keeps the linkage from fitting the pattern: none if it
/// fits, and nothing at all if it cannot.
std::optional<std::vector<std::string>> open_ties(const Linkage& linkage, const Pattern& pattern) {
    std::vector<std::string> open;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        const Scalar gap = linkage.dimensions[k] - tied_value(pattern[k], linkage.dimensions);
        const Sign of_gap = decided_sign(gap);
        if (is_strict(of_gap)) return std::nullopt;
        if (of_gap == Sign::zero) continue;
        const Scalar top = numerator(gap);
        const std::string equation = infix_relation(top / terms(top).front().coefficient, "!=");
        if (std::ranges::count(open, equation) == 0) open.push_back(equation);
    }
    return open;
}

std::size_t freedom(const Family& family, const Case& of) {
    return symbols_of(family, of.pattern).size();
}

void place_in_table(const Linkage& linkage, const std::vector<Case>& cases, Placement& placement) {
    const Family& family = *linkage.family;
    std::vector<std::vector<std::string>> excluded;
    for (const Case& each : cases) {
        const auto open =
            is_degenerate(each.pattern) ? std::nullopt : open_ties(linkage, each.pattern);
        if (!open) continue;
        if (!open->empty()) {
            excluded.push_back(*open);
        } else if (!placement.of || freedom(family, each) < freedom(family, *placement.of)) {
            placement.of = each;
        }
    }
    std::ranges::stable_sort(excluded, {}, &std::vector<std::string>::size);
    for (auto set = excluded.begin(); set != excluded.end(); ++set) {
        const auto implies = [&](const std::vector<std::string>& earlier) {
            return std::ranges::all_of(
                earlier, [&](const auto& e) { return std::ranges::count(*set, e) != 0; });
        };
        // A case of more equations than there are in the smallest lies within one of those.
        if (set->size() > excluded.front().size() || std::any_of(excluded.begin(), set, implies))
            continue;
        placement.provisos.push_back(listed(*set, "or"));
    }
}

/// What a slack must meet. Two opposite ones that may be zero give one equation.
std::string closing_proviso(const Slack& slack, const std::vector<Slack>& all, bool may_be_zero) {
    if (!may_be_zero) return infix_relation(slack.value, ">");
    if (std::ranges::count(all, -slack.value, &Slack::value) == 0)
        return infix_relation(slack.value, ">=");
    const Scalar top = numerator(slack.value);
    return infix_relation(top / terms(top).front().coefficient, "=");
}

bool is_near(const Scalar& a, const Scalar& b, const Scalar& size) {
    return sign(pow(size, 2) - pow(100 * (a - b), 2)) != Sign::negative;
}

}  // namespace

std::vector<Slack> slacks(const Linkage& linkage) {
    std::vector<Slack> result;
    if (!linkage.family->scale.empty()) return result;
    const Row& bars = linkage.dimensions;
    const Scalar sum = std::accumulate(bars.begin(), bars.end(), Scalar());
    for (std::size_t k = 0; k < bars.size(); ++k) {
        result.push_back({sum - 2 * bars[k], k, false});
        if (linkage.family->angular) result.push_back({2 * pi() - sum + 2 * bars[k], k, true});
    }
    return result;
}

std::string why_still(const Linkage& linkage, const Slack& slack, bool closes) {
    const bool angular = linkage.family->angular;
    const Scalar& bar = linkage.dimensions[slack.bar];
    const Scalar others = slack.upper ? 2 * pi() + bar - slack.value : slack.value + bar;
    const std::string start =
        closes ? "The loop closes in one flat pose only, so it is rigid" : "The loop cannot close";
    const std::string name = linkage.family->dimensions[slack.bar];
    if (slack.upper) {
        return fmt::format(
            "{}: the other three arcs together ({}) exceed the {} ({}) by {} 360 degrees.", start,
            size_text(others, true), name, size_text(bar, true), closes ? "exactly" : "more than");
    }
    return fmt::format("{}: the {} ({}) is {} the other three {} together ({}).", start, name,
                       size_text(bar, angular), closes ? "as long as" : "longer than",
                       angular ? "arcs" : "bars", size_text(others, angular));
}

Sign decided_sign(const Scalar& x) {
    const Sign result = sign(x);
    if (result == Sign::unknown && is_constant(x)) {
        throw Undecided(fmt::format("cannot tell whether {} is zero", quoted(infix(x))));
    }
    return result;
}

std::vector<std::string> tie_equations(const Family& family, const Pattern& pattern) {
    std::vector<std::string> result;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        if (!is_symbol(pattern, k)) {
            result.push_back(family.dimensions[k] + " = " + spelling(family, pattern[k]));
        }
    }
    return result;
}

Placement place(const Linkage& linkage, const std::vector<Case>& cases) {
    Placement placement;
    const Pattern pattern = degenerate_pattern(linkage, placement.provisos);
    const std::vector<Slack> all = slacks(linkage);
    for (const Slack& slack : all) {
        if (decided_sign(slack.value) == Sign::negative)
            return {{}, why_still(linkage, slack, false), false, {}};
    }
    placement.moves_when_flat = std::ranges::count_if(pattern, [](const Tie& tie) {
                                    return tie.kind == Kind::zero || tie.kind == Kind::straight;
                                }) > 1;
    for (const Slack& slack : all) {
        const Sign of_slack = decided_sign(slack.value);
        if (of_slack == Sign::zero && !is_degenerate(pattern)) {
            return {{}, why_still(linkage, slack, true), false, {}};
        }
        placement.flat = placement.flat || of_slack == Sign::zero;
        if (of_slack == Sign::unknown)
            placement.provisos.push_back(closing_proviso(slack, all, placement.moves_when_flat));
    }
    if (is_degenerate(pattern)) {
        placement.of = degenerate_case(*linkage.family, pattern);
    } else {
        place_in_table(linkage, cases, placement);
    }
    std::vector<std::string> distinct;
    for (const std::string& proviso : placement.provisos) {
        if (std::ranges::count(distinct, proviso) == 0) distinct.push_back(proviso);
    }
    placement.provisos = distinct;
    return placement;
}

std::vector<Case> cases_near(const Linkage& linkage) {
    return derive_cases(*linkage.family, [&](const Pattern& pattern) {
        for (std::size_t k = 0; k < pattern.size() && is_constant(linkage); ++k) {
            const Scalar tied = tied_value(pattern[k], linkage.dimensions);
            const Scalar size = linkage.family->angular ? pi() : tied + linkage.dimensions[k];
            if (!is_near(linkage.dimensions[k], tied, 4 * size)) return false;
        }
        return true;
    });
}

std::optional<std::pair<Case, Linkage>> nearby_case(const Linkage& linkage, const Case& own,
                                                    const std::vector<Case>& cases) {
    const Family& family = *linkage.family;
    if (!is_constant(linkage) || is_degenerate(own.pattern)) return std::nullopt;
    const auto less = [](const Scalar& a, const Scalar& b) {
        return sign(a - b) == Sign::negative;
    };
    std::optional<std::pair<Case, Linkage>> best;
    for (const Case& each : cases) {
        if (freedom(family, each) >= freedom(family, best ? best->first : own)) continue;
        Linkage there = linkage;
        bool near = true;
        for (std::size_t k = 0; k < each.pattern.size(); ++k) {
            const Scalar& value = linkage.dimensions[k];
            there.dimensions[k] = tied_value(each.pattern[k], linkage.dimensions);
            // A bar that is nearly zero is measured against the shortest of the others.
            Row others = linkage.dimensions;
            others.erase(others.begin() + static_cast<long>(k));
            const Scalar size = there.dimensions[k].is_zero()
                                    ? std::ranges::min(others, less)
                                    : std::max(value, there.dimensions[k], less);
            near = near && is_near(value, there.dimensions[k], size);
        }
        if (near) best = {each, there};
    }
    return best;
}

}  // namespace poise
