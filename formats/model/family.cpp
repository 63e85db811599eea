#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "algebra/exact/elementary.hpp"
#include "algebra/text/spelling.hpp"
#include "base/bad_value.hpp"
#include "classify/family/placement.hpp"
#include "classify/member/design.hpp"
#include "formats/model/sections.hpp"
#include "kinematics/loop/input_pose.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::reading {
namespace {

const Names pose_keys{"mode", "angle", "branch"};

using LinkInertias = std::array<std::optional<Inertia>, moving_links>;

/// The family's own keys, with the command line's values in place of the file's.
YamlNode settings_of(const Field& root, const Names& keys, const Assignments& values) {
    YamlNode settings{YamlNode::Kind::map, root.node().line, "", "", {}};
    for (const std::string& key : keys) {
        const auto given = std::ranges::find(values, key, &Assignments::value_type::first);
        if (given != values.end()) {
            settings.children.push_back({YamlNode::Kind::scalar, 0, key, given->second, {}});
        } else if (const auto field = root.find(key)) {
            settings.children.push_back(field->node());
        }
        if (root.source().parameters.contains(key)) {
            root.at("parameters")
                .at(key)
                .fail("the family has a key of this name. Choose another.");
        }
    }
    return settings;
}

Linkage read_dimensions(const Field& settings, const Family& family) {
    Assignments given;
    for (const YamlNode& entry : settings.node().children) {
        if (std::ranges::count(pose_keys, entry.key) != 0) continue;
        given.emplace_back(entry.key, settings.at(entry.key).text());
    }
    if (given.empty()) {
        settings.fail("give the dimensions " + listed(family.dimensions) +
                      (family.scale.empty() ? "" : ", and the length " + family.scale));
    }
    const Source& source = settings.source();
    try {
        Linkage linkage = read_linkage(family, given, [&](const std::string& name) {
            return source.parameters.contains(name) ? parameter(source, name) : as_symbol(name);
        });
        for (const auto& each : named_dimensions(linkage)) {
            if (is_constant(each.second)) check_size(each.second);
        }
        return linkage;
    } catch (const BadValue& error) {
        throw BadValue(location(source.path, settings.at(error.name).node().line) + error.what(),
                       error.name, error.rule);
    } catch (const InputError& error) {
        throw InputError(location(source.path, settings.node().line) + error.what());
    }
}

/// Each link's frame has its origin at one joint, and the other on its x axis.
Anchors link_anchors(const Linkage& linkage, std::size_t link) {
    const Family& family = *linkage.family;
    const Scalar& dimension = linkage.dimensions[family.of_bar[link]];
    Scalar length = family.angular ? Scalar() : dimension;
    if (!family.scale.empty()) {
        length = linkage.scale * sin(dimension) / sin(linkage.dimensions[family.of_bar[input_bar]]);
    }
    constexpr std::array near{"A", "B", "D"};
    constexpr std::array far{"B", "C", "C"};
    return {{{near.at(link), Row(3)}, {far.at(link), {length, 0, 0}}}};
}

Row link_parameters(const LinkInertias& inertias, bool planar) {
    Row row;
    for (const auto& given : inertias) {
        const Row own = parameters_about(given.value_or(point_mass(0, Row(3))), Row(3), planar);
        row.insert(row.end(), own.begin(), own.end());
    }
    return row;
}

void turn_input(const Field& settings, const Laurent& factor, Instance& instance) {
    const auto branch = settings.find("branch");
    if (!branch && !settings.find("angle")) return;
    const Field field = settings.at("angle", "A branch is chosen at an angle of the input.");
    const Scalar angle = field.value(si::radian);
    if (factor.is_zero()) field.fail("a loop with coaxial joints takes no angle. Leave it out.");
    const InputPoses found =
        poses_at_input(instance.loop, substitute(factor, instance.values), angle);
    const std::string degrees = decimal(angle * 180 / pi());
    if (!found.determined) {
        field.fail(fmt::format(
            "in this mode, an input angle of {} degrees does not fix the pose. Leave it out.",
            degrees));
    }
    if (found.poses.empty()) {
        field.fail(
            fmt::format("the loop does not close with the input at {} degrees. Choose an "
                        "angle within its reach, or leave it out.",
                        degrees));
    }
    if (angle.is_rational() && angle.rational().is_integer() && abs(angle.rational()) > 6) {
        field.warn(
            fmt::format("{0} is in radians. If you mean degrees, write {0}deg.", decimal(angle)));
    }
    const std::size_t side = branch ? branch->choice({"left", "right"}, "branch") : 0;
    if (branch && found.poses.size() == 1) {
        branch->fail("this mode has only one pose at that angle. Leave the branch out.");
    }
    instance.pose = found.poses[side];
    instance.rounded = instance.rounded || found.rounded;
}

Model posed_model(const Instance& instance, const LinkInertias& inertias) {
    Model model = world_form(instance.loop, instance.pose, {});
    model.name = instance.name;
    model.rounded = instance.rounded;
    const auto poses = link_poses(instance.loop, instance.pose);
    const bool any = std::ranges::any_of(inertias, &std::optional<Inertia>::has_value);
    for (std::size_t k = 0; k < moving_links; ++k) {
        Inertia inertia = placed(inertias[k].value_or(point_mass(0, Row(3))), poses[k]);
        if (model.planar) inertia.tensor = flat_tensor(inertia.tensor[2][2]);
        model.links[k].inertia = any ? std::optional(inertia) : std::nullopt;
    }
    return model;
}

std::string symbols_text(const Linkage& linkage) {
    std::set<std::string> names;
    for (const auto& each : named_dimensions(linkage)) {
        for (const std::string& name : symbols(each.second)) names.insert(quoted(name));
    }
    return listed({names.begin(), names.end()});
}

/// The pose that the settings choose, or else why there is none.
std::variant<Instance, std::string> chosen_pose(const Field& settings, const Linkage& linkage,
                                                const Placement& placement) {
    const Family& family = *linkage.family;
    const std::string symbolic =
        "a pose needs numbers, but the dimensions depend on " + symbols_text(linkage) + ".";
    if (!placement.of) return "this linkage does not move. " + placement.reason;
    CaseTheorem theorem = modes_of(family, *placement.of);
    if (placement.flat) theorem.modes.resize(1);
    Names modes = names_of(theorem.modes);
    const auto named = settings.find("mode");
    const std::size_t mode = named ? named->choice(modes, "mode") : 0;
    if (!is_constant(linkage)) return symbolic;
    if (!named && modes.size() > 1) {
        for (std::string& name : modes) name = quoted(name);
        return fmt::format("this linkage ({}) has {} modes. Choose {} with mode=NAME.",
                           theorem.of.name, modes.size(), listed(modes, "or"));
    }
    Instance instance = instance_of(theorem, mode, linkage);
    turn_input(settings, theorem.modes[mode].factor, instance);
    return instance;
}

}  // namespace

Names family_keys(const Family& family) {
    Names keys = family.dimensions;
    if (!family.scale.empty()) keys.insert(keys.begin(), {family.scale, "b"});
    keys.insert(keys.end(), pose_keys.begin(), pose_keys.end());
    return keys;
}

ModelFile read_family(const Field& root, const Family& family, const Assignments& values) {
    Source& source = root.source();
    source.coordinates = family.angular ? 3 : 2;
    source.coordinates_from = "the family " + family.name;
    read_parameters(root, values, family_keys(family));
    const YamlNode merged = settings_of(root, family_keys(family), values);
    const Field settings(merged, source);
    FamilyModel given{read_dimensions(settings, family), {}, {}};
    if (const auto mode = settings.find("mode")) given.mode = mode->name();
    for (const auto& [name, value] : named_dimensions(given.linkage)) {
        const Unit unit = family.angular && name != family.scale ? si::radian : si::metre;
        if (is_constant(value)) source.parameters[name] = {value, unit};
    }

    const Names links(bar_names.begin(), bar_names.begin() + moving_links);
    const auto section = root.find("links");
    const auto entries = section ? section->entries("link") : std::vector<Field>{};
    LinkInertias inertias;
    for (const Field& entry : entries) {
        const std::size_t link = entry.key_choice(links, "moving link");
        inertias[link] = read_inertia(entry, link_anchors(given.linkage, link), {"fixed"});
    }
    if (!entries.empty()) given.parameters = link_parameters(inertias, root.planar());

    const Placement placement = place(given.linkage, cases_near(given.linkage));
    if (!placement.of) given.immobile = placement.reason;
    const auto pose = chosen_pose(settings, given.linkage, placement);
    if (const auto* reason = std::get_if<std::string>(&pose)) {
        return {std::nullopt, location(source.path, 0) + *reason, std::move(given), {}};
    }
    Model model = posed_model(std::get<Instance>(pose), inertias);
    for (const Field& entry : entries) {
        const auto& inertia = model.links[entry.key_choice(links, "moving link")].inertia;
        if (inertia) check_plausible(entry, *inertia, model);
    }
    return {std::move(model), {}, std::move(given), {}};
}

}  // namespace poise::reading
