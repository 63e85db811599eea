// Motions of many pieces, whose corners hold peaks and whose short pieces count in a mean.

#include <fmt/core.h>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "linkages.hpp"

BOOST_AUTO_TEST_SUITE(tables)

using nlohmann::json;
using poise::test::answer_for;
using poise::test::example;
using poise::test::json_of;

BOOST_AUTO_TEST_CASE(a_pulse_between_two_of_the_usual_steps_counts_in_the_rms) {
    // A slider of 1 kg, at rest but for a bump of the shape sin⁴ and of this height and length.
    constexpr double height = 1e-6;
    constexpr double span = 2e-4;
    json rows = json::array({{0, 0}});
    for (int k = -100; k <= 200; ++k) {
        const double phase = std::numbers::pi * std::clamp(k, 0, 100) / 100;
        rows.push_back(
            {0.31 + span * k / 100, k < 100 ? height * std::pow(std::sin(phase), 4) : 0});
    }
    rows.push_back({1, 0});
    json model = json::parse(R"({"links": {"a": {"mass": 1, "com": [0, 0], "inertia": 1}},
        "joints": {"S": {"type": "prismatic", "links": ["ground", "a"], "at": [0, 0], "axis": [1, 0]}}})");
    model["motion"]["S"]["table"] = rows;
    // The second derivative of sin⁴ is 2 cos 2x − 2 cos 4x, whose mean square is 4.
    const double expected = 2 * height * std::pow(std::numbers::pi / span, 2) * std::sqrt(span);
    BOOST_CHECK_CLOSE(answer_for(model, "simulate")["shaking_force"]["rms"].get<double>(), expected,
                      1e-2);
}

BOOST_AUTO_TEST_CASE(a_peak_at_a_table_s_row_is_the_same_to_the_solver_and_the_simulator) {
    json model = json_of("convert " + example("four-bar"));
    json rows;
    for (int k = 0; k < 50; ++k)
        rows.push_back(
            {k / 100.0, fmt::format("{:.1f} deg", 90 - 90 * std::cos(k * std::numbers::pi / 49))});
    model["motion"] = {{"A", {{"table", rows}}}};
    const json found =
        answer_for(model, "optimize", "--minimize peak_shaking_moment --limit peak_drive=110%");
    BOOST_CHECK_CLOSE(found["objective"].get<double>(), found["lower_bound"].get<double>(), 1e-3);
}

BOOST_AUTO_TEST_CASE(a_rounded_table_draws_a_notice_until_it_is_smoothed) {
    json model = json_of("convert " + example("four-bar"));
    model["motion"] = {{"A", {{"sine", "40 deg"}, {"frequency", 1}}}};
    const auto peak = [](const json& answer) {
        return answer["shaking_force"]["peak"].get<double>();
    };
    const double truth = peak(answer_for(model, "simulate"));
    json rows;
    for (int k = 0; k <= 100; ++k)
        rows.push_back(
            {k / 100.0, fmt::format("{:.1f} deg", 40 * std::sin(k * std::numbers::pi / 50))});
    model["motion"] = {{"A", {{"table", rows}}}};
    const auto is_noted = [](const json& answer) {
        return poise::test::contains(answer["notices"].dump(), "is rounded to 0.1 deg");
    };
    for (const char* verb : {"simulate", "optimize", "report"})
        BOOST_TEST(is_noted(answer_for(answer_for(model, "convert"), verb)), verb);
    model["motion"]["A"]["smooth"] = true;
    const json smooth = answer_for(model, "simulate");
    BOOST_TEST(smooth["notices"].empty());
    BOOST_CHECK_CLOSE(peak(smooth), truth, 5);
    BOOST_CHECK_CLOSE(peak(answer_for(answer_for(model, "convert"), "simulate")), peak(smooth),
                      1e-6);
}

BOOST_AUTO_TEST_SUITE_END()
