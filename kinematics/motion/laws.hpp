#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "kinematics/model/motion.hpp"

namespace poise {

/// A value with its first two derivatives by time.
struct Derivatives {
    double value = 0;
    double rate = 0;
    double acceleration = 0;
};

/// A law in floating point.
struct Timing {
    /// The law's value and derivatives at any time from the start, and a little before and after.
    std::function<Derivatives(double)> at;
    /// One turn, one period or the whole move. Zero for an instant.
    double duration = 0;
    /// Whether it says nothing of later times.
    bool ends = false;
    /// The times at which its smooth pieces meet.
    std::vector<double> corners{};
};
Timing timing_of(const Law& law);

}  // namespace poise
