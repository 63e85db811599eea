#pragma once

// The bars and pins that keep a chain's centre of mass at one joint, S (van der Wijk, 2014).

#include <array>
#include <string>
#include <vector>

#include "design/bars/bars.hpp"
#include "design/bars/floating_chain.hpp"

namespace poise {

/// A point as seen from S: one vector for each link of the tree, end to end in a row. In any other
/// pose, each vector has turned with its link, and the point is again their sum.
using Reach = Row;

/// The reach's vector that turns with this link.
Row share(const Reach& reach, std::size_t link);
/// The sum of them all.
Row total(const Reach& reach);

struct LinkagePin {
    std::string name;
    Reach reach;
    /// The parts that it joins.
    std::vector<std::size_t> parts;
};

/// A link of the chain, or an added bar.
struct LinkagePart {
    std::string name;
    /// The link to which it stays parallel.
    std::size_t turns_with = 0;
    Scalar mass;
    Reach com;
    /// About z.
    Scalar inertia;
    /// For a bar, the pins between which it is measured.
    std::array<std::size_t, 2> ends{};
};

struct PrincipalLinkage {
    /// The chain's links, and then the bars.
    std::vector<LinkagePart> parts;
    /// The chain's joints, the principal points, and then the others.
    std::vector<LinkagePin> pins;
    /// Each has a pin, its two neighbours, and the opposite one, all three of which come earlier.
    std::vector<std::array<std::size_t, 4>> parallelograms;
    /// The pin S, and where it is.
    std::size_t pivot = 0;
    Row centre;
    /// Whether its values are right only to double precision.
    bool rounded = false;

    Row place(const Reach& reach) const { return added(centre, 1, total(reach)); }
    Row span(std::size_t from, std::size_t to) const {
        return total(added(pins[to].reach, -1, pins[from].reach));
    }
};

/// The linkage on these principal points, whether they balance it or not.
PrincipalLinkage linkage_on(const FloatingChain& chain, const BarPlan& plan, const Matrix& points);

/// The balanced one. It is exact if the chain is, unless a bar's mass or centre depends on its
/// length. All values must be rational. Throws InputError if there is none.
PrincipalLinkage principal_linkage(const FloatingChain& chain, const BarPlan& plan);

}  // namespace poise
