#pragma once

// A set of geometries within a family, given by what each dimension equals. A dimension that equals
// itself is one of the pattern's symbols, which stand for lengths or for twists' half-tangents.

#include <string>
#include <vector>

#include "classify/family/family.hpp"

namespace poise {

struct Tie {
    enum class Kind { same, supplement, right, zero, straight };
    Kind kind = Kind::same;
    /// The symbol, for the first two kinds.
    std::size_t to = 0;

    friend auto operator<=>(const Tie&, const Tie&) = default;
};
using Pattern = std::vector<Tie>;

Pattern general_pattern(const Family& family);
bool is_symbol(const Pattern& pattern, std::size_t dimension);
/// Whether a bar's two joints are coaxial.
bool is_degenerate(const Pattern& pattern);
std::vector<std::string> symbols_of(const Family& family, const Pattern& pattern);

/// The loop's shape, in the pattern's symbols.
Shape shape_of(const Family& family, const Pattern& pattern);
/// The pattern of lengths or half-tangents that are rational functions of free symbols. Throws
/// Undecided if they form none.
Pattern pattern_of(const Family& family, const Row& values);

/// The length or angle that a tie asks for, given those of all the dimensions.
Scalar tied_value(const Tie& tie, const Row& dimensions);
/// What a tie equals, as in "pi - base".
std::string spelling(const Family& family, const Tie& tie);

}  // namespace poise
