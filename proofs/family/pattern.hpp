#pragma once

#include <string>
#include <vector>

#include "proofs/family/family.hpp"
#include "proofs/values/polynomial.hpp"

namespace poise::proofs {

/// One dimension on a pattern: sign * symbol + right_angles * pi/2.
struct Entry {
    int sign = 0;
    std::size_t symbol = 0;  ///< An index into Pattern::symbols, unless the sign is 0.
    int right_angles = 0;
    std::string text;

    bool degenerate() const { return sign == 0 && right_angles != 1; }
};

enum class Kind { general, special, degenerate };

struct Pattern {
    Family family;
    std::vector<std::size_t> symbols;  ///< The dimensions that stand as their own names.
    std::vector<Entry> entries;        ///< One for each dimension.
    Kind kind = Kind::general;
};

/// Reads a pattern, and checks that it is general, degenerate, or exactly the solution set of a
/// special set of forms.
Pattern read_pattern(const Node& node, const Family& family);

/// Whether `sum` is zero on all of the pattern.
bool vanishes(const Sum& sum, const Pattern& pattern);

/// Bit k is set if the family's form k vanishes on the pattern.
unsigned vanishing_forms(const Pattern& pattern);

std::size_t degenerate_bars(const Pattern& pattern);

/// Proportional, by a positive factor, to the sine and cosine of half a twist.
struct HalfTwist {
    Polynomial s;
    Polynomial c;
};

/// `entry` must not be degenerate.
HalfTwist half_twist(const Entry& entry);

/// A polynomial in the symbols that is `sum` for lengths, and a nonzero multiple of sin(sum / 2)
/// for twists. The pattern must not be degenerate, and `sum.pis` must be even.
Polynomial value_of(const Sum& sum, const Pattern& pattern);

}  // namespace poise::proofs
