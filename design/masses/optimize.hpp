#pragma once

// The best counterweights and mass layout within a model's limits.

#include <optional>
#include <string>
#include <vector>

#include "algebra/cone/cone.hpp"
#include "design/masses/narrowing.hpp"
#include "kinematics/loads/loads.hpp"

namespace poise {

/// A uniform cylinder, whose axis is the z of its link's frame.
struct CutDisc {
    double radius = 0;
    double thickness = 0;
    /// How far it reaches beyond the link's region, and whether it covers its joint.
    double overhang = 0;
    bool covers_joint = false;
};

struct PlacedMass {
    double mass = 0;
    /// The mass's place in the world, at the model's pose.
    Xyz at{};
    /// Its place from the joint, in cylindrical coordinates of the link's frame.
    double radius = 0;
    double angle = 0;
    double height = 0;
    CutDisc disc{};
    /// What an error of 1 % in the mass adds, as RMS values, and at worst to the objective.
    double force_error = 0;
    double moment_error = 0;
    double objective_error = 0;
};

/// The first moment of masses about an axle: its size in kg m, and its direction as a
/// `PlacedMass`'s.
struct Unbalance {
    double amount = 0;
    double angle = 0;
};

struct LinkMasses {
    std::string link;
    /// Whether they are the whole link, and not added to it.
    bool whole = false;
    /// What they are measured from, and the frame's x and z in words.
    std::string joint{};
    std::string x_is{};
    std::string z_is{};
    double density = 0;
    std::vector<PlacedMass> masses{};
    /// In the plane or on a geared shaft, one disc that stands for all the masses. It fits their
    /// region, unless it is centred on the shaft's axle.
    std::optional<PlacedMass> one_disc{};
    /// The unbalance of all the masses, on a geared shaft.
    std::optional<Unbalance> unbalance{};
};

struct GoalResult {
    Goal goal;
    double before = 0;
    double after = 0;
    /// The bound of a goal that is a limit, in SI units.
    double limit = 0;
};

struct Optimum {
    /// The objective of the design as simulated. No design within the limits scores below the
    /// bound.
    double objective = 0;
    double lower_bound = 0;
    double objective_before = 0;
    /// The objective with each counterweight cut as its disc, which has an inertia of its own.
    std::optional<double> objective_with_discs{};
    /// The model, with the goals and the motion that were assumed, where the given model had none.
    Model model{};
    Model design{};
    Loads before{};
    Loads after{};
    /// Whether the shaking force, and the moment, were zero before but for rounding.
    std::array<bool, 2> unshaken{};
    double added_mass = 0;
    std::vector<GoalResult> terms{};
    std::vector<GoalResult> limits{};
    std::vector<LinkMasses> links{};
    Narrowings narrowed{};
    std::vector<std::string> notices{};
};

/// What holds for every link whose limits do not say otherwise.
struct MassDefaults {
    std::optional<Scalar> within{};
    std::optional<Scalar> max_mass{};
    std::optional<Scalar> density{};
    std::optional<Scalar> thickness{};
    /// False for a trade-off, in which the weights play no part.
    bool weighs = true;
};

/// The model with a trial motion that keeps clear of change points, if it has none and one is
/// found. At a change point, it is first moved into one mode, which a notice names.
Model in_motion(Model model, double tolerance, std::vector<std::string>& notices);
/// The model with a motion, links that may take mass and an objective, where it has none. Says what
/// it added.
Model with_defaults(Model model, const MassDefaults& defaults, double tolerance,
                    std::vector<std::string>& notices);

/// Throws InputError for limits in conflict or an optimum at infinity, and Undecided if the solver
/// does not converge or the simulated design does not bear it out.
Optimum optimize(const Model& model, double tolerance = default_tolerance);

struct TradeOff {
    std::array<double, 2> figures{};
    double added_mass = 0;
    Narrowings narrowed{};
};
/// The least of the first figure for each of these many limits on the second, from the one end of
/// the trade-off to the other. Throws as `optimize` does.
std::vector<TradeOff> pareto_front(const Model& model, const std::array<Criterion, 2>& criteria,
                                   std::size_t points, double tolerance = default_tolerance);

/// The cone program whose optimum is the model's, for other solvers to try.
ConeProgram cone_program(const Model& model);

}  // namespace poise
