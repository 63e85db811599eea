#include "proofs/family/point.hpp"

#include <fmt/core.h>
#include <ginac/ginac.h>

#include <algorithm>
#include <map>

#include "proofs/common/limits.hpp"
#include "proofs/values/compare.hpp"

namespace poise::proofs {
namespace {

/// Values of the symbols. GiNaC's own substitution would know no limits.
struct Point {
    const Node& node;
    std::map<GiNaC::ex, Real, GiNaC::ex_is_less> values{};

    Real value_of(const Real& x) const { return value_of(x.above) * inverse(value_of(x.below)); }

    Real inverse(const Real& x) const {
        const Sign sign = sign_of(x);
        node.require(sign == Sign::positive || sign == Sign::negative,
                     "each divisor must be shown not to be zero at the point");
        return Real{1} / x;
    }

    Real power(Real base, GiNaC::numeric exponent) const {
        // Nested square roots give exponents whose denominators are powers of two.
        for (; exponent.denom().is_even(); exponent *= 2) {
            const Sign sign = sign_of(base);
            node.require(sign == Sign::positive || sign == Sign::zero,
                         "each radicand must be shown not to be negative at the point");
            base = sign == Sign::zero ? Real{} : square_root(base);
        }
        return raised(exponent.is_negative() ? inverse(base) : base, abs(exponent).to_int());
    }

    Real value_of(const GiNaC::ex& e) const {
        using namespace GiNaC;
        spend(1);
        if (is_a<symbol>(e)) return values.at(e);
        if (e.nops() == 0) return real(e);
        Real result = value_of(e.op(0));
        if (is_exactly_a<GiNaC::power>(e)) return power(result, ex_to<numeric>(e.op(1)));
        if (is_ex_the_function(e, sin)) return sine(result);
        if (is_ex_the_function(e, cos)) return cosine(result);
        if (is_ex_the_function(e, atan)) return arctangent(result);
        for (std::size_t k = 1; k < e.nops(); ++k) {
            const Real next = value_of(e.op(k));
            result = is_exactly_a<add>(e) ? result + next : result * next;
        }
        return result;
    }

    bool meets(const Proviso& proviso) const {
        using enum Proviso::Kind;
        const auto fails = [&](const Real& x) {
            const Sign sign = sign_of(value_of(x));
            if (sign == Sign::zero) return proviso.kind != not_negative;
            if (sign != Sign::negative) return sign != Sign::positive;
            return proviso.kind == positive || proviso.kind == not_negative;
        };
        return std::ranges::count_if(proviso.values, fails) <=
               (proviso.kind == at_most_one_zero ? 1 : 0);
    }
};

}  // namespace

std::vector<std::pair<std::string, std::string>> check_point(const Node& node, const Scope& scope) {
    node.require(!scope.symbols.empty(), "only dimensions with symbols have a point");
    Point point{node};
    std::vector<std::pair<std::string, std::string>> result;
    for (const Node& item : node.items(scope.symbols.size())) {
        const std::vector<Node> fields = item.items(2);
        const auto symbol = scope.symbols.find(fields[0].text());
        fields[0].require(symbol != scope.symbols.end(), "this must be a symbol of the claim");
        Scope own;
        const Real value = read_expression(fields[1], own);
        fields[1].require(own.symbols.empty() && sign_of(value) == Sign::positive,
                          "this must be shown to be a positive constant");
        fields[0].require(point.values.emplace(symbol->second, value).second,
                          "a symbol may occur only once");
        result.emplace_back(fields[0].text(), fields[1].text());
    }
    for (const Proviso& proviso : scope.provisos) {
        node.require(point.meets(proviso),
                     fmt::format("the point must be shown to meet this: {}", proviso.text));
    }
    return result;
}

}  // namespace poise::proofs
