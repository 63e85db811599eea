#pragma once

// What drives a model. Every coordinate is counted from the model's own pose, in SI units.

#include <array>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise {

/// One state, for one instant. With no rate, it is held for as long as other laws run.
struct Instant {
    Scalar at;
    Scalar rate;
    Scalar acceleration;
};
/// A constant speed, which is not zero, for one full turn unless the motion has a `duration`.
struct Speed {
    Scalar speed;
    Scalar from;
};
/// A constant speed from one value to another.
struct Sweep {
    Scalar from;
    Scalar to;
    Scalar time;
};
/// about + amplitude · sin(2π · frequency · t + phase), for one period.
struct Sine {
    Scalar amplitude;
    Scalar frequency;
    Scalar phase;
    Scalar about;
};
/// A move from rest to rest through two or more values, taking `time` from each to the next.
struct Quintic {
    Row through;
    Scalar time;
};
/// A cubic spline through four or more points at rising times. The motion starts at the first.
struct Tabulated {
    std::vector<double> times;
    std::vector<double> values;
};
using Law = std::variant<Instant, Speed, Sweep, Sine, Quintic, Tabulated>;

/// A motor on a revolute or prismatic joint.
struct Drive {
    std::string joint;
    /// Without a law, the motor follows the motion that the other laws fix, and shares the load.
    std::optional<Law> law;
};

/// The displacement of a point of a link, along any of the world's axes.
struct Path {
    std::string link;
    Row point;
    std::array<std::optional<Law>, 3> displacement;
    /// The link's turn about z. In space, the link then turns about no other axis.
    std::optional<Law> angle;
};

/// How more motors than freedoms share the load.
enum class Sharing { minimum_norm, local_first };

struct Motion {
    std::vector<Drive> drives;
    std::optional<Path> path;
    /// The duration, by default that of the longest law.
    std::optional<Scalar> duration;
    Sharing sharing = Sharing::minimum_norm;
};

}  // namespace poise
