#pragma once

#include <optional>
#include <vector>

#include "proofs/family/pattern.hpp"
#include "proofs/values/numbers.hpp"

namespace poise::proofs {

/// The signs that a value may take on a case.
struct Signs {
    bool negative = true;
    bool zero = true;
    bool positive = true;

    bool is_positive() const { return !negative && !zero; }
};

/// One side of a conditional verdict: `excess` > 0 if `holds`, and `excess` <= 0 if not.
struct Assumption {
    Polynomial excess;
    bool holds;
};

/// What is known of the symbols, besides that they are positive.
struct Facts {
    std::vector<Polynomial> known_factors;  ///< None vanishes on the case.
    std::optional<Assumption> assumption;
};

Facts facts_of(const Pattern& pattern);

/// Whether `value` is shown to vanish nowhere on the case. It must be real and free of z.
bool is_nonzero(Polynomial value, const Facts& facts);

Signs signs_of(const Product& product, const Facts& facts);

}  // namespace poise::proofs
