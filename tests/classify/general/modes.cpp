// The modes through a singular pose: several at a change point, and none if it is only shaky.

#include <boost/test/unit_test.hpp>
#include <map>

#include "classify/answers.hpp"
#include "classify/general/disguises.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(model_modes)

BOOST_AUTO_TEST_CASE(a_change_point_has_each_mode_through_it) {
    const std::map<std::string, std::string> cases{
        {"flat-parallelogram", parallel_outline + "; " + crossed_outline},
        {"flat-change-point", general_outline},
        {"flat-spherical", "1: 4 possible, 13 impossible; 1: 4 possible, 13 impossible"},
        {"flat-isosceles", "1: 2 possible, 3 impossible; 1: 4 possible, 6 possible"},
        {"folded-kite", "1: 2 possible, 3 impossible; 1: 4 possible, 7 impossible"}};
    for (const auto& [name, expected] : cases) {
        BOOST_TEST_INFO_SCOPE(name);
        const Answer answer = answer_for(disguised(linkage_model(name), 1, 3));
        BOOST_TEST(outlines(answer) == expected);
        for (const Mode& mode : modes_in(answer)) check_designs_of(mode);
    }
}

BOOST_AUTO_TEST_CASE(branches_at_a_slight_angle_are_all_found) {
    for (const auto& [name, expected] :
         {std::pair("flat-with-fast-rotor",
                    "1: 4 possible, 7 impossible; 1: 6 possible, 9 possible"),
          {"flat-with-dyad", "1: 4 possible, 10 impossible; 1: 6 possible, 12 impossible"}}) {
        for (const ClassifyOptions& route : both_routes) {
            const Answer answer = answer_for(linkage_model(name), route);
            BOOST_TEST(outlines(answer) == expected);
            BOOST_TEST(answer.complete == !route.numeric);
            BOOST_TEST(has_note(answer, "may be short") == route.numeric);
        }
    }
    BOOST_TEST(modes_in(answer_for(linkage_model("flat-with-short-branch"))).size() == 2U);
}

BOOST_AUTO_TEST_CASE(each_flat_loop_opens_or_crosses_by_itself) {
    using Counts = std::map<std::size_t, int>;
    const Answer answer = answer_for(linkage_model("five-flat-loops"));
    Counts by_rank;
    for (const Mode& mode : modes_in(answer)) {
        const std::size_t rank = mode.dynamic.conditions.size();
        ++by_rank[rank];
        BOOST_TEST(to_string(mode.dynamic.verdict) == (rank == 5 ? "impossible" : "possible"));
    }
    BOOST_TEST((by_rank == Counts{{5, 1}, {9, 5}, {13, 10}, {17, 10}, {21, 5}, {23, 1}}));
    BOOST_TEST(answer.complete);
}

BOOST_AUTO_TEST_CASE(an_overconstrained_branch_leaves_a_dead_centre) {
    // Three equal cranks under one rod, all in line.
    for (const auto& [crank, middle, last] :
         {std::array{3, 10, 20}, {4, 2, 3}, {1, 5, 7}, {7, 1, 9}}) {
        std::string text = "joints:\n";
        for (const int x : {0, middle, last}) {
            text += fmt::format(
                "  A{0}: {{type: revolute, links: [ground, c{0}], at: [{0}, 0]}}\n"
                "  B{0}: {{type: revolute, links: [c{0}, rod], at: [{1}, 0]}}\n",
                x, x + crank);
        }
        BOOST_TEST(outlines(answer_for(model_of(text))) == parallel_outline);
        BOOST_TEST(survey(model_of(text)).mobility == 1);
    }
}

BOOST_AUTO_TEST_CASE(rigid_and_shaky_linkages_have_no_mode) {
    const Answer chain = proved_answer(linkage_model("shaky-chain"));
    const Answer stretched = answer_for(linkage_model("stretched-four-bar"));
    for (const Answer& answer : {chain, stretched}) {
        BOOST_TEST(answer.cases.empty());
        BOOST_TEST(contains(answer.reason, "shaky"));
    }
    // The checker has no rule for a self-stress.
    BOOST_TEST(contains(stretched.reason, "stress"));
    BOOST_TEST(has_evidence(stretched, Evidence::exact));
    BOOST_TEST(contains(answer_for(example_model("baranov")).reason, "no freedom"));
}

BOOST_AUTO_TEST_SUITE_END()
