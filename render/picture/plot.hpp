#pragma once

#include <array>
#include <string>
#include <vector>

#include "render/picture/picture.hpp"

namespace poise {

struct Curve {
    /// The curve's name, for the legend. A plot's only curve needs none.
    std::string name;
    /// Its class in the style sheet.
    std::string kind;
    std::vector<std::array<double, 2>> points{};
};

struct Plot {
    /// What the upright axis shows, and the other, with their units.
    std::string title;
    std::string along;
    std::vector<Curve> curves{};
    bool lines = true;
    bool dots = false;
    /// Whether it spans an animation's frames, so that a page may mark the one in view.
    bool timed = false;
};

/// The upright axis takes in zero.
Picture picture_of(const Plot& plot);
/// Two to a row.
Picture picture_of(const std::vector<Plot>& plots, const std::string& title);

/// Round values between these two, for an axis.
std::vector<double> ticks_between(double low, double high);
/// The largest of 1, 2 and 5 times a power of ten that does not pass this positive number.
double round_below(double x);

}  // namespace poise
