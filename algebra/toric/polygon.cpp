#include "algebra/toric/polygon.hpp"

#include <algorithm>
#include <numeric>

namespace poise {
namespace {

long turn(Point a, Point b) { return a.x * b.y - a.y * b.x; }

/// How many steps of each edge a summand takes. The steps must add up to zero.
using Share = std::vector<long>;

std::vector<Share> closed_shares(const std::vector<Edge>& sides) {
    std::vector<Share> result;
    Share share(sides.size());
    while (true) {
        std::size_t k = 0;
        while (k < sides.size() && share[k] == sides[k].count) share[k++] = 0;
        if (k == sides.size()) return result;
        ++share[k];
        Point end;
        for (k = 0; k < sides.size(); ++k) end = end + share[k] * sides[k].step;
        if (end == Point{}) result.push_back(share);
    }
}

Polygon summand(const std::vector<Edge>& sides, const Share& share) {
    std::vector<Point> corners{Point{}};
    for (std::size_t k = 0; k < sides.size(); ++k) {
        corners.push_back(corners.back() + share[k] * sides[k].step);
    }
    return convex_hull(corners);
}

/// Extends `taken` in every way that uses up `left`, with shares from `first` on.
void distribute(const std::vector<Edge>& sides, const std::vector<Share>& shares, std::size_t first,
                const Share& left, std::vector<Polygon>& taken,
                std::vector<std::vector<Polygon>>& result) {
    if (std::ranges::all_of(left, [](long count) { return count == 0; })) {
        if (taken.size() > 1) result.push_back(taken);
        return;
    }
    for (std::size_t k = first; k < shares.size(); ++k) {
        Share rest(left.size());
        std::ranges::transform(left, shares[k], rest.begin(), std::minus());
        if (std::ranges::min(rest) < 0) continue;
        taken.push_back(summand(sides, shares[k]));
        distribute(sides, shares, k, rest, taken, result);
        taken.pop_back();
    }
}

}  // namespace

Polygon convex_hull(std::vector<Point> points) {
    std::ranges::sort(points);
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < 3) return points;
    Polygon hull;
    hull.reserve(points.size() + 1);
    for (int half = 0; half < 2; ++half) {
        const std::size_t floor = hull.size();
        for (const Point point : points) {
            while (hull.size() >= floor + 2 &&
                   turn(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

std::vector<Edge> edges(const Polygon& polygon) {
    std::vector<Edge> result;
    for (std::size_t k = 0; polygon.size() > 1 && k < polygon.size(); ++k) {
        const Point side = polygon[(k + 1) % polygon.size()] - polygon[k];
        const long count = std::gcd(side.x, side.y);
        result.push_back({polygon[k], {side.x / count, side.y / count}, count});
    }
    return result;
}

bool contains(const Polygon& polygon, Point point) {
    if (polygon.empty()) return false;
    if (polygon.size() < 3 && (point < polygon.front() || polygon.back() < point)) return false;
    for (std::size_t k = 0; k < polygon.size(); ++k) {
        if (turn(polygon[(k + 1) % polygon.size()] - polygon[k], point - polygon[k]) < 0) {
            return false;
        }
    }
    return true;
}

std::vector<Point> lattice_points(const Polygon& polygon) {
    std::vector<Point> result;
    if (polygon.empty()) return result;
    const auto [low, high] = std::ranges::minmax(bounding_box(polygon));
    for (long x = low.x; x <= high.x; ++x) {
        for (long y = low.y; y <= high.y; ++y) {
            if (contains(polygon, {x, y})) result.push_back({x, y});
        }
    }
    return result;
}

Polygon bounding_box(const Polygon& polygon) {
    if (polygon.empty()) return {};
    const auto [left, right] = std::ranges::minmax(polygon, {}, &Point::x);
    const auto [low, high] = std::ranges::minmax(polygon, {}, &Point::y);
    return convex_hull({{left.x, low.y}, {right.x, low.y}, {right.x, high.y}, {left.x, high.y}});
}

Polygon minkowski_sum(const Polygon& a, const Polygon& b) {
    std::vector<Point> sums;
    sums.reserve(a.size() * b.size());
    for (const Point p : a) {
        for (const Point q : b) sums.push_back(p + q);
    }
    return convex_hull(sums);
}

std::vector<std::vector<Polygon>> minkowski_decompositions(const Polygon& polygon) {
    const std::vector<Edge> sides = edges(polygon);
    Share all;
    for (const Edge& side : sides) all.push_back(side.count);
    std::vector<std::vector<Polygon>> result;
    std::vector<Polygon> taken;
    distribute(sides, closed_shares(sides), 0, all, taken, result);
    std::ranges::stable_sort(result, {}, &std::vector<Polygon>::size);
    return result;
}

}  // namespace poise
