#pragma once

// The answer of `decouple`.

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "design/arms/decoupling.hpp"
#include "render/markup/document.hpp"

namespace poise::arms {

struct Study {
    Arm arm;
    /// Of the arm as given, in numbers or in the symbols of `values`. None if they are left out.
    std::optional<Dynamics> dynamics;
    std::vector<Quantity> values;
    Decoupling design;
    Requirements requirements;
    Model model;
    /// For a file in symbols, what each of ours stands for. The numbers above are then only those
    /// of a sample, and are never shown.
    std::map<std::string, std::string> meanings;

    /// Whether to print conditions however long they are.
    bool in_full = false;

    bool in_numbers() const { return meanings.empty(); }
};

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
