#pragma once

// A model as robot files have it: a tree of bodies, and what closes its loops. Every body's frame
// has the world's axes at the model's pose, and stands at the joint that it hangs on.

#include <string>
#include <vector>

#include "kinematics/model/model.hpp"

namespace poise::writing {

struct TreeBody {
    std::string name;
    /// Its place among the bodies, of which the ground is the first.
    std::size_t parent = 0;
    Row origin = Row(3);
    /// The joint, with its links in the order parent, child, and its axes turned so that its
    /// coordinate stays.
    Joint joint{};
    std::optional<Inertia> inertia{};
};

/// The joint's links are bodies' names.
struct RobotTree {
    std::vector<TreeBody> bodies;
    std::vector<Joint> closures;

    const TreeBody& body(const std::string& name) const;
};

/// A loop is closed by a joint that `closes` accepts. Where there is none, a link is cut in two
/// equal halves, and a fixed joint closes the loop between them.
RobotTree robot_tree(const Model& given, bool (*closes)(const Joint&));

/// A gear's one leader and its ratio. Throws InputError if it has several.
std::pair<std::string, double> leader_of(const Gear& gear);

/// A name that is not among those taken, and is taken from now on.
std::string unused_name(std::string name, std::vector<std::string>& taken);

}  // namespace poise::writing
