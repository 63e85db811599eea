#include "classify/general/variants.hpp"

#include <optional>

#include "base/errors.hpp"
#include "classify/general/classify.hpp"
#include "classify/general/reasons.hpp"

namespace poise {
namespace {

/// The one mode of a variant of the model, if it has one that can be told.
std::optional<Mode> only_mode(const Model& variant, const ClassifyOptions& options) {
    try {
        Answer answer = classify(variant, options).answer;
        if (answer.cases.empty() || answer.cases[0].modes.size() != 1) return std::nullopt;
        return std::move(answer.cases[0].modes[0]);
    } catch (const Undecided&) {
        return std::nullopt;
    }
}

}  // namespace

bool doubt_small_ratios(const Model& in_fractions, Mode& mode) {
    const auto other = only_mode(in_fractions, {.tolerance = 0});
    if (!other || other->mobility != mode.mobility) return false;
    for (const auto part : {&Mode::force, &Mode::dynamic}) {
        const Balance& exact = (*other).*part;
        Balance& own = mode.*part;
        const bool more = other->force.conditions.size() > mode.force.conditions.size() ||
                          exact.conditions.size() > own.conditions.size();
        if (more || (own.verdict == Verdict::impossible && exact.verdict != own.verdict))
            leave_undecided(own);
    }
    return true;
}

void blame_spins(const ModelMode& of, Mode& mode) {
    if (mode.dynamic.verdict != Verdict::impossible || mode.mobility < 2) return;
    auto [spins, variant] = with_spins_held(
        of.displacements.empty() ? of.model : moved(of.model, of.displacements), of.tolerance);
    if (spins.empty()) return;
    variant.gravity = Row(3);
    variant.springs.clear();
    variant.motion = {};
    auto held = only_mode(variant, {of.tolerance, of.sampled != nullptr});
    if (held && held->mobility != mode.mobility - std::ssize(spins)) held.reset();
    if (mode.force.verdict != Verdict::impossible) {
        mode.dynamic.reason = reason_with_spins(spins, true, held ? &held->dynamic : nullptr);
    } else if (held && held->force.verdict == Verdict::possible) {
        mode.force.reason = reason_with_spins(spins, false, &held->force);
    }
}

}  // namespace poise
