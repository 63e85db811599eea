#include "algebra/toric/laurent.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/vanishes.hpp"

namespace poise {
namespace {

// No text can spell these, so they differ from every symbol in a coefficient.
constexpr std::array<const char*, 2> unknowns{"<z1>", "<z2>"};

/// A primitive polynomial as one Scalar, for FLINT to factor.
Scalar flattened(const Laurent& f) {
    Scalar sum;
    const Laurent polynomial = primitive(f);
    const std::vector<Scalar> z = share_variables({symbol(unknowns[0]), symbol(unknowns[1])});
    for (const auto& [exponent, coefficient] : polynomial.terms())
        sum += coefficient * (pow(z[0], exponent.x) * pow(z[1], exponent.y));
    return sum;
}

Laurent unflattened(const Scalar& x) {
    Laurent result;
    Point exponent;
    for (const Scalar& in_z2 : coefficients(x, unknowns[0])) {
        exponent.y = 0;
        for (const Scalar& coefficient : coefficients(in_z2, unknowns[1])) {
            result.add(exponent, coefficient);
            ++exponent.y;
        }
        ++exponent.x;
    }
    return primitive(result);
}

std::string power(const std::string& name, long exponent) {
    if (exponent == 0) return "";
    if (exponent < 0) return name + "^(" + std::to_string(exponent) + ")";
    return exponent == 1 ? name : name + "^" + std::to_string(exponent);
}

template <class Terms>
auto place_of(Terms& terms, Point exponent) {
    return std::ranges::lower_bound(terms, exponent, {}, &Laurent::Terms::value_type::first);
}

/// Adds f(b) to a, for a linear f that shifts every exponent alike. Most terms are there already,
/// so it works in place, from the top.
template <class Map>
void merge(Laurent::Terms& a, const Laurent::Terms& b, Point shift, Map f) {
    std::size_t old = 0;
    std::size_t size = a.size();
    for (const auto& term : b) {
        while (old < a.size() && a[old].first < term.first + shift) ++old;
        if (old == a.size() || a[old].first != term.first + shift) ++size;
    }
    old = a.size();
    if (size > a.capacity()) a.reserve(2 * size);
    a.resize(size);
    bool cancelled = false;
    for (auto term = b.rbegin(); term != b.rend(); ++term) {
        const Point at = term->first + shift;
        while (old > 0 && at <= a[old - 1].first) {
            const bool found = a[--old].first == at;
            if (old != size - 1) a[size - 1] = std::exchange(a[old], {});
            if (found) break;
            --size;
        }
        auto& [exponent, coefficient] = a[--size];
        exponent = at;
        coefficient += f(term->second);
        cancelled = cancelled || coefficient.is_zero();
    }
    if (cancelled) std::erase_if(a, [](const auto& term) { return term.second.is_zero(); });
}

}  // namespace

Scalar Laurent::operator[](Point exponent) const {
    const auto found = place_of(terms_, exponent);
    return found == terms_.end() || found->first != exponent ? Scalar() : found->second;
}

void Laurent::add(Point exponent, const Scalar& coefficient) {
    if (coefficient.is_zero()) return;
    const auto place = place_of(terms_, exponent);
    if (place == terms_.end() || place->first != exponent) {
        terms_.emplace(place, exponent, coefficient);
        return;
    }
    place->second += coefficient;
    if (place->second.is_zero()) terms_.erase(place);
}

void Laurent::add_multiple(const Scalar& coefficient, Point exponent, const Laurent& f) {
    if (f.is_zero()) return;
    if (coefficient == 1) return merge(terms_, f.terms_, exponent, std::identity());
    merge(terms_, f.terms_, exponent, [&](const Scalar& y) { return coefficient * y; });
}

Laurent operator+(Laurent a, const Laurent& b) {
    merge(a.terms_, b.terms_, {}, std::identity());
    return a;
}

Laurent operator-(Laurent a, const Laurent& b) {
    merge(a.terms_, b.terms_, {}, std::negate());
    return a;
}

void Laurent::add_product(const Laurent& a, const Laurent& b, bool negated) {
    const bool in_order = a.terms_.size() <= b.terms_.size();
    for (const auto& [exponent, coefficient] : (in_order ? a : b).terms_)
        add_multiple(negated ? -coefficient : coefficient, exponent, in_order ? b : a);
}

Laurent operator*(const Laurent& a, const Laurent& b) {
    Laurent result;
    result.add_product(a, b);
    return result;
}

Polygon newton_polygon(const Laurent& f) {
    std::vector<Point> support;
    for (const auto& term : f.terms()) support.push_back(term.first);
    return convex_hull(support);
}

Laurent euler_derivative(const Laurent& f, Point direction) {
    Laurent result;
    for (const auto& [exponent, coefficient] : f.terms()) {
        result.add(exponent, coefficient * (exponent.x * direction.x + exponent.y * direction.y));
    }
    return result;
}

Laurent substitute(const Laurent& f, const Substitution& values) {
    Laurent result;
    for (const auto& [exponent, coefficient] : f.terms()) {
        result.add(exponent, substitute(coefficient, values));
    }
    return result;
}

Scalar pairing(const Laurent& functional, const Laurent& f) {
    if (f.is_zero()) return {};
    Scalar sum;
    auto next = place_of(functional.terms(), f.terms().front().first);
    for (const auto& [exponent, coefficient] : f.terms()) {
        while (next != functional.terms().end() && next->first < exponent) ++next;
        if (next != functional.terms().end() && next->first == exponent)
            sum += next->second * coefficient;
    }
    return sum;
}

Laurent primitive(const Laurent& f) {
    if (f.is_zero()) return f;
    std::vector<Scalar> values;
    for (auto term = f.terms().rbegin(); term != f.terms().rend(); ++term) {
        values.push_back(term->second);
    }
    values = primitive(std::move(values));
    const Point corner = bounding_box(newton_polygon(f)).front();
    Laurent result;
    for (const auto& term : f.terms()) {
        result.add(term.first - corner, values.back());
        values.pop_back();
    }
    return result;
}

Laurent weighted_sum(const std::vector<Laurent>& polynomials, const std::vector<Scalar>& weights) {
    Laurent sum;
    for (std::size_t k = 0; k < weights.size(); ++k) {
        if (!weights[k].is_zero()) sum.add_multiple(weights[k], {}, polynomials[k]);
    }
    return sum;
}

bool divides(const Laurent& g, Laurent f) {
    if (f.is_zero() || g.is_zero()) return f.is_zero();
    // The quotient's box is what that of f has beyond that of g.
    const auto box = [](const Laurent& p) {
        const auto [low, high] = std::ranges::minmax_element(
            p.terms(), {}, [](const auto& term) { return term.first.y; });
        return std::pair<Point, long>{{p.terms().front().first.x, low->first.y}, high->first.y};
    };
    const auto [least, top] = std::pair(box(f).first - box(g).first, box(f).second - box(g).second);
    const auto& [lead, coefficient] = g.terms().back();
    while (!f.is_zero()) {
        const auto [exponent, value] = f.terms().back();
        const Point shift = exponent - lead;
        if (shift.x >= least.x && shift.y >= least.y && shift.y <= top) {
            f.add_multiple(-value / coefficient, shift, g);
        } else if (!vanishes(value)) {
            return false;
        }
        // With square roots, a difference that is zero need not look so.
        f.add(exponent, -f[exponent]);
    }
    return true;
}

Laurent gcd(const Laurent& a, const Laurent& b) {
    if (divides(b, a)) return primitive(b);
    if (divides(a, b)) return primitive(a);
    return unflattened(gcd(flattened(a), flattened(b)));
}

std::vector<Laurent> irreducible_factors(const Laurent& f) {
    std::vector<Laurent> result;
    for (const Scalar& factor : irreducible_factors(flattened(f))) {
        result.push_back(unflattened(factor));
    }
    return result;
}

std::string infix(const Laurent& f) {
    std::vector<Scalar> values;
    std::vector<std::string> names;
    for (auto term = f.terms().rbegin(); term != f.terms().rend(); ++term) {
        const auto [p, q] = term->first;
        values.push_back(term->second);
        names.push_back(power("z1", p) + (p != 0 && q != 0 ? "*" : "") + power("z2", q));
    }
    return infix_sum(values, names);
}

}  // namespace poise
