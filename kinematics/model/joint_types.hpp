#pragma once

// What each type of joint is. Other code asks this table, and names a type only to make a joint, or
// to translate a file format's own names.

#include <array>
#include <cstddef>
#include <string>
#include <vector>

namespace poise {

enum class JointType { revolute, prismatic, cylindrical, universal, spherical, fixed, helical };

struct JointKind {
    /// Its name in a model file.
    const char* name = "";
    /// How many axes a model gives it. Of two, each is fixed in one of the links.
    std::size_t axes = 0;
    /// Its freedoms. They are about and along its axes, or about the world's if it has none.
    int turns = 0;
    int slides = 0;
    /// Whether its second link moves along the axis, so that the links share no point.
    bool travels = false;
    /// Whether a planar model may have it.
    bool planar = false;
    /// Whether its equations are polynomial in the links' poses, as exact methods need.
    bool polynomial = true;
    /// Whether it has a pitch, by which its turn advances it along its axis.
    bool pitched = false;

    constexpr int freedoms() const { return turns + slides; }
    /// Whether it has one coordinate, which a motor, a gear or a workspace can set.
    constexpr bool can_be_driven() const { return freedoms() == 1; }
    constexpr bool is_rigid() const { return freedoms() == 0; }
    /// Whether it only turns, about one axis.
    constexpr bool is_pin() const { return turns == 1 && !travels; }
    /// Whether it only slides, so that its coordinate is a length and its effort a force.
    constexpr bool is_slider() const { return turns == 0 && slides == 1; }
    /// Whether it turns every way, and so bears no moment.
    constexpr bool is_ball() const { return turns == 3; }
    /// Whether its second axis is carried round by the turn about its first.
    constexpr bool has_cross() const { return axes == 2; }
};

/// The kinds, in the order of JointType.
inline constexpr std::array joint_kinds{
    JointKind{.name = "revolute", .axes = 1, .turns = 1, .planar = true},
    JointKind{.name = "prismatic", .axes = 1, .slides = 1, .travels = true, .planar = true},
    JointKind{.name = "cylindrical", .axes = 1, .turns = 1, .slides = 1, .travels = true},
    JointKind{.name = "universal", .axes = 2, .turns = 2},
    JointKind{.name = "spherical", .turns = 3},
    JointKind{.name = "fixed", .planar = true},
    JointKind{.name = "helical",
              .axes = 1,
              .turns = 1,
              .travels = true,
              .polynomial = false,
              .pitched = true},
};

constexpr const JointKind& kind_of(JointType type) {
    return joint_kinds[static_cast<std::size_t>(type)];
}

/// The names of the types, in their order.
std::vector<std::string> joint_type_names();
/// The names of those that can be driven.
std::vector<std::string> drivable_type_names();

}  // namespace poise
