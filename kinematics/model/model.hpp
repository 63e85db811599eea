#pragma once

// A linkage in world form: everything in world coordinates at one assembled pose, in SI units.

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "algebra/linear/matrix.hpp"
#include "kinematics/model/goals.hpp"
#include "kinematics/model/joint_types.hpp"
#include "kinematics/model/motion.hpp"
#include "kinematics/model/springs.hpp"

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
    /// Whether a design must leave the inertia as it is.
    bool fixed = false;
    /// Whether it keeps its orientation.
    bool held = false;
    /// The origin, and the directions of x and z, of a frame that the user chose. Or else empty.
    Matrix frame{};
};

struct Joint {
    std::string name;
    JointType type = JointType::revolute;
    /// The joint's coordinate is the motion of the second on the first.
    std::array<std::string, 2> links;
    Row at;
    /// The axes, of any length but zero. A universal joint has two, the first fixed in the first
    /// link. A planar model's revolute joints have (0, 0, 1).
    std::vector<Row> axes;
    /// Whether it is locked at the model's pose.
    bool held = false;
    /// The advance along the axis in a whole turn, positive for a right-handed thread. Zero unless
    /// its kind is `pitched`.
    Scalar pitch{};

    const JointKind& kind() const { return kind_of(type); }
    /// What it acts as, which is a fixed joint if it is held.
    const JointKind& acting() const { return kind_of(held ? JointType::fixed : type); }
};

inline bool joins(const Joint& joint, const std::string& link) {
    return joint.links[0] == link || joint.links[1] == link;
}
inline JointType acting_type(const Joint& joint) {
    return joint.held ? JointType::fixed : joint.type;
}
inline bool slides(const Joint& joint) { return joint.acting().slides > 0; }
inline bool travels(const Joint& joint) { return joint.acting().travels; }
/// The advance along its axis for each radian that it turns.
double lead_of(const Joint& joint);
/// A fixed joint in its place.
inline Joint welded(const Joint& joint) {
    return {joint.name, JointType::fixed, joint.links, joint.at, {}};
}

/// An ideal coupling of joints that can be driven. The joint's coordinate is the sum of each
/// ratio times that of the joint beside it, all counted from the model's pose.
struct Gear {
    std::string joint;
    std::vector<std::pair<std::string, Scalar>> ratios;
};

/// Every value is a constant, every name is known, and every link is joined to the ground.
struct Model {
    std::string name;
    bool planar = false;
    /// Whether the values stand for others that they match to more than double precision.
    bool rounded = false;
    /// All but the ground. One with no inertia is massless.
    std::vector<Link> links;
    std::vector<Joint> joints;
    std::vector<Gear> gears;
    Row gravity = Row(3);
    Row moment_about = Row(3);
    Motion motion;
    std::vector<Spring> springs;
    std::vector<WorkspaceRange> workspace;
    Goals goals;
    /// If it was moved off a change point for a trial motion: the displacements that lead back.
    std::vector<Matrix> way_back;
};

/// The index of a moving link.
std::size_t link_index(const Model& model, const std::string& name);
/// Its name, or a word in its place.
std::string title_of(const Model& model);
/// Whether it has a motion.
bool is_driven(const Model& model);
double total_mass(const Model& model);
bool has_rational_joints(const Model& model);
/// The first joint whose equations are not polynomial, or null.
const Joint* transcendental_joint(const Model& model);
/// The model with its joints and links rounded to double precision.
Model in_doubles(Model model);
/// The model at another pose, given by each link's 4 × 4 displacement, and with no motion.
Model moved(Model model, const std::vector<Matrix>& displacements);

}  // namespace poise
