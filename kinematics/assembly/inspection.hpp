#pragma once

// All that `poise inspect` reports of a model.

#include <string>
#include <vector>

#include "kinematics/assembly/configurations.hpp"
#include "kinematics/model/equimomental.hpp"
#include "kinematics/motion/survey.hpp"

namespace poise {

/// In rising order of the dimensions that the mass fills.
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
    /// About the centre of mass, rising. A planar model has only the one about z.
    std::vector<double> principal_moments;
    /// About the axis of the largest.
    double radius_of_gyration = 0;
    /// The fewest: one for a point, two for a rod, three for a plate and four for a solid.
    EquivalentMasses masses;
    /// With the first at a joint: for a rod with one on its line, and for planar links.
    std::optional<MassesAtJoint> two;
    /// About the link's first joint, in spatial models.
    std::optional<MassesAtJoint> seven;
};

struct Inspection {
    Survey survey;
    HeldJoints held;
    Assemblies assemblies;
    /// In the order of the model's links.
    std::vector<LinkInertia> inertias;
};

Inspection inspection_of(Model model, double tolerance = default_tolerance);

}  // namespace poise
