#pragma once

// A linkage in world form: everything in world coordinates at one assembled pose, in SI units.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "algebra/matrix.hpp"

namespace poise {

inline const std::string ground = "ground";

/// Points and tensors have three dimensions in planar models too, where only the tensor's zz entry
/// counts.
struct Inertia {
    Scalar mass;
    Row com;
    /// About the centre of mass.
    Matrix tensor;
};

struct Link {
    std::string name;
    std::optional<Inertia> inertia;
};

enum class JointType { revolute, prismatic, cylindrical, universal, spherical, fixed };

struct Joint {
    std::string name;
    JointType type = JointType::revolute;
    /// The joint's coordinate is the motion of the second on the first.
    std::array<std::string, 2> links;
    Row at;
    /// Of any length. A universal joint has two, the first fixed in the first link.
    std::vector<Row> axes;
};

struct Model {
    std::string name;
    bool planar = false;
    /// Whether the values stand for others that they match to more than double precision.
    bool rounded = false;
    /// Without the ground.
    std::vector<Link> links;
    std::vector<Joint> joints;
};

}  // namespace poise
