// What `classify` says of a family's cross-check, designs and masses.

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include "running.hpp"

using namespace poise::test;
using nlohmann::json;

BOOST_AUTO_TEST_SUITE(cross_checks)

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
    BOOST_TEST(peak("dynamic", "shaking_moment") < 1e-4);
}

BOOST_AUTO_TEST_CASE(a_file_s_masses_are_held_against_each_mode) {
    const TemporaryFolder folder;
    // Moore (2009), table 3.3.
    const std::string file =
        folder.write("model.yaml",
                     "family: four-bar\nbase: 4\ninput: 1\ncoupler: 4\noutput: 1\nlinks:\n"
                     "  input: {mass: 1, com: [-1/2, 0], inertia: 3/4}\n"
                     "  output: {mass: 1/3, com: [-1/2, 0], inertia: 5/4}\n"
                     "  coupler: {mass: 2/3, com: [1, 0], inertia: 1/2}\n");
    BOOST_TEST(contains(output_of("classify " + file), "force balanced, but not"));
    const json modes =
        json::parse(output_of("classify " + file + " --cross-check --format json"))["modes"];
    BOOST_TEST(modes[0]["dynamic"]["satisfied"] == true);
    BOOST_TEST(modes[1]["dynamic"]["misses"][0]["relative"].get<double>() > 0.1);
    for (const char* key :
         {"agrees", "rank", "least_kept", "largest_dropped", "distance", "shaking"})
        BOOST_TEST(modes[0]["dynamic"]["cross_check"].contains(key), key);
}

BOOST_AUTO_TEST_SUITE_END()
