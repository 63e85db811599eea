#include "formats/model/file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "formats/model/bars.hpp"
#include "formats/model/import.hpp"
#include "formats/model/sections.hpp"
#include "formats/model/source.hpp"
#include "formats/model/springs.hpp"
#include "kinematics/model/parts.hpp"

namespace poise {
namespace reading {
namespace {

const Names shared_keys{
    "format", "family",  "name",     "parameters", "links",          "gravity", "moment_about",
    "motion", "path",    "duration", "sharing",    "counterweights", "layout",  "minimize",
    "limits", "balance", "hold",     "springs",    "workspace",      "gears",   "rotors"};

Names with_shared_keys(Names own) {
    own.insert(own.begin(), shared_keys.begin(), shared_keys.end());
    return own;
}

void read_holds(const Field& root, Model& model) {
    const auto section = root.find("hold");
    if (!section) return;
    Names names = names_of(model.joints);
    std::ranges::copy(names_of(model.links), std::back_inserter(names));
    for (const Field& item :
         section->items(0, names.size(), "joints and links, as in [A, platform]")) {
        const std::size_t k = item.choice(names, "joint or moving link");
        if (std::ranges::count(names, names[k]) > 1)
            item.fail(quoted(names[k]) + " is both a joint and a link. Rename one of them.");
        (k < model.joints.size() ? model.joints[k].held
                                 : model.links[k - model.joints.size()].held) = true;
    }
}

void read_fixed(const Field& root, Model& model) {
    const auto section = root.find("links");
    if (!section) return;
    for (const Field& entry : section->entries("link")) {
        if (const auto fixed = entry.find("fixed"))
            model.links[entry.key_choice(names_of(model.links), "moving link")].fixed =
                fixed->truth();
    }
}

void read_shared(const Field& root, Model& model) {
    if (const auto name = root.find("name")) model.name = name->text().empty() ? "" : name->name();
    if (const auto gravity = root.find("gravity")) {
        model.gravity = gravity->point({.length = 1, .time = -2});
    }
    if (const auto about = root.find("moment_about")) {
        Anchors joints;
        for (const Joint& joint : model.joints) joints.joints.emplace_back(joint.name, joint.at);
        model.moment_about = read_point(*about, joints);
    }
    read_holds(root, model);
    read_fixed(root, model);
    read_gears(root, model);
    model.motion = read_motion(root, model);
    read_springs(root, model);
    read_goals(root, model);
}

/// Values that were worked out must stay within what the reader takes back: rounded if too long.
void settle(const Field& root, Model& model) {
    constexpr std::size_t longest_formula = 400;
    const auto check = [&](const Row& values, const std::string& owner) {
        for (const Scalar& x : values) {
            if (!model.rounded && infix(x).size() > longest_formula) model.rounded = true;
            if (std::abs(to_double(x)) <= largest_value) continue;
            root.fail(fmt::format("{}: {} passes the limit on a value's size ({})", owner,
                                  decimal(x), largest_value));
        }
    };
    for (const Joint& joint : model.joints) {
        check(joint.at, "joint " + quoted(joint.name));
        for (const Row& axis : joint.axes) check(axis, "joint " + quoted(joint.name));
    }
    for (const Link& link : model.links) {
        if (!link.inertia) continue;
        Row values = entries_of(link.inertia->tensor);
        values.insert(values.end(), link.inertia->com.begin(), link.inertia->com.end());
        values.push_back(link.inertia->mass);
        check(values, "link " + quoted(link.name));
    }
    for (const Spring& spring : model.springs) {
        for (const auto& [link, at] : spring.anchors)
            check({at[0].value, at[1].value, at[2].value}, "spring " + quoted(spring.name));
    }
}

/// With `bars`, the file is a chain for `synthesize`.
ModelFile read_world(const Field& root, const Assignments& values, BarPlan* bars) {
    Names keys{"joints", "lengths", "rounded", "import"};
    if (bars != nullptr) keys.emplace_back("bars");
    root.allow(with_shared_keys(keys));
    read_parameters(root, values, {});
    Model model;
    if (const auto rounded = root.find("rounded")) model.rounded = rounded->truth();
    (bars != nullptr ? read_floating_joints : read_joints)(root, model);
    read_links(root, model);
    if (bars != nullptr) *bars = read_bars(root, model);
    return {std::move(model), {}, {}, {}};
}

/// Sections are checked even where the family has no pose, against a model with only its names.
Model family_outline(bool planar) {
    Model model;
    model.planar = planar;
    const Names around{ground, bar_names[0], bar_names[1], bar_names[2], ground};
    for (std::size_t k = 0; k < 4; ++k) {
        if (k < moving_links) model.links.push_back({bar_names[k], std::nullopt});
        model.joints.push_back({std::string(1, "ABCD"[k]),
                                JointType::revolute,
                                {around[k], around[k + 1]},
                                {k == 1 || k == 2 ? 1 : 0, k < 2 ? 0 : 1, 0},
                                {{0, 0, 1}}});
    }
    return model;
}

/// A `robot` is the text of a URDF, MJCF or SDF file that is opened by itself.
ModelFile read_tree(const YamlNode& tree, const std::string& path, const Assignments& values,
                    BarPlan* bars, const std::string* robot) {
    Source source{path, {}, 0, {}, {}, {}};
    const Field root(tree, source);
    if (tree.kind != YamlNode::Kind::map) {
        root.fail(
            fmt::format("{}. A model has keys such as \"joints\" and \"links\".",
                        tree.kind == YamlNode::Kind::empty ? "this is empty" : "this is no model"));
    }
    if (const auto format = root.find("format");
        format && format->text() != "1" && format->text() != "1.0") {
        format->fail(fmt::format("this version reads format 1, not {}", quoted(format->text())));
    }
    ModelFile file;
    if (robot != nullptr || root.find("import")) {
        Names keys = with_shared_keys({"import", "snap", "pose", "joints", "ignore"});
        std::erase(keys, "family");
        root.allow(keys);
        file = read_import(root, values, robot);
    } else if (const auto name = root.find("family")) {
        const Family& family = families()[name->choice(names_of(families()), "family")];
        root.allow(with_shared_keys(family_keys(family)));
        file = read_family(root, family, values);
    } else {
        file = read_world(root, values, bars);
    }
    Model outline = family_outline(root.planar());
    Model& model = file.model ? *file.model : outline;
    read_shared(root, model);
    if (file.model) settle(root, model);
    file.constrained =
        !model.gears.empty() || std::ranges::any_of(model.joints, &Joint::held) ||
        std::ranges::any_of(model.links, [](const Link& link) { return link.held || link.fixed; });
    file.warnings = std::move(source.warnings);
    file.tables = std::move(source.tables);
    return file;
}

}  // namespace

}  // namespace reading

ModelFile read_source(const ModelSource& source, const Assignments& values, BarPlan* bars) {
    return reading::read_tree(source.tree, source.path, values, bars,
                              source.robot ? &*source.robot : nullptr);
}

ModelSource parse_source(const std::string& text, const std::string& path) {
    if (reading::is_xml(text, path))
        return {path, {reading::YamlNode::Kind::map, 0, "", "", {}}, text};
    return {path, reading::read_yaml(text, path)};
}

ModelSource load_source(const std::string& name) {
    using reading::YamlNode;
    if (find_family(name) != nullptr) {
        const YamlNode family{YamlNode::Kind::scalar, 0, "family", name, {}};
        return {name, {YamlNode::Kind::map, 0, "", "", {family}}};
    }
    if (name == "-") return parse_source(read_file(name), "standard input");
    std::error_code ignored;
    if (name.find_first_of("./") == std::string::npos && !std::filesystem::exists(name, ignored)) {
        const reading::Names names = reading::names_of(families());
        throw InputError(fmt::format("{} is neither a file nor a family ({}).{}", quoted(name),
                                     listed(names, "or"), suggestion(name, names)));
    }
    return parse_source(read_file(name), name);
}

ModelFile read_model(const std::string& text, const std::string& path, const Assignments& values) {
    return read_source(parse_source(text, path), values);
}

ModelFile load_model(const std::string& source, const Assignments& values) {
    return read_source(load_source(source), values);
}

}  // namespace poise
