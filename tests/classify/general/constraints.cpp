// Joints and links that are held, and links whose masses are fixed.

#include <boost/test/unit_test.hpp>

#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(constraints)

BOOST_AUTO_TEST_CASE(holds_take_freedoms_away) {
    const Model five_bar = linkage_model("five-bar", "hold: [E]");
    BOOST_TEST(outlines(answer_for(five_bar)) == general_outline);
    BOOST_TEST(survey(five_bar).mobility == 1);
    check_designs_of(first_mode(five_bar));

    const Mode translating = first_mode(linkage_model("4-rrr", "hold: [platform]"));
    BOOST_TEST(translating.force.conditions.size() == 10U);
    check_designs_of(translating);

    Model turning = linkage_model("paired-4-rrr");
    turning.links[link_index(turning, "platform")].held = false;
    BOOST_TEST(first_mode(turning).force.conditions.size() == 12U);
    BOOST_TEST(answer_for(linkage_model("four-bar", "hold: [coupler]")).cases.empty());
}

BOOST_AUTO_TEST_CASE(other_links_make_up_for_fixed_ones) {
    const Design design = first_mode(linkage_model("crossed-four-bar")).dynamic.design.value();
    for (const ClassifyOptions& route : both_routes) {
        Model model = design.model;
        for (const char* link : {"coupler", "crank", "rocker"}) {
            BOOST_TEST_INFO_SCOPE(link << ", numeric " << route.numeric);
            model.links[link_index(model, link)].fixed = true;
            const Answer answer = answer_for(model, route);
            BOOST_TEST(outlines(answer) == crossed_outline);
            check_designs_of(first_mode(answer));
        }
        model.links[link_index(model, "crank")].inertia.value().mass = 100;
        BOOST_TEST(outlines(answer_for(model, route)) == "1: 4 impossible, 7 impossible");
    }
}

BOOST_AUTO_TEST_CASE(a_rod_with_its_centre_between_its_pins_cannot_cancel_a_slider) {
    const Model model = linkage_model(
        "slider-crank", "links: {rod: {mass: 1, com: [3, 0.5], inertia: 1, fixed: true}}");
    for (const ClassifyOptions& route : both_routes) {
        const Balance force = first_mode(model, route).force;
        BOOST_TEST(to_string(force.verdict) == "impossible");
        BOOST_TEST(contains(force.reason, "making up for rod"));
    }
}

BOOST_AUTO_TEST_CASE(a_fixed_coupler_may_have_too_much_inertia) {
    const auto with_inertia = [](const std::string& inertia) {
        return outlines(answer_for(
            model_of("{family: four-bar, input: 1, coupler: 4, output: 1, base: 4, mode: crossed,\n"
                     " links: {coupler: {mass: 1, com: [2, 0], fixed: true, inertia: " +
                     inertia + "}}}")));
    };
    BOOST_TEST(with_inertia("0.5") == crossed_outline);
    BOOST_TEST(with_inertia("5") == "1: 4 possible, 7 impossible");
}

BOOST_AUTO_TEST_SUITE_END()
