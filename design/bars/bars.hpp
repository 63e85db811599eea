#pragma once

// What the user says of the bars that make a chain into a principal vector linkage.

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise {

/// A bar weighs `mass`, and `per_length` for each metre between its pins.
struct BarMass {
    Scalar mass{};
    Scalar per_length{};
};

/// Along the bar from its first pin, and to the left of it.
struct BarCentre {
    Scalar along = Rational(1, 2);
    Scalar across{};
    /// Whether the two are in metres, and not fractions of the bar's length.
    bool in_metres = false;
};

/// By default a bar is massless, and any mass is spread as in a thin rod.
struct BarStock {
    std::optional<BarMass> mass{};
    std::optional<BarCentre> centre{};
    /// About the centre of mass.
    std::optional<Scalar> inertia{};
};

struct BarPlan {
    BarStock all{};
    /// What differs from that, by the bar's name.
    std::vector<std::pair<std::string, BarStock>> each{};
    /// Links to replace by equivalent masses.
    std::vector<std::string> closing{};
    /// Whether to add a similar linkage to a four-bar.
    bool similar = false;
    /// How far from the closing link its two ties are pinned. If empty, a quarter of the way along.
    Row ties{};
};

}  // namespace poise
