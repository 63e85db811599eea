// The route for any model, held against the toric route for the families.

#include <array>
#include <boost/test/unit_test.hpp>
#include <random>

#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

namespace {

/// Ranks and verdicts are equal, and each toric design meets the conditions of this route. Both
/// sets of conditions span the sampled ones, and so each other.
void check_against_toric(const std::string& linkage) {
    Answer family = answer_for(linkage);
    cross_check(family);
    for (const Mode& toric : modes_in(family)) {
        BOOST_TEST_INFO_SCOPE(linkage << ", " << toric.name);
        const auto best = toric.dynamic.design ? &Mode::dynamic : &Mode::force;
        const Answer answer = answer_for((toric.*best).design.value().model, {.cross_check = true});
        BOOST_TEST(outlines(answer) == outline_of(toric));
        BOOST_TEST(is_satisfied(first_mode(answer).*best));
        for (const Mode& mode : {toric, first_mode(answer)}) {
            BOOST_TEST(mode.force.cross_check.value().agrees);
            BOOST_TEST(mode.dynamic.cross_check.value().agrees);
        }
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(family_designs)

BOOST_AUTO_TEST_CASE(random_loops_of_the_families_get_the_toric_answer) {
    std::mt19937 random(5);
    const auto length = [&] { return 4 + random() % 6; };
    for (int trial = 0; trial < 2; ++trial) {
        const std::array sides{length(), length(), length(), length()};
        const std::string small = fmt::format("2*atan(1/{})", length());
        const std::string large = trial == 0 ? "70deg" : fmt::format("2*atan({}/11)", length());
        check_against_toric(fmt::format("four-bar input={} coupler={} output={} base={}", sides[0],
                                        sides[1], sides[2], sides[3]));
        check_against_toric(
            fmt::format("four-bar input=3 coupler={0} output=3 base={0}", sides[0]));
        check_against_toric(
            fmt::format("four-bar input=2 coupler=2 output={0} base={0}", sides[1]));
        check_against_toric(fmt::format("bennett a={} alpha={} beta={}", sides[2], small, large));
        check_against_toric(
            fmt::format("spherical input={0} coupler={1} output={0} base={1}", small, large));
        check_against_toric(fmt::format(
            "spherical input={} coupler={} output=90deg base=2*atan(5/6)", small, large));
    }
}

BOOST_AUTO_TEST_SUITE_END()
