// Floating point cannot tell zero from small, and must not say "impossible" for that.

#include <boost/test/unit_test.hpp>

#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(second_opinion)

BOOST_AUTO_TEST_CASE(a_planet_that_turns_back_however_slowly_is_not_called_impossible) {
    const auto verdict = [](const std::string& excess) {
        const Model planet = model_of(R"(joints:
  A: {type: revolute, links: [ground, crank], at: [0, 0]}
  B: {type: revolute, links: [crank, planet], at: [1, 0]}
gears:
  B: {A: -1 )" + excess + "}\n");
        return to_string(first_mode(planet).dynamic.verdict);
    };
    for (const int digits : {2, 5, 7, 9, 11, 13, 16, 25})
        BOOST_TEST(verdict(fmt::format("- sqrt(2)/1e{}", digits)) != "impossible");
    BOOST_TEST(verdict("- sqrt(2)/100") == "possible");
    BOOST_TEST(verdict("+ sqrt(2)/100") == "impossible");
}

BOOST_AUTO_TEST_SUITE_END()
