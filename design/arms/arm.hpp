#pragma once

// A serial arm in its links' own frames, with numbers or symbols. Joint i carries link i, whose
// frame has its origin at the joint and z along the axis. Its x is square to the next axis too.

#include <optional>
#include <string>
#include <vector>

#include "kinematics/model/inertia.hpp"
#include "kinematics/model/model.hpp"

namespace poise::arms {

struct Turn {
    Scalar cosine = 1;
    Scalar sine{};
};

/// A joint and the link that it carries.
struct Segment {
    std::string joint;
    std::string link;
    bool slides = false;
    /// Whether a design must leave the link as it is.
    bool fixed = false;
    /// The frame is the one before, moved by `offset`, twisted about x and then turned about z: by
    /// the joint's angle, or for a slider by `swing`.
    Row offset = Row(3);
    Turn twist{};
    Turn swing{};
    /// The link's inertia, with whatever is fixed to the link, and the masses of its rotors as
    /// points.
    Inertia inertia{};
    /// The frame in the world, 4 × 4, and the joint's angle, at the model's pose.
    Matrix pose{};
    double angle = 0;
};

/// A disc that is symmetric about its axle, and geared to one joint of the arm.
struct Rotor {
    std::string name;
    /// None for the ground.
    std::optional<std::size_t> carrier{};
    std::size_t leader = 0;
    Scalar ratio{};
    Scalar axial{};
    Scalar across{};
    Scalar mass{};
    /// The disc's centre and axis, in the carrier's frame.
    Row at = Row(3);
    Row axis = Row(3);
    /// 1 or -1 if the axle stays along the leader's axis or against it, on the leader's link or on
    /// one that turns with the link before. Only there can it cancel the joint's momentum.
    int sense = 0;
    bool fixed = false;
};

struct Arm {
    std::vector<Segment> segments;
    std::vector<Rotor> rotors;
    /// Gravity, in the frame from which the first joint's coordinate counts.
    Row gravity = Row(3);
    bool planar = false;
    /// 0 if the numbers are exactly the model's, and otherwise their relative tolerance.
    double slack = 0;
};

/// The arm's values are rational, and its turns are exact rotations. Throws InputError if the model
/// is no serial arm with masses.
Arm arm_of(const Model& model, double tolerance);

struct Quantity {
    std::string name;
    Scalar value;
};
struct NamedArm {
    Arm arm;
    /// Those of the first arm given.
    std::vector<Quantity> values;
};
/// The arm, with a symbol for each value that is not zero in `arm` or in `other`, which has the
/// same joints and rotors. Right angles stay as they are.
NamedArm named(const Arm& arm, const Arm& other);
/// A symbol's name, as in "m_1" for the first link.
std::string indexed(const std::string& stem, std::size_t index);
bool is_oblique(const Turn& turn);

/// The rotation from the segment's frame to the one before, with its coordinate at zero.
Matrix rest_rotation(const Segment& segment);
/// The rotor's axle, in the carrier's frame.
Row axle(const Arm& arm, const Rotor& rotor);

/// Link `index` and its rotors, locked.
PseudoInertia<Scalar> lump_of(const Arm& arm, std::size_t index);

}  // namespace poise::arms
