#pragma once

// The one reader of exact values. `0.1` is 1/10.
//
//     sum     = product {("+" | "-") product}
//     product = signed {("*" | "/") signed | unit}
//     signed  = ("+" | "-") signed | primary ["^" signed]
//     primary = number | name | function "(" sum ")" | "(" sum ")"
//     unit    = name ["^" signed] {("*" | "/" | "." | "-") name ["^" signed]}

#include <functional>
#include <string>
#include <string_view>

#include "algebra/text/units.hpp"
#include "base/errors.hpp"

namespace poise {

/// What one value may hold. Past a limit, the reader throws InputError with the limit's name.
namespace value_limits {
constexpr std::size_t characters = 10000;
constexpr std::size_t nesting = 100;
constexpr long digits = 1000;
constexpr long exponent = 1000;
constexpr long degree = 32;
constexpr std::size_t terms = 200;
constexpr std::size_t variables = 16;
}  // namespace value_limits

struct UnknownName : InputError {
    using InputError::InputError;
};

/// Gives the value of a name, or throws InputError. After UnknownName, the name may be a unit's.
using NameLookup = std::function<Quantity(const std::string&)>;

/// The lookup that takes every name for a positive symbol.
Quantity as_symbol(const std::string& name);

/// Throws InputError, which says what is wrong and where.
Quantity parse_quantity(std::string_view text, const NameLookup& names = as_symbol);

/// The same, for a value that must be in some unit of this kind, or bare. Where only that
/// gives this kind, `lb` and `oz` are forces.
Scalar parse_value(std::string_view text, const Unit& expected = si::number,
                   const NameLookup& names = as_symbol);

}  // namespace poise
