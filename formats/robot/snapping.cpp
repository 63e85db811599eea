#include "formats/robot/snapping.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/options.hpp"

namespace poise::importing {
namespace {

constexpr double half_turn = std::numbers::pi;
constexpr double double_noise = 1e-15;
/// A fraction no longer than this was meant, and is not the best that a double allows.
constexpr long meant_bits = 40;

}  // namespace

Rational snapped(const Rational& x, double tolerance) {
    if (x.is_integer() || tolerance == 0) return x;
    // The odds that a number lies so near to a simple one by chance.
    constexpr double least_odds = 1e-6;
    constexpr double most_odds = 1e-2;
    const double odds = std::clamp(tolerance * 1000, least_odds, most_odds);
    Rational scale = 1;
    for (int places = 0; places <= 12; ++places, scale = scale * 10) {
        Rational round = (x * scale + Rational(1, 2)).floor() / scale;
        const double miss = abs(round - x).to_double();
        if (miss <= tolerance && miss * scale.to_double() <= odds) return round;
    }
    const Rational slack = Rational::from_double(tolerance);
    const Rational simple = simplest_between(x - slack, x + slack);
    return (abs(simple - x) * pow(simple.denominator(), 2)).to_double() <= odds ? simple : x;
}

Row snapped_direction(const Row& direction, double tolerance) {
    const Row ratios = scaled(direction, Scalar(1 / largest_entry(direction)));
    Row result = ratios;
    for (Scalar& x : result) x = snapped(x.rational(), tolerance);

    return bits_of(result) < bits_of(direction) ? result : direction;
}

void Snapping::replace(Scalar& x, const Rational& by, const XmlNode& node) {
    if (x.rational() == by) return;
    const double size = abs(x.rational() - by).to_double();
    const bool is_decimal = (by * pow(Rational(10), 12)).is_integer();
    // Sixteen digits may not show a change this small.
    constexpr double hidden_change = 1e-15;
    changes_.push_back(
        {size,
         fmt::format("{} to {}", decimal(x, size < hidden_change && by.sign() != 0 ? 20 : 16),
                     is_decimal ? decimal(by, 15) : by.to_string()),
         node.line});
    x = by;
}

ExactTransform Snapping::noted(ExactTransform turn) {
    for (const Triple<Scalar>& axis : turn.columns) {
        for (const Scalar& x : to_row(axis))
            rounded_ = rounded_ || x.rational().bits() > meant_bits;
    }
    return turn;
}

Row Snapping::point(Row written, const XmlNode& node) {
    for (Scalar& x : written) replace(x, snapped(x.rational(), tolerance_), node);
    return written;
}

Row Snapping::centre(Row written, const XmlNode& node) {
    for (Scalar& x : written)
        replace(x, snapped(x.rational(), std::min(tolerance_, double_noise)), node);
    return written;
}

Row Snapping::moments(Row written, const XmlNode& node) {
    const double noise =
        largest_entry(written).to_double() * std::min(tolerance_, double_noise / 4);
    for (Scalar& x : written) {
        if (std::abs(to_double(x)) < noise) replace(x, 0, node);
    }
    return written;
}

Row Snapping::direction(const Row& written, const XmlNode& node) {
    constexpr double least_entry = 1e-30;
    if (largest_entry(written).to_double() < least_entry)
        node.fail("a zero axis or quaternion has no direction. Give one of any other length.");
    Row result = snapped_direction(written, tolerance_);
    const Scalar ratio = largest_entry(result) / largest_entry(written);
    if (const Row change = added(result, -ratio, written); !is_zero(change)) {
        changes_.push_back({norm(change),
                            fmt::format("({}) to ({})", spaced(written), spaced(result)),
                            node.line});
    }
    return result;
}

ExactTransform Snapping::turn(const Row& axis, const Scalar& angle, bool degrees,
                              const XmlNode& node) {
    const double radians = to_double(angle) * (degrees ? half_turn / 180 : 1);
    constexpr double most_radians = 1e6;
    if (std::abs(radians) > most_radians)
        node.fail("an angle passes the limit of a million radians");
    const long steps = std::lround(radians / half_turn * 12);
    const double miss = std::abs(radians - static_cast<double>(steps) * half_turn / 12);
    const Scalar meant = degrees ? Scalar(15 * steps) : pi() * steps / 12;
    const double exact_miss = degrees ? miss : std::abs(to_double(angle - meant));
    const Change change{exact_miss, fmt::format("{} to {}", to_double(angle), infix(meant)),
                        node.line};
    if (miss > tolerance_) {
        // A right angle written as 1.57, or a half turn as 3.14, misses by less than this.
        constexpr double near_miss = 2e-3;
        if (steps % 6 == 0 && miss < near_miss && miss > missed_.size) missed_ = change;
        return noted(turn_about(axis, radians));
    }
    if (angle != meant) changes_.push_back(change);
    return noted(turn_about(axis, static_cast<double>(steps % 24) * half_turn / 12));
}

ExactTransform Snapping::roll_pitch_yaw(const Row& angles, bool degrees, const XmlNode& node) {
    ExactTransform pose;
    for (std::size_t k = 0; k < 3; ++k)
        pose = turn(unit_row(3, k), angles[k], degrees, node) * pose;
    return pose;
}

ExactTransform Snapping::quaternion(const Row& written, const XmlNode& node) {
    const Row q = direction(written, node);
    return noted(quaternion_turn(q[0], {q[1], q[2], q[3]}));
}

ExactTransform Snapping::towards(const Row& z, const XmlNode& node) {
    return noted(turn_between(unit_row(3, 2), direction(z, node)));
}

ExactTransform Snapping::spanned(const Row& x, const Row& y, const XmlNode& node) {
    const Row first = direction(x, node);
    const Row normal = cross(first, direction(y, node));
    if (is_zero(normal)) node.fail("the x and y axes are parallel, so they fix no frame");
    const ExactTransform tilt = turn_between(unit_row(3, 2), normal);
    const Row flat = turned_by(tilt.inverse(), first);
    const double angle = std::atan2(to_double(flat[1]), to_double(flat[0]));
    return noted(tilt * turn_about(unit_row(3, 2), angle));
}

std::vector<std::string> Snapping::report(const std::string& path) const {
    constexpr std::size_t most_shown = 4;
    std::vector<std::string> lines;
    std::vector<Change> sorted = changes_;
    std::ranges::stable_sort(sorted, std::greater(), &Change::size);
    std::vector<std::string> shown;
    for (const Change& change : sorted) {
        const auto same = [&](const std::string& text) { return text.starts_with(change.what); };
        if (shown.size() < most_shown && std::ranges::none_of(shown, same))
            shown.push_back(fmt::format("{} (line {})", change.what, change.line));
    }
    if (!shown.empty()) {
        lines.push_back(fmt::format(
            "{}: snapped {} value{} by at most {:.2g}: {}{}. {} 0 keeps them.", path, sorted.size(),
            sorted.size() == 1 ? "" : "s", sorted[0].size,
            shown.size() < sorted.size() ? "above all " : "", listed(shown), option("snap")));
    }
    if (missed_.size > double_noise && tolerance_ > 0) {
        const double digit = std::pow(10, std::floor(std::log10(missed_.size)));
        lines.push_back(fmt::format(
            "{}:{}: an angle is {:.2g} rad off square, and is read as written. {} {:.1g} "
            "would take {}.",
            path, missed_.line, missed_.size, option("snap"),
            std::floor(missed_.size / digit + 1) * digit, missed_.what));
    }
    return lines;
}

}  // namespace poise::importing
