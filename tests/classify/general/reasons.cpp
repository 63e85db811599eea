// An "impossible" comes with the linkage's own reason.

#include <boost/test/unit_test.hpp>

#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(reasons)

BOOST_AUTO_TEST_CASE(a_reason_names_the_link_behind_sliders) {
    BOOST_TEST(contains(first_mode(linkage_model("scotch-yoke")).force.reason,
                        "of yoke, which can be reached from the ground only through sliders"));
}

BOOST_AUTO_TEST_CASE(a_reason_names_what_stands_in_the_way) {
    for (const ClassifyOptions& route : both_routes) {
        const auto reason = [&](const char* name) {
            return first_mode(linkage_model(name), route).dynamic.reason;
        };
        BOOST_TEST(contains(reason("perpendicular-stack"), "triangle inequality"));
        BOOST_TEST(
            contains(reason("parallelogram"),
                     "inertias of crank about A and rocker about D, and the mass of coupler"));
        BOOST_TEST(contains(reason("serial-6r"), "angular momentum of link6"));
        const std::string spin = reason("crossed-rssr");
        BOOST_TEST(contains(spin, "coupler has an idle spin"));
        BOOST_TEST(spin.ends_with("dynamic balance would be possible"));
    }
    BOOST_TEST(
        contains(first_mode(linkage_model("delta")).dynamic.reason, "would still be impossible"));
}

BOOST_AUTO_TEST_SUITE_END()
