#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/model/sections.hpp"

namespace poise::reading {
namespace {

constexpr Unit per_second{.time = -1};
constexpr std::size_t most_stops = 1000;

/// Each law's own key, and the others that it takes.
const std::vector<Names> law_keys{{"speed", "from"},
                                  {"sweep", "time"},
                                  {"sine", "frequency", "phase", "about"},
                                  {"quintic", "time"},
                                  {"table", "column", "smooth"},
                                  {"hold"},
                                  {"at", "rate", "acceleration"}};

/// The law's own key, once all of its keys are checked.
Field law_kind(const Field& law) {
    Names kinds;
    Names all;
    for (const Names& keys : law_keys) {
        kinds.push_back(keys[0]);
        for (const std::string& key : keys) {
            if (std::ranges::count(all, key) == 0) all.push_back(key);
        }
    }
    law.allow(all);
    Field kind = law.one_of(kinds);
    law.allow(law_keys[kind.key_choice(kinds, "law")]);
    return kind;
}

Row stops(const std::vector<Field>& items, const Unit& unit) {
    Row row;
    for (const Field& item : items) row.push_back(item.value(unit));
    return row;
}

Law read_law(const Field& law, const Unit& unit) {
    const Field kind = law_kind(law);
    const Unit rate = unit * per_second;
    if (kind.key() == "speed") {
        const Scalar speed = kind.value(rate);
        if (std::abs(to_double(speed)) * largest_value < 1) {
            kind.fail("at zero speed, a turn never ends. To stand still, write {hold: 0}.");
        }
        return Speed{speed, law.value_or_zero("from", unit)};
    }
    if (kind.key() == "sweep") {
        const Row ends = stops(kind.items(2, 2, "two values, as in [0, 90 deg]"), unit);
        return Sweep{ends[0], ends[1], law.at("time").positive(si::second)};
    }
    if (kind.key() == "sine") {
        return Sine{kind.value(unit), law.at("frequency").positive(per_second),
                    law.value_or_zero("phase", si::radian), law.value_or_zero("about", unit)};
    }
    if (kind.key() == "quintic") {
        const auto items = kind.items(2, most_stops, fmt::format("2 to {} values", most_stops));
        return Quintic{stops(items, unit), law.at("time").positive(si::second)};
    }
    if (kind.key() == "table") return read_table(law, unit);
    return Instant{kind.value(unit), law.value_or_zero("rate", rate),
                   law.value_or_zero("acceleration", rate * per_second)};
}

Drive read_drive(const Field& entry, const Model& model) {
    const Joint& joint = model.joints[entry.key_choice(names_of(model.joints), "joint")];
    require_coordinate(entry, joint, "can be driven");
    if (joint.held) entry.fail("this joint is under \"hold\", so it cannot be driven too");
    if (entry.is_text()) {
        if (entry.text() == "driven") return {joint.name, std::nullopt};
        entry.fail("a law is due, as in {speed: 500 rpm}, or else the word driven");
    }
    return {joint.name, read_law(entry, coordinate_unit(joint.kind()))};
}

Path read_path(const Field& field, const Model& model) {
    field.allow({"link", "point", "x", "y", "z", "angle"});
    Path path;
    path.link = model.links[field.at("link").choice(names_of(model.links), "moving link")].name;
    path.point = read_point(field.at("point"), anchors_of(model, path.link));
    for (std::size_t k = 0; k < 3; ++k) {
        const auto law = field.find(axis_names[k]);
        if (law && k == 2 && model.planar) law->fail("a planar model does not move along z");
        if (law) path.displacement[k] = read_law(*law, si::metre);
    }
    if (const auto law = field.find("angle")) path.angle = read_law(*law, si::radian);
    if (field.node().children.size() == 2) field.fail("a law is due for x, y, z or angle");
    return path;
}

}  // namespace

Motion read_motion(const Field& root, const Model& model) {
    Motion motion;
    if (const auto section = root.find("motion")) {
        for (const Field& entry : section->entries("motion of joint")) {
            motion.drives.push_back(read_drive(entry, model));
        }
    }
    if (const auto path = root.find("path")) motion.path = read_path(*path, model);
    if (const auto duration = root.find("duration"))
        motion.duration = duration->positive(si::second);
    if (const auto sharing = root.find("sharing")) {
        motion.sharing = static_cast<Sharing>(sharing->choice(sharing_rules, "rule"));
    }
    return motion;
}

}  // namespace poise::reading
