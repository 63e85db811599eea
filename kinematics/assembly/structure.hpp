#pragma once

// A linkage with its held joints locked: rigid bodies, and the pairs that join them.

#include <optional>
#include <string>
#include <vector>

#include "kinematics/model/model.hpp"
#include "kinematics/model/transform.hpp"

namespace poise::assembling {

/// One joint, or several that are one in effect, such as those on a common pin.
struct Pair {
    JointType type = JointType::revolute;
    /// Any two of them are joined by it. A universal joint has two, in the order of its axes.
    std::vector<std::size_t> bodies;
    Xyz at;
    /// The axes, of unit length.
    std::vector<Xyz> axes;
    /// The advance along its axis for each radian that it turns.
    double lead = 0;

    bool joins(std::size_t body) const;
    const JointKind& kind() const { return kind_of(type); }
    bool slides() const { return kind().travels; }
    /// Whether it has one freedom, along which the closed forms can solve.
    bool has_one_freedom() const { return kind().can_be_driven() && kind().polynomial; }
    /// The directions that its bodies share. Unless it slides, they share the point `at` too.
    std::vector<Xyz> directions() const;
    /// The motion of a pair with one freedom.
    Move motion(double coordinate) const;
};

/// Points are measured from `centre` in units of `size`, so that one tolerance fits lengths and
/// angles alike.
struct Structure {
    /// The names of each body's links. The first body is the ground.
    std::vector<std::vector<std::string>> bodies;
    std::vector<Pair> pairs;
    Xyz centre;
    double size = 1;
    double tolerance = 0;

    std::size_t body_of(const std::string& link) const;
    std::vector<const Pair*> pairs_on(std::size_t body) const;
};

/// Where each body is, once that is known.
using Places = std::vector<std::optional<Move>>;

/// The links that fixed joints join become one body.
Structure structure_of(const Model& model, double tolerance);

/// Whether a joint lies on no loop.
bool is_on_open_branch(const Model& model, const Joint& joint);

/// By how much a body's place breaks its pairs with the other bodies that are placed.
double misfit(const Structure& structure, const Places& places, std::size_t body);

}  // namespace poise::assembling
