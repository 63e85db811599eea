#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/model/bars.hpp"
#include "formats/model/sections.hpp"

namespace poise::reading {
namespace {

std::vector<Row> universal_axes(const Field& field) {
    const auto given = field.items(2, 2, "two axes, as in [[0, 0, 1], [1, 0, 0]]");
    const Row first = given[0].direction();
    const Row second = given[1].direction();
    const Row normal = cross(first, second);
    constexpr double least_squared_sine = 1e-24;
    if (to_double(dot(normal, normal)) <=
        least_squared_sine * to_double(dot(first, first)) * to_double(dot(second, second))) {
        field.fail(fmt::format(
            "a universal joint's axes must cross, but {} and {} are parallel. With one axis, the "
            "joint is revolute.",
            point_text(first, false), point_text(second, false)));
    }
    return {first, second};
}

/// None yet if the axis runs `along` two joints, which a sketch may still move.
std::vector<Row> read_axes(const Field& entry, const JointKind& kind) {
    const std::string name = kind.name;
    const auto refuse = [&](const Names& keys, const std::string& rule) {
        for (const std::string& key : keys) {
            if (const auto found = entry.find(key)) found->fail(rule);
        }
    };
    if (kind.axes == 0) {
        refuse({"axis", "axes", "along"}, "a " + name + " joint has no axis. Leave it out.");
        return {};
    }
    if (kind.axes == 2) {
        refuse({"axis", "along"}, "a " + name + " joint takes two \"axes\"");
        return universal_axes(entry.at("axes"));
    }
    refuse({"axes"}, "a " + name + " joint takes one \"axis\"");
    if (entry.planar() && kind.is_pin()) {
        refuse({"axis", "along"},
               "in a planar model, revolute joints turn about z. Leave the axis out, or give every "
               "point 3 coordinates.");
        return {{0, 0, 1}};
    }
    if (!entry.find("along")) return {entry.at("axis", "Give the joint's direction.").direction()};
    entry.one_of({"axis", "along"});
    return {};
}

Scalar read_pitch(const Field& entry, const JointKind& kind) {
    if (!kind.pitched) {
        if (const auto found = entry.find("pitch"))
            found->fail(fmt::format(
                "a {} joint has no pitch. Leave it out, or make the joint helical.", kind.name));
        return 0;
    }
    const Field field = entry.at("pitch", "Give the advance in a whole turn, as in 5 mm.");
    Scalar pitch = field.value(si::metre);
    if (to_double(pitch) == 0)
        field.fail("a pitch cannot be zero. With none, the joint is revolute.");
    return pitch;
}

Joint read_joint(const Field& entry) {
    entry.allow({"type", "links", "at", "near", "axis", "axes", "along", "pitch"});
    Joint joint;
    joint.name = entry.key();
    joint.type = read_joint_type(entry);
    const auto links = entry.at("links").items(2, 2, "two links, as in [ground, crank]");
    joint.links = {links[0].name(), links[1].name()};
    if (joint.links[0] == joint.links[1]) {
        links[1].fail("a joint joins two links, but both are " + quoted(joint.links[0]));
    }
    joint.at = entry.one_of({"at", "near"}).point();
    if (entry.planar() && !joint.kind().planar) {
        entry.at("type").fail(fmt::format(
            "a {} joint leaves the plane, but {} makes the model planar. Give every point 3 "
            "coordinates.",
            joint.kind().name, entry.source().coordinates_from));
    }
    joint.axes = read_axes(entry, joint.kind());
    joint.pitch = read_pitch(entry, joint.kind());
    return joint;
}

Row axis_along(const Field& field, const Model& model) {
    const auto ends = field.items(2, 2, "two joints, as in [A, B]");
    const Names names = names_of(model.joints);
    Row axis = added(model.joints[ends[1].choice(names, "joint")].at, Scalar(-1),
                     model.joints[ends[0].choice(names, "joint")].at);
    if (to_double(dot(axis, axis)) * largest_value * largest_value < 1) {
        field.fail("these joints lie at one point, which gives a zero axis");
    }
    return axis;
}

/// How many joints each link has.
using Uses = std::map<std::string, std::size_t>;

/// Those with an entry come first.
Names moving_link_names(const Field& root, const Model& model, const Uses& uses) {
    Names joined;
    for (const Joint& joint : model.joints) {
        for (const std::string& link : joint.links) {
            if (link != ground && std::ranges::count(joined, link) == 0) joined.push_back(link);
        }
    }
    const auto section = root.find("links");
    Names names;
    for (const Field& entry : section ? section->entries("link") : std::vector<Field>{}) {
        if (entry.key() == ground) entry.fail("the ground does not move, so it takes no mass");
        if (!uses.contains(entry.key())) {
            entry.fail("no joint uses this link." + suggestion(entry.key(), joined));
        }
        names.push_back(entry.key());
    }
    for (const std::string& link : joined) {
        if (std::ranges::count(names, link) == 0) names.push_back(link);
    }
    return names;
}

void check_grounded(const std::vector<Field>& entries, const Model& model, const Uses& uses) {
    std::set<std::string> reached{ground};
    for (std::size_t before = 0; before != reached.size();) {
        before = reached.size();
        for (const Joint& joint : model.joints) {
            if (reached.contains(joint.links[0]) || reached.contains(joint.links[1])) {
                reached.insert(joint.links.begin(), joint.links.end());
            }
        }
    }
    for (std::size_t k = 0; k < entries.size(); ++k) {
        const std::string& link = model.joints[k].links[0];
        if (reached.contains(link)) continue;
        entries[k].fail(fmt::format("link {} is not joined to the ground. {}", quoted(link),
                                    uses.contains(ground)
                                        ? "Add a joint, or check the links' names."
                                        : "The fixed link must be called \"ground\". Only "
                                          "synthesize takes a chain with none."));
    }
}

/// A misspelt name would silently open a loop, and leave a massless link on a single joint.
void check_dangling(const Field& root, const std::vector<Field>& entries, const Model& model,
                    const Uses& uses) {
    const auto section = root.find("links");
    const auto has_entry = [&](const std::string& link) {
        return section && std::ranges::count(section->node().children, link, &YamlNode::key) != 0;
    };
    const auto stem = [](const std::string& name) {
        return name.substr(0, name.find_last_not_of("0123456789") + 1);
    };
    for (std::size_t k = 0; k < entries.size(); ++k) {
        const auto& pair = model.joints[k].links;
        for (const std::string& link : pair) {
            if (link == ground || uses.at(link) > 1 || has_entry(link)) continue;
            // The last of a numbered chain is no misspelling of the others.
            Names others;
            for (const auto& [other, count] : uses) {
                const bool numbered = stem(other) == stem(link) && count > 1;
                if (std::ranges::count(pair, other) == 0 && !numbered) others.push_back(other);
            }
            const std::string nearest = suggestion(link, others);
            if (nearest.empty()) continue;
            entries[k].warn(
                fmt::format("link {} has no other joint and no entry under \"links\".{} If it is "
                            "meant, give it {{mass: 0}}.",
                            quoted(link), nearest));
        }
    }
}

void read_joints(const Field& root, Model& model, bool needs_ground) {
    const Field section = root.at("joints", "A model needs its joints, or else a \"family\".");
    const auto entries = section.entries("joint");
    if (entries.empty()) section.fail("a model needs at least one joint");
    Uses uses;
    for (const Field& entry : entries) {
        model.joints.push_back(read_joint(entry));
        for (const std::string& link : model.joints.back().links) ++uses[link];
    }
    model.planar = root.planar();
    for (const std::string& name : moving_link_names(root, model, uses)) {
        model.links.push_back({name, std::nullopt});
    }
    if (needs_ground) check_grounded(entries, model, uses);
    check_dangling(root, entries, model, uses);
    close_sketch(root, model);
    for (std::size_t k = 0; k < entries.size(); ++k) {
        if (const auto ends = entries[k].find("along")) {
            model.joints[k].axes = {axis_along(*ends, model)};
        }
    }
}

}  // namespace

JointType read_joint_type(const Field& entry) {
    const Names names = joint_type_names();
    return static_cast<JointType>(
        entry.at("type", "Use " + listed(names, "or") + ".").choice(names, "joint type"));
}

void require_coordinate(const Field& entry, const Joint& joint, const std::string& do_this) {
    if (joint.kind().can_be_driven()) return;
    entry.fail(fmt::format("only {} joints {}, but this one is {}", listed(drivable_type_names()),
                           do_this, joint.kind().name));
}

Unit coordinate_unit(const JointKind& kind) { return kind.is_slider() ? si::metre : si::radian; }

void read_joints(const Field& root, Model& model) { read_joints(root, model, true); }
void read_floating_joints(const Field& root, Model& model) { read_joints(root, model, false); }

}  // namespace poise::reading
