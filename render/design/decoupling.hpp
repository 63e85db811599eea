#pragma once

// The answer of `decouple`.

#include <optional>
#include <string>
#include <vector>

#include "render/markup/document.hpp"
#include "verbs/decouple.hpp"

namespace poise::arms {

std::string write_study(const Study& study, Format format);
std::string study_json(const Study& study);

struct Formula {
    std::string name;
    std::string text;
};
/// The upper triangle of M, then v, then g. Numbers have this many digits, or with 0 are exact.
std::vector<Formula> formulas_of(const Dynamics& dynamics, int digits);
/// The same for the terms that a decoupled arm would not have.
std::vector<Formula> remaining_formulas(const Dynamics& dynamics, int digits);
/// Term by term, each with its own denominator.
std::string expanded(const Scalar& x);
std::string demand_text(const Demand& demand);
std::string existence_text(const Existence& existence);
/// None if it varies with the pose.
std::optional<Scalar> constant_inertia(const Decoupling& design, std::size_t joint);

}  // namespace poise::arms
