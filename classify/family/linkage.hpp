#pragma once

// One member of a family, by its dimensions, which may hold positive symbols.

#include <string>
#include <utility>
#include <vector>

#include "algebra/text/parse.hpp"
#include "classify/family/family.hpp"

namespace poise {

/// Names and the text of their values.
using Assignments = std::vector<std::pair<std::string, std::string>>;

struct Linkage {
    const Family* family = nullptr;
    /// Lengths in metres or angles in radians, in the family's order.
    Row dimensions;
    /// The value of the family's `scale`, if it has one.
    Scalar scale = 1;
};

/// A value may name another dimension; other names go to `names`. Throws InputError for a dimension
/// that is missing, unknown, repeated, unreadable or out of range.
Linkage read_linkage(const Family& family, const Assignments& given,
                     const NameLookup& names = as_symbol);

bool is_constant(const Linkage& linkage);
/// Whether every dimension is a short fraction, a fraction of pi, or twice a fraction's arctangent.
bool is_plain(const Linkage& linkage);
/// The dimensions by name, with the scale first, if the family has one.
std::vector<std::pair<std::string, Scalar>> named_dimensions(const Linkage& linkage);
/// A dimension in decimals, or an angle in degrees, where that is short and exact. Otherwise in
/// infix.
std::string dimension_text(const Scalar& value, bool angle);

}  // namespace poise
