#include "algebra/linear/sparse.hpp"

#include <algorithm>
#include <functional>
#include <stdexcept>

#include "base/deadline.hpp"

namespace poise {
namespace {

Monomial product(const Monomial& a, const Monomial& b) {
    if (b[0] == 0) return a;
    std::array<std::uint16_t, 2 * Monomial().size()> all{};
    std::ranges::merge(a, b, all.begin(), std::greater());
    Monomial result;
    if (all[result.size()] != 0) throw std::length_error("a monomial's degree is too high");
    std::copy_n(all.begin(), result.size(), result.begin());
    return result;
}

template <class Key>
void add_term(std::map<Key, Rational>& sum, const Key& key, Rational value) {
    const auto place = sum.lower_bound(key);
    if (place == sum.end() || place->first != key) {
        sum.emplace_hint(place, key, std::move(value));
        return;
    }
    place->second = place->second + value;
    if (place->second.sign() == 0) sum.erase(place);
}

}  // namespace

std::size_t degree(const Monomial& monomial) {
    return static_cast<std::size_t>(std::ranges::find(monomial, 0) - monomial.begin());
}

Sparse constant(const Rational& value) {
    return value.sign() == 0 ? Sparse() : Sparse{{Monomial{}, value}};
}

Rational constant_term(const Sparse& p) {
    return p.empty() || p.begin()->first[0] != 0 ? Rational() : p.begin()->second;
}

void add(Sparse& sum, const Rational& factor, const Sparse& p, const Monomial& shift) {
    if (factor.sign() == 0) return;
    for (const auto& [monomial, value] : p) add_term(sum, product(monomial, shift), factor * value);
}

void add_product(Sparse& sum, const Rational& factor, const Sparse& a, const Sparse& b) {
    for (const auto& [monomial, value] : a) add(sum, factor * value, b, monomial);
}

Sparse times(const Monomial& shift, const Sparse& p) {
    Sparse result;
    add(result, 1, p, shift);
    return result;
}

Sparse rate(const Sparse& p) {
    Sparse result;
    for (const auto& [monomial, value] : p) {
        for (std::size_t k = 0; k < degree(monomial); ++k) {
            Monomial changed = monomial;
            ++changed[k];
            std::ranges::sort(changed, std::greater());
            add_term(result, changed, value);
        }
    }
    return result;
}

std::vector<Monomial> monomials(const std::vector<std::size_t>& unknowns, std::size_t degree) {
    if (degree == 0) return {Monomial{}};
    std::vector<Monomial> result;
    for (const Monomial& lower : monomials(unknowns, degree - 1)) {
        for (const std::size_t index : unknowns) {
            if (unknown(index)[0] >= lower[0]) result.push_back(product(lower, unknown(index)));
        }
    }
    return result;
}

LinearSpan::Reduction LinearSpan::reduced(Sparse p) const {
    check_time();
    Reduction result;
    while (!p.empty()) {
        const auto last = std::prev(p.end());
        const auto row = rows_.find(last->first);
        if (row == rows_.end()) {
            result.rest.insert(result.rest.begin(), p.extract(last));
            continue;
        }
        const Rational factor = last->second / row->second.rest.rbegin()->second;
        poise::add(p, -factor, row->second.rest);
        for (const auto& [member, weight] : row->second.weights)
            add_term(result.weights, member, factor * weight);
    }
    return result;
}

std::optional<Weights> LinearSpan::add(Sparse member) {
    Reduction row = reduced(std::move(member));
    for (auto& each : row.weights) each.second = -each.second;
    row.weights[members_++] = 1;
    if (row.rest.empty()) return std::move(row.weights);
    const Monomial leading = row.rest.rbegin()->first;
    rows_.emplace(leading, std::move(row));
    return std::nullopt;
}

}  // namespace poise
