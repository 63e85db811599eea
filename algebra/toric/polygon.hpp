#pragma once

// Convex polygons with corners on the integer lattice.

#include <compare>
#include <vector>

namespace poise {

struct Point {
    long x = 0;
    long y = 0;

    friend auto operator<=>(const Point&, const Point&) = default;
    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(long k, Point a) { return {k * a.x, k * a.y}; }
};

/// The corners, counter-clockwise from the least. A segment has two, and a point one.
using Polygon = std::vector<Point>;

/// A side: `count` equal steps, each from one lattice point to the next.
struct Edge {
    Point start;
    Point step;
    long count = 0;
};

Polygon convex_hull(std::vector<Point> points);
/// A segment has two, there and back.
std::vector<Edge> edges(const Polygon& polygon);
bool contains(const Polygon& polygon, Point point);
std::vector<Point> lattice_points(const Polygon& polygon);
/// The smallest rectangle along the axes that holds the polygon.
Polygon bounding_box(const Polygon& polygon);
Polygon minkowski_sum(const Polygon& a, const Polygon& b);

/// Every way to write the polygon as a Minkowski sum of two or more lattice polygons that are not
/// points, up to their order and position. Each summand has its least corner at the origin.
std::vector<std::vector<Polygon>> minkowski_decompositions(const Polygon& polygon);

}  // namespace poise
