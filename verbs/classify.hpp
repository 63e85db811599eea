#pragma once

// Can this linkage be balanced? No verdict is called proved unless the checker accepts it.

#include <optional>
#include <string>
#include <vector>

#include "classify/answer/answer.hpp"
#include "classify/general/gravity.hpp"
#include "verbs/subject.hpp"

namespace poise::verbs {

struct ClassifyRequest {
    enum class Polygons { none, if_any, required };

    double tolerance = default_tolerance;
    bool numeric = false;
    bool explain = false;
    bool cross_check = false;
    /// A certificate may be made without this, where the verdicts' evidence depends on it.
    bool certificate = false;
    Polygons polygons = Polygons::none;
};

struct Verdicts {
    Answer answer;
    std::vector<GravityBalance> gravity{};
    /// The certificate of the verdicts that are proved.
    std::optional<std::string> certificate{};
    /// A family's answer with the derivations that hold its Newton polygons, if they were asked
    /// for.
    std::optional<Answer> polygons{};
    /// Whether the answer comes from a family's theorem.
    bool by_theorem = false;
    /// Whether the certificate holds every verdict.
    bool certified = false;
    /// Whether no verdict is undecided, and none fails its cross-check.
    bool decided = false;
};

Verdicts classify(const Subject& subject, const ClassifyRequest& request, const Context& context);

}  // namespace poise::verbs
