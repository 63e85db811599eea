// The size of the general four-bar's angular momentum after division by its closure, as Moore
// (2009, section 3.4.2) counts it.

#include <fmt/core.h>

#include "algebra/toric/toric.hpp"
#include "classify/family/theorem.hpp"
#include "jobs.hpp"

namespace poise::bench {
namespace {

/// Both count as polynomials in z1, and the dividend is multiplied by the divisor's leading
/// coefficient at each step.
Laurent ordinary_remainder(Laurent f, const Laurent& g) {
    const auto degree_of = [](const Laurent& p) { return p.terms().back().first.x; };
    const auto leading = [&](const Laurent& p) {
        Laurent coefficient;
        for (const auto& [exponent, value] : p.terms()) {
            if (exponent.x == degree_of(p)) coefficient.add({0, exponent.y}, value);
        }
        return coefficient;
    };
    while (!f.is_zero() && degree_of(f) >= degree_of(g))
        f = f * leading(g) - leading(f) * Laurent(1, {degree_of(f) - degree_of(g), 0}) * g;
    return f;
}

/// Each coefficient is one equation, which is expanded after its common factors are cancelled.
void print_cost(const std::string& name, const Laurent& remainder) {
    std::size_t additions = 0;
    long multiplications = 0;
    for (const auto& each : remainder.terms()) {
        Scalar equation = 1;
        for (const Scalar& factor : irreducible_factors(each.second)) {
            if (std::ranges::any_of(symbols(factor),
                                    [](const std::string& s) { return s.starts_with("p_"); }))
                equation *= factor;
        }
        const std::vector<Term> all = terms(equation);
        additions += all.size() - 1;
        for (const Term& term : all) {
            multiplications -= abs(term.coefficient) == 1 ? 1 : 0;
            for (const auto& power : term.powers) multiplications += power.second;
        }
    }
    fmt::print("{:<20} {:>9} {:>9} {:>15}\n", name, remainder.terms().size(), additions,
               multiplications);
}

}  // namespace

void print_division_costs() {
    const Family& family = *find_family("four-bar");
    const Loop loop = loop_of(family, shape_of(family, general_pattern(family)));
    const Laurent factor = closure(loop);
    const auto rates = rates_along(factor);
    Laurent angular;
    for (const MomentumPart& part : momentum_of(loop).parts) {
        for (std::size_t angle = 0; !part.linear && angle < rates.size(); ++angle) {
            // The two parts hold different parameters, so i can go into those of one of them.
            for (std::size_t k = 0; k < part.per_rate[angle].size(); ++k)
                angular = angular +
                          part.per_rate[angle][k] * rates[angle] * symbol(fmt::format("p_{}", k));
        }
    }
    angular = primitive(angular);
    fmt::print("\n{:<20} {:>9} {:>9} {:>15}\n", "Remainder", "Equations", "Additions",
               "Multiplications");
    print_cost("Toric division", toric_divide(angular, factor).remainder);
    print_cost("Ordinary division", ordinary_remainder(angular, factor));
}

}  // namespace poise::bench
