#include "kinematics/motion/laws.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/exact/sign.hpp"

namespace poise {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

std::function<Derivatives(double)> parabola(double at, double rate, double acceleration) {
    return [=](double t) {
        return Derivatives{at + (rate + acceleration * t / 2) * t, rate + acceleration * t,
                           acceleration};
    };
}

Timing timing(const Instant& law) {
    return {parabola(to_double(law.at), to_double(law.rate), to_double(law.acceleration))};
}

Timing timing(const Speed& law) {
    const double speed = to_double(law.speed);
    return {parabola(to_double(law.from), speed, 0), full_turn / std::abs(speed)};
}

Timing timing(const Sweep& law) {
    return {parabola(to_double(law.from), to_double((law.to - law.from) / law.time), 0),
            to_double(law.time), true};
}

Timing timing(const Sine& law) {
    const double frequency = to_double(law.frequency);
    return {[amplitude = to_double(law.amplitude), rate = full_turn * frequency,
             phase = to_double(law.phase), about = to_double(law.about)](double t) {
                const double offset = amplitude * std::sin(rate * t + phase);
                return Derivatives{about + offset, amplitude * rate * std::cos(rate * t + phase),
                                   -rate * rate * offset};
            },
            1 / std::abs(frequency)};
}

Timing timing(const Quintic& law) {
    std::vector<double> stops;
    for (const Scalar& stop : law.through) stops.push_back(to_double(stop));
    const double time = to_double(law.time);
    const long legs = std::ssize(stops) - 1;
    std::vector<double> corners;
    for (long leg = 1; leg < legs; ++leg) corners.push_back(time * static_cast<double>(leg));
    return {[=](double t) {
                const double leg =
                    std::clamp(std::floor(t / time), 0.0, static_cast<double>(legs - 1));
                const double u = std::clamp(t / time - leg, 0.0, 1.0);
                const auto k = static_cast<std::size_t>(leg);
                const double rise = stops[k + 1] - stops[k];
                return Derivatives{stops[k] + rise * u * u * u * (10 + u * (6 * u - 15)),
                                   rise / time * 30 * u * u * (1 - u) * (1 - u),
                                   rise / (time * time) * 60 * u * (1 - u) * (1 - 2 * u)};
            },
            time * static_cast<double>(legs), false, std::move(corners)};
}

/// The second derivatives of the not-a-knot spline, which unlike the natural one does not force the
/// acceleration to zero at its ends.
std::vector<double> spline_curvatures(const std::vector<double>& t, const std::vector<double>& y) {
    const std::size_t last = t.size() - 1;
    const auto h = [&](std::size_t k) { return t[k + 1] - t[k]; };
    std::vector<double> below(last);
    std::vector<double> middle(last);
    std::vector<double> above(last);
    std::vector<double> m(last + 1);
    for (std::size_t k = 1; k < last; ++k) {
        below[k] = h(k - 1);
        middle[k] = 2 * (h(k - 1) + h(k));
        above[k] = h(k);
        m[k] = 6 * ((y[k + 1] - y[k]) / h(k) - (y[k] - y[k - 1]) / h(k - 1));
    }
    // The end values continue the lines through their two neighbours.
    const double left = h(0) / h(1);
    const double right = h(last - 1) / h(last - 2);
    middle[1] += h(0) * (1 + left);
    above[1] -= h(0) * left;
    middle[last - 1] += h(last - 1) * (1 + right);
    below[last - 1] -= h(last - 1) * right;
    for (std::size_t k = 2; k < last; ++k) {
        middle[k] -= below[k] / middle[k - 1] * above[k - 1];
        m[k] -= below[k] / middle[k - 1] * m[k - 1];
    }
    for (std::size_t k = last - 1; k > 0; --k) m[k] = (m[k] - above[k] * m[k + 1]) / middle[k];
    m[0] = m[1] + left * (m[1] - m[2]);
    m[last] = m[last - 1] + right * (m[last - 1] - m[last - 2]);
    return m;
}

Timing timing(const Tabulated& law) {
    std::vector<double> corners(law.times.begin() + 1, law.times.end() - 1);
    for (double& time : corners) time -= law.times.front();
    return {[law, m = spline_curvatures(law.times, law.values)](double elapsed) {
                const std::vector<double>& t = law.times;
                const double now = t.front() + elapsed;
                const auto k = static_cast<std::size_t>(
                                   std::upper_bound(t.begin() + 1, t.end() - 1, now) - t.begin()) -
                               1;
                const double h = t[k + 1] - t[k];
                const double u = now - t[k];
                const double jerk = (m[k + 1] - m[k]) / h;
                const double rate =
                    (law.values[k + 1] - law.values[k]) / h - h * (2 * m[k] + m[k + 1]) / 6;
                return Derivatives{law.values[k] + u * (rate + u * (m[k] / 2 + u * jerk / 6)),
                                   rate + u * (m[k] + u * jerk / 2), m[k] + u * jerk};
            },
            law.times.back() - law.times.front(), true, std::move(corners)};
}

}  // namespace

Timing timing_of(const Law& law) {
    return std::visit([](const auto& each) { return timing(each); }, law);
}

}  // namespace poise
