#pragma once

// Pieces of messages.

#include <string>
#include <vector>

#include <utility>
#include "algebra/exact/scalar.hpp"

namespace poise {

/// The items joined, as in "a, b and c".
std::string listed(const std::vector<std::string>& items, const std::string& last = "and");
/// How many characters some UTF-8 holds.
std::size_t width_of(const std::string& text);
/// Only ASCII letters change.
std::string lower_case(std::string text);
/// Users' text in quotes, on one line, and cut short if it is long.
std::string quoted(const std::string& text);
/// Without this, `std::quoted` would be the better match for text that is not const.
inline std::string quoted(std::string& text) { return quoted(std::as_const(text)); }
/// ` Did you mean "x"?` if a known name is close to this one, and otherwise nothing.
std::string suggestion(const std::string& name, const std::vector<std::string>& known);
/// A constant to this many significant digits.
std::string decimal(const Scalar& constant, int digits = 6);
/// Constants in full double precision, with spaces between them.
std::string spaced(const std::vector<Scalar>& constants);

}  // namespace poise
