#include "kinematics/motion/rounding.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <set>

#include "algebra/numeric/band_fit.hpp"
#include "kinematics/motion/laws.hpp"

namespace poise {
namespace {

using Column = std::vector<double>;

/// A number of more digits is taken for exact.
constexpr int most_rounded_digits = 11;
/// What a change of unit leaves of a decimal's exactness.
constexpr double conversion_error = 1e-14;
/// The lower order follows jumps of the acceleration without ringing. The higher one follows
/// a smooth motion more closely, above all at the table's ends.
constexpr std::size_t low_order = 3;
constexpr std::size_t high_order = 6;

double largest_size(const Column& column) {
    return std::abs(std::ranges::max(column, {}, [](double x) { return std::abs(x); }));
}

double root_mean_square(const Column& column) {
    return std::sqrt(std::inner_product(column.begin(), column.end(), column.begin(), 0.0) /
                     static_cast<double>(column.size()));
}

/// The power of ten of the first digit.
double decade_of(double x) {
    return std::pow(10, std::floor(std::log10(std::abs(x)) + conversion_error));
}

/// The fewest significant digits that spell every number, or one more than `most_rounded_digits`.
int digits_of(const Column& numbers) {
    int digits = 1;
    for (const double x : numbers) {
        if (x == 0) continue;
        double whole = std::abs(x) / decade_of(x) * std::pow(10, digits - 1);
        for (; !(std::abs(whole - std::round(whole)) <= conversion_error * whole); whole *= 10) {
            if (++digits > most_rounded_digits) return digits;
        }
    }
    return digits;
}

/// The greatest step of which all the numbers are multiples, or zero if it is too fine to find.
double common_step(const Column& numbers) {
    const double finest = decade_of(largest_size(numbers)) * std::pow(10, -most_rounded_digits);
    long divisor = 0;
    for (const double x : numbers) {
        const double whole = std::abs(x) / finest;
        if (std::abs(whole - std::round(whole)) > conversion_error * whole) return 0;
        divisor = std::gcd(divisor, std::lround(whole));
    }
    return static_cast<double>(divisor) * finest;
}

/// The rounding steps of decimals of so many digits: one step for all, unless the large ones keep
/// to coarser steps.
Column decimal_steps(const Column& numbers, int digits) {
    // Fewer round numbers than this may be chance, as with a dwell at 10 after 9.99.
    constexpr std::size_t least_witnesses = 4;
    // Steps that are finer still add no noise, and would only make the fit stiff.
    constexpr double finest_share = 1e-3;
    const double common = common_step(numbers);
    const auto last_place = [&](double x) { return decade_of(x) * std::pow(10, 1 - digits); };
    const double finest = std::max(common, finest_share * last_place(largest_size(numbers)));
    Column steps;
    std::set<double> witnesses;
    for (const double x : numbers) {
        steps.push_back(x == 0 ? finest : std::max(finest, last_place(x)));
        if (steps.back() > 2 * finest) witnesses.insert(x);
    }
    if (witnesses.size() < least_witnesses) steps.assign(steps.size(), finest);
    return steps;
}

/// The step that each number was rounded to, or none. It is found from the numbers, and not from
/// their spelling, so that it outlasts padding with zeros and a conversion to SI units.
Column rounding_steps(const Column& column) {
    constexpr double degree = std::numbers::pi / 180;
    constexpr double turn = 2 * std::numbers::pi;
    constexpr double inch = 0.0254;
    constexpr double foot = 0.3048;
    constexpr double minute = 60;
    Column steps;
    if (largest_size(column) == 0) return steps;
    int fewest = most_rounded_digits + 1;
    for (const double unit : {1.0, degree, turn, inch, foot, minute}) {
        Column numbers = column;
        for (double& x : numbers) x /= unit;
        const int digits = digits_of(numbers);
        if (digits >= fewest) continue;
        fewest = digits;
        steps = decimal_steps(numbers, digits);
        for (double& step : steps) step *= unit;
    }
    return steps;
}

/// Equal steps between the same ends, if the times are such steps rounded. Otherwise the times.
Column evened(const Column& times) {
    const Column steps = rounding_steps(times);
    const auto last = static_cast<double>(times.size() - 1);
    const double pace = (times.back() - times.front()) / last;
    // Times that are coarser than this were chosen, and not rounded.
    if (steps.empty() || std::ranges::max(steps) > pace * 3 / 4) return times;
    Column even;
    bool moved = false;
    for (std::size_t k = 0; k < times.size(); ++k) {
        const double share = static_cast<double>(k) / last;
        even.push_back(std::lerp(times.front(), times.back(), share));
        const double gap = std::abs(even[k] - times[k]);
        if (2 * gap > steps[k] + std::lerp(steps.front(), steps.back(), share)) return times;
        moved = moved || gap > conversion_error * std::abs(times.back() - times.front());
    }
    return moved ? even : times;
}

/// Whether it is made of exact lines, parabolas or cubics. A corner between them disturbs three
/// fourth differences in a row. Rounding disturbs longer runs, and most of those in motion.
bool is_piecewise_exact(const Tabulated& table) {
    // Differences magnify the error of each value.
    constexpr double magnification = 1e3;
    const double nothing = magnification * conversion_error * largest_size(table.values);
    const Column fourth = differences(table.times, table.values, 4);
    int run = 0;
    int disturbed = 0;
    int moving = 0;
    for (std::size_t k = 0; k < fourth.size(); ++k) {
        run = std::abs(fourth[k]) > nothing ? run + 1 : 0;
        if (run > 3) return false;
        if (run > 0) ++disturbed;
        if (run > 0 || table.values[k] != table.values[k + 4]) ++moving;
    }
    return 2 * disturbed <= moving;
}

/// How far each value may be from the truth. Empty if the values are exact.
Column slack_of(const Tabulated& table) {
    // A little over half a step, since a tie leaves the truth on the very edge.
    constexpr double share_of_step = 0.505;
    if (table.values.size() <= high_order || is_piecewise_exact(table)) return {};
    Column slack = rounding_steps(table.values);
    for (double& x : slack) x *= share_of_step;
    return slack;
}

Column accelerations_of(const Tabulated& table) {
    const Timing timing = timing_of(table);
    Column result;
    for (const double time : table.times)
        result.push_back(timing.at(time - table.times.front()).acceleration);
    return result;
}

/// How often the acceleration travels over its own range.
double swings_of(const Tabulated& table) {
    const Column accelerations = accelerations_of(table);
    double travel = 0;
    for (std::size_t k = 1; k < accelerations.size(); ++k)
        travel += std::abs(accelerations[k] - accelerations[k - 1]);
    const auto [least, most] = std::ranges::minmax(accelerations);
    return most > least ? travel / (most - least) : 0;
}

/// Weights that let the jerk be large where a first fit has found it so, as at a jump.
Column easing_of(const Tabulated& fit) {
    Column weights = differences(fit.times, fit.values, low_order);
    double usual = 0;
    for (const double jerk : weights) usual += std::abs(jerk) / static_cast<double>(weights.size());
    for (double& each : weights) each = usual > 0 ? 1 / std::hypot(1, each / (2 * usual)) : 1;
    return weights;
}

/// The RMS of the acceleration that `b` lacks, over that of `a`.
double lost_share(const Tabulated& a, const Tabulated& b) {
    Column lost = accelerations_of(a);
    const double whole = root_mean_square(lost);
    const Column kept = accelerations_of(b);
    for (std::size_t k = 0; k < lost.size(); ++k) lost[k] -= kept[k];
    return whole > 0 ? std::min(1.0, root_mean_square(lost) / whole) : 0;
}

}  // namespace

std::optional<Tabulated> smoothed(const Tabulated& table) {
    // A fit with this many more swings than another overshoots.
    constexpr double ringing = 1.1;
    constexpr double slight_ringing = 1.03;
    const Column times = evened(table.times);
    const Column slack = slack_of({times, table.values});
    if (slack.empty() && times == table.times) return std::nullopt;
    if (slack.empty()) return Tabulated{times, table.values};
    const auto fit = [&](std::size_t order, const Column& weights) {
        return Tabulated{times, band_fit(times, table.values, slack, order, weights)};
    };
    const Tabulated low = fit(low_order, {});
    const Tabulated eased = fit(low_order, easing_of(low));
    const Tabulated& calm = swings_of(low) > slight_ringing * swings_of(eased) ? eased : low;
    const Tabulated high = fit(high_order, {});
    return swings_of(high) > ringing * swings_of(calm) ? calm : high;
}

std::optional<RoundingNoise> rounding_noise(const Tabulated& table) {
    // Fewer rows are chosen poses, whose round numbers are no sign of rounding.
    constexpr std::size_t least_telling_rows = 12;
    // Noise peaks at about three times its RMS, so less than this moves a peak by under 5 %.
    constexpr double slight_share = 0.02;
    // Rounding is the cause only if the fit takes a good part of the roughness away.
    constexpr double most_roughness_left = 0.7;
    if (table.times.size() < least_telling_rows) return std::nullopt;
    Tabulated fit{evened(table.times), table.values};
    const Column slack = slack_of(fit);
    if (slack.empty() && fit.times == table.times) return std::nullopt;
    if (!slack.empty()) fit.values = band_fit(fit.times, fit.values, slack, low_order);
    const auto roughness = [](const Tabulated& each) {
        return root_mean_square(differences(each.times, each.values, 4));
    };
    const double share = lost_share(table, fit);
    if (!(share >= slight_share) || roughness(fit) > most_roughness_left * roughness(table))
        return std::nullopt;
    const bool of_values =
        !slack.empty() && lost_share({fit.times, table.values}, fit) >= slight_share / 2;
    return RoundingNoise{share, of_values ? std::ranges::max(rounding_steps(table.values)) : 0};
}

}  // namespace poise
