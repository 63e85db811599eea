#pragma once

// Toric division (Moore 2009, section 2.5): division that never leaves the dividend's Newton
// polygon, and divides by one corner coefficient of the divisor only.

#include <vector>

#include "algebra/toric/laurent.hpp"

namespace poise {

/// Monomials are ranked by their extent along `first`, and ties by that along `second`.
struct MonomialOrder {
    Point first{1, 0};
    Point second{0, 1};

    bool operator()(Point a, Point b) const;
};

struct Division {
    Laurent quotient;
    Laurent remainder;
};

/// f = quotient · g + remainder, where the remainder is zero exactly if g divides f.
Division toric_divide(Laurent f, const Laurent& g, const MonomialOrder& order = {});

/// Division by g within a fixed polygon, which makes the remainder linear in the dividend.
struct LinearDivision {
    Laurent divisor;
    MonomialOrder order;
    /// The divisor's highest monomial.
    Point lead;
    /// The monomials that multiples of the divisor can cancel, and the others, lowest first.
    std::vector<Point> cancelled;
    std::vector<Point> left;
};
LinearDivision division_within(const Polygon& polygon, const Laurent& g,
                               const MonomialOrder& order);

/// The functional whose `pairing` with a dividend is the remainder's coefficient at one of the
/// monomials `left`. It vanishes on every multiple of the divisor within the polygon.
Laurent remainder_functional(const LinearDivision& division, Point monomial);

}  // namespace poise
