#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "proofs/model/numbers.hpp"

namespace poise::proofs::model {

/// Homogeneous coordinates in space: the last is 1 for a point and 0 for a direction.
using Coordinates = std::array<Number, 4>;

struct Link {
    bool held = false;
    std::optional<Triangle> inertia;
};

enum class Type { revolute, prismatic, cylindrical, universal, spherical, fixed };

struct Joint {
    Type type = Type::fixed;
    std::array<std::size_t, 2> links{};  ///< The ground is 0, and the moving links count from 1.
    Coordinates at;
    std::vector<Coordinates> axes;
};

struct Linkage {
    bool planar = false;
    std::vector<Link> links;
    std::vector<Joint> joints;
    std::string title;
    std::vector<std::string> description;  ///< A sentence for each fact that was read.

    /// The order of a pseudo-inertia.
    std::size_t order() const { return planar ? 3 : 4; }
    std::size_t unknowns() const { return links.size() * (planar ? 4 : 12); }
    std::size_t parameters() const { return links.size() * (planar ? 6 : 10); }

    /// The mobility if the constraints are independent.
    long count() const;
};

Linkage read_linkage(const Node& node);

}  // namespace poise::proofs::model
