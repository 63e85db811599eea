// A family's answer, held against the numeric engine and against published masses.

#include <boost/test/unit_test.hpp>
#include <random>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "classify/answers.hpp"
#include "classify/family/cases.hpp"

using namespace poise;
using namespace poise::test;

namespace {

/// A random linkage with this pattern. It may not move, or be more special.
Linkage random_linkage(const Family& family, const Pattern& pattern, std::mt19937& random) {
    Row free;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        const Scalar value = Rational(static_cast<long>(random() % 25) + 4, 13);
        free.push_back(family.angular ? 2 * atan(value) : value);
    }
    Assignments given;
    if (!family.scale.empty()) given.emplace_back(family.scale, "3/2");
    for (std::size_t k = 0; k < pattern.size(); ++k)
        given.emplace_back(family.dimensions[k], infix(tied_value(pattern[k], free)));
    return read_linkage(family, given);
}

/// The samples give the same conditions, with a clear rank, and no design shakes.
Answer cross_checked(Answer answer) {
    cross_check(answer);
    std::string linkage = answer.family->name;
    for (const Scalar& dimension : answer.linkage.value().dimensions)
        linkage += " " + infix(dimension);
    for (const Mode& mode : modes_in(answer)) {
        BOOST_TEST_INFO_SCOPE(linkage << ", " << mode.name);
        for (const Balance* balance : {&mode.force, &mode.dynamic}) {
            const CrossCheck& check = balance->cross_check.value();
            BOOST_TEST(check.agrees);
            BOOST_TEST(check.rank == balance->conditions.size());
            BOOST_TEST(check.distance < 1e-7);
            BOOST_TEST(check.least_kept > 1e4 * check.largest_dropped);
            BOOST_TEST(check.shaking.has_value() == balance->design.has_value());
            BOOST_TEST(check.shaking.value_or(0) < 1e-7);
        }
    }
    return answer;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(answer_checks)

BOOST_AUTO_TEST_CASE(random_geometries_agree_in_every_case) {
    std::mt19937 random(2009);
    for (const Family& family : families()) {
        for (const Case& each : derive_cases(family)) {
            int found = 0;
            for (int attempt = 0; attempt < 30 && found < 2; ++attempt) {
                const Linkage linkage = random_linkage(family, each.pattern, random);
                const Answer answer = cross_checked(classify(linkage).answer);
                found += !answer.cases.empty() && answer.cases[0].name == each.name ? 1 : 0;
            }
            BOOST_TEST(found == 2, family.name << " " << each.name);
        }
    }
}

BOOST_AUTO_TEST_CASE(degenerate_and_irrational_linkages_agree) {
    for (const char* linkage : {"four-bar input=0 coupler=3 output=4 base=6",
                                "four-bar input=2 coupler=0 output=2 base=0",
                                "four-bar input=1 coupler=sqrt(3) output=1 base=sqrt(3)",
                                "spherical input=30deg coupler=75deg output=60deg base=0",
                                "spherical input=30deg coupler=180deg output=60deg base=100deg",
                                "spherical input=40deg coupler=0 output=140deg base=180deg",
                                "spherical input=90deg coupler=90deg output=90deg base=25deg",
                                "bennett a=2 alpha=40deg beta=140deg"}) {
        BOOST_TEST(!modes_in(cross_checked(answer_for(linkage))).empty());
    }
}

BOOST_AUTO_TEST_CASE(flat_triangles_agree_wherever_the_degenerate_bar_is) {
    const std::vector<std::vector<std::string>> loops{{"0", "1", "3", "2"},
                                                      {"0", "2", "1", "3"},
                                                      {"0", "30deg", "70deg", "40deg"},
                                                      {"0", "100deg", "120deg", "140deg"},
                                                      {"180deg", "30deg", "70deg", "80deg"}};
    for (const auto& loop : loops) {
        for (std::size_t turn = 0; turn < loop.size(); ++turn) {
            std::string linkage = loop[1].ends_with("deg") ? "spherical" : "four-bar";
            for (std::size_t k = 0; k < loop.size(); ++k)
                linkage.append(" ").append(bar_names[k]).append("=").append(loop[(k + turn) % 4]);
            BOOST_TEST(modes_in(cross_checked(answer_for(linkage))).size() == 1U);
        }
    }
}

BOOST_AUTO_TEST_CASE(what_floating_point_cannot_see_is_not_confirmed) {
    Answer answer = answer_for("four-bar input=1 coupler=4 output=1+1e-20 base=4");
    cross_check(answer);
    BOOST_TEST(!first_mode(answer).dynamic.cross_check.value().agrees);
}

BOOST_AUTO_TEST_CASE(a_force_balanced_design_still_has_a_moment_and_a_dynamic_one_has_none) {
    const Mode crossed = first_mode(answer_for("four-bar input=1 coupler=4 output=1 base=4"));
    const Loads loads = simulated(crossed.force.design.value().model);
    BOOST_TEST(loads.shaking_force.peak < 1e-6);
    BOOST_TEST(loads.shaking_moment.peak > 1);
    BOOST_TEST(simulated(crossed.dynamic.design.value().model).shaking_moment.peak < 1e-4);
}

BOOST_AUTO_TEST_CASE(moore_s_linkages_are_balanced_in_one_mode_only) {
    // Moore (2009), table 3.3.
    for (const char* text : {"input: 1\ncoupler: 4\noutput: 1\nlinks:\n"
                             "  input: {mass: 1, com: [-1/2, 0], inertia: 3/4}\n"
                             "  output: {mass: 1/3, com: [-1/2, 0], inertia: 5/4}\n"
                             "  coupler: {mass: 2/3, com: [1, 0], inertia: 1/2}\n",
                             "input: 1\ncoupler: 1\noutput: 4\nlinks:\n"
                             "  input: {mass: 1, com: [-1/2, 0], inertia: 1/4}\n"
                             "  output: {mass: 1/3, com: [2, 0], inertia: 1/3}\n"
                             "  coupler: {mass: 1/3, com: [-1/2, 0], inertia: 3/4}\n"}) {
        const std::vector<Mode> modes =
            modes_in(answer_with_masses(std::string("family: four-bar\nbase: 4\n") + text));
        BOOST_TEST(is_satisfied(modes.at(0).dynamic));
        BOOST_TEST(is_satisfied(modes.at(1).force));
        BOOST_TEST(modes.at(1).dynamic.misses.value().at(0).share > 0.1);
    }
}

BOOST_AUTO_TEST_SUITE_END()
