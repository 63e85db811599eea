#pragma once

// The unknowns of a design: a pseudo-inertia for each body that it may choose. Only this folder's
// sources include this header.

#include <optional>
#include <string>
#include <vector>

#include "algebra/numeric/dense.hpp"
#include "design/masses/narrowing.hpp"
#include "kinematics/loads/simulator.hpp"
#include "kinematics/screws/screws.hpp"

namespace poise {

using Matrix4 = Eigen::Matrix4d;
using Vector4 = Eigen::Vector4d;

/// Its pseudo-inertia is taken in a chart in which its region, if it has one, is the unit ball.
struct DesignBody {
    std::size_t link = 0;
    MassLimits limits;
    /// The coordinates that count: x, y and 1 in the plane.
    std::vector<long> coordinates;
    /// The frame of the limits, and the map from the chart to the world.
    Displacement frame;
    Matrix4 chart;
    double mass_unit = 1;
    /// Its unknowns are the upper triangle, packed as the cone solver takes it, from here on.
    long start = 0;
    /// The axle, if the link is a geared shaft or rotor.
    const Joint* axle = nullptr;
    /// The link's length, and the mass of all the links.
    double reach = 1;
    double linkage_mass = 1;

    long count() const { return std::ssize(coordinates) * (std::ssize(coordinates) + 1) / 2; }
    Matrix4 unpacked(const Numbers& x) const;
    void pack(const Matrix4& moments, Numbers& x) const;
    /// The moments in kilograms and the world's coordinates.
    Matrix4 in_world(const Matrix4& moments) const {
        return mass_unit * chart * moments * chart.transpose();
    }
};

/// Rows are affine in the unknowns: their last entry is a constant.
struct Requirement {
    /// The requirement's name, as in "max_mass of crank".
    std::string name;
    std::vector<Numbers> zero{};
    std::vector<Numbers> not_negative{};
    /// The body whose mass, or whose size, this keeps finite.
    const DesignBody* bounds_mass = nullptr;
    const DesignBody* bounds_size = nullptr;
    /// If it is Poise's own, and not the user's.
    std::optional<Narrowing> narrowing{};
};

Numbers with_one(const Numbers& x);
long unknowns_of(const std::vector<DesignBody>& bodies);
/// The model must outlive them.
std::vector<DesignBody> design_bodies(const Model& model);
/// The model without the links that are laid out anew.
Model bare_model(Model model);

/// Those of each body's limits, of idle spins, and of exact balance. The bodies must outlive them.
/// `spinning` names a link of each idle spin that the motion leaves free.
std::vector<Requirement> requirements_of(const Model& model, const std::vector<DesignBody>& bodies,
                                         const std::vector<std::string>& spinning,
                                         double tolerance);

}  // namespace poise
