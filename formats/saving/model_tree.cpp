#include "formats/saving/model_tree.hpp"

#include "algebra/exact/infix.hpp"
#include "formats/model/sections.hpp"
#include "kinematics/model/parts.hpp"

namespace poise {
namespace {

struct TreeWriter {
    const Model& model;
    const std::function<Json(const Scalar&)>& number;

    Json numbers(const Row& row) const {
        Json list = Json::array();
        for (const Scalar& x : row) list.push_back(number(x));
        return list;
    }

    Json point(const Row& row) const {
        return numbers({row.begin(), row.begin() + (model.planar ? 2 : 3)});
    }

    Json link(const Inertia& inertia) const {
        const Matrix& tensor = inertia.tensor;
        return {{"mass", number(inertia.mass)},
                {"com", point(inertia.com)},
                {"inertia", model.planar ? number(tensor[2][2]) : numbers(entries_of(tensor))}};
    }

    Json joint(const Joint& joint) const {
        Json result{{"type", joint.kind().name},
                    {"links", Json::array({joint.links[0], joint.links[1]})},
                    {"at", point(joint.at)}};
        if (joint.axes.size() == 2) {
            result["axes"] = Json::array({point(joint.axes[0]), point(joint.axes[1])});
        } else if (joint.axes.size() == 1 && !(model.planar && joint.kind().is_pin())) {
            result["axis"] = point(joint.axes[0]);
        }
        if (joint.kind().pitched) result["pitch"] = number(joint.pitch);
        return result;
    }

    /// The law, with those of the optional values that are not zero.
    Json with(Json law, const std::vector<std::pair<const char*, Scalar>>& optional) const {
        for (const auto& [key, value] : optional) {
            if (!value.is_zero()) law[key] = number(value);
        }
        return law;
    }

    Json operator()(const Instant& law) const {
        const char* const key = law.rate.is_zero() && law.acceleration.is_zero() ? "hold" : "at";
        return with({{key, number(law.at)}},
                    {{"rate", law.rate}, {"acceleration", law.acceleration}});
    }
    Json operator()(const Speed& law) const {
        return with({{"speed", number(law.speed)}}, {{"from", law.from}});
    }
    Json operator()(const Sweep& law) const {
        return {{"sweep", numbers({law.from, law.to})}, {"time", number(law.time)}};
    }
    Json operator()(const Sine& law) const {
        return with({{"sine", number(law.amplitude)}, {"frequency", number(law.frequency)}},
                    {{"phase", law.phase}, {"about", law.about}});
    }
    Json operator()(const Quintic& law) const {
        return {{"quintic", numbers(law.through)}, {"time", number(law.time)}};
    }
    Json operator()(const Tabulated& law) const {
        Json rows = Json::array();
        for (std::size_t k = 0; k < law.times.size(); ++k) {
            rows.push_back(Json::array({law.times[k], law.values[k]}));
        }
        return {{"table", rows}};
    }

    Json path(const Path& path) const {
        Json result{{"link", path.link}, {"point", point(path.point)}};
        for (std::size_t k = 0; k < 3; ++k) {
            const auto& law = path.displacement[k];
            if (law) result[reading::axis_names[k]] = std::visit(*this, *law);
        }
        if (path.angle) result["angle"] = std::visit(*this, *path.angle);
        return result;
    }

    void add_holds(Json& tree) const {
        for (const Joint& joint : model.joints) {
            if (joint.held) tree["hold"].push_back(joint.name);
        }
        for (const Link& link : model.links) {
            if (link.held) tree["hold"].push_back(link.name);
        }
    }

    void add_motion(Json& tree) const {
        const Motion& motion = model.motion;
        for (const Drive& drive : motion.drives) {
            tree["motion"][drive.joint] = drive.law ? std::visit(*this, *drive.law) : "driven";
        }
        if (motion.path) tree["path"] = path(*motion.path);
        if (motion.duration) tree["duration"] = number(*motion.duration);
        if (motion.sharing != Sharing::minimum_norm) {
            tree["sharing"] = reading::sharing_rules.at(static_cast<std::size_t>(motion.sharing));
        }
    }

    Json bounds(const Bounds& range) const {
        return range.low == range.high ? number(range.low) : numbers({range.low, range.high});
    }

    Json frame(const Matrix& axes) const {
        Json points = Json::array({point(axes[0]), point(added(axes[0], 1, axes[1]))});
        if (!model.planar) points.push_back(point(added(axes[0], 1, cross(axes[2], axes[1]))));
        return points;
    }

    Json mass_limits(const MassLimits& limits) const {
        Json entry = Json::object();
        for (const auto& [key, value] : {std::pair("min_mass", limits.min_mass),
                                         {"max_mass", limits.max_mass},
                                         {"density", limits.density},
                                         {"thickness", limits.thickness}}) {
            if (value) entry[key] = number(*value);
        }
        if (!limits.frame.empty()) entry["frame"] = frame(limits.frame);
        if (!limits.within.empty())
            entry["within"] =
                limits.within.size() == 1 ? number(limits.within[0]) : numbers(limits.within);
        if (!limits.within.empty() || !limits.of.empty())
            entry["of"] = limits.of.empty() ? point(limits.centre) : Json(limits.of);
        for (std::size_t k = 0;
             k < (model.planar ? 2U : 3U) && (limits.com[0] || limits.com[1] || limits.com[2]);
             ++k) {
            const auto& range = limits.com.at(k);
            entry["com"].push_back(range ? bounds(*range) : "free");
        }
        if (limits.inertia) entry["inertia"] = link({0, Row(3), *limits.inertia})["inertia"];
        return entry;
    }

    Json adjustable(const Adjustable& x) const {
        if (!x.bounds) return number(x.value);
        return {{"start", number(x.value)}, {"bounds", bounds(*x.bounds)}};
    }

    Json anchor(const SpringAnchor& anchor) const {
        Json at = Json::array();
        for (std::size_t k = 0; k < (model.planar ? 2U : 3U); ++k)
            at.push_back(adjustable(anchor.at.at(k)));
        return {{"link", anchor.link}, {"at", at}};
    }

    void add_springs(Json& tree) const {
        for (const Spring& spring : model.springs) {
            tree["springs"][spring.name] = {{"from", anchor(spring.anchors[0])},
                                            {"to", anchor(spring.anchors[1])},
                                            {"stiffness", adjustable(spring.stiffness)},
                                            {"free_length", adjustable(spring.free_length)}};
        }
        for (const auto& [joint, range, steps] : model.workspace) {
            tree["workspace"][joint] =
                steps == 0 ? bounds(range) : Json{{"range", bounds(range)}, {"steps", steps}};
        }
    }

    void add_goals(Json& tree) const {
        const Goals& goals = model.goals;
        for (const MassLimits& limits : goals.masses)
            tree[limits.whole ? "layout" : "counterweights"][limits.link] = mass_limits(limits);
        for (const Goal& goal : goals.minimize)
            tree["minimize"][to_string(goal.criterion)] = number(goal.value);
        if (!goals.minimize.empty() && !goals.minimize[0].relative)
            tree["minimize"]["relative"] = false;
        for (const Goal& goal : goals.limits)
            tree["limits"][to_string(goal.criterion)] =
                goal.relative ? Json(infix(100 * goal.value) + " %") : number(goal.value);
        if (goals.balance != ExactBalance::none)
            tree["balance"] = reading::balance_names.at(static_cast<std::size_t>(goals.balance));
    }
};

}  // namespace

Json model_tree(const Model& model, const std::function<Json(const Scalar&)>& number) {
    const TreeWriter writer{model, number};
    Json tree{{"format", 1}};
    if (!model.name.empty()) tree["name"] = model.name;
    if (model.rounded) tree["rounded"] = true;
    tree["links"] = Json::object();
    for (const Link& link : model.links) {
        if (link.inertia) tree["links"][link.name] = writer.link(*link.inertia);
        if (link.inertia && link.fixed) tree["links"][link.name]["fixed"] = true;
    }
    for (const Joint& joint : model.joints) tree["joints"][joint.name] = writer.joint(joint);
    for (const Gear& gear : model.gears) {
        for (const auto& [leader, ratio] : gear.ratios)
            tree["gears"][gear.joint][leader] = number(ratio);
    }
    writer.add_holds(tree);
    if (!is_zero(model.gravity)) tree["gravity"] = writer.point(model.gravity);
    if (!is_zero(model.moment_about)) tree["moment_about"] = writer.point(model.moment_about);
    writer.add_motion(tree);
    writer.add_springs(tree);
    writer.add_goals(tree);
    return tree;
}

Json to_json(const Model& model) {
    return model_tree(model, [&](const Scalar& x) { return to_json(x, model.rounded); });
}

}  // namespace poise
