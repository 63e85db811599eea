// The ranks and verdicts of models in world form, by the exact route and the numeric one.

#include <boost/test/unit_test.hpp>

#include "classify/general/disguises.hpp"
#include "classify/recorded.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(model_verdicts)

BOOST_AUTO_TEST_CASE(the_recorded_verdicts_are_proved_and_their_designs_do_not_shake) {
    const auto mechanisms = recorded("mechanisms");
    BOOST_TEST(mechanisms.size() == 18U);
    for (const auto& [name, expected] : mechanisms.items()) {
        BOOST_TEST_INFO_SCOPE(name);
        const Model model = linkage_model(name);
        const ModelClassification found = classify(model);
        BOOST_TEST(expected["mobility"] == first_mode(found.answer).mobility);
        check_recorded(found.answer, nlohmann::json::array({expected}));
        check_certifies(certificate_text(model, found.proof), found.answer);
        check_designs_of(first_mode(found.answer));
    }
}

BOOST_AUTO_TEST_CASE(both_routes_give_the_recorded_ranks) {
    const auto atlas = recorded("atlas");
    for (const auto& [name, expected] : atlas.items()) {
        BOOST_TEST_INFO_SCOPE(name);
        const Answer exact = proved_answer(linkage_model(name));
        const Answer sampled = answer_for(linkage_model(name), {.numeric = true});
        const Mode mode = first_mode(exact);
        BOOST_TEST(expected["mobility"] == mode.mobility);
        BOOST_TEST(expected["force"] == mode.force.conditions.size());
        BOOST_TEST(expected["dynamic"] == mode.dynamic.conditions.size());
        BOOST_TEST(outlines(exact) == outlines(sampled));
        BOOST_TEST(has_evidence(sampled, Evidence::numeric));
    }
}

BOOST_AUTO_TEST_CASE(place_size_and_order_change_nothing) {
    const Rational billion = 1'000'000'000;
    for (const char* name : {"crossed-four-bar", "scotch-yoke", "five-bar", "bennett", "sarrus",
                             "rssr", "flat-parallelogram"}) {
        BOOST_TEST_INFO_SCOPE(name);
        const Model model = linkage_model(name);
        const std::string expected = outlines(answer_for(model));
        for (const Model& other : {disguised(model, 1 / billion, 7), disguised(model, billion, 0),
                                   disguised(model, 3, billion)})
            BOOST_TEST(outlines(proved_answer(other)) == expected);
    }
}

BOOST_AUTO_TEST_CASE(a_sketch_agrees_with_the_exact_answer_for_its_decimals) {
    const Model sketch = example_model("sketch-six-bar");
    Model decimals = in_doubles(sketch);
    decimals.rounded = false;
    const Answer answer = answer_for(sketch);
    BOOST_TEST(has_evidence(answer, Evidence::numeric));
    BOOST_TEST(outlines(answer) == "1: 6 possible, 12 impossible");
    BOOST_TEST(outlines(proved_answer(decimals)) == outlines(answer));
}

BOOST_AUTO_TEST_CASE(a_mass_that_is_free_at_a_pin_leaves_no_verdict_undecided) {
    for (const auto& [name, expected] : {std::pair("boxer", general_outline),
                                         {"crossed-with-dyad", "1: 6 possible, 12 impossible"}}) {
        for (const Scalar& scale : {Scalar(1), Scalar(1000), Scalar(Rational(1, 7))}) {
            const Model model = disguised(linkage_model(name), scale, 3);
            BOOST_TEST(outlines(proved_answer(model)) == expected);
            BOOST_TEST(outlines(answer_for(model, {.numeric = true})) == expected);
        }
    }
}

BOOST_AUTO_TEST_CASE(thresholds_stacks_and_slight_crossings_are_proved) {
    for (const auto& [name, expected] :
         {std::pair("crossed-on-threshold", "1: 4 possible, 7 impossible"),
          {"slight-crossing", "1: 8 possible, 15 impossible"},
          {"faint-condition", "1: 10 possible, 20 impossible"},
          {"three-balanced-loops", "3: 12 possible, 21 possible"}})
        BOOST_TEST(outlines(proved_answer(linkage_model(name))) == expected);
    BOOST_TEST(outlines(answer_for(linkage_model("slight-crossing"), {.numeric = true})) ==
               "1: 8 possible, 15 impossible");
}

BOOST_AUTO_TEST_CASE(a_chain_of_many_freedoms_has_three_conditions_a_link) {
    std::string text = "joints:\n";
    for (int k = 0; k < 12; ++k) {
        text += fmt::format("  J{0}: {{type: revolute, links: [{1}, l{0}], at: [{0}, {2}]}}\n", k,
                            k == 0 ? "ground" : fmt::format("l{}", k - 1), k % 3);
    }
    for (const ClassifyOptions& route : both_routes)
        BOOST_TEST(outlines(answer_for(model_of(text), route)) == "12: 24 possible, 36 impossible");
}

BOOST_AUTO_TEST_CASE(a_design_s_motion_keeps_clear_of_dead_centres_and_change_points) {
    for (const char* name : {"tight-five-bar", "change-point-in-range"})
        check_designs_of(first_mode(linkage_model(name)));
}

BOOST_AUTO_TEST_SUITE_END()
