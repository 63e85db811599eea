#pragma once

#include <optional>
#include <string>
#include <utility>

#include "algebra/exact/scalar.hpp"

namespace poise {

/// The powers of the metre, kilogram, second and radian in a unit.
struct Unit {
    long length = 0;
    long mass = 0;
    long time = 0;
    long angle = 0;

    friend bool operator==(const Unit&, const Unit&) = default;
};

Unit operator*(const Unit& a, const Unit& b);
Unit pow(const Unit& unit, long exponent);
/// The unit's spelling, as in "kg m^2".
std::string to_string(const Unit& unit);

namespace si {
constexpr Unit number{};
constexpr Unit metre{.length = 1};
constexpr Unit kilogram{.mass = 1};
constexpr Unit second{.time = 1};
constexpr Unit radian{.angle = 1};
}  // namespace si

/// A value in SI units and radians.
struct Quantity {
    Scalar value;
    /// Absent where it cannot be known, as for a symbol. A bare number has `si::number`, and is
    /// accepted wherever any unit is due.
    std::optional<Unit> unit;
};

/// One of this unit, as for "mm" or "rpm".
std::optional<Quantity> find_unit(const std::string& name);
/// Whether `find_unit` knows it, and it is a unit even after "*" or "/" where a parameter has the
/// same name. Format 1 fixed these, and every other unit gives way to a parameter.
bool is_reserved_unit(const std::string& name);
/// The two units that a name such as "Nm" or "kgmm" runs together.
std::optional<std::pair<std::string, std::string>> joined_units(const std::string& name);
/// The names that `find_unit` knows, separated by commas.
std::string unit_names();

}  // namespace poise
