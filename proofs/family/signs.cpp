#include "proofs/family/signs.hpp"

#include <algorithm>

namespace poise::proofs {
namespace {

/// The signs that the coefficients alone leave open.
Signs plain_signs(const Polynomial& value) {
    Signs result{false, false, false};
    for (const auto& term : value.terms) {
        (cln::minusp(term.second) ? result.negative : result.positive) = true;
    }
    result.zero = result.negative == result.positive;
    return result;
}

Signs operator*(const Signs& a, const Signs& b) {
    return {(a.negative && b.positive) || (a.positive && b.negative), a.zero || b.zero,
            (a.positive && b.positive) || (a.negative && b.negative)};
}

Signs signs_of_factor(const Polynomial& factor, const Facts& facts) {
    Signs result = plain_signs(factor);
    if (!result.zero || factor.is_zero()) return result;
    result.zero = !is_nonzero(factor, facts);
    if (!facts.assumption) return result;
    const auto ratio = quotient(factor, facts.assumption->excess);
    if (!ratio || ratio->terms.size() != 1) return result;
    const bool holds = facts.assumption->holds;
    return plain_signs(*ratio) * Signs{!holds, !holds && result.zero, holds};
}

/// x - 1, x - y and x y - 1 for the symbols x and y. On a special pattern a form can vanish only
/// where a twist is pi/2, or two symbols are equal or supplementary, so no factoring is needed.
std::vector<Polynomial> binomials(std::size_t symbols) {
    std::vector<Polynomial> result;
    for (std::size_t j = 0; j < symbols; ++j) {
        const Polynomial x = variable(first_symbol + j);
        result.push_back(x - constant(1));
        for (std::size_t k = 0; k < j; ++k) {
            result.push_back(x - variable(first_symbol + k));
            result.push_back(x * variable(first_symbol + k) - constant(1));
        }
    }
    return result;
}

}  // namespace

Facts facts_of(const Pattern& pattern) {
    const Family& family = pattern.family;
    Facts facts;
    if (pattern.kind == Kind::general && family.loop != Loop::bennett) {
        // The case stands for geometries that move, but any one of its forms may vanish.
        for (const Sum& slack : family.slacks) {
            facts.known_factors.push_back(value_of(slack, pattern));
        }
        return facts;
    }
    for (const Polynomial& binomial : binomials(pattern.symbols.size())) {
        const auto has_factor = [&](const Sum& form) {
            return !vanishes(form, pattern) && quotient(value_of(form, pattern), binomial);
        };
        if (std::ranges::any_of(family.forms, has_factor)) facts.known_factors.push_back(binomial);
    }
    return facts;
}

bool is_nonzero(Polynomial value, const Facts& facts) {
    if (value.is_zero()) return false;
    for (const auto& term : value.terms) {
        if (term.first[z1] != 0 || term.first[z2] != 0 || term.first[unit] != 0) return false;
    }
    for (const Polynomial& factor : facts.known_factors) {
        while (plain_signs(value).zero) {
            auto rest = quotient(value, factor);
            if (!rest) break;
            value = std::move(*rest);
        }
    }
    return !plain_signs(value).zero;
}

Signs signs_of(const Product& product, const Facts& facts) {
    Signs result{false, false, true};
    for (auto factor = product.begin(); factor != product.end(); ++factor) {
        if (std::find(product.begin(), factor, *factor) != factor) continue;
        Signs signs = signs_of_factor(*factor, facts);
        if (std::count(factor, product.end(), *factor) % 2 == 0) {
            signs = {false, signs.zero, signs.negative || signs.positive};
        }
        result = result * signs;
    }
    return result;
}

}  // namespace poise::proofs
