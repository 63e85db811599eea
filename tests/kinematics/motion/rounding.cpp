// Tables made by rounding a known motion, whose true acceleration is the answer.

#include "kinematics/motion/rounding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>
#include <map>
#include <numbers>
#include <string>

#include "kinematics/motion/laws.hpp"

BOOST_AUTO_TEST_SUITE(rounded_tables)

namespace {

using poise::Tabulated;
using Curve = std::function<double(double)>;
constexpr double half_turn = std::numbers::pi;

/// Rise, dwell, return and dwell, over one second.
Curve cam_with(const Curve& rise) {
    return [=](double t) {
        return 25 * (rise(std::clamp(3 * t, 0.0, 1.0)) - rise(std::clamp(3 * t - 1.5, 0.0, 1.0)));
    };
}

const std::map<std::string, Curve> curves{
    {"cycloidal",
     cam_with([](double u) { return u - std::sin(2 * half_turn * u) / 2 / half_turn; })},
    {"3-4-5", cam_with([](double u) { return u * u * u * (10 - 15 * u + 6 * u * u); })},
    {"eccentric", [](double t) { return 12 - 12 * std::cos(2 * half_turn * t); }},
    {"two orders",
     [](double t) { return 20 * std::sin(2 * half_turn * t) + 3 * std::cos(6 * half_turn * t); }},
    {"open", [](double t) { return 30 * std::sin(4 * t + 0.4); }},
    {"growing", [](double t) { return 5 * std::exp(2 * t); }}};

Tabulated written(const Curve& curve, int steps, const std::string& values, double unit = 1e-3,
                  const std::string& times = "{}") {
    Tabulated table;
    for (int k = 0; k <= steps; ++k) {
        const double time = static_cast<double>(k) / steps;
        table.times.push_back(std::stod(fmt::format(fmt::runtime(times), time)));
        table.values.push_back(unit * std::stod(fmt::format(fmt::runtime(values), curve(time))));
    }
    return table;
}

double peak_acceleration(const Tabulated& table) {
    const poise::Timing timing = poise::timing_of(table);
    double peak = 0;
    for (const double time : table.times)
        peak = std::max(peak, std::abs(timing.at(time).acceleration));
    return peak;
}

void check_recovered(const Curve& curve, const Tabulated& table, double unit = 1e-3) {
    BOOST_TEST(poise::rounding_noise(table).has_value());
    const Tabulated fit = poise::smoothed(table).value();
    BOOST_CHECK_CLOSE(peak_acceleration(fit), peak_acceleration(written(curve, 3000, "{}", unit)),
                      5);
    BOOST_TEST(!poise::rounding_noise(fit).has_value());
}

}  // namespace

BOOST_AUTO_TEST_CASE(smoothing_recovers_the_peak) {
    for (const auto& [name, curve] : curves) {
        for (const int steps : {120, 360, 1500}) {
            BOOST_TEST_CONTEXT(name << " in " << steps) {
                check_recovered(curve, written(curve, steps, "{:.2f}"));
                check_recovered(curve, written(curve, steps, "{:.4g}", 0.0254), 0.0254);
                const double degree = half_turn / 180;
                check_recovered(curve, written(curve, steps, "{:.1f}", degree), degree);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(jumps_of_the_acceleration_overshoot_little) {
    const Curve harmonic = cam_with([](double u) { return (1 - std::cos(half_turn * u)) / 2; });
    for (const int steps : {180, 360, 720}) {
        const Tabulated fit = poise::smoothed(written(harmonic, steps, "{:.2f}")).value();
        BOOST_CHECK_CLOSE(peak_acceleration(fit), 0.0125 * std::pow(3 * half_turn, 2), 7);
    }
}

BOOST_AUTO_TEST_CASE(rounded_times_are_noise_too) {
    const Curve& curve = curves.at("cycloidal");
    check_recovered(curve, written(curve, 360, "{}", 1e-3, "{:.4f}"));
    check_recovered(curve, written(curve, 360, "{:.2f}", 1e-3, "{:.3f}"));
}

BOOST_AUTO_TEST_CASE(no_value_leaves_its_rounding) {
    for (const auto& [name, curve] : curves) {
        const Tabulated table = written(curve, 200, "{:.2f}");
        const Tabulated fit = poise::smoothed(table).value();
        for (std::size_t k = 0; k < table.values.size(); ++k)
            BOOST_TEST(std::abs(fit.values[k] - table.values[k]) < 0.51e-5, name);
    }
}

BOOST_AUTO_TEST_CASE(the_share_is_that_of_the_true_error) {
    const Curve& curve = curves.at("two orders");
    const Tabulated table = written(curve, 200, "{:.2f}");
    const auto rough = poise::timing_of(table).at;
    const auto exact = poise::timing_of(written(curve, 200, "{}")).at;
    double error = 0;
    double whole = 0;
    for (const double time : table.times) {
        error += std::pow(rough(time).acceleration - exact(time).acceleration, 2);
        whole += std::pow(rough(time).acceleration, 2);
    }
    const poise::RoundingNoise noise = poise::rounding_noise(table).value();
    BOOST_CHECK_CLOSE(noise.share, std::sqrt(error / whole), 3);
    BOOST_CHECK_CLOSE(noise.step, 1e-5, 1e-6);
}

BOOST_AUTO_TEST_CASE(exact_and_fine_tables_have_no_noise) {
    for (const auto& [name, curve] : curves) {
        for (const char* digits : {"{}", "{:.6f}", "{:.9g}"})
            BOOST_TEST(!poise::rounding_noise(written(curve, 360, digits)), name << digits);
    }
    const Curve parabolas = [](double t) {
        return t < 0.5 ? 1600 * t * t : 800 - 1600 * (1 - t) * (1 - t);
    };
    const Curve ramp = [](double t) { return std::min(80 * t, 20.0); };
    for (const Curve& curve : {parabolas, ramp}) {
        BOOST_TEST(!poise::rounding_noise(written(curve, 40, "{:.0f}")));
        BOOST_TEST(!poise::smoothed(written(curve, 40, "{:.0f}")));
    }
}

BOOST_AUTO_TEST_SUITE_END()
