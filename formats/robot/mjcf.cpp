// MuJoCo's MJCF.

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/robot/export.hpp"
#include "formats/robot/robot.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::importing {
namespace {

const Words orientations{"quat", "axisangle", "euler", "xyaxes", "zaxis"};

/// The element without its children, and with the attributes that it takes from another.
XmlNode inheriting(const XmlNode& own, const XmlNode& base) {
    XmlNode result{own.tag, own.attributes, "", {}, own.path, own.line};
    const bool turned =
        std::ranges::any_of(orientations, [&](const std::string& key) { return own.has(key); });
    for (const auto& each : base.attributes) {
        if (!turned || std::ranges::count(orientations, each.first) == 0)
            result.attributes.insert(each);
    }
    // A short list of sizes keeps the rest of the inherited one.
    if (own.tag == "geom" && own.has("size") && base.has("size")) {
        const Row rest = base.numbers("size", 0, 3);
        for (std::size_t k = own.numbers("size", 0, 3).size(); k < rest.size(); ++k)
            result.attributes["size"] += fmt::format(" {}", to_double(rest[k]));
    }
    return result;
}

/// What stands in one <body>, with the <frame> elements in it opened up.
struct BodyContents {
    struct Item {
        const XmlNode* element;
        /// The pose of the enclosing frame, in the body's.
        ExactTransform frame;
        std::string style;
    };
    std::map<std::string, std::vector<Item>> items;
};

struct MjcfReader {
    Robot& robot;
    XmlNode compiler{};
    /// The default elements, by class, and then by tag.
    std::map<std::string, std::map<std::string, XmlNode>> defaults{{"main", {}}};
    std::map<std::string, BodyFrame> sites{};

    bool degrees() const {
        return !compiler.has("angle") || compiler.choice("angle", {"radian", "degree"}) == 1;
    }

    void read_defaults(const XmlNode& element, const std::string& parent, bool top) {
        const std::string name = top ? "main" : element.at("class");
        auto own = defaults[parent];
        for (const XmlNode& child : element.children) {
            if (child.tag != "default") own[child.tag] = inheriting(child, own[child.tag]);
        }
        defaults[name] = own;
        if (element.has("class")) defaults[element.at("class")] = own;
        for (const XmlNode* child : element.all("default")) read_defaults(*child, name, false);
    }

    XmlNode styled(const XmlNode& element, const std::string& style, const std::string& tag) {
        const std::string name = element.get("class", style);
        if (!defaults.contains(name)) element.fail("unknown default class " + quoted(name));
        return inheriting(element, defaults[name][tag]);
    }

    ExactTransform euler(const XmlNode& element) {
        const std::string order = compiler.get("eulerseq", "xyz");
        if (order.size() != 3 || order.find_first_not_of("xyzXYZ") != std::string::npos)
            compiler.fail("eulerseq takes three of the letters x, y, z, X, Y and Z");
        const Row angles = element.numbers("euler", 3, 3);
        ExactTransform pose;
        for (std::size_t k = 0; k < 3; ++k) {
            const std::size_t letter = std::string("xyzXYZ").find(order[k]);
            const ExactTransform turn =
                robot.snapping.turn(unit_row(3, letter % 3), angles[k], degrees(), element);
            pose = letter < 3 ? pose * turn : turn * pose;
        }
        return pose;
    }

    ExactTransform orientation(const XmlNode& element) {
        Words given;
        std::ranges::copy_if(orientations, std::back_inserter(given),
                             [&](const std::string& key) { return element.has(key); });
        if (given.empty()) return {};
        if (given.size() > 1) element.fail(listed(given) + " exclude each other. Keep one.");
        Snapping& snapping = robot.snapping;
        const std::string& key = given[0];
        if (key == "euler") return euler(element);
        if (key == "quat") return snapping.quaternion(element.numbers(key, 4, 4), element);
        if (key == "zaxis") return snapping.towards(element.numbers(key, 3, 3), element);
        const std::size_t count = key == "xyaxes" ? 6 : 4;
        const Row v = element.numbers(key, count, count);
        if (key == "xyaxes")
            return snapping.spanned({v[0], v[1], v[2]}, {v[3], v[4], v[5]}, element);
        return snapping.turn(snapping.direction({v[0], v[1], v[2]}, element), v[3], degrees(),
                             element);
    }

    ExactTransform position(const XmlNode& element, const std::string& key) {
        const Row at = element.numbers_or(key, Row(3));
        const bool of_mass = element.tag == "inertial" || element.tag == "geom";
        return shift_by(of_mass ? robot.snapping.centre(at, element)
                                : robot.snapping.point(at, element));
    }

    ExactTransform pose(const XmlNode& element) {
        if (!element.has("fromto")) return position(element, "pos") * orientation(element);
        const Row v = element.numbers("fromto", 6, 6);
        const Row span{v[0] - v[3], v[1] - v[4], v[2] - v[5]};
        if (is_zero(span)) element.fail("fromto: the two ends coincide");
        return shift_by(added(Row{v[3], v[4], v[5]}, Scalar(Rational(1, 2)), span)) *
               turn_between(unit_row(3, 2), span);
    }

    void gather(const XmlNode& element, const ExactTransform& frame, std::string style,
                BodyContents& into) {
        style = element.get("childclass", style);
        robot.expect(element, {"body", "frame", "inertial", "joint", "freejoint", "geom", "site",
                               "camera", "light"});
        for (const XmlNode& child : element.children) {
            if (std::ranges::count(Words{"replicate", "attach", "composite", "flexcomp"},
                                   child.tag) != 0)
                child.fail(
                    "this is not read. Load the file in MuJoCo and save it, which writes its "
                    "bodies out.");
            if (child.tag == "frame") {
                gather(child, frame * pose(child), style, into);
            } else {
                into.items[child.tag].push_back({&child, frame, style});
            }
        }
    }

    Inertia inertial(const XmlNode& element) {
        Row entries = element.has("fullinertia") ? element.numbers("fullinertia", 6, 6)
                                                 : element.numbers_or("diaginertia", Row(3));
        entries.resize(6);
        Scalar mass = element.number("mass");
        if (element.comment == trace_mark) take_traces_out(mass, entries);
        return placed({mass, Row(3), tensor_of(robot.snapping.moments(entries, element))},
                      pose(element));
    }

    void add_geom(const BodyContents::Item& item, std::vector<Inertia>& parts, RobotBody& body) {
        const XmlNode geom = styled(*item.element, item.style, "geom");
        const Row groups = compiler.numbers_or("inertiagrouprange", {0, 5});
        const Rational group = geom.number_or("group", 0).rational();
        if (group < groups[0].rational() || group > groups[1].rational() ||
            geom.number_or("mass", geom.number_or("density", 1000)).is_zero())
            return;
        const Words types{"sphere", "capsule", "ellipsoid", "cylinder", "box",
                          "plane",  "hfield",  "mesh",      "sdf"};
        XmlNode solid = geom;
        const std::string type = solid.attributes["type"] =
            types[geom.has("type") ? geom.choice("type", types) : 0];
        if (geom.has("mesh") || type == "mesh" || type == "sdf" ||
            (geom.has("shellinertia") && geom.truth("shellinertia"))) {
            body.unknown =
                fmt::format("its inertia comes from the mesh or shell on line {}", geom.line);
            return;
        }
        Row size = geom.has("size") ? geom.numbers("size", 0, 3) : Row();
        size.resize(3);
        if (geom.has("fromto")) {
            const Row v = geom.numbers("fromto", 6, 6);
            const Row span{v[0] - v[3], v[1] - v[4], v[2] - v[5]};
            size[2] =
                exact_root(dot(span, span).rational()).value_or(Rational::from_double(norm(span))) /
                2;
            size[1] = type == "box" || type == "ellipsoid" ? size[0] : size[2];
        }
        if (const auto part = geom_inertia(solid, size))
            parts.push_back(placed(*part, item.frame * pose(geom)));
    }

    void read_mass(BodyContents& contents, RobotBody& body) {
        const std::size_t from_geoms =
            compiler.has("inertiafromgeom")
                ? compiler.choice("inertiafromgeom", {"false", "true", "auto"})
                : 2;
        const auto& given = contents.items["inertial"];
        if (given.size() > 1) given[1].element->fail("a body takes one of these");
        if (!given.empty()) body.inertia = placed(inertial(*given[0].element), given[0].frame);
        if (from_geoms == 0 || (from_geoms == 2 && body.inertia)) return;
        std::vector<Inertia> parts;
        for (const auto& item : contents.items["geom"]) add_geom(item, parts, body);
        if (!parts.empty()) body.inertia = combined(parts);
    }

    /// Empty for a free joint.
    std::optional<RobotJoint> joint_of(const BodyContents::Item& item, std::size_t parent,
                                       std::size_t body) {
        const XmlNode element = styled(*item.element, item.style, "joint");
        const std::size_t type =
            element.has("type") ? element.choice("type", {"hinge", "slide", "ball", "free"}) : 0;
        if (type == 3) return std::nullopt;
        const BodyFrame end{body, item.frame * position(element, "pos")};
        RobotJoint joint{
            element.get("name", robot.bodies[body].name + "_joint"),
            element.place(),
            std::array{JointType::revolute, JointType::prismatic, JointType::spherical}[type],
            {robot.on(parent, robot.in_world(end)), end}};
        if (type != 2)
            joint.axes = {robot.snapping.direction(element.numbers_or("axis", {0, 0, 1}), element)};
        joint.reference = to_double(element.number_or("ref", 0)) *
                          (type == 0 && degrees() ? std::numbers::pi / 180 : 1);
        if (element.get("limited") != "false") robot.leave_out("joint limits", &element, {"range"});
        robot.leave_out("damping", &element, {"damping"});
        robot.leave_out("friction", &element, {"frictionloss"});
        robot.leave_out("joint springs", &element, {"stiffness", "springdamper"});
        robot.leave_out("armatures", &element, {"armature"});
        return joint;
    }

    void read_joints(BodyContents& contents, std::size_t parent, std::size_t body) {
        if (!contents.items["freejoint"].empty()) return;
        const auto& items = contents.items["joint"];
        if (items.empty()) {
            robot.joints.push_back(
                {"", "", JointType::fixed, {robot.on(parent, robot.bodies[body].pose), {body}}});
        }
        for (std::size_t k = 0; k < items.size(); ++k) {
            auto joint = joint_of(items[k], parent, body);
            if (!joint) return;
            if (items.size() > 1 && !items[k].element->has("name"))
                joint->name += std::to_string(k + 1);
            if (k + 1 < items.size()) {
                parent = joint->ends[1].body = robot.bodies.size();
                robot.bodies.push_back(
                    {joint->name + "_link", joint->place, robot.bodies[body].pose});
            }
            robot.joints.push_back(*joint);
        }
    }

    void read_inside(BodyContents& contents, std::size_t body) {
        for (const auto& item : contents.items["site"]) {
            if (!item.element->has("name")) continue;
            sites[item.element->at("name")] = {
                body, item.frame * pose(styled(*item.element, item.style, "site"))};
        }
        for (const auto& item : contents.items["body"]) {
            const XmlNode& element = *item.element;
            const std::size_t child =
                robot.add_body(element.get("name", fmt::format("body_{}", robot.bodies.size())),
                               element, robot.in_world({body, item.frame * pose(element)}));
            robot.leave_out("gravity compensation", &element, {"gravcomp"});
            if (element.has("mocap") && element.truth("mocap"))
                robot.leave_out("the motion of mocap bodies", element);
            BodyContents inner;
            gather(element, ExactTransform(), item.style, inner);
            read_mass(inner, robot.bodies[child]);
            read_joints(inner, body, child);
            read_inside(inner, child);
        }
    }

    std::array<BodyFrame, 2> ends_of(const XmlNode& element) {
        if (element.has("site1")) {
            const auto site = [&](const std::string& key) {
                if (!sites.contains(element.at(key)))
                    element.fail("unknown site " + quoted(element.at(key)));
                return sites.at(element.at(key));
            };
            return {site("site1"), site("site2")};
        }
        const std::size_t first = robot.frame(element.at("body1"), element).body;
        const std::size_t second = robot.frame(element.get("body2", "world"), element).body;
        const BodyFrame anchor{element.tag == "weld" ? second : first, position(element, "anchor")};
        const Row v = element.numbers_or("relpose", Row(7));
        if (const Row q(v.begin() + 3, v.end()); element.tag == "weld" && !is_zero(q)) {
            const ExactTransform shift =
                shift_by(robot.snapping.point({v[0], v[1], v[2]}, element));
            return {BodyFrame{first, shift * robot.snapping.quaternion(q, element)}, anchor};
        }
        return {robot.on(first, robot.in_world(anchor)), robot.on(second, robot.in_world(anchor))};
    }

    void read_equality(const XmlNode& written) {
        const XmlNode element = styled(written, "main", "equality");
        if (element.has("active") && !element.truth("active"))
            return robot.leave_out("inactive equalities", element);
        if (element.tag == "connect" || element.tag == "weld") {
            const auto ends = ends_of(element);
            if (element.tag == "connect" || element.number_or("torquescale", 1).is_zero())
                return robot.add_ball(element.get("name"), element, ends[0], ends[1]);
            robot.joints.push_back(
                {element.get("name"), element.place(), JointType::fixed, ends, {}, true});
            return;
        }
        Row terms = element.has("polycoef") ? element.numbers("polycoef", 1, 5) : Row{0};
        if (terms.size() == 1) terms.emplace_back(1);
        if (element.tag != "joint" ||
            (element.has("joint2") && !is_zero(Row(terms.begin() + 2, terms.end()))))
            return robot.unread.push_back(&written);
        robot.gears.push_back(
            {element.place(), element.at("joint1"), element.get("joint2"), terms[1], terms[0]});
    }

    void bound(Inertia& inertia) {
        inertia.mass =
            std::max(inertia.mass.rational(), compiler.number_or("boundmass", 0).rational());
        const Rational least = compiler.number_or("boundinertia", 0).rational();
        const Row entries = entries_of(inertia.tensor);
        if (least.sign() > 0 && is_zero(Row(entries.begin() + 3, entries.end()))) {
            for (std::size_t k = 0; k < 3; ++k)
                inertia.tensor[k][k] = std::max(entries[k].rational(), least);
        } else if (least.sign() > 0 &&
                   principal_moments_of(inertia.tensor)[0] < least.to_double()) {
            robot.leave_out("boundinertia", compiler);
        }
        if (compiler.has("balanceinertia") && compiler.truth("balanceinertia") &&
            !is_physical(inertia.tensor))
            inertia.tensor = diagonal(Row(3, (entries[0] + entries[1] + entries[2]) / 3));
    }

    /// The compiler's own changes to the masses.
    void adjust_masses() {
        Scalar total;
        for (RobotBody& body : robot.bodies) {
            if (body.element == nullptr) continue;
            if (!body.inertia) body.inertia = point_mass(0, Row(3));
            bound(*body.inertia);
            total += body.inertia->mass;
        }
        const Scalar wanted = compiler.number_or("settotalmass", -1);
        const bool scales = sign(wanted) == Sign::positive && !total.is_zero();
        for (RobotBody& body : robot.bodies) {
            if (!body.inertia) continue;
            body.restated = scales || lower_case(compiler.get("inertiafromgeom")) == "true";
            if (!scales) continue;
            if (!body.unknown.empty())
                body.element->fail("settotalmass needs every mass, but " + body.unknown +
                                   ". Give it an <inertial>.");
            body.inertia->mass *= wanted / total;
            for (Row& row : body.inertia->tensor) row = scaled(row, wanted / total);
        }
    }
};

/// Whether equalities count.
bool read_mjcf_options(const XmlNode& root, Robot& robot) {
    XmlNode flags;
    for (const XmlNode* option : root.all("option")) {
        robot.gravity = option->numbers_or("gravity", robot.gravity);
        robot.leave_out("the medium's drag", option, {"density", "viscosity"});
        for (const XmlNode* flag : option->all("flag")) flags = inheriting(*flag, flags);
    }
    if (flags.get("gravity") == "disable") robot.gravity = Row(3);
    return flags.get("equality") != "disable" && flags.get("constraint") != "disable";
}

}  // namespace

void read_mjcf(const XmlNode& root, Robot& robot) {
    robot.name = root.get("model");
    check_attributes(root, root.tag, robot);
    robot.expect(root, {"compiler", "option", "size", "visual", "statistic", "default", "custom",
                        "extension", "asset", "worldbody", "contact", "equality", "tendon",
                        "actuator", "sensor", "keyframe"});
    MjcfReader reader{robot};
    for (const XmlNode* each : root.all("compiler"))
        reader.compiler = inheriting(*each, reader.compiler);
    if (reader.compiler.get("coordinate", "local") != "local")
        reader.compiler.fail(
            "only local coordinates are read. Save the file from MuJoCo 2.3.3 or older, which "
            "converts it.");
    for (const XmlNode* each : root.all("default")) reader.read_defaults(*each, "main", true);
    BodyContents contents;
    for (const XmlNode* each : root.all("worldbody"))
        reader.gather(*each, ExactTransform(), "main", contents);
    reader.read_inside(contents, world_body);
    reader.adjust_masses();
    const bool constrained = read_mjcf_options(root, robot);
    for (const XmlNode& section : root.children) {
        for (const XmlNode& each : section.children) {
            if (section.tag == "tendon") robot.leave_out("tendons", each);
            if (section.tag == "equality" && constrained) reader.read_equality(each);
            if (section.tag == "equality" && !constrained)
                robot.leave_out("inactive equalities", each);
        }
    }
    robot.frames.insert(reader.sites.begin(), reader.sites.end());
}

}  // namespace poise::importing
