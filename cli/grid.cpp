#include "cli/grid.hpp"

#include <fmt/core.h>

#include <charconv>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "cli/places.hpp"
#include "formats/syntax/csv.hpp"

namespace poise::cli {
namespace {

constexpr long most_points = 1'000'000;

/// Zero for anything but a whole number.
long whole_number(const std::string& text) {
    const std::string digits = reading::trimmed(text);
    long value = 0;
    const auto [stop, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error == std::errc::result_out_of_range) return std::numeric_limits<long>::max();
    return stop == digits.data() + digits.size() ? value : 0;
}

[[noreturn]] void refuse_points() {
    throw InputError(fmt::format("this passes the limit on a sweep's points ({})", most_points));
}

Quantity end_of_range(const std::string& text) {
    Quantity end = parse_quantity(text);
    if (!is_constant(end.value) || !(std::abs(to_double(end.value)) <= 1e30))
        throw InputError(quoted(text) + " is no number within 1e30 of zero");
    return end;
}

Range read_range(const std::string& name, const std::string& text) {
    const std::size_t dots = text.find("..");
    const std::size_t colon = text.rfind(':');
    if (colon == std::string::npos || colon < dots || text[dots + 2] == '.')
        throw InputError("a range is FIRST..LAST:POINTS, as in 1..4:200 or 0.5..0.9:5");
    const long count = whole_number(text.substr(colon + 1));
    if (count < 2) throw InputError("after the colon, give a whole number of points, at least 2");
    if (count > most_points) refuse_points();
    const Quantity first = end_of_range(text.substr(0, dots));
    const Quantity last = end_of_range(text.substr(dots + 2, colon - dots - 2));
    if (first.unit != last.unit && !first.value.is_zero() && !last.value.is_zero())
        throw InputError(
            "give both ends a unit of the same kind, or neither, as in 30deg..90deg:7");
    if (sign(last.value - first.value) == Sign::zero)
        throw InputError("its ends are the same. For one value, write it without a range.");
    return {name, first.value, last.value,
            (first.value.is_zero() ? last : first).unit.value_or(si::number), count};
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

SweepGrid grid_of(const Assignments& assignments) {
    SweepGrid grid;
    for (const auto& each : assignments) {
        if (each.second.find("..") == std::string::npos) {
            grid.fixed.push_back(each);
        } else {
            grid.ranges.push_back(at_place(each.first + "=" + quoted(each.second),
                                           [&] { return read_range(each.first, each.second); }));
        }
    }
    if (grid.ranges.empty() || grid.ranges.size() > 2) {
        throw InputError(
            fmt::format("a sweep takes one or two ranges, as in base=1..4:200, but this has {}",
                        grid.ranges.size()));
    }
    if (grid.size() > most_points) refuse_points();
    return grid;
}

Shard shard_of(const std::string& shard, std::size_t points) {
    if (shard.empty()) return {0, points};
    const std::size_t slash = shard.find('/');
    const long own = whole_number(shard.substr(0, slash));
    const long all = slash == std::string::npos ? 0 : whole_number(shard.substr(slash + 1));
    if (own < 1 || own > all || all > most_points)
        throw InputError("--shard " + quoted(shard) + ": give K/N with K from 1 to N, as in 2/8");
    const auto end_of = [&](long k) {
        return points * static_cast<std::size_t>(k) / static_cast<std::size_t>(all);
    };
    return {end_of(own - 1), end_of(own)};
}

}  // namespace poise::cli
