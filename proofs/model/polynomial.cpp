#include "proofs/model/polynomial.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "proofs/common/limits.hpp"

namespace poise::proofs::model {
namespace {

void add_term(Terms& sum, const Factors& factors, const Number& a, const Number& b) {
    spend(4 + factors.size() / 2);
    const auto term = sum.terms.try_emplace(factors).first;
    add_product(term->second, a, b);
    if (cln::zerop(term->second)) sum.terms.erase(term);
    respect(limits::terms, sum.terms.size());
}

char16_t read_factor(const Node& node, std::size_t unknowns) {
    const long factor = node.integer();
    const auto place = static_cast<std::size_t>(std::labs(factor));
    if (place < 1 || place > unknowns) {
        node.reject(fmt::format("a factor must be one of 1 to {}, or its negative", unknowns));
    }
    return static_cast<char16_t>(2 * (place - 1) + (factor < 0 ? 1 : 0));
}

}  // namespace

Number Terms::coefficient(const Factors& factors) const {
    const auto term = terms.find(factors);
    return term == terms.end() ? Number(0) : term->second;
}

bool Terms::has_rates() const {
    return std::ranges::any_of(terms, [](const auto& term) {
        return std::ranges::any_of(term.first, [](char16_t factor) { return factor % 2 == 1; });
    });
}

Factors unknown(std::size_t index) { return {static_cast<char16_t>(2 * index)}; }

void add(Terms& sum, const Number& scale, const Terms& p) {
    if (cln::zerop(scale)) return;
    for (const auto& [factors, value] : p.terms) add_term(sum, factors, scale, value);
}

void add_product(Terms& sum, const Terms& a, const Terms& b) {
    Factors factors;
    for (const auto& [left, x] : a.terms) {
        for (const auto& [right, y] : b.terms) {
            factors.resize(left.size() + right.size());
            std::ranges::merge(left, right, factors.begin());
            add_term(sum, factors, x, y);
        }
    }
}

Terms operator*(const Terms& a, const Terms& b) {
    Terms result;
    add_product(result, a, b);
    return result;
}

Terms rate(const Terms& p) {
    Terms result;
    for (const auto& [factors, value] : p.terms) {
        for (std::size_t k = 0; k < factors.size(); ++k) {
            Factors moving = factors;
            ++moving[k];
            std::ranges::sort(moving);
            add_term(result, moving, value, 1);
        }
    }
    return result;
}

Terms wedge(const Terms& u, const Terms& v) {
    Terms result = rate(u) * v;
    add(result, -1, u * rate(v));
    return result;
}

Terms read_polynomial(const Node& node, std::size_t unknowns) {
    Terms result;
    for (const Node& term : node.items()) {
        const std::vector<Node> fields = term.items();
        term.require(!fields.empty(), "a term must start with a number");
        respect(limits::factors, fields.size() - 1);
        const Number value = read_number(fields[0]);
        term.require(!cln::zerop(value), "a term's coefficient must not be zero");
        Factors factors;
        for (std::size_t k = 1; k < fields.size(); ++k) factors += read_factor(fields[k], unknowns);
        std::ranges::sort(factors);
        term.require(result.terms.emplace(factors, value).second, "a monomial may occur only once");
    }
    return result;
}

}  // namespace poise::proofs::model
