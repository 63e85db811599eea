#pragma once

// Bodies with frames of their own, on a tree of joints. The other joints, and the gears, are closed
// by a search over all the joints' coordinates.

#include <array>
#include <vector>

#include "kinematics/model/joint_types.hpp"
#include "kinematics/model/transform.hpp"

namespace poise {

/// A frame on a body. Body 0 is the world.
struct BodyFrame {
    std::size_t body = 0;
    /// Its pose in the body's frame.
    ExactTransform pose{};
};

/// A joint of the tree, and which of its ends it leads to.
struct TreeStep {
    std::size_t joint = 0;
    std::size_t to = 1;
};

struct Articulation {
    using Coordinates = std::vector<double>;
    /// One coordinate of a joint. A joint's motion is the product of its freedoms'.
    struct Freedom {
        Row axis;
        bool slides = false;
        Xyz unit = direction(to_xyz(axis));
    };
    /// The follower's coordinate is the offset plus the ratio times the leader's.
    struct Coupling {
        std::size_t follower = 0;
        std::size_t leader = 0;
        double ratio = 0;
        double offset = 0;
    };
    struct Closure {
        Coordinates q;
        double miss = 0;
    };
    static constexpr std::size_t misses_per_chord = 12;

    /// The tree's steps from the world outwards, one for each other body.
    std::vector<TreeStep> steps;
    /// The joints outside the tree.
    std::vector<std::size_t> chords{};
    /// For each joint, the frames that coincide where its coordinates are zero.
    std::vector<std::array<BodyFrame, 2>> ends{};
    std::vector<std::array<Move, 2>> rounded_ends{};
    std::vector<Freedom> freedoms{};
    /// Where each joint's freedoms begin, and where the last one's end.
    std::vector<std::size_t> first{0};
    std::vector<Coupling> couplings{};
    /// The farthest that a joint is from its body's origin.
    double reach = 0;

    /// The length that counts as much as a radian.
    double size() const { return reach == 0 ? 1 : reach; }
    /// Adds the next joint. Its axes are in the frame of its ends.
    void add_joint(const JointKind& kind, const std::vector<Row>& axes,
                   const std::array<BodyFrame, 2>& frames);
    /// The chords' come first, and then one for each coupling.
    Coordinates misses(const Coordinates& q) const;
    /// The closure nearest the start that leaves these joints as they are there, or else the least
    /// miss. Where they cannot all be kept, the later ones only choose among the assemblies.
    Closure closed(const Coordinates& start, std::vector<std::size_t> kept, double tolerance) const;
    /// The bodies' poses in the world, from each joint's motion.
    std::vector<ExactTransform> poses(const std::vector<ExactTransform>& motions) const;
};

}  // namespace poise
