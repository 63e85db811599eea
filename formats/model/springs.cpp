#include "formats/model/springs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/model/sections.hpp"

namespace poise::reading {
namespace {

constexpr std::size_t most_springs = 100;
constexpr long most_poses = 200'000;

bool is_map(const Field& field) { return field.node().kind == YamlNode::Kind::map; }

Adjustable read_adjustable(const Field& field, const Unit& unit) {
    if (field.is_list())
        field.fail("give one value, or a start with bounds, as in {start: 1, bounds: [0, 5]}");
    if (!is_map(field)) return {field.value(unit)};
    field.allow({"start", "bounds"});
    const Bounds bounds = read_bounds(field.at("bounds", "Give two ends, as in [0, 5]."), unit);
    const auto start = field.find("start");
    const Scalar value = start ? start->value(unit) : (bounds.low + bounds.high) / 2;
    if (sign(value - bounds.low) == Sign::negative || sign(bounds.high - value) == Sign::negative) {
        field.fail(fmt::format("the start, {}, is outside its bounds, {} to {}", decimal(value),
                               decimal(bounds.low), decimal(bounds.high)));
    }
    if (bounds.low == bounds.high) return {value};
    return {value, bounds};
}

Adjustable read_size(const Field& field, const Unit& unit) {
    Adjustable size = read_adjustable(field, unit);
    const Scalar& least = size.bounds ? size.bounds->low : size.value;
    if (sign(least) == Sign::negative)
        field.fail(fmt::format("this cannot be negative, but {} {}",
                               size.bounds ? "its bounds start at" : "is", decimal(least)));
    return size;
}

/// Bounds are kept in the world's coordinates, so each must lie along one of its axes.
std::array<Adjustable, 3> in_world(const Field& at, const std::array<Adjustable, 3>& own,
                                   const Matrix& pose) {
    const Row point = product(pose, Row{own[0].value, own[1].value, own[2].value, 1});
    std::array<Adjustable, 3> world{{{point[0]}, {point[1]}, {point[2]}}};
    constexpr double rounding = 1e-14;
    for (std::size_t k = 0; k < 3; ++k) {
        const auto& [value, bounds] = own.at(k);
        if (!bounds) continue;
        std::vector<std::size_t> along;
        for (std::size_t j = 0; j < 3; ++j) {
            if (std::abs(to_double(pose[j][k])) > rounding) along.push_back(j);
        }
        if (along.size() != 1) {
            at.fail(fmt::format(
                "bounds must lie along the world's axes, but this frame's {} does not. Give the "
                "linkage at a pose where it does, or give the anchor in world coordinates.",
                axis_names[k]));
        }
        const std::size_t j = along.front();
        world.at(j).bounds =
            sign(pose[j][k]) == Sign::positive
                ? Bounds{point[j] + bounds->low - value, point[j] + bounds->high - value}
                : Bounds{point[j] - bounds->high + value, point[j] - bounds->low + value};
    }
    return world;
}

SpringAnchor read_anchor(const Field& root, const Field& field, const Model& model) {
    field.allow({"link", "at", "frame"});
    Names links = names_of(model.links);
    links.push_back(ground);
    SpringAnchor anchor{links[field.at("link").choice(links, "link")], {}};
    const Field at = field.at("at", "Give coordinates, or a joint of the link.");
    Anchors anchors = anchors_of(model, anchor.link);
    const auto frame = field.find("frame");
    const Matrix pose =
        frame ? pose_of(read_frame(*frame, anchors, model), model.rounded) : identity(4);
    anchors.names_only = !frame && anchor.link != ground && root.find("joints") &&
                         is_sketched(root, model, anchor.link);
    if (at.is_text() || anchors.names_only) {
        const Row point = read_point(at, anchors);
        anchor.at = {{{point[0]}, {point[1]}, {point[2]}}};
        return anchor;
    }
    const std::size_t count = model.planar ? 2 : 3;
    const auto items = at.items(count, count, fmt::format("{} coordinates", count));
    for (std::size_t k = 0; k < count; ++k) anchor.at.at(k) = read_adjustable(items[k], si::metre);
    anchor.at = in_world(at, anchor.at, pose);
    return anchor;
}

Spring read_spring(const Field& root, const Field& entry, const Model& model) {
    entry.allow({"from", "to", "stiffness", "free_length"});
    const std::string remedy = "Give an anchor, as in {link: arm, at: B}.";
    Spring spring;
    spring.name = entry.key();
    spring.anchors[0] = read_anchor(root, entry.at("from", remedy), model);
    spring.anchors[1] = read_anchor(root, entry.at("to", remedy), model);
    if (spring.anchors[0].link == spring.anchors[1].link) {
        entry.fail(fmt::format("both anchors are on {}, so it can do nothing. Join two links.",
                               quoted(spring.anchors[0].link)));
    }
    spring.stiffness = read_size(entry.at("stiffness"), {.mass = 1, .time = -2});
    if (const auto length = entry.find("free_length"))
        spring.free_length = read_size(*length, si::metre);
    return spring;
}

long read_steps(const Field& entry, const Scalar& width, const Unit& unit) {
    const Field given = entry.one_of({"steps", "step"});
    const bool counted = given.key() == "steps";
    const double steps =
        to_double(counted ? given.positive(si::number) : width / given.positive(unit));
    if (steps >= most_poses)
        given.fail(fmt::format("{:g} steps pass the limit of {} poses", steps, most_poses));
    constexpr double rounding = 1e-12;
    if (std::abs(steps - std::round(steps)) > rounding * steps) {
        given.fail(counted ? fmt::format("this must be a whole number, but is {:g}", steps)
                           : fmt::format("the range holds {:.9g} such steps, which is no whole "
                                         "number. Give their number, as in steps: {}.",
                                         steps, std::ceil(steps)));
    }
    return std::lround(steps);
}

WorkspaceRange read_range(const Field& entry, const Model& model) {
    constexpr double farthest_turn = 1000;
    const Joint& joint = model.joints[entry.key_choice(names_of(model.joints), "joint")];
    if (joint.held) entry.fail("this joint is under \"hold\", so it cannot move");
    require_coordinate(entry, joint, "have a range");
    if (entry.is_list()) entry.fail("give the steps too, as in {range: [0, 90 deg], steps: 90}");
    const bool repeats = joint.kind().is_pin();
    const Unit unit = coordinate_unit(joint.kind());
    if (!entry.is_text()) entry.allow({"range", "steps", "step"});
    const Bounds range = read_bounds(entry.is_text() ? entry : entry.at("range"), unit);
    const double reach = std::max(-to_double(range.low), to_double(range.high));
    if (joint.kind().turns > 0 && reach > farthest_turn)
        entry.fail(fmt::format("{:g} radians pass the limit of {:g}", reach, farthest_turn));
    if (repeats && reach > 13)
        entry.warn(fmt::format("{:g} radians are over two turns. For degrees, write deg.", reach));
    if (range.low == range.high) return {joint.name, range, 0};
    return {joint.name, range, read_steps(entry, range.high - range.low, unit)};
}

}  // namespace

void read_springs(const Field& root, Model& model) {
    if (const auto section = root.find("springs")) {
        const std::vector<Field> entries = section->entries("spring");
        if (entries.size() > most_springs)
            section->fail(fmt::format("{} pass the limit of {}", entries.size(), most_springs));
        for (const Field& entry : entries) model.springs.push_back(read_spring(root, entry, model));
    }
    const auto section = root.find("workspace");
    if (!section) return;
    long poses = 1;
    for (const Field& entry : section->entries("workspace of joint")) {
        model.workspace.push_back(read_range(entry, model));
        poses *= model.workspace.back().steps + 1;
        if (poses > most_poses) {
            entry.fail(
                fmt::format("this makes {} poses, which passes the limit of {}. Take fewer "
                            "steps.",
                            poses, most_poses));
        }
    }
}

}  // namespace poise::reading
