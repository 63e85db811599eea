#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "formats/robot/export.hpp"
#include "formats/robot/export_tree.hpp"
#include "formats/robot/robot.hpp"
#include "formats/syntax/escape.hpp"
#include "kinematics/model/frames.hpp"

namespace poise {
namespace {

using namespace writing;

/// Some readers take the axis as it stands.
std::string unit_axis(const Row& axis) {
    return spaced(scaled(axis, Rational::from_double(1 / norm(axis))));
}

/// One of URDF's own joints.
struct Hinge {
    std::string type;
    Row axis;
};

std::vector<Hinge> hinges_of(const Joint& joint) {
    if (joint.kind().is_rigid()) return {{"fixed", {}}};
    std::vector<Hinge> hinges;
    if (slides(joint)) hinges.push_back({"prismatic", joint.axes[0]});
    if (joint.kind().turns == 0) return hinges;
    for (const Row& axis : joint.kind().is_ball() ? identity(3) : joint.axes)
        hinges.push_back({"continuous", axis});
    return hinges;
}

class UrdfWriter {
  public:
    explicit UrdfWriter(const Model& model)
        : model_(model), tree_(robot_tree(model, [](const Joint& joint) {
              return joint.kind().freedoms() <= 1 || joint.kind().is_ball();
          })) {
        for (const TreeBody& body : tree_.bodies)
            names_.insert(names_.end(), {body.name, body.joint.name});
        for (const Joint& joint : tree_.closures) names_.push_back(joint.name);
        for (const TreeBody& body : tree_.bodies) add_link(body);
        for (std::size_t k = 1; k < tree_.bodies.size(); ++k) add_joints(tree_.bodies[k]);
        for (const Joint& joint : tree_.closures) add_closure(joint);
    }
    const std::string& text() const { return text_; }

  private:
    std::string place_in(const std::string& body, const Row& point) const {
        return spaced(added(point, -1, tree_.body(body).origin));
    }

    void add_link(const TreeBody& body) {
        if (!body.inertia) {
            text_ += fmt::format("  <link name=\"{}\"/>\n", markup_text(body.name));
            return;
        }
        const auto entry = [&](std::size_t i, std::size_t j) {
            return to_double(body.inertia->tensor[i][j]);
        };
        text_ += fmt::format(
            "  <link name=\"{}\">\n    <inertial>\n      <origin xyz=\"{}\" rpy=\"0 0 0\"/>\n      "
            "<mass value=\"{}\"/>\n"
            "      <inertia ixx=\"{}\" iyy=\"{}\" izz=\"{}\" ixy=\"{}\" ixz=\"{}\" iyz=\"{}\"/>\n  "
            "  </inertial>\n  </link>\n",
            markup_text(body.name), place_in(body.name, body.inertia->com),
            to_double(body.inertia->mass), entry(0, 0), entry(1, 1), entry(2, 2), entry(0, 1),
            entry(0, 2), entry(1, 2));
    }

    /// A joint of several freedoms is a chain, through links with no mass.
    void add_joints(const TreeBody& body) {
        const std::vector<Hinge> hinges = hinges_of(body.joint);
        std::string parent = body.joint.links[0];
        for (std::size_t k = 0; k < hinges.size(); ++k) {
            const bool last = k + 1 == hinges.size();
            const std::string child =
                last ? body.name
                     : unused_name(fmt::format("{}_cross{}", body.joint.name, k + 1), names_);
            if (!last) text_ += fmt::format("  <link name=\"{}\"/>\n", markup_text(child));
            text_ += fmt::format(
                "  <joint name=\"{}\" type=\"{}\">\n    <parent link=\"{}\"/>\n    <child "
                "link=\"{}\"/>\n    <origin xyz=\"{}\" rpy=\"0 0 0\"/>\n",
                markup_text(
                    k == 0 ? body.joint.name
                           : unused_name(fmt::format("{}_{}", body.joint.name, k + 1), names_)),
                hinges[k].type, markup_text(parent), markup_text(child),
                k == 0 ? place_in(parent, body.origin) : "0 0 0");
            if (!hinges[k].axis.empty())
                text_ += fmt::format("    <axis xyz=\"{}\"/>\n", unit_axis(hinges[k].axis));
            // The format demands limits of a slider.
            constexpr double travel_in_sizes = 1e3;
            if (hinges[k].type == "prismatic")
                text_ += fmt::format(
                    "    <limit lower=\"{:g}\" upper=\"{:g}\" effort=\"1e9\" velocity=\"1e9\"/>\n",
                    -travel_in_sizes * extent(model_), travel_in_sizes * extent(model_));
            if (const auto gear = std::ranges::find(model_.gears, body.joint.name, &Gear::joint);
                gear != model_.gears.end())
                text_ += fmt::format("    <mimic joint=\"{}\" multiplier=\"{}\"/>\n",
                                     markup_text(leader_of(*gear).first), leader_of(*gear).second);
            text_ += "  </joint>\n";
            parent = child;
        }
    }

    void add_closure(const Joint& joint) {
        const std::array links{markup_text(joint.links[0]), markup_text(joint.links[1])};
        const std::array places{place_in(joint.links[0], joint.at),
                                place_in(joint.links[1], joint.at)};
        if (joint.kind().is_ball()) {
            text_ += fmt::format(
                "  <drake:ball_constraint name=\"{}\">\n    <drake:ball_constraint_body_A "
                "name=\"{}\"/>\n    <drake:ball_constraint_p_AP value=\"{}\"/>\n"
                "    <drake:ball_constraint_body_B name=\"{}\"/>\n    <drake:ball_constraint_p_BQ "
                "value=\"{}\"/>\n  </drake:ball_constraint>\n",
                markup_text(joint.name), links[0], places[0], links[1], places[1]);
            return;
        }
        text_ += fmt::format(
            "  <loop name=\"{}\" type=\"{}\">\n    <predecessor link=\"{}\"><origin "
            "xyz=\"{}\"/></predecessor>\n"
            "    <successor link=\"{}\"><origin xyz=\"{}\"/></successor>\n",
            markup_text(joint.name), hinges_of(joint)[0].type, links[0], places[0], links[1],
            places[1]);
        if (!joint.axes.empty())
            text_ += fmt::format("    <axis xyz=\"{}\"/>\n", unit_axis(joint.axes[0]));
        text_ += "  </loop>\n";
    }

    const Model& model_;
    RobotTree tree_;
    std::vector<std::string> names_;
    std::string text_;
};

}  // namespace

std::string write_urdf(const Model& model) {
    return fmt::format(
        "<?xml version=\"1.0\"?>\n<robot name=\"{}\" "
        "xmlns:drake=\"http://drake.mit.edu\">\n  {}\n{}</robot>\n",
        markup_text(model.name.empty() ? "linkage" : model.name), exported_mark,
        UrdfWriter(model).text());
}

std::vector<std::string> left_out_of_robot_files(const Model& model) {
    std::vector<std::string> parts;
    if (!model.springs.empty()) parts.emplace_back("its springs");
    if (std::ranges::any_of(model.links, &Link::held)) parts.emplace_back("the holds on its links");
    if (is_driven(model)) parts.emplace_back("its motion");
    if (!model.goals.masses.empty() || !model.goals.minimize.empty())
        parts.emplace_back("its limits and goals");
    return parts;
}

std::optional<std::string> robot_file_for(const std::string& path, const Model& model) {
    const std::string name = lower_case(path);
    const std::string mark = model.rounded ? importing::rounded_mark + "\n" : "";
    if (name.ends_with(".urdf")) return write_urdf(model) + mark;
    if (name.ends_with(".xml") || name.ends_with(".mjcf")) return write_mjcf(model) + mark;
    if (name.ends_with(".sdf"))
        throw InputError(
            path +
            ": a new model can be written as .urdf, .xml (MJCF), .yaml or .json, but not as SDF");
    return std::nullopt;
}

}  // namespace poise
