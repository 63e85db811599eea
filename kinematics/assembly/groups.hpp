#pragma once

// A structure as a sequence of groups, each of which can be placed once those before it are.

#include <vector>

#include "kinematics/assembly/dyad.hpp"
#include "kinematics/assembly/structure.hpp"

namespace poise::assembling {

struct Group {
    enum class Kind {
        /// One bridge between placed bodies, such as a redundant link.
        tie,
        /// A body on one pivot, and one bridge to it.
        dyad,
        /// A body on three bridges: a Baranov truss with a triangle placed.
        triad,
        /// Two bodies on pivots, and two bridges between them: the truss with a bar placed.
        tetrad,
        /// A body that no other kind reaches. It is kept as it is on its one pivot.
        unsolved
    };
    Kind kind = Kind::unsolved;
    /// Those other than the bridges.
    std::vector<std::size_t> bodies;
    /// Their pairs with placed bodies.
    std::vector<const Pair*> pivots;
    /// Each has its second pair on the last of `bodies`, if there is one.
    std::vector<Bridge> bridges;

    std::vector<std::size_t> members() const;
};

/// The groups point into the structure.
std::vector<Group> groups_of(const Structure& structure);

/// The ways to add a group to the bodies that are placed.
Candidates<Places> group_places(const Structure& structure, const Group& group,
                                const Places& places);

}  // namespace poise::assembling
