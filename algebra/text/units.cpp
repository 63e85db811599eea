#include "algebra/text/units.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "algebra/exact/elementary.hpp"

namespace poise {
namespace {

struct Definition {
    std::string_view name;
    long numerator;
    long denominator;
    Unit unit;
};

constexpr Unit newton{.length = 1, .mass = 1, .time = -2};

constexpr Unit watt{.length = 2, .mass = 1, .time = -3};
constexpr Unit pascal{.length = -1, .mass = 1, .time = -2};

/// The first so many definitions.
constexpr long reserved_units = 20;

// Every angle but the radian is given as a multiple of pi.
constexpr std::array<Definition, 32> definitions{{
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
    {"mN", 1, 1000, newton},
    {"kgf", 980665, 100000, newton},
    {"lbf", 44482216152605, 10000000000000, newton},
    {"ozf", 44482216152605, 160000000000000, newton},
    {"oz", 45359237, 1600000000, si::kilogram},
    {"W", 1, 1, watt},
    {"kW", 1000, 1, watt},
    {"Pa", 1, 1, pascal},
    {"kPa", 1000, 1, pascal},
    {"MPa", 1000000, 1, pascal},
    {"bar", 100000, 1, pascal},
    {"psi", 44482216152605, 6451600000, pascal},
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

bool is_reserved_unit(const std::string& name) {
    return std::ranges::find(definitions, name, &Definition::name) - definitions.begin() <
           reserved_units;
}

std::optional<std::pair<std::string, std::string>> joined_units(const std::string& name) {
    for (const Definition& first : definitions) {
        if (!name.starts_with(first.name)) continue;
        const std::string rest = name.substr(first.name.size());
        const auto* second = std::ranges::find(definitions, rest, &Definition::name);
        if (second == definitions.end()) continue;
        const auto is_load = [](const Unit& unit) {
            return unit == newton || unit == si::kilogram;
        };
        // Only feet and inches come first: "mg" is no metre times a gram.
        const bool imperial = first.name == "ft" || first.name == "in";
        if ((is_load(first.unit) && second->unit == si::metre) ||
            (imperial && is_load(second->unit)))
            return std::pair(std::string(first.name), rest);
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
