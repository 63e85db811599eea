#pragma once

// The families of four-joint loops. Each is only a description: everything else is derived.

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "kinematics/loop/loop.hpp"

namespace poise {

/// A coupler to try in a dynamically balanced design. A wrong hint yields no verdict.
struct CouplerHint {
    /// Its centre of mass lies on its x axis, at this multiple of the length of this bar.
    Rational multiple;
    BarIndex bar;
    /// Its central inertia for unit mass, as a multiple of the margin to the threshold.
    Rational inertia;
};

struct Family {
    std::string name;
    std::string title;
    /// The lengths, or the twists, that fix a loop's shape.
    std::vector<std::string> dimensions;
    bool angular = false;
    /// Where bars have both twist and length, the input's length. All lengths then go as the sines
    /// of the twists.
    std::string scale;
    /// Which dimension each bar has.
    std::array<std::size_t, 4> of_bar{};
    /// The order in which dimensions are kept as the symbols of a special case.
    std::vector<std::size_t> preferred;
    /// Sets of twists that turn into their supplements when one axis is reversed.
    std::vector<std::vector<std::size_t>> reversals;
    /// The customary names of the cases, by their patterns, in the order of the table.
    std::vector<std::pair<std::string, std::string>> case_names;
    std::vector<CouplerHint> hints;
};

const std::vector<Family>& families();
/// Null if there is none of this name.
const Family* find_family(const std::string& name);

/// One value for each dimension. A length is the `s` of its pair.
using Shape = std::vector<HalfAngle>;
/// Where the family has a `scale`, the lengths are the sines of the twists.
Loop loop_of(const Family& family, const Shape& shape);

}  // namespace poise
