#pragma once

// Point masses that have a body's mass, centre and inertia, and so its dynamics.

#include <array>
#include <vector>

#include "kinematics/model/model.hpp"
#include "kinematics/model/xyz.hpp"

namespace poise {

struct MassSpread {
    double mass = 0;
    Xyz com;
    /// ∫ (x - com)(x - com)ᵀ dm, row by row. A body in the plane z = 0 has zeros in the last.
    std::array<Xyz, 3> moments;
};

/// A planar model gives only the polar moment, which is taken to be spread alike along x and y.
MassSpread spread_of(const Inertia& inertia, bool planar);

struct PrincipalSpread {
    /// The eigenvalues of the second moments, largest first. Those lost in rounding are zero.
    std::array<double, 3> moments{};
    /// Right-handed. The first and third end in a positive coordinate.
    std::array<Xyz, 3> axes;
};
PrincipalSpread principal_spread(const MassSpread& body);

struct EquivalentMass {
    double mass = 0;
    Xyz at;
};
using EquivalentMasses = std::vector<EquivalentMass>;

// All of these need a positive mass.

/// Two equal masses for a thin rod.
EquivalentMasses two_masses(const MassSpread& rod);
/// Two masses on the line from `first` through the centre, which must differ, with the body's
/// polar moment (Romero 2023, Eqs. 276-278). They match a rod on that line, and in planar motion
/// any body.
EquivalentMasses two_masses(const MassSpread& body, Xyz first);
/// Three equal masses for a flat body (Romero 2023, Section 6.6).
EquivalentMasses three_masses(const MassSpread& plate);
/// Four equal masses for any body.
EquivalentMasses four_masses(const MassSpread& body);
/// Masses of either sign at seven corners of a box about `origin`, along the world's axes, in the
/// order +++, ++-, -+-, -++, --+, +-+, +-- (Chaudhary and Saha 2008).
EquivalentMasses seven_masses(const MassSpread& body, Xyz origin);

}  // namespace poise
