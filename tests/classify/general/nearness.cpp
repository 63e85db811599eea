// Models that all but have a special geometry.

#include <boost/test/unit_test.hpp>

#include "classify/answers.hpp"
#include "classify/general/disguises.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(nearness)

BOOST_AUTO_TEST_CASE(the_tolerance_decides_what_counts_as_special) {
    const std::string bennett = "1: 4 possible, 13 impossible";
    for (const std::string miss : {"1e-12", "1e-10", "1e-6"}) {
        for (const auto& [model, special, typed] :
             {std::tuple(nudged("bennett", "J2", miss), bennett, std::string()),
              {nudged("parallelogram", "C", miss), parallel_outline, general_outline}}) {
            BOOST_TEST_INFO_SCOPE(special << " missed by " << miss);
            BOOST_TEST(outlines(answer_for(model, {.tolerance = 0})) == typed);
            Answer answer = answer_for(model);
            const std::string note = answer.notes.at(0);
            if (miss == "1e-6") {
                BOOST_TEST(outlines(answer) == typed);
                // The note ends with the tolerance that would reach the special geometry.
                answer = answer_for(model, {.tolerance = std::stod(note.substr(note.rfind(' ')))});
            }
            BOOST_TEST(outlines(answer) == special);
            BOOST_TEST(has_evidence(answer, Evidence::numeric));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_nearly_special_design_keeps_clear_of_change_points) {
    const Balance dynamic = first_mode(nudged("crossed-four-bar", "D", "1e-9")).dynamic;
    BOOST_TEST(to_string(dynamic.evidence) == "numeric");
    BOOST_TEST(simulated(dynamic.design.value().model).shaking_moment.peak < 1e-4);
}

BOOST_AUTO_TEST_CASE(a_tiny_crank_and_a_near_threshold_are_decided) {
    Model tiny = linkage_model("four-bar");
    tiny.joints[1].at[1] = parse_value("1e-6");
    BOOST_TEST(outlines(answer_for(tiny)) == general_outline);
    for (const std::string base : {"1.4142", "1.4143"}) {
        for (const Mode& mode : modes_in(answer_for(bars("four-bar", "1", base, "1", base))))
            BOOST_TEST(outlines(answer_for(mode.force.design.value().model)) == outline_of(mode));
    }
}

BOOST_AUTO_TEST_SUITE_END()
