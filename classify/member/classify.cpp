#include "classify/member/classify.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/infix.hpp"
#include "algebra/text/spelling.hpp"
#include "base/parallel.hpp"
#include "classify/answer/checks.hpp"
#include "classify/family/placement.hpp"
#include "classify/member/assumptions.hpp"
#include "classify/member/explain.hpp"
#include "classify/member/specialise.hpp"

namespace poise {
namespace {

CaseAnswer case_answer(const CaseTheorem& theorem, const Linkage& linkage) {
    CaseAnswer answer{theorem.of.name, tie_equations(*linkage.family, theorem.of.pattern), {}, {}};
    for (std::size_t k = 0; k < theorem.modes.size(); ++k) {
        answer.modes.push_back(specialised_mode(theorem, k, linkage));
    }
    return answer;
}

Answer empty_answer(const Family& family) {
    Answer answer;
    answer.family = &family;
    answer.parameters = link_parameter_names({.bars = {}, .planar = !family.angular});
    return answer;
}

/// What the nearby case offers: its best dynamic verdict, and its fewest force conditions.
std::string gain(const CaseAnswer& near) {
    const auto possible = [](const Mode& mode) {
        return mode.dynamic.verdict == Verdict::possible;
    };
    const auto best = std::ranges::find_if(near.modes, possible);
    if (best != near.modes.end()) {
        return fmt::format("its {} mode could be dynamically balanced", best->name);
    }
    std::vector<std::string> modes;
    std::string threshold;
    for (const Mode& mode : near.modes) {
        modes.push_back(fmt::format("{}{} in the mode \"{}\"", mode.force.conditions.size(),
                                    modes.empty() ? " conditions" : "", mode.name));
        if (!mode.dynamic.threshold.empty())
            threshold = ", since that needs " + mode.dynamic.threshold;
    }
    return fmt::format("it still could not be dynamically balanced{}. Force balance would take {}",
                       threshold, listed(modes));
}

void add_near_note(const Linkage& linkage, const Case& own, const std::vector<Case>& cases,
                   Answer& answer) {
    const auto near = nearby_case(linkage, own, cases);
    if (!near) return;
    const auto& [of, there] = *near;
    const Placement placement = place(there, cases);
    if (!placement.of || placement.of->pattern != of.pattern) return;
    std::vector<std::string> changes;
    for (std::size_t k = 0; k < there.dimensions.size(); ++k) {
        if (sign(there.dimensions[k] - linkage.dimensions[k]) == Sign::zero) continue;
        changes.push_back(linkage.family->dimensions[k] + " = " +
                          dimension_text(there.dimensions[k], linkage.family->angular));
    }
    answer.notes.push_back(fmt::format(
        "This linkage is within 1 % of a special geometry ({}). With {}, {}.", of.name,
        listed(changes), gain(case_answer(derive_theorem(*linkage.family, of), there))));
}

std::string point_note(const Substitution& point) {
    std::vector<std::string> values;
    for (const auto& [name, value] : point) values.push_back(name + " = " + infix(value));
    return fmt::format("What is assumed can be met, as by {}.", listed(values));
}

}  // namespace

Classification classify(const Family& family) {
    Classification result{empty_answer(family), {}};
    const std::vector<Case> cases = derive_cases(family);
    result.theorems.resize(cases.size());
    result.answer.cases.resize(cases.size());
    for_each_index(cases.size(), [&](std::size_t k) {
        result.theorems[k] = derive_theorem(family, cases[k]);
        result.answer.cases[k] =
            case_answer(result.theorems[k], typical_linkage(family, cases[k].pattern));
    });
    return result;
}

Classification classify(const Linkage& linkage) {
    const std::vector<Case> cases = cases_near(linkage);
    Placement placement = place(linkage, cases);
    Classification result{empty_answer(*linkage.family), {}};
    if (!is_constant(linkage)) result.point = settle_provisos(linkage, placement);
    Answer& answer = result.answer;
    answer.linkage = linkage;
    answer.reason = placement.reason;
    answer.provisos = placement.provisos;
    if (!placement.of) return result;
    CaseTheorem& theorem =
        result.theorems.emplace_back(derive_theorem(*linkage.family, *placement.of));
    if (placement.flat) theorem.modes.resize(1);
    answer.cases.push_back(case_answer(theorem, linkage));
    if (!answer.provisos.empty()) answer.notes.push_back(point_note(result.point));
    add_motions(answer);
    add_near_note(linkage, *placement.of, cases, answer);
    return result;
}

void explain(Classification& classification) {
    const Family& family = *classification.answer.family;
    const std::vector<Case> cases = derive_cases(family);
    for (std::size_t k = 0; k < classification.theorems.size(); ++k) {
        const CaseTheorem& theorem = classification.theorems[k];
        if (is_degenerate(theorem.of.pattern)) {
            classification.answer.notes.push_back(fmt::format(
                "The case \"{}\" has no polynomial to divide by. Its motions are spins about "
                "coaxial joints, and its conditions are those of each spin alone.",
                theorem.of.name));
            continue;
        }
        CaseAnswer& answer = classification.answer.cases[k];
        answer.derivation = explain_case(family, theorem, cases);
        for (std::size_t mode = 0; mode < theorem.modes.size(); ++mode) {
            answer.modes[mode].derivation = explain_mode(family, theorem, theorem.modes[mode]);
        }
    }
}

}  // namespace poise
