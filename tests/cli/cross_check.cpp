// The exact route and the numeric engine, held against each other.

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>
#include <random>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "classify/family/cases.hpp"
#include "running.hpp"

namespace {

using namespace poise;
using namespace poise::test;
using nlohmann::json;

/// A command line for a random linkage with this pattern. It may not move, or be more special.
std::string random_linkage(const Family& family, const Pattern& pattern, std::mt19937& random) {
    Row free;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        const Scalar value = Rational(static_cast<long>(random() % 25) + 4, 13);
        free.push_back(family.angular ? 2 * atan(value) : value);
    }
    std::string line = family.name + (family.scale.empty() ? "" : " a=3/2");
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        line += " '" + family.dimensions[k] + "=" + infix(tied_value(pattern[k], free)) + "'";
    }
    return line;
}

json checked_modes(const std::string& linkage) {
    const Outcome outcome = run("classify " + linkage + " --cross-check --format json");
    BOOST_TEST(outcome.status == 0, linkage << ": " << outcome.err);
    json modes = json::parse(outcome.out)["modes"];
    for (const json& mode : modes) {
        for (const json& balance : {mode["force"], mode["dynamic"]}) {
            const json& check = balance["cross_check"];
            BOOST_TEST_CONTEXT(linkage << ", " << mode["name"] << ": " << check) {
                BOOST_TEST(check["rank"] == balance["rank"]);
                BOOST_TEST(check["distance"].get<double>() < 1e-7);
                BOOST_TEST(check["least_kept"].get<double>() >
                           1e4 * check["largest_dropped"].get<double>());
                BOOST_TEST(check.contains("shaking") == balance.contains("design"));
                BOOST_TEST(check.value("shaking", 0.0) < 1e-7);
            }
        }
    }
    return modes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(cross_checks)

BOOST_AUTO_TEST_CASE(random_geometries_agree_in_every_case) {
    std::mt19937 random(2009);
    for (const Family& family : families()) {
        for (const Case& each : derive_cases(family)) {
            int found = 0;
            for (int attempt = 0; attempt < 30 && found < 2; ++attempt) {
                const json modes = checked_modes(random_linkage(family, each.pattern, random));
                found += !modes.empty() && modes[0]["case"] == each.name ? 1 : 0;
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
        BOOST_TEST(!checked_modes(linkage).empty());
    }
}

BOOST_AUTO_TEST_CASE(flat_triangles_agree_wherever_the_degenerate_bar_is) {
    const std::vector<std::vector<std::string>> loops{{"0", "1", "3", "2"},
                                                      {"0", "2", "1", "3"},
                                                      {"0", "30deg", "70deg", "40deg"},
                                                      {"0", "100deg", "120deg", "140deg"},
                                                      {"180deg", "30deg", "70deg", "80deg"}};
    for (const auto& bars : loops) {
        for (std::size_t turn = 0; turn < bars.size(); ++turn) {
            std::string linkage = bars[1].ends_with("deg") ? "spherical" : "four-bar";
            for (std::size_t k = 0; k < bars.size(); ++k)
                linkage.append(" ").append(bar_names[k]).append("=").append(bars[(k + turn) % 4]);
            BOOST_TEST(checked_modes(linkage).size() == 1);
        }
    }
}

BOOST_AUTO_TEST_CASE(what_floating_point_cannot_see_is_not_confirmed) {
    const Outcome outcome =
        run("classify four-bar input=1 coupler=4 output=1+1e-20 base=4 --cross-check");
    BOOST_TEST(outcome.status == 3);
    BOOST_TEST(contains(outcome.out, "does not confirm"));
    BOOST_TEST(run("classify four-bar --cross-check").status == 2);
}

BOOST_AUTO_TEST_CASE(a_design_can_be_simulated_as_it_is) {
    const TemporaryFolder folder;
    const json modes = json::parse(
        output_of("classify four-bar input=1 coupler=4 output=1 base=4 --format json"))["modes"];
    const auto peak = [&](const char* balance, const char* load) {
        const std::string file = folder.write("design.json", modes[0][balance]["design"].dump());
        return json::parse(output_of("simulate " + file + " --format json"))[load]["peak"]
            .get<double>();
    };
    BOOST_TEST(peak("force", "shaking_force") < 1e-6);
    BOOST_TEST(peak("force", "shaking_moment") > 1);
    BOOST_TEST(peak("dynamic", "shaking_moment") < 1e-4);
}

BOOST_AUTO_TEST_CASE(moore_s_linkages_are_balanced_in_one_mode_only) {
    const TemporaryFolder folder;
    // Moore (2009), table 3.3.
    for (const char* text : {"input: 1\ncoupler: 4\noutput: 1\nlinks:\n"
                             "  input: {mass: 1, com: [-1/2, 0], inertia: 3/4}\n"
                             "  output: {mass: 1/3, com: [-1/2, 0], inertia: 5/4}\n"
                             "  coupler: {mass: 2/3, com: [1, 0], inertia: 1/2}\n",
                             "input: 1\ncoupler: 1\noutput: 4\nlinks:\n"
                             "  input: {mass: 1, com: [-1/2, 0], inertia: 1/4}\n"
                             "  output: {mass: 1/3, com: [2, 0], inertia: 1/3}\n"
                             "  coupler: {mass: 1/3, com: [-1/2, 0], inertia: 3/4}\n"}) {
        const std::string file =
            folder.write("model.yaml", std::string("family: four-bar\nbase: 4\n") + text);
        const json modes = json::parse(output_of("classify " + file + " --format json"))["modes"];
        BOOST_TEST(modes[0]["dynamic"]["satisfied"] == true);
        BOOST_TEST(modes[1]["force"]["satisfied"] == true);
        BOOST_TEST(modes[1]["dynamic"]["satisfied"] == false);
        BOOST_TEST(modes[1]["dynamic"]["misses"][0]["relative"].get<double>() > 0.1);
        BOOST_TEST(contains(output_of("classify " + file), "force balanced, but not"));
    }
}

BOOST_AUTO_TEST_SUITE_END()
