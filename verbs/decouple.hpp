#pragma once

// Which counterweights and discs give this arm constant inertias?

#include <map>

#include "design/arms/decoupling.hpp"
#include "verbs/subject.hpp"

namespace poise::arms {

struct Study {
    Arm arm;
    /// Of the arm as given, in numbers or in the symbols of `values`. None if they are left out.
    std::optional<Dynamics> dynamics;
    /// Whether they are too long for a page, and are there for programs to read.
    bool long_dynamics = false;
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

}  // namespace poise::arms

namespace poise::verbs {

struct DecoupleRequest {
    double tolerance = default_tolerance;
    /// Whether to give M, v and g in numbers, not symbols.
    bool numeric = false;
    /// Whether to show the formulas however long they are.
    bool explain = false;
    /// Whether to derive even those that are too long to show.
    bool long_dynamics = false;
    /// How far from its axis a counterweight's centre may be.
    std::optional<Scalar> within{};
    /// Whether to refuse an arm in symbols, for which no model can be given.
    bool design = false;
};

arms::Study decouple(const Subject& subject, const DecoupleRequest& request,
                     const Context& context);

}  // namespace poise::verbs
