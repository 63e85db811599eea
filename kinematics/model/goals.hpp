#pragma once

// What a design may change in a model, and what it should achieve.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise {

/// An interval that includes its ends.
struct Bounds {
    Scalar low;
    Scalar high;
};

/// Limits on the body that is added to a link, or that takes its place.
struct MassLimits {
    std::string link;
    /// Whether the link's whole mass is laid out anew.
    bool whole = false;
    std::optional<Scalar> min_mass{};
    std::optional<Scalar> max_mass{};
    /// A frame, given as a link's `frame`. The coordinates below are in it, or else in the world.
    Matrix frame{};
    /// All the mass lies in a ball of one radius, or an ellipsoid with three semi-axes. Its centre
    /// is that of the joint `of`, or else `centre`.
    Row within{};
    std::string of{};
    Row centre = Row(3);
    std::array<std::optional<Bounds>, 3> com{};
    /// The inertia about the centre of mass. It needs a mass and a centre that are fixed.
    std::optional<Matrix> inertia{};
    /// The density and thickness of the disc that a counterweight is to be cut as.
    std::optional<Scalar> density{};
    std::optional<Scalar> thickness{};
    /// Whether Poise chose the limit, for want of one from the user.
    bool default_within = false;
    bool default_max_mass = false;
};

/// A figure of a design, as in "peak_bearing.A".
struct Criterion {
    enum class Load { shaking_force, shaking_moment, drive, bearing, mass };
    enum class Measure { rms, mean_square, peak };
    Load load = Load::mass;
    Measure measure = Measure::rms;
    /// The joint, for one drive or bearing. Otherwise all of them count together.
    std::string joint{};

    friend bool operator==(const Criterion&, const Criterion&) = default;
};
std::string to_string(const Criterion& criterion);

struct Goal {
    Criterion criterion;
    /// A weight, or an upper limit.
    Scalar value;
    /// Whether the figure counts as a multiple of what it is before balancing.
    bool relative = true;
};

enum class ExactBalance { none, force, dynamic };

struct Goals {
    std::vector<MassLimits> masses;
    std::vector<Goal> minimize;
    std::vector<Goal> limits;
    ExactBalance balance = ExactBalance::none;
};

}  // namespace poise
