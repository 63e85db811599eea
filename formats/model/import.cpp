#include "formats/model/import.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "formats/model/sections.hpp"
#include "formats/robot/export.hpp"
#include "formats/robot/robot.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::reading {
namespace {

using importing::Robot;
using importing::RobotJoint;

/// A value from the command line, read as if it stood in the file under its name.
Scalar assigned(const Field& root, const std::string& name, const std::string& text,
                const Unit& unit) {
    const YamlNode node{
        YamlNode::Kind::map, 0, "", "", {{YamlNode::Kind::scalar, 0, name, text, {}}}};
    return Field(node, root.source()).at(name).value(unit);
}

double snap_tolerance(const Field& root, const Assignments& values) {
    Scalar tolerance = pow(Scalar(10), -9);
    if (const auto field = root.find("snap")) tolerance = field->value(si::number);
    for (const auto& [name, text] : values) {
        if (name == "snap") tolerance = assigned(root, name, text, si::number);
    }
    if (const double x = to_double(tolerance); x >= 0 && x <= 0.01) return x;
    root.fail("snap: give a tolerance from 0 to 0.01, not " + decimal(tolerance));
}

void read_robot(const std::string& text, const std::string& path, ImportedFile& file,
                Names& paths) {
    file.text = plain_lines(text, path);
    file.crlf = text.find("\r\n") != std::string::npos;
    file.root = importing::read_xml(file.text, path);
    if (file.root.tag == "robot") return importing::read_urdf(file.root, file.robot);
    if (file.root.tag == "sdf") return importing::read_sdf(file.root, file.robot);
    if (file.root.tag != "mujoco")
        file.root.fail(
            "this is no model. URDF starts with <robot>, MJCF with <mujoco> and SDF with <sdf>.");
    importing::expand_includes(file.root, path, paths);
    importing::read_mjcf(file.root, file.robot);
}

/// A link, a site or a frame, or else a joint as it lies in its child.
BodyFrame named_frame(const Field& field, const Robot& robot) {
    std::map<std::string, BodyFrame> frames = robot.frames;
    frames.emplace(ground, BodyFrame());
    for (const RobotJoint& joint : robot.joints) {
        if (!joint.name.empty()) frames.emplace(joint.name, joint.ends[1]);
    }
    Names names;
    names.reserve(frames.size());
    for (const auto& each : frames) names.push_back(each.first);
    return frames.at(names[field.choice(names, "link or frame")]);
}

bool is_pair(const Field& field) {
    return field.is_list() && !field.node().children.empty() &&
           field.node().children[0].kind == YamlNode::Kind::list;
}

std::vector<Row> closing_axes(const Field& entry, const JointKind& kind) {
    if (kind.axes == 0) {
        entry.allow({"type", "links", "at"});
        return {};
    }
    const bool universal = kind.has_cross();
    entry.allow({"type", "links", "at", universal ? "axes" : "axis"});
    const Field field = entry.at(universal ? "axes" : "axis", "Give the joint's direction.");
    if (!universal && !is_pair(field)) return {field.direction()};
    const auto both = field.items(2, 2, "two directions, as in [[0, 0, 1], [1, 0, 0]]");
    return {both[0].direction(), both[1].direction()};
}

/// The robot's frames are rational.
Row rational_row(Row row) {
    for (Scalar& x : row) x = x.is_rational() ? x : Scalar(Rational::from_double(to_double(x)));
    return row;
}

RobotJoint closing_joint(const Field& entry, const Robot& robot) {
    RobotJoint joint{entry.key(), entry.message("")};
    joint.closes = true;
    joint.type = read_joint_type(entry);
    if (!joint.kind().polynomial) {
        entry.at("type").fail(
            fmt::format("a {} joint cannot close a loop of an imported file. Convert the file to "
                        "YAML, and add the joint there.",
                        joint.kind().name));
    }
    for (const Row& axis : closing_axes(entry, joint.kind()))
        joint.axes.push_back(rational_row(axis));
    const auto names = entry.at("links").items(2, 2, "two links or frames, as in [rod, rocker]");
    auto& ends = joint.ends;
    ends = {named_frame(names[0], robot), named_frame(names[1], robot)};
    if (ends[0].body == ends[1].body) names[1].fail("a joint joins two links, but both are on one");
    const auto at = entry.find("at");
    const bool in_world = at && !is_pair(*at);
    for (std::size_t k = 0; at && k < 2; ++k) {
        const Field point =
            in_world ? *at : at->items(2, 2, "two points, one in each link's frame")[k];
        const ExactTransform shift = shift_by(rational_row(point.point()));
        ends[k].pose = in_world ? robot.on(ends[k].body, shift).pose : ends[k].pose * shift;
    }
    if (joint.axes.empty() || joint.kind().has_cross()) return joint;
    // The second end is turned so that the axis has the same coordinates in both.
    Row second = joint.axes.back();
    const Row seen = turned_by(robot.on(ends[1].body, robot.in_world(ends[0])).pose, joint.axes[0]);
    const double agreement = to_double(dot(seen, turned_by(ends[1].pose, second)));
    if (joint.axes.size() == 1 && agreement < -0.99 * to_double(dot(second, second)))
        second = scaled(second, Scalar(-1));
    ends[1].pose = ends[1].pose * turn_between(joint.axes[0], second);
    joint.axes.resize(1);
    return joint;
}

void override_links(const Field& section, Robot& robot) {
    for (const Field& entry : section.entries("link")) {
        auto& body = robot.bodies[entry.key_choice(names_of(robot.bodies), "link")];
        entry.allow({"mass", "com", "inertia", "about", "parts", "add", "fixed"});
        const auto extra = entry.find("add");
        const std::size_t others = (extra ? 1U : 0U) + (entry.find("fixed") ? 1U : 0U);
        const bool replaces = entry.node().children.size() > others;
        if (!replaces && !extra) continue;
        if (replaces) {
            body.inertia = read_inertia(entry, {}, {"add", "fixed"});
            body.unknown.clear();
        }
        Inertia sum = body.inertia.value_or(point_mass(0, Row(3)));
        if (extra) sum = combined({sum, read_inertia(*extra, {}, {})});
        body.inertia = {rational_row({sum.mass})[0], rational_row(sum.com),
                        tensor_of(rational_row(entries_of(sum.tensor)))};
        body.restated = true;
    }
}

/// Those of the command line come first.
importing::JointValues read_pose(const Field& root, const Assignments& values, const Robot& robot,
                                 const Names& posable) {
    importing::JointValues result;
    const auto add = [&](const std::string& name, const auto& value_in) {
        const auto joint = std::ranges::find(robot.joints, name, &RobotJoint::name);
        const auto index = static_cast<std::size_t>(joint - robot.joints.begin());
        if (std::ranges::any_of(result, [&](const auto& each) { return each.first == index; }))
            return;
        result.emplace_back(index, to_double(value_in(coordinate_unit(joint->kind()))));
    };
    for (const auto& each : values) {
        if (std::ranges::count(posable, each.first) == 0) continue;
        add(each.first,
            [&](const Unit& unit) { return assigned(root, each.first, each.second, unit); });
    }
    const auto section = root.find("pose");
    for (const Field& entry : section ? section->entries("pose of joint") : std::vector<Field>()) {
        add(posable[entry.key_choice(posable, "revolute or prismatic joint")],
            [&](const Unit& unit) { return entry.value(unit); });
    }
    return result;
}

void check_unread(const Field& root, Robot& robot) {
    Names ignored;
    if (const auto section = root.find("ignore")) {
        for (const Field& item : section->items(0, 100, "tags, as in [coupling]"))
            ignored.push_back(item.text());
    }
    for (const importing::XmlNode* element : robot.unread) {
        if (std::ranges::count(ignored, element->tag) == 0) {
            element->fail(fmt::format(
                "Poise does not read this kind of constraint. Import the file into a model with "
                "\"ignore: [{}]\", and restate it there under \"joints\" or \"gears\".",
                element->tag));
        }
        robot.leave_out("the ignored <" + element->tag + ">", *element);
    }
}

void add_import_warnings(const Robot& robot, const std::string& path, Names& warnings) {
    std::ranges::copy(robot.snapping.report(path), std::back_inserter(warnings));
    std::ranges::copy(robot.warnings, std::back_inserter(warnings));
    Names kinds;
    kinds.reserve(robot.left_out.size());
    for (const auto& [kind, line] : robot.left_out)
        kinds.push_back(fmt::format("{} (line {})", kind, line));
    if (!kinds.empty())
        warnings.push_back(fmt::format("{}: the model leaves out {}", path, listed(kinds)));
}

}  // namespace

bool is_xml(const std::string& text, const std::string& path) {
    const std::string lines = plain_lines(text, path);
    const std::size_t first = lines.find_first_not_of(" \t\n");
    return first != std::string::npos && lines[first] == '<';
}

ModelFile read_import(const Field& root, const Assignments& values, const std::string* robot) {
    Source& source = root.source();
    source.coordinates = 3;
    source.coordinates_from = "the imported file";
    const auto file = std::make_shared<ImportedFile>(snap_tolerance(root, values));
    std::string path = source.path;
    if (robot == nullptr) {
        const Field name = root.at("import");
        path = (std::filesystem::path(path).parent_path() / name.text()).string();
        std::error_code ignored;
        if (!std::filesystem::is_regular_file(path, ignored)) name.fail("there is no file " + path);
        source.tables.push_back(path);
    }
    read_robot(robot == nullptr ? read_file(path) : *robot, path, *file, source.tables);
    check_unread(root, file->robot);
    Names posable;
    for (const RobotJoint& joint : file->robot.joints) {
        if (joint.kind().can_be_driven()) posable.push_back(joint.name);
    }
    Names settable = posable;
    settable.emplace_back("snap");
    read_parameters(root, values, settable);
    if (const auto section = root.find("joints")) {
        for (const Field& entry : section->entries("joint")) {
            file->robot.joints.push_back(closing_joint(entry, file->robot));
            file->closing_joints.push_back(entry.key());
        }
    }
    if (const auto section = root.find("links")) override_links(*section, file->robot);
    file->pose =
        importing::assembled(file->robot, read_pose(root, values, file->robot, posable), path);
    ModelFile result;
    result.model = importing::model_of(file->robot, file->pose, path);
    if (file->text.find(importing::rounded_mark) != std::string::npos)
        result.model = in_doubles(std::move(*result.model));
    if (file->text.find(exported_mark) != std::string::npos) join_chains(*result.model);
    result.imported = file;
    add_import_warnings(file->robot, path, source.warnings);
    return result;
}

}  // namespace poise::reading
