#include "algebra/toric/toric.hpp"

#include <algorithm>
#include <stdexcept>

#include "algebra/exact/vanishes.hpp"

namespace poise {
namespace {

bool fits(const Polygon& inner, Point shift, const Polygon& outer) {
    return std::ranges::all_of(inner,
                               [&](Point corner) { return contains(outer, corner + shift); });
}

Polygon polygon_of_divisor(const Laurent& g) {
    if (g.is_zero()) throw std::domain_error("division by zero");
    return newton_polygon(g);
}

}  // namespace

bool MonomialOrder::operator()(Point a, Point b) const {
    const auto key = [&](Point p) {
        return Point{p.x * first.x + p.y * first.y, p.x * second.x + p.y * second.y};
    };
    return key(a) < key(b);
}

Division toric_divide(Laurent f, const Laurent& g, const MonomialOrder& order) {
    const Polygon divisor = polygon_of_divisor(g);
    const Point lead = std::ranges::max(divisor, order);
    Division result;
    while (!f.is_zero()) {
        const Polygon dividend = newton_polygon(f);
        const Point top = std::ranges::max(dividend, order);
        if (fits(divisor, top - lead, dividend)) {
            const Laurent term(f[top] / g[lead], top - lead);
            result.quotient = std::move(result.quotient) + term;
            f = std::move(f) - term * g;
        } else if (!vanishes(f[top])) {
            result.remainder.add(top, f[top]);
        }
        // With square roots, a difference that is zero need not look so.
        f.add(top, -f[top]);
    }
    return result;
}

LinearDivision division_within(const Polygon& polygon, const Laurent& g,
                               const MonomialOrder& order) {
    const Polygon divisor = polygon_of_divisor(g);
    LinearDivision division{g, order, std::ranges::max(divisor, order), {}, {}};
    std::vector<Point> points = lattice_points(polygon);
    std::ranges::sort(points, order);
    for (const Point point : points) {
        const bool cancelled = fits(divisor, point - division.lead, polygon);
        (cancelled ? division.cancelled : division.left).push_back(point);
    }
    return division;
}

Laurent remainder_functional(const LinearDivision& division, Point monomial) {
    const Scalar factor = -1 / division.divisor[division.lead];
    Laurent functional(1, monomial);
    for (const Point top : division.cancelled) {
        if (division.order(top, monomial)) continue;
        Scalar sum;
        for (const auto& [exponent, coefficient] : division.divisor.terms()) {
            const Scalar weight = functional[exponent + top - division.lead];
            if (!weight.is_zero()) sum += coefficient * weight;
        }
        functional.add(top, sum * factor);
    }
    return functional;
}

}  // namespace poise
