#pragma once

// All that `poise inspect` reports of a model.

#include <string>
#include <vector>

#include "kinematics/assembly/configurations.hpp"
#include "kinematics/model/equimomental.hpp"
#include "kinematics/motion/survey.hpp"

namespace poise {

/// The shapes of a mass, in rising order of the dimensions that the mass fills.
enum class MassShape { massless, point, rod, plate, solid };

/// Point masses that are laid out from a joint's point.
struct MassesAtJoint {
    std::string joint;
    EquivalentMasses masses;
};

struct LinkInertia {
    std::string link;
    MassShape shape = MassShape::massless;
    double mass = 0;
    Xyz com;
    /// The moments about the centre of mass, rising. A planar model has only the one about z.
    std::vector<double> principal_moments;
    /// The radius about the axis of the largest moment.
    double radius_of_gyration = 0;
    /// The fewest: one for a point, two for a rod, three for a plate and four for a solid.
    EquivalentMasses masses;
    /// Two masses, the first at a joint: for a rod with one on its line, and for planar links.
    std::optional<MassesAtJoint> two;
    /// Seven masses about the link's first joint, in spatial models.
    std::optional<MassesAtJoint> seven;
};

struct Inspection {
    Survey survey;
    HeldJoints held;
    Assemblies assemblies;
    /// The inertias, in the order of the model's links.
    std::vector<LinkInertia> inertias;
};

Inspection inspection_of(Model model, double tolerance = default_tolerance);

}  // namespace poise
