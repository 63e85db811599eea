#include "proofs/family/pattern.hpp"

#include <algorithm>
#include <bit>

namespace poise::proofs {
namespace {

/// Every value that a dimension may have, given the pattern's symbols.
std::vector<Entry> allowed_entries(const Pattern& pattern) {
    const Family& family = pattern.family;
    std::vector<Entry> result;
    for (std::size_t k = 0; k < pattern.symbols.size(); ++k) {
        const std::string name(family.dimensions[pattern.symbols[k]]);
        result.push_back({1, k, 0, name});
        if (family.twisted()) result.push_back({-1, k, 2, "pi - " + name});
    }
    if (family.twisted()) result.push_back({0, 0, 1, "pi/2"});
    if (family.loop != Loop::bennett) result.push_back({0, 0, 0, "0"});
    if (family.loop == Loop::spherical) result.push_back({0, 0, 2, "pi"});
    return result;
}

Kind kind_of(const Node& node, const Pattern& pattern) {
    const std::size_t bound = pattern.entries.size() - pattern.symbols.size();
    if (bound == 0) return Kind::general;
    if (const std::size_t bars = degenerate_bars(pattern); bars > 0) {
        node.require(bars == bound, "a degenerate case's other dimensions must be symbols");
        return Kind::degenerate;
    }
    const auto forms = static_cast<std::size_t>(std::popcount(vanishing_forms(pattern)));
    node.require(forms >= pattern.family.special,
                 "the pattern must be general, special or degenerate");
    // The forms are independent, so their solutions are an affine space that holds the pattern and
    // has one dimension less for each. It is the pattern if it has as many dimensions.
    node.require(forms == bound, "the pattern must be the whole solution set of its forms");
    return Kind::special;
}

}  // namespace

Pattern read_pattern(const Node& node, const Family& family) {
    node.allow_keys(family.dimensions);
    Pattern pattern{family, {}, {}};
    for (std::size_t k = 0; k < family.dimensions.size(); ++k) {
        if (node[family.dimensions[k]].text() == family.dimensions[k]) pattern.symbols.push_back(k);
    }
    const std::vector<Entry> allowed = allowed_entries(pattern);
    std::vector<std::string_view> texts;
    texts.reserve(allowed.size());
    for (const Entry& entry : allowed) texts.emplace_back(entry.text);
    for (const std::string_view name : family.dimensions) {
        pattern.entries.push_back(allowed[node[name].choice(texts)]);
    }
    pattern.kind = kind_of(node, pattern);
    return pattern;
}

bool vanishes(const Sum& sum, const Pattern& pattern) {
    std::array<int, 4> multiples{};
    int right_angles = 2 * sum.pis;
    for (std::size_t k = 0; k < pattern.entries.size(); ++k) {
        const Entry& entry = pattern.entries[k];
        multiples[entry.symbol] += sum.signs[k] * entry.sign;
        right_angles += sum.signs[k] * entry.right_angles;
    }
    return right_angles == 0 && multiples == std::array<int, 4>{};
}

unsigned vanishing_forms(const Pattern& pattern) {
    unsigned result = 0;
    for (std::size_t k = 0; k < pattern.family.forms.size(); ++k) {
        if (vanishes(pattern.family.forms[k], pattern)) result |= 1U << k;
    }
    return result;
}

std::size_t degenerate_bars(const Pattern& pattern) {
    return static_cast<std::size_t>(std::ranges::count_if(pattern.entries, &Entry::degenerate));
}

HalfTwist half_twist(const Entry& entry) {
    const Polynomial one = constant(1);
    const Polynomial t = variable(first_symbol + entry.symbol);
    return {entry.sign > 0 ? t : one, entry.sign < 0 ? t : one};
}

Polynomial value_of(const Sum& sum, const Pattern& pattern) {
    Polynomial length;
    Polynomial turn = constant(1);  // exp(i sum / 2), up to a real factor
    for (std::size_t k = 0; k < pattern.entries.size(); ++k) {
        if (sum.signs[k] == 0) continue;
        const Polynomial sign = constant(sum.signs[k]);
        const auto [s, c] = half_twist(pattern.entries[k]);
        length += sign * variable(first_symbol + pattern.entries[k].symbol);
        turn = turn * (c + variable(unit) * sign * s);
    }
    return pattern.family.twisted() ? coefficient(turn, unit, 1) : length;
}

}  // namespace poise::proofs
