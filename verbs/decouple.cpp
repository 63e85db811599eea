#include "verbs/decouple.hpp"

#include <algorithm>

#include "formats/model/arm_symbols.hpp"
#include "verbs/places.hpp"

namespace poise::verbs {
namespace {

using arms::Arm;

/// Counts of the terms of M and g: the most for a page, and the most to derive in symbols.
constexpr std::size_t most_printed = 150;
constexpr std::size_t most_in_symbols = 1200;
/// Each term is then a far longer polynomial.
constexpr std::size_t most_in_symbols_if_oblique = 100;

/// New discs are named after their joints, which the model may have done too.
void rename_new_discs(Arm& arm, std::size_t first, const Model& model) {
    for (std::size_t k = first; k < arm.rotors.size(); ++k) {
        std::string& name = arm.rotors[k].name;
        while (std::ranges::count(model.joints, name, &Joint::name) != 0 ||
               std::ranges::count(model.links, name, &Link::name) != 0)
            name += "_2";
    }
}

void add_equations(arms::Study& study, const DecoupleRequest& request) {
    arms::NamedArm symbolic = arms::named(study.arm, study.arm);
    study.values = std::move(symbolic.values);
    arms::Dynamics numeric = arms::dynamics_of(study.arm);
    const std::size_t count = arms::term_count(numeric);
    study.long_dynamics = count > most_printed && !request.explain;
    if (study.long_dynamics && !request.long_dynamics) return;
    const bool oblique = std::ranges::any_of(study.arm.segments, [](const arms::Segment& segment) {
        return arms::is_oblique(segment.twist) || arms::is_oblique(segment.swing);
    });
    // A decoupled arm has few terms in numbers, but all of them in symbols.
    const std::size_t joints = study.arm.segments.size();
    const bool short_enough =
        oblique ? count <= most_in_symbols_if_oblique && joints <= 3
                : count <= most_in_symbols && (joints <= 4 || study.design.changed);
    if (short_enough && !request.numeric) {
        study.dynamics = arms::dynamics_of(symbolic.arm);
    } else if (study.in_numbers()) {
        study.dynamics = std::move(numeric);
    }
}

arms::OpenModel open_arm(const Subject& subject, const DecoupleRequest& request,
                         const Context& context) {
    const Source& source = subject.source;
    auto open = subject.file ? std::nullopt
                             : arms::open_model(*source.parsed, subject.values, request.tolerance);
    if (!open) return {posed(*file_of(subject, context)), {}, {}};
    context.inputs({source.name});
    if (open->names.empty()) return std::move(*open);
    if (request.numeric || request.design) {
        throw InputError(source.name + ": " + option("design") + " and " + option("numeric") +
                         " need numbers, but there are none for " + listed(open->names) +
                         ". Give each as name=value, or under \"parameters\".");
    }
    context.notice({Notice::Kind::symbols, "", open->names});
    return std::move(*open);
}

}  // namespace

arms::Study decouple(const Subject& subject, const DecoupleRequest& request,
                     const Context& context) {
    const Task task(context, "decoupling");
    arms::OpenModel open = open_arm(subject, request, context);
    const Model& model = open.sample;
    arms::Study study;
    study.meanings = std::move(open.meanings);
    study.in_full = request.explain;
    study.arm = at_place(subject.source.parsed ? subject.source.parsed->path : "",
                         [&] { return arms::arm_of(model, request.tolerance); });
    if (!model.goals.masses.empty()) context.notice({Notice::Kind::mass_limits_ignored});
    const std::vector reaches(request.within ? study.arm.segments.size() : 0, request.within);
    study.design = arms::decoupled(study.arm, reaches);
    rename_new_discs(study.design.arm, study.arm.rotors.size(), model);
    study.requirements = arms::requirements_of(study.arm, study.design);
    study.model = arms::decoupled_model(model, study.arm, study.design);
    add_equations(study, request);
    return study;
}

}  // namespace poise::verbs
