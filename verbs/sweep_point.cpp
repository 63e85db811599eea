#include "verbs/sweep_point.hpp"

#include <algorithm>

#include "verbs/classify.hpp"
#include "verbs/places.hpp"

namespace poise::verbs {
namespace {

/// The mode of this name, or else the one that can be balanced best.
const Mode& chosen_mode(const std::vector<Mode>& modes, const std::string& name) {
    if (name.empty()) {
        return *std::ranges::max_element(modes, {}, [](const Mode& mode) {
            const auto merit = [](Verdict verdict) {
                return std::pair(verdict == Verdict::possible, verdict != Verdict::impossible);
            };
            return std::pair(merit(mode.dynamic.verdict), merit(mode.force.verdict));
        });
    }
    const auto found = std::ranges::find(modes, name, &Mode::name);
    if (found != modes.end()) return *found;
    std::vector<std::string> names;
    names.reserve(modes.size());
    for (const Mode& mode : modes) names.push_back(quoted(mode.name));
    throw InputError("this linkage has no mode " + quoted(name) + ", only " + listed(names));
}

SweepRow verdict_row(const Answer& answer, const std::string& mode) {
    if (answer.cases.empty()) {
        return {.verdicts = PointVerdicts{.evidence = answer.evidence},
                .message = "It does not move. " + answer.reason};
    }
    const CaseAnswer& own = answer.cases.front();
    const Mode& chosen = chosen_mode(own.modes, mode);
    const Balance& force = chosen.force;
    const Balance& dynamic = chosen.dynamic;
    const bool decided =
        force.verdict != Verdict::undecided && dynamic.verdict != Verdict::undecided;
    std::vector<std::string> remarks;
    if (!dynamic.when.empty()) remarks.push_back("possible when " + dynamic.when);
    if (!answer.complete) remarks.emplace_back("the list of modes may be short");
    for (const auto* assumed : {&answer.provisos, &chosen.assumes}) {
        if (!assumed->empty()) remarks.push_back("assumes " + listed(*assumed));
    }
    return {.status = decided ? PointStatus::ok : PointStatus::undecided,
            .verdicts = PointVerdicts{std::ssize(own.modes), own.name, chosen.name, chosen.mobility,
                                      force.verdict, std::ssize(force.conditions), dynamic.verdict,
                                      std::ssize(dynamic.conditions),
                                      std::max(force.evidence, dynamic.evidence)},
            .message = listed(remarks)};
}

SweepRow optimum_row(const Optimization& result) {
    if (const auto* springs = std::get_if<SpringDesign>(&result.found)) {
        return {.figures = {objective_of(springs->after), objective_of(springs->before)},
                .message = "best found"};
    }
    const auto& best = std::get<Optimum>(result.found);
    return {.figures = {best.objective, best.lower_bound, best.added_mass,
                        best.after.shaking_force.rms, best.after.shaking_moment.rms},
            .narrowed = best.narrowed};
}

SweepRow answered_row(const Subject& subject, const SweepRequest& request) {
    const Context quiet{current_deadline()};
    if (request.optimize) return optimum_row(optimize(subject, *request.optimize, quiet));
    const Verdicts found = classify(subject, {request.tolerance}, quiet);
    const auto& family = subject.file->family;
    return verdict_row(found.answer, found.by_theorem && family ? family->mode : "");
}

}  // namespace

Subject point_subject(const Source& source, Assignments values) {
    // A row's message does not repeat the source's name.
    if (source.family == nullptr) return checked({{"", nullptr, source.parsed}, std::move(values)});
    const auto named = std::ranges::find(values, "mode", &Assignments::value_type::first);
    const std::string mode = named == values.end() ? "" : named->second;
    if (named != values.end()) values.erase(named);
    ModelFile file;
    file.family = FamilyModel{read_linkage(*source.family, values), mode, {}};
    return {source, values, std::make_shared<const ModelFile>(std::move(file))};
}

SweepRow point_row(const Source& source, const SweepGrid& grid, std::size_t point,
                   const SweepRequest& request) {
    SweepRow row;
    try {
        const TimeLimit limit(deadline_after(request.point_limit));
        row = answered_row(point_subject(source, grid.values(point)), request);
    } catch (const InputError& error) {
        row = {.status = PointStatus::failed, .message = error.what()};
    } catch (const std::bad_alloc&) {
        row = {.status = PointStatus::failed, .message = out_of_memory};
    } catch (const std::exception& error) {
        row = {.status = PointStatus::undecided, .message = error.what()};
    }
    row.at = grid.coordinates(point);
    return row;
}

}  // namespace poise::verbs
