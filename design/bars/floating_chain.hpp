#pragma once

// Links that float free of the ground: a tree, and the links that close loops on it.

#include <array>
#include <string>
#include <vector>

#include "kinematics/model/model.hpp"

namespace poise {

/// The most bars that a principal vector linkage may have.
constexpr std::size_t most_bars = 120;

/// A set of the tree's links, one to a bit.
using LinkSet = unsigned;

struct FloatingChain {
    /// The chain's model, with no joint to the ground, and an inertia for every link. The tree's
    /// links come first.
    Model model;
    /// How many links the tree has. Each of the others has two joints, both with links of the tree.
    std::size_t elements = 0;
    /// For each joint, its links.
    std::vector<std::array<std::size_t, 2>> ends;
    /// For two links of the tree, the joint by which the way from one to the other leaves the
    /// first.
    Grid<std::size_t> towards;
    /// The connected sets of the tree's links, the smaller first.
    std::vector<LinkSet> sets;

    const Inertia& inertia(std::size_t link) const { return model.links[link].inertia.value(); }
    std::vector<std::size_t> joints_of(std::size_t link) const;
    /// Those that join it to other links of the tree.
    std::vector<std::size_t> tree_joints_of(std::size_t link) const;
    std::size_t beyond(std::size_t joint, std::size_t link) const {
        return ends[joint][ends[joint][0] == link ? 1 : 0];
    }
    /// The set's links that have just one neighbour in it.
    std::vector<std::size_t> leaves(LinkSet set) const;
};

/// Drops the joints to the ground, and says so in `notices`. The loops are opened at the `closing`
/// links, and then at the last ones that serve. Throws InputError.
FloatingChain floating_chain(const Model& model, const std::vector<std::string>& closing,
                             std::vector<std::string>& notices);

}  // namespace poise
