#include "proofs/model/linkage.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "proofs/common/limits.hpp"

namespace poise::proofs::model {
namespace {

/// The table of joints, in the order of the enum Type.
constexpr std::array<std::string_view, 6> type_names{"revolute",  "prismatic", "cylindrical",
                                                     "universal", "spherical", "fixed"};
constexpr std::array<std::size_t, 6> type_axes{1, 1, 1, 2, 0, 0};
constexpr std::array<long, 6> type_freedoms{1, 1, 2, 2, 3, 0};

/// Whether UTF-8 text starts with a control character, or one that breaks or reorders a line.
bool starts_with_control(std::string_view text) {
    const auto within = [text](std::string_view first, std::string_view last) {
        return first <= text && text.substr(0, last.size()) <= last;
    };
    return text < " " || within("\x7F", "\xC2\x9F") || within("\xE2\x80\xA8", "\xE2\x80\xAE") ||
           within("\xE2\x81\xA6", "\xE2\x81\xA9");
}

/// The name in quotes, escaped so that it cannot pass for a part of the claim.
std::string read_name(const Node& node) {
    const std::string_view name = node.text();
    respect(limits::name, name.size());
    std::string result = "\"";
    for (std::size_t k = 0; k < name.size(); ++k) {
        const bool continues = (static_cast<unsigned char>(name[k]) & 0xC0U) == 0x80U;
        node.require(continues || !starts_with_control(name.substr(k)),
                     "a name must hold no control character");
        if (name[k] == '"' || name[k] == '\\') result += '\\';
        result += name[k];
    }
    return result + '"';
}

void add_name(const Node& node, std::vector<std::string>& names) {
    std::string name = read_name(node);
    if (std::ranges::count(names, name) != 0) node.reject("the name " + name + " is taken");
    names.push_back(std::move(name));
}

/// A list of numbers that have been read, as they were written.
std::string spelt(const Node& node) {
    std::vector<std::string> texts;
    for (const Node& item : node.items()) texts.push_back(item.text());
    return fmt::format("({})", fmt::join(texts, ", "));
}

Coordinates read_coordinates(const Node& node, bool planar, int last) {
    Coordinates result{0, 0, 0, last};
    std::size_t k = 0;
    for (const Node& item : node.items(planar ? 2 : 3)) result.at(k++) = read_number(item);
    return result;
}

void add_link(const Node& node, const std::string& name, Linkage& linkage) {
    Link& link = linkage.links.emplace_back();
    if (node.has("held")) {
        link.held = node["held"].is_true();
        node["held"].require(link.held, "this must be true, or be left out");
        linkage.description.push_back(fmt::format("Link {} keeps its orientation.", name));
    }
    if (node.has("inertia")) {
        link.inertia = read_matrix(node["inertia"], linkage.order());
        const bool unreal = definiteness(*link.inertia, linkage.order()) == Definite::no;
        linkage.description.push_back(
            fmt::format("Link {} is given: the upper triangle of its pseudo-inertia is {}.{}", name,
                        spelt(node["inertia"]), unreal ? " No body has this inertia." : ""));
    }
}

/// Reads the joint's axes, and returns the words for them.
std::string add_axes(const Node& node, bool planar, Joint& joint) {
    const bool implied = planar && joint.type == Type::revolute;
    const std::size_t count = implied ? 0 : type_axes.at(static_cast<std::size_t>(joint.type));
    if (count == 0) {
        node.require(!node.has("axes"), "this joint must have no axes");
        if (implied) joint.axes.push_back({0, 0, 1, 0});
        return "";
    }
    std::vector<std::string> texts;
    for (const Node& axis : node["axes"].items(count)) {
        joint.axes.push_back(read_coordinates(axis, planar, 0));
        axis.require(joint.axes.back() != Coordinates{}, "an axis must not be zero");
        texts.push_back(spelt(axis));
    }
    return fmt::format(", with the {} {}", count == 1 ? "axis" : "axes", fmt::join(texts, " and "));
}

void add_joint(const Node& node, const std::string& name, const std::vector<std::string>& links,
               Linkage& linkage) {
    Joint& joint = linkage.joints.emplace_back();
    joint.type = static_cast<Type>(node["type"].choice({type_names.begin(), type_names.end()}));
    node["type"].require(!linkage.planar || joint.type == Type::revolute ||
                             joint.type == Type::prismatic || joint.type == Type::fixed,
                         "a joint in the plane must be revolute, prismatic or fixed");
    const std::vector<Node> ends = node["links"].items(2);
    for (std::size_t k = 0; k < 2; ++k) {
        const auto found = std::ranges::find(links, read_name(ends[k]));
        ends[k].require(found != links.end(), "no link has this name");
        joint.links.at(k) = static_cast<std::size_t>(found - links.begin());
    }
    node["links"].require(joint.links[0] != joint.links[1], "the two links must differ");
    joint.at = read_coordinates(node["at"], linkage.planar, 1);
    const std::string axes = add_axes(node, linkage.planar, joint);
    linkage.description.push_back(fmt::format("Joint {} is {}, between {} and {} at {}{}.", name,
                                              type_names.at(static_cast<std::size_t>(joint.type)),
                                              links[joint.links[0]], links[joint.links[1]],
                                              spelt(node["at"]), axes));
}

}  // namespace

long Linkage::count() const {
    const long body = planar ? 3 : 6;
    const long turns = planar ? 1 : 3;
    long result = 0;
    for (const Link& link : links) result += link.held ? body - turns : body;
    for (const Joint& joint : joints) {
        result -= body - type_freedoms.at(static_cast<std::size_t>(joint.type));
    }
    return result;
}

Linkage read_linkage(const Node& node) {
    node.allow_keys({"name", "links", "joints"});
    const std::vector<Node> links = node["links"].items(), joints = node["joints"].items();
    node["links"].require(!links.empty(), "there must be a moving link");
    node["joints"].require(!joints.empty(), "there must be a joint");
    respect(limits::links, links.size());
    respect(limits::joints, joints.size());

    Linkage linkage;
    linkage.planar = joints[0]["at"].items().size() == 2;
    linkage.title = linkage.planar ? "The planar linkage" : "The spatial linkage";
    if (!node["name"].text().empty()) linkage.title += " " + read_name(node["name"]);
    std::vector<std::string> link_names{"\"ground\""}, joint_names;
    for (const Node& link : links) {
        link.allow_keys({"name", "held", "inertia"});
        add_name(link["name"], link_names);
        add_link(link, link_names.back(), linkage);
    }
    linkage.description.insert(linkage.description.begin(),
                               fmt::format("Its links are {}.", fmt::join(link_names, ", ")));
    for (const Node& joint : joints) {
        joint.allow_keys({"name", "type", "links", "at", "axes"});
        add_name(joint["name"], joint_names);
        add_joint(joint, joint_names.back(), link_names, linkage);
    }
    return linkage;
}

}  // namespace poise::proofs::model
