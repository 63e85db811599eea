#include "proofs/family/dimensions.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <algorithm>

#include "proofs/values/compare.hpp"
#include "proofs/values/conflict.hpp"

namespace poise::proofs {
namespace {

/// How a sum must compare with zero.
struct Relation {
    std::string_view text;
    bool negative;
    bool zero;
    bool positive;
    Proviso::Kind kind;
};
constexpr Relation greater{">", false, false, true, Proviso::Kind::positive};
constexpr Relation at_least{">=", false, true, true, Proviso::Kind::not_negative};
constexpr Relation unequal{"!=", true, false, true, Proviso::Kind::nonzero};

Real value_at(const Sum& sum, const Dimensions& dimensions) {
    Real value{GiNaC::Pi * sum.pis};
    for (std::size_t k = 0; k < dimensions.values.size(); ++k) {
        if (sum.signs[k] != 0) value = value + Real{sum.signs[k]} * dimensions.values[k];
    }
    return value;
}

Sign sign_at(const Sum& sum, const Dimensions& dimensions) {
    const Sign sign = sign_of(value_at(sum, dimensions));
    if (sign == Sign::unsettled) {
        dimensions.node.reject("cannot settle whether " + spell(sum, "=", dimensions.texts));
    }
    return sign;
}

void require(Dimensions& dimensions, const Sum& sum, const Relation& relation,
             std::string_view rule) {
    const Sign sign = sign_at(sum, dimensions);
    const std::string text = spell(sum, relation.text, dimensions.texts);
    if (sign == Sign::symbolic) {
        dimensions.scope.provisos.push_back({relation.kind, {value_at(sum, dimensions)}, text});
        return;
    }
    const bool holds = sign == Sign::zero       ? relation.zero
                       : sign == Sign::positive ? relation.positive
                                                : relation.negative;
    dimensions.node.require(holds, fmt::format("{}, but {} is false", rule, text));
}

/// The sums that are positive exactly when `sum` is above 0 and, for angles, below `pis` * pi.
std::vector<Sum> margins(const Sum& sum, int pis, const Family& family) {
    if (!family.twisted()) return {sum};
    Sum rest{sum.signs, pis};
    for (int& sign : rest.signs) sign = -sign;
    return {sum, rest};
}

void require_range(Dimensions& dimensions, std::size_t k, const Relation& relation,
                   std::string_view rule) {
    Sum alone;
    alone.signs[k] = 1;
    for (const Sum& margin : margins(alone, 1, dimensions.family)) {
        require(dimensions, margin, relation,
                fmt::format("{} {}", dimensions.family.dimensions[k], rule));
    }
}

std::vector<Sum> slack_margins(const Family& family) {
    std::vector<Sum> result;
    for (const Sum& slack : family.slacks) {
        for (const Sum& margin : margins(slack, 2, family)) result.push_back(margin);
    }
    return result;
}

bool some_slack_margin_is(Sign sign, const Dimensions& dimensions) {
    return std::ranges::any_of(slack_margins(dimensions.family), [&](const Sum& margin) {
        return sign_at(margin, dimensions) == sign;
    });
}

void require_slacks(Dimensions& dimensions, const Relation& relation, std::string_view rule) {
    for (const Sum& margin : slack_margins(dimensions.family)) {
        require(dimensions, margin, relation, rule);
    }
}

void check_entries(Dimensions& dimensions, const Pattern& pattern) {
    for (std::size_t k = 0; k < pattern.entries.size(); ++k) {
        const Entry& entry = pattern.entries[k];
        Real expected{GiNaC::Pi * entry.right_angles / 2};
        if (entry.sign != 0) {
            expected =
                expected + Real{entry.sign} * dimensions.values[pattern.symbols[entry.symbol]];
        }
        dimensions.node[pattern.family.dimensions[k]].require(
            sign_of(dimensions.values[k] - expected) == Sign::zero,
            fmt::format("this must be shown to equal {}, as the case's pattern says", entry.text));
    }
    for (const std::size_t k : pattern.symbols) {
        require_range(dimensions, k, greater, "must not be degenerate in this case");
    }
}

/// Checks that at most one of the forms of a four-bar or spherical loop vanishes.
void check_not_special(Dimensions& dimensions) {
    std::vector<std::string> hold;
    std::vector<std::string> may_hold;
    std::vector<Real> open;
    std::vector<Sum> others;
    for (const Sum& form : dimensions.family.forms) {
        const Sign sign = sign_at(form, dimensions);
        if (sign != Sign::zero) others.push_back(form);
        if (sign == Sign::zero) hold.push_back(spell(form, "=", dimensions.texts));
        if (sign != Sign::symbolic) continue;
        may_hold.push_back(spell(form, "=", dimensions.texts));
        open.push_back(value_at(form, dimensions));
    }
    constexpr std::string_view rule = "the general case does not stand for a special linkage";
    dimensions.node.require(hold.size() < 2,
                            fmt::format("{}, and here {}", rule, fmt::join(hold, " and ")));
    if (!hold.empty()) {
        for (const Sum& form : others) require(dimensions, form, unequal, rule);
    } else if (may_hold.size() > 1) {
        dimensions.scope.provisos.push_back(
            {Proviso::Kind::at_most_one_zero, open,
             fmt::format("at most one of {} holds", fmt::join(may_hold, ", "))});
    }
}

void check_rotor_count(Dimensions& dimensions, const Pattern& pattern, std::size_t modes) {
    const bool mirrored =
        degenerate_bars(pattern) == 1 && !some_slack_margin_is(Sign::zero, dimensions);
    require_slacks(dimensions, mirrored ? greater : at_least, "rule 6: the loop must close");
    dimensions.node.require(
        modes == (mirrored ? 2U : 1U),
        mirrored ? "rule 6: this linkage has two modes" : "rule 6: this linkage has one mode");
}

/// Checks that no values of the symbols let the loop move, though no slack shows it by its sign.
void check_never_moves(Dimensions& dimensions) {
    constexpr std::string_view rule =
        "with no case, the slacks must show that the linkage does not move";
    dimensions.node.require(some_slack_margin_is(Sign::symbolic, dimensions), rule);
    bool degenerate = false;
    for (std::size_t k = 0; k < dimensions.values.size(); ++k) {
        Sum alone;
        alone.signs[k] = 1;
        for (const Sum& margin : margins(alone, 1, dimensions.family)) {
            if (sign_at(margin, dimensions) == Sign::zero) {
                degenerate = true;
            } else {
                require(dimensions, margin, greater, "a dimension must lie in its range");
            }
        }
    }
    Dimensions moving = dimensions;
    require_slacks(moving, degenerate ? at_least : greater, rule);
    dimensions.node.require(!find_conflict(moving.scope).empty(), rule);
}

}  // namespace

Dimensions read_dimensions(const Node& node, const Family& family) {
    const bool bennett = family.loop == Loop::bennett;
    std::vector<std::string_view> names = family.dimensions;
    if (bennett) names.insert(names.begin(), "a");
    node.allow_keys(names);

    Dimensions result{node, family, {}, {}, {}, {}};
    for (const std::string_view name : names) {
        const Real value = read_expression(node[name], result.scope);
        const std::string& text = node[name].text();
        result.summary += fmt::format("{}{} = {}", result.summary.empty() ? "" : ", ", name, text);
        if (name == "a") {
            const Sign sign = sign_of(value);
            node[name].require(sign == Sign::positive || sign == Sign::symbolic,
                               "this must be shown to be positive");
            if (sign == Sign::symbolic)
                result.scope.provisos.push_back({Proviso::Kind::positive, {value}, text + " > 0"});
            continue;
        }
        result.values.push_back(value);
        result.texts.push_back(text.find_first_of("+-") == text.npos ? text : "(" + text + ")");
    }
    return result;
}

void check_fit(Dimensions& dimensions, const Pattern& pattern, std::size_t modes) {
    check_entries(dimensions, pattern);
    if (pattern.kind == Kind::degenerate) {
        check_rotor_count(dimensions, pattern, modes);
    } else if (pattern.kind == Kind::general && pattern.family.loop != Loop::bennett) {
        require_slacks(dimensions, greater, "a linkage with modes must move");
        check_not_special(dimensions);
    } else {
        // Rule 2 has shown that these modes are real, so the slacks need no check.
        for (const Sum& form : pattern.family.forms) {
            if (vanishes(form, pattern)) continue;
            require(dimensions, form, unequal, "no form may vanish but those of the pattern");
        }
    }
}

void check_motionless(Dimensions& dimensions) {
    const bool open = some_slack_margin_is(Sign::negative, dimensions);
    const auto is_degenerate = [&](const Real& value) {
        return sign_of(value) == Sign::zero ||
               (dimensions.family.twisted() && sign_of(Real{GiNaC::Pi} - value) == Sign::zero);
    };
    if (!open && (!some_slack_margin_is(Sign::zero, dimensions) ||
                  std::ranges::any_of(dimensions.values, is_degenerate))) {
        check_never_moves(dimensions);
        return;
    }
    for (std::size_t k = 0; k < dimensions.values.size(); ++k) {
        // A loop that only just closes is rigid, unless a degenerate bar lets a link spin.
        require_range(dimensions, k, at_least, "must lie in its range");
        if (!open) require_range(dimensions, k, greater, "must not be degenerate in a rigid loop");
    }
}

}  // namespace poise::proofs
