#include "formats/robot/export_tree.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"

namespace poise::writing {
namespace {

bool is_geared(const Model& model, const Joint& joint) {
    return std::ranges::any_of(model.gears, [&](const Gear& gear) {
        return gear.joint == joint.name || gear.ratios[0].first == joint.name;
    });
}

Joint reversed(Joint joint) {
    std::swap(joint.links[0], joint.links[1]);
    std::ranges::reverse(joint.axes);
    for (Row& axis : joint.axes) axis = scaled(axis, -1);
    return joint;
}

/// The formats keep that name for the ground.
Model with_no_link_called_world(Model model) {
    std::vector<std::string> names{"world"};
    for (const Link& link : model.links) names.push_back(link.name);
    const std::string other = unused_name("world_link", names);
    for (Link& link : model.links) link.name = link.name == "world" ? other : link.name;
    for (Joint& joint : model.joints)
        std::ranges::replace(joint.links, std::string("world"), other);
    return model;
}

class Builder {
  public:
    explicit Builder(const Model& model) : model_(model), names_{ground} {
        for (const Link& link : model.links) names_.push_back(link.name);
        for (const Joint& joint : model.joints) names_.push_back(joint.name);
        tree_.bodies.push_back({ground});
    }

    bool has(const std::string& link) const {
        return std::ranges::count(tree_.bodies, link, &TreeBody::name) != 0;
    }

    void hang(Joint joint) {
        if (!has(joint.links[0])) joint = reversed(joint);
        add(joint, model_.links[link_index(model_, joint.links[1])].inertia);
    }
    void close(const Joint& joint) { tree_.closures.push_back(joint); }
    void cut(Joint joint) {
        if (joint.links[1] == ground) joint = reversed(joint);
        const std::string whole = joint.links[1];
        std::optional<Inertia>& inertia =
            std::ranges::find(tree_.bodies, whole, &TreeBody::name)->inertia;
        if (inertia) {
            inertia->mass /= 2;
            for (Row& row : inertia->tensor) row = scaled(row, Rational(1, 2));
        }
        joint.links[1] = unused_name(whole + "_half", names_);
        close({unused_name(whole + "_weld", names_),
               JointType::fixed,
               {whole, joint.links[1]},
               joint.at,
               {}});
        add(joint, inertia);
    }
    RobotTree result() && { return std::move(tree_); }

  private:
    void add(const Joint& joint, std::optional<Inertia> inertia) {
        const auto parent =
            static_cast<std::size_t>(&tree_.body(joint.links[0]) - tree_.bodies.data());
        tree_.bodies.push_back({joint.links[1], parent, joint.at, joint, std::move(inertia)});
    }

    const Model& model_;
    std::vector<std::string> names_;
    RobotTree tree_;
};

}  // namespace

const TreeBody& RobotTree::body(const std::string& name) const {
    return *std::ranges::find(bodies, name, &TreeBody::name);
}

RobotTree robot_tree(const Model& given, bool (*closes)(const Joint&)) {
    if (const Joint* joint = transcendental_joint(given)) {
        throw InputError(
            fmt::format("joint {} is {}, which URDF and MJCF cannot say. Write the model as YAML "
                        "or JSON, or give the joint as a prismatic and a revolute one with a gear.",
                        quoted(joint->name), joint->kind().name));
    }
    const Model model = with_no_link_called_world(given);
    std::vector<Joint> joints = model.joints;
    for (Joint& joint : joints) {
        if (joint.held) joint = welded(joint);
    }
    const auto can_close = [&](const Joint& joint) {
        return closes(joint) && !is_geared(model, joint);
    };
    // Motors and gears need joints of the tree, and a ball joint is the plainest way to close a
    // loop.
    std::ranges::stable_sort(joints, {}, [&](const Joint& joint) {
        return std::tuple(can_close(joint), joint.kind().is_ball(),
                          std::ranges::count(model.motion.drives, joint.name, &Drive::joint) == 0,
                          !joins(joint, ground));
    });
    Builder builder(model);
    const auto leads_on = [&](const Joint& joint) {
        return builder.has(joint.links[0]) != builder.has(joint.links[1]);
    };
    for (auto next = joints.begin();
         (next = std::ranges::find_if(joints, leads_on)) != joints.end(); joints.erase(next))
        builder.hang(*next);
    for (const Joint& joint : joints) {
        if (can_close(joint)) {
            builder.close(joint);
        } else {
            builder.cut(joint);
        }
    }
    return std::move(builder).result();
}

std::pair<std::string, double> leader_of(const Gear& gear) {
    if (gear.ratios.size() > 1)
        throw InputError("joint " + quoted(gear.joint) +
                         " follows several joints, which a robot file cannot say. Write the model "
                         "as YAML or JSON.");
    return {gear.ratios[0].first, to_double(gear.ratios[0].second)};
}

std::string unused_name(std::string name, std::vector<std::string>& taken) {
    while (std::ranges::count(taken, name) != 0) name += '_';
    return taken.emplace_back(std::move(name));
}

}  // namespace poise::writing
