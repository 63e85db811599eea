#include "verbs/grid.hpp"

#include <fmt/core.h>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "verbs/places.hpp"

namespace poise::verbs {
namespace {

[[noreturn]] void refuse_points() {
    throw InputError(
        fmt::format("this passes the limit on a sweep's points ({})", most_sweep_points));
}

Quantity end_of_range(const std::string& text) {
    Quantity end = parse_quantity(text);
    if (!is_constant(end.value) || !(std::abs(to_double(end.value)) <= 1e30))
        throw InputError(quoted(text) + " is no number within 1e30 of zero");
    return end;
}

Row values_at(const std::vector<Range>& ranges, std::size_t point) {
    Row values(ranges.size());
    auto rest = static_cast<long>(point);
    for (std::size_t k = ranges.size(); k-- > 0; rest /= ranges[k].count)
        values[k] = ranges[k].at(rest % ranges[k].count);
    return values;
}

/// With its unit, so that the model's reader can check that.
std::string value_text(const Scalar& value, const Unit& unit) {
    std::string text = dimension_text(value, unit == si::radian);
    if (unit == si::number || text.ends_with("deg")) return text;
    const bool plain = text.find_first_of("+*/( ") == std::string::npos;
    const std::string name = to_string(unit);
    return (plain ? text : "(" + text + ")") +
           (name.starts_with("1/") ? " m/m" + name.substr(1) : " " + name);
}

}  // namespace

std::size_t SweepGrid::size() const {
    std::size_t points = 1;
    for (const Range& range : ranges) points *= static_cast<std::size_t>(range.count);
    return points;
}

std::vector<double> SweepGrid::coordinates(std::size_t point) const {
    std::vector<double> result;
    for (const Scalar& value : values_at(ranges, point)) result.push_back(to_double(value));
    return result;
}

Assignments SweepGrid::values(std::size_t point) const {
    Assignments result = fixed;
    const Row own = values_at(ranges, point);
    for (std::size_t k = 0; k < ranges.size(); ++k)
        result.emplace_back(ranges[k].name, value_text(own[k], ranges[k].unit));
    return result;
}

std::vector<SweepAxis> SweepGrid::axes() const {
    std::vector<SweepAxis> result;
    result.reserve(ranges.size());
    for (const Range& range : ranges)
        result.push_back({range.name, range.unit == si::number ? "" : to_string(range.unit),
                          to_double(range.first), to_double(range.last), range.count});
    return result;
}

Range read_range(const std::string& name, const std::string& first, const std::string& last,
                 long count) {
    if (count < 2) throw InputError("give a whole number of points, at least 2");
    if (count > most_sweep_points) refuse_points();
    const Quantity from = end_of_range(first);
    const Quantity to = end_of_range(last);
    if (from.unit != to.unit && !from.value.is_zero() && !to.value.is_zero())
        throw InputError(
            "give both ends a unit of the same kind, or neither, as in 30deg..90deg:7");
    if (sign(to.value - from.value) == Sign::zero)
        throw InputError("its ends are the same. For one value, write it without a range.");
    return {name, from.value, to.value,
            (from.value.is_zero() ? to : from).unit.value_or(si::number), count};
}

SweepGrid grid_of(const std::vector<Range>& ranges, const Assignments& fixed) {
    SweepGrid grid{ranges, fixed};
    if (grid.ranges.empty() || grid.ranges.size() > 2) {
        throw InputError(
            fmt::format("a sweep takes one or two ranges, as in base=1..4:200, but this has {}",
                        grid.ranges.size()));
    }
    if (grid.size() > most_sweep_points) refuse_points();
    return grid;
}

}  // namespace poise::verbs
