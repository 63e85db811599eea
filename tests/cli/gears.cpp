// Gears and rotors through `convert` and `optimize`, and `trace`.

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <nlohmann/json.hpp>

#include "linkages.hpp"
#include "running.hpp"

namespace {

using namespace poise::test;
using nlohmann::json;

double peak(const json& loads, const char* load) { return loads[load]["peak"].get<double>(); }

}  // namespace

BOOST_AUTO_TEST_SUITE(gears)

BOOST_AUTO_TEST_CASE(gears_and_rotors_are_written_back) {
    const TemporaryFolder folder;
    const std::string file = folder.write(
        "a.yaml",
        "links: {arm: {mass: 1, com: A, inertia: 0.3}, rack: {mass: 4, com: P, inertia: 0}}\n"
        "joints:\n  A: {type: revolute, links: [ground, arm], at: [0, 0]}\n"
        "  P: {type: prismatic, links: [ground, rack], at: [2, 0], axis: [3, 0]}\n"
        "rotors: {disc: {at: [0, 1], follows: {A: -3}, mass: 2, inertia: 0.1}}\n"
        "gears: {P: {A: 500 mm/rad}}\nmotion: {A: {at: 0.2, rate: 1, acceleration: 2}}\n");
    BOOST_TEST(json_of("simulate " + folder.write("b.yaml", output_of("convert " + file))) ==
               json_of("simulate " + file));
}

BOOST_AUTO_TEST_CASE(optimize_sizes_two_discs_that_make_a_four_bar_reactionless) {
    const json best = json_of("optimize " + example("counter-rotating"));
    BOOST_TEST(peak(best["after"], "shaking_force") < 1e-7 * peak(best["before"], "shaking_force"));
    BOOST_TEST(peak(best["after"], "shaking_moment") <
               1e-6 * peak(best["before"], "shaking_moment"));
    // The crank, the coupler's mass at its pin, and 0.3 kg at 0.1 m against them.
    const double inertia = (0.2 / 3 + 0.2 + 0.3) * 0.01;
    const json& disc = best["links"]["left"]["one_disc"];
    // The lightest flywheel is a rim at the limit, and a full disc of its mass is wider.
    BOOST_CHECK_CLOSE(disc["disc"]["radius"].get<double>(), 0.1 * std::sqrt(2.0), 1e-3);
    BOOST_CHECK_CLOSE(disc["mass"].get<double>() * 0.01, inertia / 4, 1e-3);
}

BOOST_AUTO_TEST_CASE(the_dual_v_s_reactionless_path_passes_through_the_recorded_points) {
    const TemporaryFolder folder;
    const json found = json_of("trace " + example("dual-v") + " balance=1 --at x=0.08,y=80mm -o " +
                               folder.path("path.yaml"));
    const std::vector<double> xs = found["path"]["x"];
    const std::vector<double> ys = found["path"]["y"];
    for (const auto& [x, y] :
         {std::pair(0.08, 0.08), {0.07, 0.041105}, {0.06, 0.017570}, {0.04, 0.001886}}) {
        double nearest = 1;
        for (std::size_t k = 1; k < xs.size(); ++k) {
            const double part = (x - xs[k - 1]) / (xs[k] - xs[k - 1]);
            if (part > -1e-9 && part < 1 + 1e-9)
                nearest = std::min(nearest, std::abs(ys[k - 1] + part * (ys[k] - ys[k - 1]) - y));
        }
        BOOST_TEST(nearest < 1e-5, x << " is missed by " << nearest);
    }
    const json moment = json_of("simulate " + folder.path("path.yaml"))["shaking_moment"];
    BOOST_TEST(moment["rms"].get<double>() <
               1e-3 * found["straight"]["shaking_moment"]["rms"].get<double>());
}

BOOST_AUTO_TEST_CASE(bad_gears_and_paths_are_explained) {
    const TemporaryFolder folder;
    const std::string arm =
        "joints:\n  A: {type: revolute, links: [ground, a], at: [0, 0]}\n  B: {type: revolute, "
        "links: [a, b], at: [1, 0]}\n";
    for (const auto& [text, message] : {std::pair("gears: {B: {B: 2}}", "cannot follow itself"),
                                        {"gears: {B: {A: 0}}", "cannot be zero"},
                                        {"gears: {B: {C: 1}}", "unknown joint"},
                                        {"gears: {B: {A: 1}}\nhold: [A]", "is held"},
                                        {"rotors: {a: {at: A, follows: {A: 1}}}", "is taken"},
                                        {"rotors: {r: {at: A}}", "\"follows\" is missing"}}) {
        const Outcome outcome = run("convert " + folder.write("a.yaml", arm + text));
        BOOST_TEST(outcome.status == 2);
        BOOST_TEST(contains(outcome.err, message), outcome.err);
    }
    BOOST_TEST(contains(run("trace " + example("four-bar")).err, "two or more"));
    BOOST_TEST(contains(run("trace " + example("dual-v") + " --at x=1").err, "cannot reach"));
}

BOOST_AUTO_TEST_CASE(a_path_ends_before_its_parallelogram_lies_flat) {
    const TemporaryFolder folder;
    const std::string linkage = folder.path("b.yaml");
    output_of(
        "synthesize " +
        folder.write("a.json", R"({"links": {"l0": {"mass": 4, "com": [-1.7, 2.9], "inertia": 0.1},
        "l1": {"mass": 1, "com": [0.0, -0.6], "inertia": 0.1}},
        "joints": {"j0": {"type": "revolute", "links": ["l1", "l0"], "at": [-0.4, -2.6]}}})") +
        " -o " + linkage);
    const json found = json_of("trace " + linkage);
    BOOST_TEST(peak(found, "shaking_moment") < 1e-4 * peak(found["straight"], "shaking_moment"));
}

BOOST_AUTO_TEST_SUITE_END()
