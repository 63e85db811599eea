#pragma once

// The choice of masses as one cone program.

#include <optional>
#include <string>
#include <vector>

#include "algebra/cone/cone.hpp"
#include "design/masses/regressor.hpp"

namespace poise {

/// A weight on a figure, or an upper limit, in SI units.
struct Aim {
    const Figure* figure = nullptr;
    double value = 0;
    /// The figure's usual size.
    double scale = 1;
};

/// What it points to must outlive it.
struct MassProblem {
    const std::vector<DesignBody>* bodies = nullptr;
    std::vector<const Requirement*> requirements{};
    std::vector<Aim> objective{};
    std::vector<Aim> limits{};
    /// A further cost of each unknown, if there is one.
    Numbers preference{};
    /// For each body, whether it is left out.
    std::vector<bool> absent{};

    double value(const Numbers& x) const;
    /// The size of the objective's terms, at the figures' usual sizes.
    double scale() const;
    /// The most by which a requirement or a limit is missed, relative to its size.
    double violation(const Numbers& x) const;
};

struct MassSolution {
    ConeSolution::Status status = ConeSolution::Status::unsettled;
    Numbers x{};
    double lower_bound = 0;
    /// The links whose bodies, for want of limits, have grown until they were stopped.
    std::vector<std::string> runaways{};
};

/// A peak is bounded at a few times at first, and then also where the solution passes it.
MassSolution solve(const MassProblem& problem);
/// The program that is solved first.
ConeProgram cone_program(const MassProblem& problem);

/// Those of the requirements, and of the bodies that lack limits, at a solution.
Narrowings narrowings_at(const MassProblem& problem, const Numbers& x);
/// Whether every body's mass and size have limits.
bool is_bounded(const MassProblem& problem);
/// The conflict in an infeasible problem: requirements and limits that cannot be met together,
/// though they can without any one of them.
std::vector<std::string> conflict_in(MassProblem problem);

}  // namespace poise
