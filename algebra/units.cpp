#include "algebra/units.hpp"

#include <array>
#include <string_view>

#include "algebra/elementary.hpp"

namespace poise {
namespace {

struct Definition {
    std::string_view name;
    long numerator;
    long denominator;
    Unit unit;
};

constexpr Unit newton{.length = 1, .mass = 1, .time = -2};

// Every angle but the radian is given as a multiple of pi.
constexpr std::array<Definition, 20> definitions{{
    {"m", 1, 1, si::metre},
    {"cm", 1, 100, si::metre},
    {"mm", 1, 1000, si::metre},
    {"um", 1, 1000000, si::metre},
    {"in", 254, 10000, si::metre},
    {"ft", 3048, 10000, si::metre},
    {"kg", 1, 1, si::kilogram},
    {"g", 1, 1000, si::kilogram},
    {"lb", 45359237, 100000000, si::kilogram},
    {"s", 1, 1, si::second},
    {"ms", 1, 1000, si::second},
    {"min", 60, 1, si::second},
    {"rad", 1, 1, si::radian},
    {"deg", 1, 180, si::radian},
    {"turn", 2, 1, si::radian},
    {"rev", 2, 1, si::radian},
    {"rpm", 1, 30, {.time = -1, .angle = 1}},
    {"Hz", 1, 1, {.time = -1}},
    {"N", 1, 1, newton},
    {"kN", 1000, 1, newton},
}};

}  // namespace

Unit operator*(const Unit& a, const Unit& b) {
    return {a.length + b.length, a.mass + b.mass, a.time + b.time, a.angle + b.angle};
}

Unit pow(const Unit& unit, long exponent) {
    return {unit.length * exponent, unit.mass * exponent, unit.time * exponent,
            unit.angle * exponent};
}

std::string to_string(const Unit& unit) {
    std::string above;
    std::string below;
    for (const auto& [name, power] : {std::pair{"kg", unit.mass}, std::pair{"m", unit.length},
                                      std::pair{"rad", unit.angle}, std::pair{"s", unit.time}}) {
        if (power == 0) continue;
        std::string& side = power > 0 ? above : below;
        if (power < 0 || !above.empty()) side += power > 0 ? " " : "/";
        side += name;
        if (std::abs(power) != 1) side += "^" + std::to_string(std::abs(power));
    }
    return (above.empty() ? "1" : above) + below;
}

std::optional<Quantity> find_unit(const std::string& name) {
    for (const Definition& definition : definitions) {
        if (definition.name != name) continue;
        const Scalar size = Rational(definition.numerator, definition.denominator);
        const bool of_pi = definition.unit.angle != 0 && name != "rad";
        return Quantity{of_pi ? size * pi() : size, definition.unit};
    }
    return std::nullopt;
}

std::string unit_names() {
    std::string names;
    for (const Definition& definition : definitions) {
        names.append(names.empty() ? "" : ", ").append(definition.name);
    }
    return names;
}

}  // namespace poise
