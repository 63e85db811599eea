#pragma once

// Static balance: the conditions under which the potential energy is the same all over a mode. They
// are linear in the links' masses and first moments, and in the stiffnesses of springs that have no
// free length.

#include <optional>
#include <string>
#include <vector>

#include "classify/general/verdicts.hpp"

namespace poise {

struct GravityBalance {
    /// The parameters' names, as in "mx_arm" and "k_coil".
    std::vector<std::string> parameters;
    /// The name and the symbol of each spring that counts.
    std::vector<std::pair<std::string, std::string>> stiffnesses;
    /// Those with a free length, whose energy is no polynomial in the pose.
    std::vector<std::string> left_out;
    Matrix conditions;
    Evidence evidence = Evidence::numeric;
    std::size_t order = 0;
    /// The conditions missed by the model's own values, unless a spring is left out or there are no
    /// masses to weigh.
    std::optional<std::vector<Miss>> misses;
    /// Why there are no conditions, if they could not be found.
    std::string undecided;
};

/// Nothing for a model with neither gravity nor springs.
std::optional<GravityBalance> gravity_balance(const ModelMode& of);

}  // namespace poise
