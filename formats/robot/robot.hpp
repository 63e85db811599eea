#pragma once

// What URDF, MJCF and SDF have in common: bodies with frames of their own, and joints between
// frames. docs/reference/import.md says how each is read.

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "formats/robot/snapping.hpp"
#include "kinematics/assembly/articulation.hpp"
#include "kinematics/model/model.hpp"

namespace poise::importing {

using Words = std::vector<std::string>;

/// The position of the world among the bodies.
constexpr std::size_t world_body = 0;

/// Stands in a file, as `rounded: true` does in a model.
inline const std::string rounded_mark = "<!-- Numbers worked out by Poise, and rounded. -->";

struct RobotBody {
    std::string name;
    /// Where messages about it point.
    std::string place;
    /// The body's pose in the world, as written.
    ExactTransform pose;
    /// Null for the world, and for the massless links within a joint of several freedoms.
    const XmlNode* element = nullptr;
    /// The body's inertia, in its own frame.
    std::optional<Inertia> inertia{};
    /// Why the inertia cannot be known, if it cannot.
    std::string unknown{};
    /// Whether a design must write the inertia, though it leaves it alone.
    bool restated = false;
};

struct RobotJoint {
    std::string name;
    std::string place;
    JointType type = JointType::fixed;
    /// They coincide where the joint's coordinates are zero.
    std::array<BodyFrame, 2> ends{};
    /// The joint's axes, in the frame of the ends.
    std::vector<Row> axes{};
    /// Whether it is written as a constraint, and not as a part of the tree.
    bool closes = false;
    /// What the file calls the coordinate's zero.
    double reference = 0;

    const JointKind& kind() const { return kind_of(type); }
};

/// The follower's coordinate is the offset plus the ratio times the leader's, if there is one.
struct RobotGear {
    std::string place;
    std::string follower;
    std::string leader;
    Scalar ratio;
    Scalar offset;
};

struct Robot {
    explicit Robot(double tolerance) : snapping(tolerance) {}

    std::string name;
    std::vector<RobotBody> bodies{{"world", "", ExactTransform()}};
    std::vector<RobotJoint> joints;
    std::vector<RobotGear> gears;
    /// The frames of links, and of the sites and frames on them.
    std::map<std::string, BodyFrame> frames{{"world", {}}};
    Row gravity{0, 0, Rational(-981, 100)};
    Snapping snapping;
    Words warnings;
    /// The kinds of physics that a model has no place for, each with the first line that has it.
    std::map<std::string, int> left_out;
    /// Constraints that cannot be read.
    std::vector<const XmlNode*> unread;

    std::size_t add_body(const std::string& body, const XmlNode& element,
                         const ExactTransform& pose);
    /// The frame on a body that has this pose in the world, as written.
    BodyFrame on(std::size_t body, const ExactTransform& pose) const;
    ExactTransform in_world(const BodyFrame& frame) const;
    /// Throws InputError for a name that is not among the frames.
    const BodyFrame& frame(const std::string& called, const XmlNode& user) const;
    /// Adds the joint as the first of several, to a massless link of its name. Returns the rest.
    RobotJoint split(RobotJoint joint, const std::string& suffix, JointType type, const Row& axis);
    /// A ball joint between two points, which leaves the bodies turned as they are written.
    void add_ball(const std::string& joint, const XmlNode& element, const BodyFrame& first,
                  const BodyFrame& second);
    /// Adds a screw as a slider and a hinge that are geared. The lead is the advance in one turn.
    void add_screw(const RobotJoint& joint, const Scalar& lead);

    void leave_out(const std::string& kind, const XmlNode& element);
    /// The same, if one of these attributes, or elements of these names, holds more than zeros.
    void leave_out(const std::string& kind, const XmlNode* element, const Words& keys);
    /// Leaves out the limits of a URDF or SDF joint, whose <limit> may be null.
    void leave_out_limits(const XmlNode* limit);
    /// Those of Gazebo's that couple joints. The gears must have been read.
    void leave_out_plugins(const XmlNode& owner);
    /// Warns of attributes other than these, which are given with spaces between them.
    void expect_attributes(const XmlNode& element, const std::string& keys);
    /// Leaves out the children that have other tags.
    void expect(const XmlNode& element, const Words& tags);
};

/// Each adds what the document holds, which must outlive the robot.
void read_urdf(const XmlNode& root, Robot& robot);
void read_mjcf(const XmlNode& root, Robot& robot);
void read_sdf(const XmlNode& root, Robot& robot);
/// Warns of unknown attributes anywhere in an MJCF or SDF document, whose root has the tag
/// `format`.
void check_attributes(const XmlNode& element, const std::string& format, Robot& robot);
/// Puts the contents of MJCF's included files in their places, and adds their paths.
void expand_includes(XmlNode& element, const std::string& main_path, Words& paths);
/// The inertia of an MJCF geom with these half sizes, in its own frame. Empty for a shape with no
/// volume.
std::optional<Inertia> geom_inertia(const XmlNode& geom, const Row& size);

/// A revolute or prismatic joint's position in the robot, and its coordinate.
using JointValues = std::vector<std::pair<std::size_t, double>>;

struct RobotPose {
    /// The pose of each body, in the world.
    std::vector<ExactTransform> poses;
    /// The bodies, from the world outwards.
    std::vector<std::size_t> order;
    /// Whether joints were moved to close a loop, which they do only to double precision.
    bool rounded = false;
};
/// Closes the loops and gears, with these joints at their values. Fixes to the world whatever is
/// not joined to it. Throws InputError.
RobotPose assembled(Robot& robot, const JointValues& values, const std::string& path);

/// For each body, the one that names the link which it is fixed in.
std::vector<std::size_t> carriers_of(const Robot& robot, const RobotPose& pose);
std::string link_name(const Robot& robot, std::size_t carrier);
/// The links, joints and gears in world form. Throws InputError.
Model model_of(Robot& robot, const RobotPose& pose, const std::string& path);

}  // namespace poise::importing

namespace poise {

struct ImportedFile {
    explicit ImportedFile(double tolerance) : robot(tolerance) {}

    /// The file's text, as `plain_lines` gave it.
    std::string text;
    bool crlf = false;
    importing::XmlNode root;
    importing::Robot robot;
    importing::RobotPose pose;
    /// Those that the importing model added.
    std::vector<std::string> closing_joints;
};

}  // namespace poise
