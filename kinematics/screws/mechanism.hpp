#pragma once

// A model as a graph of links and screws, in floating point. Points are measured from the middle of
// the joints, in units of the linkage's size, so that tolerances mean the same for every model.

#include <string>
#include <vector>

#include "kinematics/model/model.hpp"
#include "kinematics/model/transform.hpp"
#include "kinematics/screws/screws.hpp"

namespace poise {

struct RigidLink {
    std::string name;
    double mass = 0;
    Vector3 com = Vector3::Zero();
    Matrix3 inertia = Matrix3::Zero();
};

/// A joint, with a unit screw for each freedom, as it stands at the model's pose.
struct Pair {
    std::string name;
    JointType type = JointType::revolute;
    std::size_t first = 0;
    std::size_t second = 0;
    Vector3 at;
    /// Where its freedoms start among those of all the joints.
    long start = 0;
    std::vector<Screw> screws;
    /// The advance along its axis for each radian that it turns.
    double lead = 0;

    const JointKind& kind() const { return kind_of(type); }
    long count() const { return std::ssize(screws); }
};

/// A joint crossed from its first link to its second (+1), or back (−1).
struct Crossing {
    std::size_t pair = 0;
    double sign = 1;
};

struct Mechanism {
    bool planar = false;
    /// The middle of the joints in the model's coordinates, and more precisely from `anchor`, which
    /// is the model's `own_origin`.
    Vector3 origin;
    Row anchor = Row(3);
    Vector3 middle = Vector3::Zero();
    double size = 1;
    /// The ground comes first.
    std::vector<RigidLink> links;
    /// The model's joints, and then a guide for each link that is held.
    std::vector<Pair> pairs;
    long freedoms = 0;
    /// A spanning tree, outwards from the ground.
    std::vector<Crossing> tree;
    /// For each link, the way to it from the ground.
    std::vector<std::vector<Crossing>> paths;
    /// Each starts with the joint outside the tree that closes it.
    std::vector<std::vector<Crossing>> circuits;
    /// For each gear, the freedoms and their weights in a sum that stays zero.
    Grid<std::pair<long, double>> gears;

    /// The entries of a screw that count are `screw_size()` from `screw_start()`.
    long screw_start() const { return planar ? 2 : 0; }
    long screw_size() const { return planar ? 3 : 6; }
    /// The circuits' come first, and then the gears'.
    long equations() const { return screw_size() * std::ssize(circuits) + std::ssize(gears); }
    /// The frame given by a 4 × 4 transform in the model's coordinates.
    Displacement frame(const Matrix& transform) const;
    /// The displacement in the model's coordinates.
    Move move(const Displacement& displacement) const;
    std::size_t link_index(const std::string& name) const;
    std::size_t pair_index(const std::string& name) const;
    /// The mechanism's own point for one in the model's coordinates.
    Vector3 point(const Row& at) const;
    /// How many SI units make one of a joint's coordinate.
    double unit(const Pair& pair) const { return pair.kind().is_slider() ? size : 1; }
};

Vector3 to_vector(const Row& row);
Mechanism mechanism_of(const Model& model);

inline Vector3 to_vector(Xyz v) { return {v.x, v.y, v.z}; }
inline Xyz plain(const Vector3& v) { return {v[0], v[1], v[2]}; }

}  // namespace poise
