#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/robot/export.hpp"
#include "formats/robot/export_tree.hpp"
#include "formats/syntax/escape.hpp"
#include "kinematics/model/frames.hpp"
#include "kinematics/model/parts.hpp"

namespace poise {
namespace {

using namespace writing;

Scalar trace_of_mass() { return pow(Scalar(10), -12); }

/// A round figure, so that it can be taken out again exactly.
Scalar trace_of_inertia(const Matrix& tensor) {
    return pow(Scalar(10),
               std::lround(std::log10(std::max(principal_moments_of(tensor)[2], 10.0))) - 13);
}

class MjcfWriter {
  public:
    explicit MjcfWriter(const Model& model)
        : model_(model),
          tree_(robot_tree(model, [](const Joint& joint) { return joint.kind().axes == 0; })) {
        for (const TreeBody& body : tree_.bodies)
            names_.insert(names_.end(), {body.name, body.joint.name});
    }

    std::string text() {
        return fmt::format(
            "<mujoco model=\"{}\">\n  {}\n  <option gravity=\"{}\"/>\n  <worldbody>\n{}  "
            "</worldbody>\n{}</mujoco>\n",
            markup_text(model_.name.empty() ? "linkage" : model_.name), exported_mark,
            spaced(model_.gravity), children_of(0, "    "), equalities());
    }

  private:
    static std::string name_of(const std::string& body) {
        return body == ground ? "world" : markup_text(body);
    }

    /// MuJoCo refuses a moving body whose mass or least moment is zero, and a flat one may fail its
    /// triangle inequality by rounding. Such a body gets a trace more.
    static std::string inertial(const TreeBody& body) {
        Inertia inertia = body.inertia.value_or(point_mass(0, body.origin));
        const auto [a, b, c] = principal_moments_of(inertia.tensor);
        const Scalar trace = trace_of_inertia(inertia.tensor);
        const bool padded = inertia.mass.is_zero() || std::min(a, a + b - c) < to_double(trace);
        if (inertia.mass.is_zero()) inertia.mass = trace_of_mass();
        for (std::size_t k = 0; k < 3 && padded; ++k) inertia.tensor[k][k] += trace;
        return fmt::format("<inertial pos=\"{}\" mass=\"{}\" fullinertia=\"{}\"{}\n",
                           spaced(added(inertia.com, -1, body.origin)), to_double(inertia.mass),
                           spaced(entries_of(inertia.tensor)),
                           padded ? "><!-- " + trace_mark + " --></inertial>" : "/>");
    }

    std::string joints(const Joint& joint, const std::string& indent) {
        std::string text;
        const auto add = [&](const char* type, const Row& axis) {
            const std::string name =
                text.empty() ? joint.name : unused_name(joint.name + "_2", names_);
            text += fmt::format("{}<joint name=\"{}\" type=\"{}\"{}/>\n", indent, markup_text(name),
                                type, axis.empty() ? "" : " axis=\"" + spaced(axis) + "\"");
        };
        if (joint.kind().is_ball()) add("ball", {});
        if (slides(joint)) add("slide", joint.axes[0]);
        for (const Row& axis : joint.kind().turns == 0 ? Matrix() : joint.axes) add("hinge", axis);
        return text;
    }

    std::string children_of(std::size_t parent, const std::string& indent) {
        const std::string inner = indent + "  ";
        std::string text;
        for (std::size_t k = 1; k < tree_.bodies.size(); ++k) {
            const TreeBody& body = tree_.bodies[k];
            if (body.parent != parent) continue;
            const std::string own = joints(body.joint, inner);
            text += fmt::format("{0}<body name=\"{1}\" pos=\"{2}\">\n{3}{0}  {4}{5}{0}</body>\n",
                                indent, name_of(body.name),
                                spaced(added(body.origin, -1, tree_.bodies[parent].origin)), own,
                                inertial(body), children_of(k, inner));
        }
        return text;
    }

    std::string equalities() const {
        std::string text;
        for (const Joint& joint : tree_.closures) {
            const bool ball = joint.kind().is_ball();
            const std::string anchor =
                spaced(added(joint.at, -1, tree_.body(joint.links[0]).origin));
            text += fmt::format("    <{} name=\"{}\" body1=\"{}\" body2=\"{}\"{}/>\n",
                                ball ? "connect" : "weld", markup_text(joint.name),
                                name_of(joint.links[0]), name_of(joint.links[1]),
                                ball ? " anchor=\"" + anchor + "\"" : "");
        }
        for (const Gear& gear : model_.gears) {
            text +=
                fmt::format("    <joint joint1=\"{}\" joint2=\"{}\" polycoef=\"0 {} 0 0 0\"/>\n",
                            markup_text(gear.joint), markup_text(leader_of(gear).first),
                            leader_of(gear).second);
        }
        return text.empty() ? "" : "  <equality>\n" + text + "  </equality>\n";
    }

    const Model& model_;
    RobotTree tree_;
    std::vector<std::string> names_;
};

}  // namespace

void take_traces_out(Scalar& mass, Row& entries) {
    if (mass == trace_of_mass()) mass = 0;
    const Scalar trace = trace_of_inertia(tensor_of(entries));
    for (std::size_t k = 0; k < 3; ++k) entries[k] -= trace;
}

std::string write_mjcf(const Model& model) { return MjcfWriter(model).text(); }

}  // namespace poise
