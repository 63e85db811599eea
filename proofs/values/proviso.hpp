#pragma once

#include <string>
#include <vector>

#include "proofs/values/real.hpp"

namespace poise::proofs {

/// A requirement whose truth depends on the symbols.
struct Proviso {
    enum class Kind { positive, not_negative, nonzero, at_most_one_zero };
    Kind kind;
    std::vector<Real> values;  ///< Only the last kind has more than one.
    std::string text;
};

}  // namespace poise::proofs
