
#include <algorithm>
#include <filesystem>

#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/places.hpp"
#include "cli/verbs.hpp"
#include "formats/model/arm_symbols.hpp"
#include "render/design/decoupling.hpp"

namespace poise::cli {
namespace {

using arms::Arm;

/// Counts of the terms of M and g: the most for a page, and the most to derive in symbols.
constexpr std::size_t most_printed = 150;
constexpr std::size_t most_in_symbols = 1200;
/// Each term is then a far longer polynomial.
constexpr std::size_t most_in_symbols_if_oblique = 100;

Scalar read_reach(const std::string& text) {
    return of_option("--within", text, [&] {
        Scalar reach = parse_value(text, si::metre);
        if (!is_constant(reach) || to_double(reach) < 1e-9 || to_double(reach) > 1e9)
            throw InputError("give a length from 1e-9 to 1e9 m, as in 150mm");
        return reach;
    });
}

std::vector<std::optional<Scalar>> reaches(const Model& model, const Arm& arm,
                                           const Options& options, Streams streams) {
    if (!model.goals.masses.empty()) {
        streams.err << "poise: warning: decouple does not keep to the limits under "
                       "\"counterweights\" or \"layout\". It takes --within, and fixed links.\n";
    }
    if (options.design.within.empty()) return {};
    std::vector<std::optional<Scalar>> all(arm.segments.size(), read_reach(options.design.within));
    return all;
}

/// New discs are named after their joints, which the model may have done too.
void rename_new_discs(Arm& arm, std::size_t first, const Model& model) {
    for (std::size_t k = first; k < arm.rotors.size(); ++k) {
        std::string& name = arm.rotors[k].name;
        while (std::ranges::count(model.joints, name, &Joint::name) != 0 ||
               std::ranges::count(model.links, name, &Link::name) != 0)
            name += "_2";
    }
}

void add_equations(arms::Study& study, const Options& options) {
    arms::NamedArm symbolic = arms::named(study.arm, study.arm);
    study.values = std::move(symbolic.values);
    arms::Dynamics numeric = arms::dynamics_of(study.arm);
    const std::size_t count = arms::term_count(numeric);
    if (count > most_printed && !options.explain && options.format != Format::json) return;
    const bool oblique = std::ranges::any_of(study.arm.segments, [](const arms::Segment& segment) {
        return arms::is_oblique(segment.twist) || arms::is_oblique(segment.swing);
    });
    // A decoupled arm has few terms in numbers, but all of them in symbols.
    const std::size_t joints = study.arm.segments.size();
    const bool short_enough =
        oblique ? count <= most_in_symbols_if_oblique && joints <= 3
                : count <= most_in_symbols && (joints <= 4 || study.design.changed);
    if (short_enough && !options.numeric) {
        study.dynamics = arms::dynamics_of(symbolic.arm);
    } else if (study.in_numbers()) {
        study.dynamics = std::move(numeric);
    }
}

/// None if the file cannot be parsed, which the usual reader will report.
std::optional<reading::YamlNode> parsed(const std::string& path) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) return std::nullopt;
    try {
        return reading::read_yaml(read_file(path), path);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

arms::OpenModel load_arm(const Options& options, Streams streams) {
    const auto tree = parsed(options.model);
    auto open = tree
                    ? arms::open_model(*tree, options.model, options.assignments, options.tolerance)
                    : std::nullopt;
    if (!open) return {load_posed(options, streams), {}, {}};
    if (same_file(options.model, options.output))
        throw InputError(options.output +
                         ": -o would overwrite the model's own file. Choose another name.");
    if (open->names.empty()) return std::move(*open);
    const std::string names = listed(open->names);
    if (options.numeric || !options.output.empty()) {
        throw InputError(options.model +
                         ": -o and --numeric need numbers, but there are none for " + names +
                         ". Give each as name=value, or under \"parameters\".");
    }
    streams.err << "poise: taken as symbols: " << names << "\n";
    return std::move(*open);
}

}  // namespace

Status decouple(const Options& options, Streams streams) {
    arms::OpenModel open = load_arm(options, streams);
    const Model& model = open.sample;
    arms::Study study;
    study.meanings = std::move(open.meanings);
    study.in_full = options.explain;
    study.arm = at_place(options.model == "-" ? "standard input" : options.model,
                         [&] { return arms::arm_of(model, options.tolerance); });
    study.design = arms::decoupled(study.arm, reaches(model, study.arm, options, streams));
    rename_new_discs(study.design.arm, study.arm.rotors.size(), model);
    study.requirements = arms::requirements_of(study.arm, study.design);
    study.model = arms::decoupled_model(model, study.arm, study.design);
    add_equations(study, options);
    deliver_design(study.model, arms::write_study(study, options.format), options, streams);
    return answered;
}

}  // namespace poise::cli
