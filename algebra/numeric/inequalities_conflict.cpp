// Fourier and Motzkin's elimination, with each monomial as an unknown of its own, gives
// consequences of a system. Discriminants and subdivision then look for some that cannot hold.

#include <algorithm>
#include <map>
#include <set>

#include "algebra/exact/sign.hpp"
#include "algebra/numeric/inequalities.hpp"
#include "base/deadline.hpp"

namespace poise {
namespace {

/// Elimination can square the number of inequalities at each step. Leaving some out is safe.
constexpr std::size_t most_consequences = 200;
/// Enough to reach 2^40, and to part roots that differ in the ninth digit.
constexpr int deepest_halving = 48;
constexpr int most_halvings = 400;
/// Halving fills in every lower power, so its cost grows fast with the degree.
constexpr std::size_t most_terms_to_halve = 400;

/// The same sign, with no denominator.
Scalar without_denominator(const Scalar& x) {
    const Scalar below = denominator(x);
    return sign(below) == Sign::positive ? numerator(x) : numerator(x) * below;
}

/// A term's constant part, and the rest.
std::pair<Scalar, Scalar> constant_and_monomial(Term term) {
    Term monomial{1, term.powers};
    std::erase_if(monomial.powers, [](const auto& power) { return power.first->constant; });
    std::erase_if(term.powers, [](const auto& power) { return !power.first->constant; });
    return {to_scalar(term), to_scalar(monomial)};
}

Scalar multiple_of(const Scalar& monomial, const Scalar& polynomial) {
    Scalar sum;
    for (const Term& term : terms(polynomial)) {
        const auto [constant, own] = constant_and_monomial(term);
        if (own == monomial) sum += constant;
    }
    return sum;
}

bool is_in_symbols(const Scalar& x) {
    return std::ranges::all_of(variables(x), [](const VariablePtr& variable) {
        return variable->constant || variable->kind == Variable::Kind::symbol;
    });
}

void add_once(Inequalities& system, const Inequality& each) {
    if (std::ranges::count(system, each) == 0) system.push_back(each);
}

/// What is known of a monomial by itself.
void add_known_bounds(const Scalar& monomial, Inequalities& system) {
    if (sign(monomial) == Sign::positive) add_once(system, {monomial});
    const auto powers = terms(monomial).front().powers;
    for (const auto& [variable, exponent] : powers) {
        const Scalar rest = monomial / Scalar(*variable);
        const bool wave =
            variable->kind == Variable::Kind::sin || variable->kind == Variable::Kind::cos;
        if (!wave || !is_in_symbols(rest)) continue;
        add_once(system, {rest - monomial, false});
        add_once(system, {rest + monomial, false});
    }
}

Inequalities free_of(const Scalar& monomial, const Inequalities& system) {
    Inequalities result;
    std::map<Sign, std::vector<std::pair<Inequality, Scalar>>> sides;
    for (const Inequality& each : system) {
        const Scalar multiple = multiple_of(monomial, each.value);
        if (multiple.is_zero()) result.push_back(each);
        sides[sign(multiple)].emplace_back(each, multiple);
    }
    for (const auto& [lower, up] : sides[Sign::positive]) {
        for (const auto& [upper, down] : sides[Sign::negative]) {
            if (result.size() >= most_consequences) return result;
            add_once(result, {without_denominator(upper.value * up - lower.value * down),
                              lower.strict || upper.strict});
        }
    }
    return result;
}

Inequalities with_consequences(Inequalities system) {
    std::vector<Scalar> unknowns;
    for (Inequality& each : system) {
        each.value = without_denominator(each.value);
        for (const Term& term : terms(each.value)) {
            const Scalar monomial = constant_and_monomial(term).second;
            if (monomial != 1 && std::ranges::count(unknowns, monomial) == 0)
                unknowns.push_back(monomial);
        }
    }
    for (const Scalar& monomial : unknowns) add_known_bounds(monomial, system);
    // Functions go first, which leaves polynomials.
    std::ranges::stable_sort(unknowns, {}, is_in_symbols);
    Inequalities all = system;
    for (const Scalar& monomial : unknowns) {
        check_time();
        system = free_of(monomial, system);
        for (const Inequality& each : system) add_once(all, each);
    }
    return all;
}

bool evidently_fails(const Inequality& each) {
    const Sign evident = sign(each.value);
    return evident == Sign::negative || (evident == Sign::zero && each.strict);
}

/// Whether it is seen to fail: by its coefficients, or because it is a quadratic with a negative
/// leading coefficient, which needs a discriminant that meets the same inequality.
bool never_holds(const Inequality& each) {
    if (evidently_fails(each)) return true;
    return std::ranges::any_of(symbols(each.value), [&](const std::string& name) {
        const std::vector<Scalar> p = coefficients(each.value, name);
        return p.size() == 3 && sign(p[2]) == Sign::negative &&
               never_holds({p[1] * p[1] - 4 * p[0] * p[2], each.strict});
    });
}

/// The positive values of a symbol, cut at 1.
enum class Stretch { below, above, cut };

/// A positive multiple of the polynomial at 1 / (1 + x), at 1 + 2 x, or at 1.
Scalar on_stretch(const Scalar& polynomial, const std::string& name, Stretch stretch) {
    std::vector<Scalar> parts = coefficients(polynomial, name);
    if (stretch == Stretch::above) std::ranges::reverse(parts);
    Scalar step = 1;
    if (stretch != Stretch::cut) step += (stretch == Stretch::above ? 2 : 1) * symbol(name);
    Scalar result;
    for (const Scalar& part : parts) result = result * step + part;
    return result;
}

/// Halves the range of each symbol in turn, until some inequality fails on each piece.
bool fails_piecewise(Inequalities system, int depth, int& halvings) {
    check_time();
    if (std::ranges::any_of(system, evidently_fails)) return true;
    std::erase_if(system, [](const Inequality& each) {
        return sign(each.value) != Sign::unknown || each.value.size() > most_terms_to_halve;
    });
    std::set<std::string> names;
    for (const Inequality& each : system) {
        for (const std::string& name : symbols(each.value)) names.insert(name);
    }
    if (names.empty() || depth == deepest_halving || ++halvings > most_halvings) return false;
    const std::string& name = *std::next(names.begin(), depth % std::ssize(names));
    for (const Stretch stretch : {Stretch::below, Stretch::above, Stretch::cut}) {
        // Strict inequalities that hold on the cut hold beside it too.
        if (stretch == Stretch::cut && std::ranges::all_of(system, &Inequality::strict)) continue;
        Inequalities there = system;
        for (Inequality& each : there) each.value = on_stretch(each.value, name, stretch);
        if (!fails_piecewise(std::move(there), depth + 1, halvings)) return false;
    }
    return true;
}

bool has_no_solution(const Inequalities& system) {
    constexpr std::size_t most_symbols_to_halve = 4;
    Inequalities all = with_consequences(system);
    std::erase_if(all, [](const Inequality& each) { return !is_in_symbols(each.value); });
    if (std::ranges::any_of(all, never_holds)) return true;
    std::set<std::vector<std::string>> groups;
    for (const Inequality& each : all) groups.insert(symbols(each.value));
    return std::ranges::any_of(groups, [&](const std::vector<std::string>& names) {
        Inequalities own = all;
        std::erase_if(own, [&](const Inequality& each) {
            return !std::ranges::includes(names, symbols(each.value));
        });
        int halvings = 0;
        return names.size() <= most_symbols_to_halve && fails_piecewise(own, 0, halvings);
    });
}

}  // namespace

Inequalities conflict_among(Inequalities system) {
    if (!has_no_solution(system)) return {};
    for (std::size_t k = system.size(); k-- > 0;) {
        Inequalities fewer = system;
        fewer.erase(fewer.begin() + static_cast<long>(k));
        if (has_no_solution(fewer)) system = std::move(fewer);
    }
    return system;
}

}  // namespace poise
