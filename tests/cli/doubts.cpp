// What `classify` says at the edges: all the modes, no false "impossible", and a true reason.

#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <map>

#include "linkages.hpp"

namespace {

using namespace poise::test;
using nlohmann::json;

json classified(const std::string& name, const std::string& options = "") {
    return json::parse(run("classify " + linkage_path(name) + " --format json " + options).out);
}

std::string dynamic_reason_of(const std::string& name, const std::string& options = "") {
    return classified(name, options)["modes"][0]["dynamic"]["reason"];
}

std::string planet_verdict(const std::string& excess) {
    const TemporaryFolder folder;
    const std::string model = folder.write("planet.yaml", R"(joints:
  A: {type: revolute, links: [ground, crank], at: [0, 0]}
  B: {type: revolute, links: [crank, planet], at: [1, 0]}
gears:
  B: {A: -1 )" + excess + "}\n");
    return json::parse(
        run("classify --format json " + model).out)["modes"][0]["dynamic"]["verdict"];
}

}  // namespace

BOOST_AUTO_TEST_SUITE(doubts)

BOOST_AUTO_TEST_CASE(branches_at_a_slight_angle_are_all_found) {
    for (const auto& [name, expected] :
         {std::pair("flat-with-fast-rotor",
                    "1: 4 possible, 7 impossible; 1: 6 possible, 9 possible"),
          {"flat-with-dyad", "1: 4 possible, 10 impossible; 1: 6 possible, 12 impossible"}}) {
        BOOST_TEST(outlines(classified(name)) == expected);
        BOOST_TEST(classified(name)["complete"] == true);
        const json numeric = classified(name, "--numeric");
        BOOST_TEST(outlines(numeric) == expected);
        BOOST_TEST(numeric["complete"] == false);
        BOOST_TEST(contains(numeric["notes"].dump(), "may be short"));
    }
    BOOST_TEST(classified("flat-with-short-branch")["modes"].size() == 2);
}

BOOST_AUTO_TEST_CASE(each_flat_loop_opens_or_crosses_by_itself) {
    const json answer = classified("five-flat-loops");
    std::map<int, int> by_rank;
    for (const json& mode : answer["modes"]) {
        const int rank = mode["dynamic"]["rank"];
        ++by_rank[rank];
        BOOST_TEST(mode["dynamic"]["verdict"] == (rank == 5 ? "impossible" : "possible"));
    }
    BOOST_TEST(
        (by_rank == std::map<int, int>{{5, 1}, {9, 5}, {13, 10}, {17, 10}, {21, 5}, {23, 1}}));
    BOOST_TEST(answer["complete"] == true);
}

BOOST_AUTO_TEST_CASE(a_planet_that_turns_back_however_slowly_is_not_called_impossible) {
    for (const int digits : {2, 5, 7, 9, 11, 13, 16, 25})
        BOOST_TEST(planet_verdict(fmt::format("- sqrt(2)/1e{}", digits)) != "impossible");
    BOOST_TEST(planet_verdict("- sqrt(2)/100") == "possible");
    BOOST_TEST(planet_verdict("+ sqrt(2)/100") == "impossible");
}

BOOST_AUTO_TEST_CASE(branches_that_narrowly_miss_each_other_are_one_mode) {
    BOOST_TEST(outlines(classified("all-but-a-kite")) == "1: 4 possible, 8 impossible");
}

BOOST_AUTO_TEST_CASE(what_floating_point_loses_is_undecided) {
    const TemporaryFolder folder;
    const auto answer = [&](const std::string& text) {
        return json::parse(run("classify --format json " + folder.write("model.yaml", text)).out);
    };
    for (const char* ratio : {"1e12", "-1e-11"}) {
        const json flat =
            answer(contents(linkage_path("flat-parallelogram")) +
                   "rotors: {disc: {on: ground, at: [0, -1], follows: {A: " + ratio + "}}}\n");
        BOOST_TEST(flat["complete"] == false);
        BOOST_TEST(!contains(outlines(flat), "possible"));
    }
    // The slider b sinks very slightly as a rises, so a heavy b can cancel a.
    const json tilted = answer(R"(joints:
  A: {type: prismatic, links: [ground, a], at: [0, 0], axis: [0, 1]}
  B: {type: prismatic, links: [ground, b], at: [0, 0], axis: [1, -sqrt(2)/1e13]}
  C: {type: prismatic, links: [ground, c], at: [1, 0], axis: [-1, 0]}
gears: {B: {A: 1}, C: {A: 1}}
)");
    BOOST_TEST(tilted["modes"][0]["force"]["verdict"] != "impossible");
}

BOOST_AUTO_TEST_CASE(a_reason_names_what_stands_in_the_way) {
    for (const char* route : {"", "--numeric"}) {
        BOOST_TEST(
            contains(dynamic_reason_of("perpendicular-stack", route), "triangle inequality"));
        BOOST_TEST(
            contains(dynamic_reason_of("parallelogram", route),
                     "inertias of crank about A and rocker about D, and the mass of coupler"));
        BOOST_TEST(contains(dynamic_reason_of("serial-6r", route), "angular momentum of link6"));
        const std::string spin = dynamic_reason_of("crossed-rssr", route);
        BOOST_TEST(contains(spin, "coupler has an idle spin"));
        BOOST_TEST(spin.ends_with("dynamic balance would be possible"));
    }
    BOOST_TEST(contains(dynamic_reason_of("delta"), "would still be impossible"));
}

BOOST_AUTO_TEST_CASE(open_parameters_are_not_called_free) {
    const std::string text = output_of("classify " + linkage_path("crossed-four-bar"));
    BOOST_TEST(!contains(text, "free"));
    BOOST_TEST(contains(text, "Not every"));
    BOOST_TEST(classified("crossed-four-bar")["modes"][0]["dynamic"]["realisable_if"].size() == 6);
}

BOOST_AUTO_TEST_SUITE_END()
