#include "proofs/values/polynomial.hpp"

#include <cln/integer.h>

#include <algorithm>

#include "proofs/common/limits.hpp"

namespace poise::proofs {
namespace {

/// All arithmetic passes through here, which is therefore where the limits are kept.
void add_term(Polynomial& p, const Powers& powers, const cln::cl_RA& value) {
    const auto [term, is_new] = p.terms.try_emplace(powers, value);
    if (!is_new) term->second = term->second + value;
    const std::size_t bits = std::max(bit_size(value), bit_size(term->second));
    if (cln::zerop(term->second)) p.terms.erase(term);
    respect(limits::bits, bits);
    respect(limits::terms, p.terms.size());
    spend(1 + bits / 32 + (bits / 512) * (bits / 512));
}

/// Adds b times one term to p.
void add_multiple(Polynomial& p, const Polynomial& b, const Powers& shift,
                  const cln::cl_RA& scale) {
    for (const auto& [powers, value] : b.terms) {
        Powers sum = powers;
        for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += shift[k];
        const bool unit_squared = sum[unit] == 2;
        if (unit_squared) sum[unit] = 0;
        add_term(p, sum, unit_squared ? -(scale * value) : scale * value);
    }
}

}  // namespace

std::size_t bit_size(const cln::cl_RA& value) {
    return cln::integer_length(cln::numerator(value)) +
           cln::integer_length(cln::denominator(value));
}

Polynomial constant(const cln::cl_RA& value) {
    Polynomial result;
    add_term(result, {}, value);
    return result;
}

Polynomial variable(std::size_t slot, int power) {
    Powers powers{};
    powers.at(slot) = power;
    Polynomial result;
    add_term(result, powers, 1);
    return result;
}

Polynomial& operator+=(Polynomial& a, const Polynomial& b) {
    add_multiple(a, b, {}, 1);
    return a;
}

Polynomial operator+(Polynomial a, const Polynomial& b) {
    a += b;
    return a;
}

Polynomial operator-(Polynomial a, const Polynomial& b) {
    add_multiple(a, b, {}, -1);
    return a;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    Polynomial result;
    spend(a.terms.size());
    for (const auto& [powers, value] : a.terms) add_multiple(result, b, powers, value);
    return result;
}

std::optional<Polynomial> quotient(Polynomial a, const Polynomial& b) {
    if (b.is_zero()) return std::nullopt;
    if (a.is_zero()) return a;
    const Box outer = bounding_box(a);
    const Box inner = bounding_box(b);
    const auto& [lead, lead_value] = *b.terms.rbegin();
    Polynomial result;
    while (!a.is_zero()) {
        Powers shift = a.terms.rbegin()->first;
        for (std::size_t k = 0; k < shift.size(); ++k) {
            shift[k] -= lead[k];
            // Bounding boxes add, so an exact quotient has no term outside their difference.
            if (shift[k] + inner.low[k] < outer.low[k]) return std::nullopt;
            if (shift[k] + inner.high[k] > outer.high[k]) return std::nullopt;
        }
        const cln::cl_RA scale = a.terms.rbegin()->second / lead_value;
        add_term(result, shift, scale);
        add_multiple(a, b, shift, -scale);
    }
    return result;
}

Polynomial euler_derivative(const Polynomial& p, std::size_t slot) {
    Polynomial result;
    for (const auto& [powers, value] : p.terms) add_term(result, powers, value * powers[slot]);
    return result;
}

Polynomial coefficient(const Polynomial& p, std::size_t slot, int power) {
    Polynomial result;
    spend(p.terms.size());
    for (const auto& [powers, value] : p.terms) {
        if (powers[slot] != power) continue;
        Powers rest = powers;
        rest[slot] = 0;
        add_term(result, rest, value);
    }
    return result;
}

std::map<Monomial, Polynomial> coefficients(const Polynomial& p) {
    std::map<Monomial, Polynomial> result;
    for (const auto& [powers, value] : p.terms) {
        Powers rest = powers;
        rest[z1] = rest[z2] = 0;
        add_term(result[{powers[z1], powers[z2]}], rest, value);
    }
    return result;
}

Box hull(const Box& a, const Box& b) {
    Box result{};
    for (std::size_t k = 0; k < result.low.size(); ++k) {
        result.low[k] = std::min(a.low[k], b.low[k]);
        result.high[k] = std::max(a.high[k], b.high[k]);
    }
    return result;
}

Box bounding_box(const Polynomial& p) {
    spend(p.terms.size());
    Box result{p.terms.begin()->first, p.terms.begin()->first};
    for (const auto& term : p.terms) result = hull(result, {term.first, term.first});
    return result;
}

}  // namespace poise::proofs
