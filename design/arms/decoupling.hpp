#pragma once

// Dynamic decoupling of a serial arm, after Coutinho and Hess Coelho.
//
// From the tip inwards, all that a revolute joint carries is given its centre of mass on the axis,
// an inertia that is symmetric about the axis, and discs that cancel its angular momentum. To the
// links before, it is then one rigid body, whatever the joint does.

#include <optional>
#include <string>
#include <vector>

#include "design/arms/dynamics.hpp"

namespace poise::arms {

/// Which of the three measures the joints before a revolute joint, and gravity, call for.
struct Needs {
    bool centring = false;
    bool symmetry = false;
    bool discs = false;
};

/// What is done at one joint.
struct Measures {
    Needs needs{};
    /// The body to add to the link, in its frame.
    std::optional<Inertia> counterweight{};
    /// The rotor whose ratio cancels the joint's momentum.
    std::optional<std::size_t> counter_rotor{};
    /// Whether the link needs a counterweight, but is fixed.
    bool blocked = false;
};

struct Decoupling {
    Arm arm;
    std::vector<Measures> measures;
    /// Derived anew from the finished arm, less the terms within its slack.
    Dynamics dynamics;
    /// Why terms remain, a sentence each.
    std::vector<std::string> obstacles;
    /// Whether M is constant and diagonal, and whether g is zero.
    bool constant = false;
    bool weightless = false;
    /// Whether the arm differs from the one given.
    bool changed = false;
};

/// `reaches` may give, for each link, how far from the axis its counterweight's centre may be.
Decoupling decoupled(const Arm& arm, const std::vector<std::optional<Scalar>>& reaches);

/// The model of `given` with the counterweights and discs. If it has no motion, it gets one.
Model decoupled_model(Model model, const Arm& given, const Decoupling& design);

/// unknown = value / divisor.
struct Demand {
    std::string unknown;
    Scalar value;
    Scalar divisor = 1;
};
/// No body has a moment about z below the length of (Jx - Jy, 2 Jxy).
struct Existence {
    std::size_t link = 0;
    Scalar difference;
    Scalar product;
    /// That least moment and the link's own, if its mass were only moved. Not for massless links.
    std::optional<double> least{};
    double present = 0;
    bool met = false;
};
/// What decoupling requires, in the symbols of `named`, which stand for the finished links.
struct Requirements {
    /// The demands of each joint.
    std::vector<std::vector<Demand>> demands;
    Row inertias;
    std::vector<Existence> existence;
    std::vector<Quantity> before;
    std::vector<Quantity> after;
};
Requirements requirements_of(const Arm& given, const Decoupling& design);

}  // namespace poise::arms
