#pragma once

// What the tests ask of an answer: its outline, its evidence, and that its designs do not shake.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "classify/general/classify.hpp"
#include "classify/linkages.hpp"
#include "classify/models.hpp"
#include "formats/certificate/family.hpp"
#include "formats/certificate/model.hpp"
#include "kinematics/loads/loads.hpp"
#include "proofs/verify.hpp"

namespace poise::test {

/// The exact route, and the numeric one.
constexpr std::array<ClassifyOptions, 2> both_routes{{{}, {.numeric = true}}};

inline bool contains(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

inline bool has_note(const Answer& answer, const std::string& part) {
    return std::ranges::any_of(answer.notes,
                               [&](const std::string& note) { return contains(note, part); });
}

inline Answer answer_for(const Model& model, const ClassifyOptions& options = {}) {
    return classify(model, options).answer;
}

/// The modes of one linkage, of which it has none if it does not move.
inline std::vector<Mode> modes_in(const Answer& answer) {
    return answer.cases.empty() ? std::vector<Mode>() : answer.cases.front().modes;
}

inline Mode first_mode(const Answer& answer) { return answer.cases.at(0).modes.at(0); }
inline Mode first_mode(const Model& model, const ClassifyOptions& options = {}) {
    return first_mode(answer_for(model, options));
}

/// Mobility, ranks and verdicts, as in "1: 4 possible, 8 impossible".
inline std::string outline_of(const Mode& mode) {
    return fmt::format("{}: {} {}, {} {}", mode.mobility, mode.force.conditions.size(),
                       to_string(mode.force.verdict), mode.dynamic.conditions.size(),
                       to_string(mode.dynamic.verdict));
}

/// The outlines of all the modes, sorted.
inline std::string outlines(const Answer& answer) {
    std::vector<std::string> all;
    for (const Mode& mode : modes_in(answer)) all.push_back(outline_of(mode));
    std::ranges::sort(all);
    std::string text;
    for (const std::string& each : all) text += (text.empty() ? "" : "; ") + each;
    return text;
}

/// The outlines of a four-bar's modes.
inline const std::string general_outline = "1: 4 possible, 8 impossible";
inline const std::string crossed_outline = "1: 4 possible, 7 possible";
inline const std::string parallel_outline = "1: 2 possible, 5 impossible";

inline bool has_evidence(const Answer& answer, Evidence evidence) {
    if (answer.cases.empty()) return answer.evidence == evidence;
    return std::ranges::all_of(answer.cases.front().modes, [&](const Mode& mode) {
        return mode.force.evidence == evidence && mode.dynamic.evidence == evidence;
    });
}

/// The answer, of which every verdict must be called proved, and be accepted by the checker.
inline Answer proved_answer(const Model& model) {
    const ModelClassification found = classify(model);
    BOOST_TEST(has_evidence(found.answer, Evidence::proved));
    BOOST_CHECK_NO_THROW(proofs::verify(certificate_text(model, found.proof)));
    return found.answer;
}

/// Whether the model's own masses meet the conditions.
inline bool is_satisfied(const Balance& balance) { return balance.misses.value().empty(); }

inline Loads simulated(const Model& model) {
    Simulator simulator(model);
    return loads_of(simulator);
}

/// Each possible balance has a design, which meets its conditions and does not shake.
inline void check_designs_of(const Mode& mode) {
    for (const auto kind : {&Mode::force, &Mode::dynamic}) {
        const Balance& balance = mode.*kind;
        BOOST_TEST(balance.design.has_value() == (balance.verdict == Verdict::possible));
        if (!balance.design) continue;
        const Loads loads = simulated(balance.design->model);
        // A folded mode's bearings may carry nothing.
        double scale = 10;
        for (const JointLoads& joint : loads.joints) scale += joint.force.peak;
        BOOST_TEST(loads.shaking_force.peak < 1e-6 * scale);
        if (kind == &Mode::dynamic) BOOST_TEST(loads.shaking_moment.peak < 1e-6 * scale);
        BOOST_TEST(is_satisfied(first_mode(balance.design->model).*kind));
    }
}

}  // namespace poise::test
