#include "proofs/family/threshold.hpp"

#include <ginac/ginac.h>

#include "proofs/values/infix.hpp"

namespace poise::proofs {
namespace {

constexpr std::string_view rule = "rule 5: this must compare polynomials in the case's symbols";

Polynomial polynomial_of(const GiNaC::ex& e, const GiNaC::exvector& symbols, const Node& node) {
    using namespace GiNaC;
    if (is_exactly_a<numeric>(e) && e.info(info_flags::rational)) {
        return proofs::constant(cln::the<cln::cl_RA>(ex_to<numeric>(e).to_cl_N()));
    }
    const bool is_power = is_exactly_a<GiNaC::power>(e) && e.op(1).info(info_flags::posint);
    for (std::size_t k = 0; k < symbols.size(); ++k) {
        if (symbols[k].is_equal(is_power ? e.op(0) : e)) {
            return variable(first_symbol + k, e.degree(symbols[k]));
        }
    }
    const bool is_sum = is_exactly_a<add>(e);
    node.require(is_sum || is_exactly_a<mul>(e), rule);
    Polynomial result = proofs::constant(is_sum ? 0 : 1);
    for (const ex& operand : e) {
        const Polynomial part = polynomial_of(operand, symbols, node);
        result = is_sum ? std::move(result) + part : result * part;
    }
    return result;
}

}  // namespace

Polynomial read_threshold(const Node& node, const Pattern& pattern) {
    Scope scope;
    GiNaC::exvector symbols;
    for (const std::size_t dimension : pattern.symbols) {
        const std::string name(pattern.family.dimensions[dimension]);
        symbols.emplace_back(GiNaC::possymbol(name));
        scope.symbols[name] = symbols.back();
    }
    const Real excess = read_relation(node, scope);
    node.require(scope.symbols.size() == symbols.size() && scope.provisos.empty() &&
                     excess.below.is_equal(1),
                 rule);
    return polynomial_of(excess.above, symbols, node);
}

}  // namespace poise::proofs
