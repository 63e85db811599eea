// What `classify` says where floating point is near its limits.

#include <boost/test/unit_test.hpp>

#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(doubts)

BOOST_AUTO_TEST_CASE(branches_that_narrowly_miss_each_other_are_one_mode) {
    BOOST_TEST(outlines(answer_for(linkage_model("all-but-a-kite"))) == general_outline);
}

BOOST_AUTO_TEST_CASE(what_floating_point_loses_is_undecided) {
    for (const std::string ratio : {"1e12", "-1e-11"}) {
        const Answer flat = answer_for(linkage_model(
            "flat-parallelogram",
            "rotors: {disc: {on: ground, at: [0, -1], follows: {A: " + ratio + "}}}\n"));
        BOOST_TEST(!flat.complete);
        BOOST_TEST(!contains(outlines(flat), "possible"));
    }
    // The slider b sinks very slightly as a rises, so a heavy b can cancel a.
    const Model tilted = model_of(R"(joints:
  A: {type: prismatic, links: [ground, a], at: [0, 0], axis: [0, 1]}
  B: {type: prismatic, links: [ground, b], at: [0, 0], axis: [1, -sqrt(2)/1e13]}
  C: {type: prismatic, links: [ground, c], at: [1, 0], axis: [-1, 0]}
gears: {B: {A: 1}, C: {A: 1}}
)");
    BOOST_TEST(to_string(first_mode(tilted).force.verdict) != "impossible");
}

BOOST_AUTO_TEST_SUITE_END()
