// SDFormat. Names are kept with their scopes, as in "arm::gripper::finger".

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/elementary.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/robot/robot.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::importing {
namespace {

Scalar inner_number(const XmlNode* owner, const std::string& tag, const Scalar& otherwise) {
    const XmlNode* found = owner == nullptr ? nullptr : owner->child(tag);
    return found == nullptr ? otherwise : found->number();
}

bool inner_truth(const XmlNode& owner, const std::string& tag) {
    const XmlNode* found = owner.child(tag);
    return found != nullptr && found->truth();
}

/// A model, link, joint or frame.
struct SdfFrame {
    const XmlNode* element = nullptr;
    std::string name;
    /// That of the model which it stands in, as in "arm::".
    std::string scope;
    bool is_static = false;
    std::optional<ExactTransform> pose{};
    std::optional<std::size_t> body{};
};

struct SdfReader {
    Robot& robot;
    /// Before version 1.5, axes are in the model's frame.
    bool old_axes = false;
    /// The scope that users' names leave out.
    std::string main_scope{};
    /// The first is the world.
    std::vector<SdfFrame> all{{nullptr, "world", "", true, ExactTransform(), world_body}};

    std::string shown(const std::string& name) const {
        return name.starts_with(main_scope) ? name.substr(main_scope.size()) : name;
    }

    void collect(const XmlNode& owner, const std::string& scope, bool is_static) {
        for (const XmlNode& child : owner.children) {
            if (child.tag == "include" && owner.tag == "model")
                child.fail("included models are not read. Write them out with: gz sdf -p FILE");
            if (child.tag == "include") robot.leave_out("included models", child);
            if (child.tag == "drake:joint" || child.tag == "drake:linear_bushing_rpy")
                robot.unread.push_back(&child);
            if (std::ranges::count(Words{"model", "link", "joint", "frame"}, child.tag) == 0)
                continue;
            const std::string name = scope + child.at("name");
            all.push_back({&child, name, scope, is_static});
            if (child.tag != "model") continue;
            if (child.has("placement_frame"))
                child.fail("placement_frame is not read. Give the model's own pose.");
            robot.expect(child, {"model", "link", "joint", "frame", "pose", "static",
                                 "self_collide", "allow_auto_disable", "enable_wind", "plugin",
                                 "gripper", "drake:joint", "drake:ball_constraint",
                                 "drake:linear_bushing_rpy", "drake:collision_filter_group"});
            collect(child, name + "::", is_static || inner_truth(child, "static"));
        }
    }

    /// An empty name is the scope's own frame. Old files may give a link and a joint one name.
    SdfFrame& find(const std::string& name, const std::string& scope, const XmlNode& user) {
        const bool own = name.empty() || name == "__model__";
        if (own && scope.empty()) return all[0];
        std::string full = own ? scope.substr(0, scope.size() - 2) : scope + name;
        if (full.ends_with("::__model__")) full.erase(full.rfind("::"));
        SdfFrame* found = nullptr;
        for (SdfFrame& each : all) {
            if (each.name == full && (found == nullptr || each.element->tag == "link"))
                found = &each;
        }
        if (found != nullptr) return *found;
        if (name == "world") return all[0];
        Words known;
        for (const SdfFrame& each : all) {
            if (each.name.starts_with(scope)) known.push_back(each.name.substr(scope.size()));
        }
        user.fail(
            fmt::format("unknown link or frame {}.{}", quoted(name), suggestion(name, known)));
    }

    SdfFrame& named_in(const XmlNode& element, const std::string& scope) {
        if (element.text.empty()) element.fail("the name is missing");
        return find(element.text, scope, element);
    }

    ExactTransform written_pose(const XmlNode* pose, bool of_mass) {
        if (pose == nullptr || pose->text.empty()) return {};
        const bool quaternion = pose->has("rotation_format") &&
                                pose->choice("rotation_format", {"euler_rpy", "quat_xyzw"}) == 1;
        const Row v = pose->numbers("", quaternion ? 7 : 6, quaternion ? 7 : 6);
        Snapping& snapping = robot.snapping;
        const Row at{v[0], v[1], v[2]};
        return shift_by(of_mass ? snapping.centre(at, *pose) : snapping.point(at, *pose)) *
               (quaternion ? snapping.quaternion({v[6], v[3], v[4], v[5]}, *pose)
                           : snapping.roll_pitch_yaw({v[3], v[4], v[5]},
                                                     pose->has("degrees") && pose->truth("degrees"),
                                                     *pose));
    }

    static std::string base_of(const XmlNode* pose) {
        return pose == nullptr ? "" : pose->get("relative_to", pose->get("frame"));
    }

    ExactTransform pose_of(SdfFrame& frame, std::size_t depth = 0) {
        if (frame.pose) return *frame.pose;
        const XmlNode& element = *frame.element;
        if (depth > all.size()) element.fail("its pose is given in terms of itself");
        const XmlNode* pose = element.child("pose");
        std::string base = base_of(pose);
        if (base.empty())
            base = element.tag == "joint" ? element.need("child").text : element.get("attached_to");
        const ExactTransform outer = pose_of(find(base, frame.scope, element), depth + 1);
        return *(frame.pose = outer * written_pose(pose, false));
    }

    std::size_t body_of(const SdfFrame& frame, std::size_t depth = 0) {
        if (frame.body) return *frame.body;
        const XmlNode& element = *frame.element;
        if (depth > all.size()) element.fail("it is attached to itself");
        if (element.tag == "joint")
            return body_of(named_in(element.need("child"), frame.scope), depth + 1);
        if (element.tag == "frame")
            return body_of(find(element.get("attached_to"), frame.scope, element), depth + 1);
        const auto inner = element.all(element.all("link").empty() ? "model" : "link");
        if (inner.empty()) return world_body;
        const std::string canonical = element.get("canonical_link");
        return body_of(
            find(canonical.empty() ? inner[0]->at("name") : canonical, frame.name + "::", element),
            depth + 1);
    }

    BodyFrame placed_frame(SdfFrame& frame) { return robot.on(body_of(frame), pose_of(frame)); }

    void read_link(SdfFrame& frame) {
        const XmlNode& link = *frame.element;
        const std::size_t index = robot.add_body(shown(frame.name), link, pose_of(frame));
        frame.body = index;
        if (frame.is_static) {
            robot.joints.push_back(
                {"", "", JointType::fixed, {{{world_body, pose_of(frame)}, {index}}}});
            return;
        }
        robot.expect(link, {"pose", "inertial", "visual", "collision", "sensor", "gravity",
                            "enable_wind", "self_collide", "kinematic", "must_be_base_link",
                            "velocity_decay", "light", "projector", "audio_sink", "audio_source",
                            "battery", "particle_emitter", "frame"});
        if (link.child("gravity") != nullptr && !inner_truth(link, "gravity"))
            robot.leave_out("links' exemption from gravity", link);
        robot.leave_out("damping", link.child("velocity_decay"), {"linear", "angular"});
        const XmlNode none;
        const XmlNode& inertial = link.child("inertial") != nullptr ? link.need("inertial") : none;
        robot.expect(inertial, {"pose", "mass", "inertia", "density", "auto_inertia_params"});
        RobotBody& body = robot.bodies[index];
        const XmlNode* tensor = inertial.child("inertia");
        if (inertial.has("auto") && inertial.truth("auto")) {
            body.unknown = "its inertia is to be computed from its collision shapes";
        } else if (tensor == nullptr || inertial.child("mass") == nullptr) {
            robot.warnings.push_back(
                link.place() +
                "what its <inertial> leaves out takes SDF's default of 1 kg and 1 kg m^2");
        }
        if (tensor != nullptr) robot.expect(*tensor, {"ixx", "iyy", "izz", "ixy", "ixz", "iyz"});
        Row entries;
        for (const char* tag : {"ixx", "iyy", "izz", "ixy", "ixz", "iyz"})
            entries.push_back(inner_number(tensor, tag, tag[1] == tag[2] ? 1 : 0));
        const XmlNode* pose = inertial.child("pose");
        ExactTransform centre = written_pose(pose, true);
        if (!base_of(pose).empty())
            centre =
                robot.on(index, pose_of(find(base_of(pose), frame.scope, *pose)) * centre).pose;
        body.inertia =
            placed({inner_number(&inertial, "mass", 1), Row(3),
                    tensor_of(robot.snapping.moments(entries, tensor != nullptr ? *tensor : link))},
                   centre);
    }

    Row read_axis(SdfFrame& joint, const std::string& tag) {
        const XmlNode* axis = joint.element->child(tag);
        if (axis == nullptr) return {0, 0, 1};
        robot.expect(*axis, {"xyz", "limit", "dynamics", "mimic", "use_parent_model_frame",
                             "initial_position"});
        robot.leave_out("initial positions", axis, {"initial_position"});
        robot.leave_out_limits(axis->child("limit"));
        robot.leave_out("damping", axis->child("dynamics"), {"damping"});
        robot.leave_out("friction", axis->child("dynamics"), {"friction"});
        robot.leave_out("joint springs", axis->child("dynamics"), {"spring_stiffness"});
        if (const XmlNode* mimic = axis->child("mimic")) {
            const Scalar ratio = inner_number(mimic, "multiplier", 1);
            robot.gears.push_back(
                {mimic->place(), shown(joint.name), shown(joint.scope + mimic->at("joint")), ratio,
                 inner_number(mimic, "offset", 0) - ratio * inner_number(mimic, "reference", 0)});
        }
        const XmlNode* xyz = axis->child("xyz");
        Row direction =
            xyz == nullptr ? Row{0, 0, 1} : robot.snapping.direction(xyz->numbers("", 3, 3), *xyz);
        std::string base = xyz == nullptr ? "" : xyz->get("expressed_in");
        if (old_axes || inner_truth(*axis, "use_parent_model_frame")) base = "__model__";
        if (base.empty()) return direction;
        return turned_by(pose_of(joint).inverse(),
                         turned_by(pose_of(find(base, joint.scope, *axis)), direction));
    }

    /// The joint's end on the parent. A joint that names a frame there, and whose child was never
    /// put in place, is written unassembled: the two are meant to meet.
    BodyFrame parent_end(SdfFrame& joint, std::size_t child) {
        const XmlNode& element = *joint.element;
        SdfFrame& parent = named_in(element.need("parent"), joint.scope);
        const XmlNode* link = robot.bodies[child].element;
        const bool apart = parent.element != nullptr && parent.element->tag == "frame" &&
                           element.child("pose") == nullptr && link != nullptr &&
                           link->child("pose") == nullptr &&
                           origin_of(pose_of(parent)) != origin_of(pose_of(joint));
        if (!apart) return robot.on(body_of(parent), pose_of(joint));
        unassembled.push_back(shown(joint.name));
        return placed_frame(parent);
    }
    Words unassembled{};

    static Scalar lead_of(const XmlNode& joint) {
        const XmlNode* old = joint.child("thread_pitch");
        if (old == nullptr || joint.child("screw_thread_pitch") != nullptr)
            return inner_number(&joint, "screw_thread_pitch", 1);
        if (old->number().is_zero()) old->fail("this cannot be zero");
        // In radians a metre, and positive for a left-handed thread.
        return -2 * pi() / old->number();
    }

    void read_joint(SdfFrame& frame) {
        const XmlNode& element = *frame.element;
        const Words types{"revolute",  "continuous", "prismatic", "fixed",  "ball",
                          "universal", "revolute2",  "screw",     "gearbox"};
        const std::string& type = types[element.choice("type", types)];
        if (type == "gearbox") return robot.unread.push_back(&element);
        robot.expect(element, {"parent", "child", "pose", "axis", "axis2", "physics", "sensor",
                               "thread_pitch", "screw_thread_pitch", "frame"});
        const BodyFrame child = placed_frame(frame);
        RobotJoint joint{shown(frame.name),
                         element.place(),
                         JointType::fixed,
                         {parent_end(frame, child.body), child}};
        joint.closes = std::ranges::any_of(robot.joints, [&](const RobotJoint& other) {
            return other.ends[1].body == child.body;
        });
        if (type == "ball") {
            joint.type = JointType::spherical;
        } else if (type == "universal" || type == "revolute2") {
            joint.type = JointType::universal;
            joint.axes = {read_axis(frame, "axis"), read_axis(frame, "axis2")};
        } else if (type != "fixed") {
            joint.type = type == "prismatic" ? JointType::prismatic : JointType::revolute;
            joint.axes = {read_axis(frame, "axis")};
        }
        if (type == "screw") return robot.add_screw(joint, lead_of(element));
        robot.joints.push_back(joint);
    }

    void read_ball(const XmlNode& ball, const std::string& scope) {
        const auto end = [&](const std::string& body, const std::string& point) {
            const XmlNode& at = ball.need("drake:ball_constraint_p_" + point);
            return BodyFrame{
                body_of(named_in(ball.need("drake:ball_constraint_body_" + body), scope)),
                shift_by(robot.snapping.point(at.numbers("", 3, 3), at))};
        };
        robot.add_ball(ball.get("name"), ball, end("a", "ap"), end("b", "bq"));
    }
};

}  // namespace

void read_sdf(const XmlNode& root, Robot& robot) {
    const XmlNode& world = root.child("world") != nullptr ? root.need("world") : root;
    check_attributes(root, root.tag, robot);
    robot.gravity = {0, 0, Rational(-98, 10)};
    std::vector<const XmlNode*> settings = world.all("physics");
    settings.push_back(&world);
    for (const XmlNode* each : settings) {
        if (const XmlNode* gravity = each->child("gravity"))
            robot.gravity = gravity->numbers("", 3, 3);
    }
    const Words old_versions{"1.0", "1.2", "1.3", "1.4"};
    SdfReader reader{robot, std::ranges::count(old_versions, root.get("version")) != 0};
    std::vector<const XmlNode*> models = world.all("model");
    std::erase_if(models, [](const XmlNode* model) { return inner_truth(*model, "static"); });
    robot.name = models.size() == 1 ? models[0]->at("name") : world.get("name");
    if (models.size() == 1) reader.main_scope = robot.name + "::";
    reader.collect(world, "", false);
    const auto is = [](const SdfFrame& frame, const char* tag) {
        return frame.element != nullptr && frame.element->tag == tag;
    };
    for (SdfFrame& frame : reader.all) {
        if (is(frame, "link")) reader.read_link(frame);
    }
    for (SdfFrame& frame : reader.all) {
        if (is(frame, "joint") && !frame.is_static) reader.read_joint(frame);
        if (is(frame, "frame"))
            robot.frames.emplace(reader.shown(frame.name), reader.placed_frame(frame));
        if (!is(frame, "model")) continue;
        robot.leave_out_plugins(*frame.element);
        for (const XmlNode* ball : frame.element->all("drake:ball_constraint"))
            reader.read_ball(*ball, frame.name + "::");
    }
    if (reader.unassembled.empty()) return;
    robot.warnings.push_back(
        fmt::format("{}: with no poses given, the parent and child frames of {} are taken to meet. "
                    "To keep them "
                    "apart, give each joint a <pose>.",
                    root.path, listed(reader.unassembled)));
}

}  // namespace poise::importing
