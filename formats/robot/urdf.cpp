// URDF, with the loops of URDF+ (Chignoli et al. 2024) and Drake's joints and ball constraints.

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "algebra/text/spelling.hpp"
#include "formats/robot/robot.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::importing {
namespace {

/// The pose that an element's <origin> gives.
ExactTransform urdf_origin(const XmlNode& owner, Robot& robot) {
    const XmlNode* origin = owner.child("origin");
    if (origin == nullptr) return {};
    for (const auto& each : origin->attributes) {
        if (each.first != "xyz" && each.first != "rpy" && each.first != "quat_xyzw")
            origin->fail("unknown attribute " + quoted(each.first) + ". Use xyz and rpy.");
    }
    Snapping& snapping = robot.snapping;
    const Row xyz = origin->numbers_or("xyz", Row(3));
    const ExactTransform shift = shift_by(owner.tag == "inertial" ? snapping.centre(xyz, *origin)
                                                                  : snapping.point(xyz, *origin));
    if (!origin->has("quat_xyzw")) {
        return shift * snapping.roll_pitch_yaw(origin->numbers_or("rpy", Row(3)), false, *origin);
    }
    if (origin->has("rpy")) origin->fail("rpy and quat_xyzw exclude each other. Keep one.");
    const Row q = origin->numbers("quat_xyzw", 4, 4);
    return shift * snapping.quaternion({q[3], q[0], q[1], q[2]}, *origin);
}

void read_urdf_link(const XmlNode& link, Robot& robot) {
    if (link.at("name") == "world") return;
    const std::size_t body = robot.add_body(link.at("name"), link, ExactTransform());
    robot.expect(link, {"inertial", "visual", "collision", "contact", "material", "sensor",
                        "self_collision_checking", "collision_checking"});
    const XmlNode* inertial = link.child("inertial");
    if (inertial == nullptr) return;
    robot.expect(*inertial, {"origin", "mass", "inertia"});
    const Scalar mass = inertial->need("mass").number("value");
    Row entries(6);
    if (!mass.is_zero() || inertial->child("inertia") != nullptr) {
        const XmlNode& tensor = inertial->need("inertia");
        entries = robot.snapping.moments(
            {tensor.number("ixx"), tensor.number("iyy"), tensor.number("izz"), tensor.number("ixy"),
             tensor.number("ixz"), tensor.number("iyz")},
            tensor);
    }
    robot.bodies[body].inertia =
        placed({mass, Row(3), tensor_of(entries)}, urdf_origin(*inertial, robot));
}

Row urdf_axis(const XmlNode& joint, const std::string& tag, const Row& otherwise, Robot& robot) {
    const XmlNode* axis = joint.child(tag);
    return axis == nullptr ? otherwise
                           : robot.snapping.direction(axis->numbers("xyz", 3, 3), *axis);
}

/// Two slides and a turn.
void add_planar(const RobotJoint& joint, Robot& robot) {
    const Row& normal = joint.axes[0];
    const Row side = cross(unit_row(3, 1), normal);
    const Row x = is_zero(side) ? unit_row(3, 2) : side;
    const RobotJoint rest = robot.split(joint, "_x", JointType::prismatic, x);
    robot.joints.push_back(robot.split(rest, "_y", JointType::prismatic, cross(normal, x)));
}

void add_floating(RobotJoint joint, Robot& robot) {
    joint.type = JointType::spherical;
    for (std::size_t k = 0; k < 3; ++k)
        joint = robot.split(joint, {'_', "xyz"[k]}, JointType::prismatic, unit_row(3, k));
    robot.joints.push_back(joint);
}

/// A <joint> or a <loop>, whose ends are known.
void add_urdf_joint(const XmlNode& element, RobotJoint joint, bool on_root, Robot& robot) {
    const Words types{"revolute", "continuous", "prismatic", "fixed",     "floating",   "planar",
                      "ball",     "spherical",  "screw",     "universal", "cylindrical"};
    const std::string& type = types[element.choice("type", types)];
    if (type == "floating") {
        if (!on_root && !joint.closes) add_floating(joint, robot);
        return;
    }
    if (type == "ball" || type == "spherical") {
        joint.type = JointType::spherical;
    } else if (type == "universal") {
        joint.type = JointType::universal;
        joint.axes = {urdf_axis(element, "axis", unit_row(3, 0), robot),
                      urdf_axis(element, "axis2", unit_row(3, 1), robot)};
    } else if (type != "fixed") {
        joint.type = type == "prismatic" ? JointType::prismatic : JointType::revolute;
        if (type == "cylindrical") joint.type = JointType::cylindrical;
        joint.axes = {urdf_axis(element, "axis", unit_row(3, 0), robot)};
    }
    if (type == "planar") return add_planar(joint, robot);
    if (type == "screw")
        return robot.add_screw(joint, element.need("drake:screw_thread_pitch").number("value"));
    robot.joints.push_back(joint);
    if (type == "fixed") return;
    if (type != "continuous") robot.leave_out_limits(element.child("limit"));
    robot.leave_out("damping", element.child("dynamics"), {"damping"});
    robot.leave_out("friction", element.child("dynamics"), {"friction"});
    if (const XmlNode* mimic = element.child("mimic")) {
        robot.gears.push_back({mimic->place(), joint.name, mimic->at("joint"),
                               mimic->number_or("multiplier", 1), mimic->number_or("offset", 0)});
    }
}

std::size_t urdf_end(const XmlNode& joint, const std::string& tag, const Robot& robot) {
    const XmlNode& end = joint.need(tag);
    return robot.frame(end.at("link"), end).body;
}

/// The world, if a joint starts there, and otherwise the first parent that is no child.
std::size_t urdf_root(const std::vector<const XmlNode*>& joints, const Robot& robot) {
    std::set<std::size_t> roots;
    for (const XmlNode* joint : joints) roots.insert(urdf_end(*joint, "parent", robot));
    if (roots.empty() || roots.contains(world_body)) return world_body;
    for (const XmlNode* joint : joints) roots.erase(urdf_end(*joint, "child", robot));
    if (roots.empty())
        joints[0]->fail("every link is a child, so there is no base. Close loops with <loop>.");
    return *roots.begin();
}

void read_urdf_tree(const std::vector<const XmlNode*>& joints, Robot& robot) {
    const std::size_t root = urdf_root(joints, robot);
    if (root != world_body) robot.joints.push_back({"", "", JointType::fixed, {{{}, {root}}}});
    // Each link's first joint places it.
    std::map<std::size_t, const XmlNode*> pending;
    std::map<const XmlNode*, ExactTransform> origins;
    for (const XmlNode* joint : joints) {
        origins[joint] = urdf_origin(*joint, robot);
        pending.emplace(urdf_end(*joint, "child", robot), joint);
    }
    pending.erase(world_body);
    const auto placing = pending;
    while (!pending.empty()) {
        const auto next = std::ranges::find_if(pending, [&](const auto& each) {
            return !pending.contains(urdf_end(*each.second, "parent", robot));
        });
        if (next == pending.end())
            pending.begin()->second->fail("no chain of parents leads from this joint to the base");
        robot.bodies[next->first].pose =
            robot.in_world({urdf_end(*next->second, "parent", robot), origins[next->second]});
        pending.erase(next);
    }
    for (const XmlNode* element : joints) {
        robot.expect(*element, {"origin", "parent", "child", "axis", "axis2", "limit", "dynamics",
                                "mimic", "calibration", "safety_controller", "joint_properties",
                                "drake:screw_thread_pitch"});
        const std::size_t parent = urdf_end(*element, "parent", robot);
        const std::size_t child = urdf_end(*element, "child", robot);
        RobotJoint joint{element->at("name"), element->place()};
        joint.ends = {{{parent, origins[element]}, {child}}};
        joint.closes = child == world_body || placing.at(child) != element;
        add_urdf_joint(*element, joint, parent == root, robot);
    }
}

void read_urdf_loop(const XmlNode& loop, Robot& robot) {
    const auto end = [&](const std::string& tag) {
        robot.expect(loop.need(tag), {"origin"});
        return BodyFrame{urdf_end(loop, tag, robot), urdf_origin(loop.need(tag), robot)};
    };
    robot.expect(loop, {"predecessor", "successor", "axis", "axis2"});
    const RobotJoint joint{loop.at("name"),
                           loop.place(),
                           JointType::fixed,
                           {end("predecessor"), end("successor")},
                           {},
                           true};
    add_urdf_joint(loop, joint, false, robot);
}

void read_gazebo(const XmlNode& gazebo, Robot& robot) {
    robot.leave_out("joint springs", &gazebo, {"springstiffness"});
    robot.leave_out_plugins(gazebo);
    for (const XmlNode& each : gazebo.children) {
        const std::string word = lower_case(each.text);
        if ((each.tag == "turngravityoff" && (word == "true" || word == "1")) ||
            (each.tag == "gravity" && (word == "false" || word == "0")))
            robot.leave_out("links' exemption from gravity", each);
    }
}

void read_urdf_ball(const XmlNode& ball, Robot& robot) {
    const auto end = [&](const std::string& body, const std::string& point) {
        const XmlNode& named = ball.need("drake:ball_constraint_body_" + body);
        const XmlNode& at = ball.need("drake:ball_constraint_p_" + point);
        return BodyFrame{robot.frame(named.at("name"), named).body,
                         shift_by(robot.snapping.point(at.numbers("value", 3, 3), at))};
    };
    robot.add_ball(ball.get("name"), ball, end("a", "ap"), end("b", "bq"));
}

}  // namespace

void read_urdf(const XmlNode& root, Robot& robot) {
    robot.name = root.get("name");
    robot.expect(root, {"link", "joint", "loop", "coupling", "constraint", "material",
                        "transmission", "gazebo", "ros2_control", "sensor", "mujoco", "frame",
                        "drake:joint", "drake:ball_constraint", "drake:collision_filter_group",
                        "drake:linear_bushing_rpy"});
    for (const XmlNode* link : root.all("link")) read_urdf_link(*link, robot);
    std::vector<const XmlNode*> joints;
    for (const XmlNode& each : root.children) {
        if (each.tag == "joint" || each.tag == "drake:joint") joints.push_back(&each);
    }
    read_urdf_tree(joints, robot);
    for (const XmlNode& each : root.children) {
        if (each.tag == "loop") read_urdf_loop(each, robot);
        if (each.tag == "drake:ball_constraint") read_urdf_ball(each, robot);
        if (each.tag == "coupling" || each.tag == "constraint" ||
            each.tag == "drake:linear_bushing_rpy" ||
            (each.tag == "gazebo" && !each.all("joint").empty()) ||
            (each.tag == "mujoco" && !each.all("equality").empty()))
            robot.unread.push_back(&each);
        if (each.tag == "gazebo") read_gazebo(each, robot);
        if (each.tag != "transmission") continue;
        for (const XmlNode* motor : each.all("actuator"))
            robot.leave_out("rotor inertias", motor, {"drake:rotor_inertia"});
    }
}

}  // namespace poise::importing
