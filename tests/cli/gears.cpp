// Gears and rotors through every verb, and `trace`.

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <nlohmann/json.hpp>

#include "linkages.hpp"
#include "running.hpp"

namespace {

using namespace poise::test;
using nlohmann::json;

double peak(const json& loads, const char* load) { return loads[load]["peak"].get<double>(); }

/// Van der Wijk's (2014) three elements in series, with massless bars. The middle one is held, and
/// the others mirror each other. `last` is the inertia of the third.
std::string mirrored(const std::string& last) {
    return "links:\n"
           "  e1: {mass: 2, com: [-0.36, -0.48], inertia: 0.1}\n"
           "  e2: {mass: 1, com: [0.5, 0.1], inertia: 0.2}\n"
           "  e3: {mass: 2, com: [1.36, -0.48], inertia: " +
           last +
           "}\n"
           "joints:\n"
           "  S1: {type: revolute, links: [ground, b13], at: [0.5, -0.364]}\n"
           "  S3: {type: revolute, links: [ground, b33], at: [0.5, -0.364]}\n"
           "  A1: {type: revolute, links: [e2, e1], at: [0, 0]}\n"
           "  A2: {type: revolute, links: [e2, e3], at: [1, 0]}\n"
           "  P1: {type: revolute, links: [e1, b11], at: [-0.144, -0.192]}\n"
           "  P3: {type: revolute, links: [e3, b31], at: [1.144, -0.192]}\n"
           "  Q1: {type: revolute, links: [e2, b12], at: [0.5, 0.02]}\n"
           "  Q3: {type: revolute, links: [e2, b32], at: [0.5, 0.02]}\n"
           "  B1: {type: revolute, links: [b11, b12], at: [0.356, -0.172]}\n"
           "  C1: {type: revolute, links: [b12, b33], at: [0.356, -0.172]}\n"
           "  B2: {type: revolute, links: [b31, b32], at: [0.644, -0.172]}\n"
           "  C2: {type: revolute, links: [b32, b13], at: [0.644, -0.172]}\n"
           "hold: [e2]\ngears: {S3: {S1: -1}}\nmotion: {S1: {sine: 0.2, frequency: 1}}\n";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(gears)

BOOST_AUTO_TEST_CASE(a_motor_feels_a_rotor_by_the_square_of_its_ratio) {
    const TemporaryFolder folder;
    const std::string file = folder.write(
        "a.yaml",
        "links: {arm: {mass: 1, com: A, inertia: 0.3}, rack: {mass: 4, com: P, inertia: 0}}\n"
        "joints:\n  A: {type: revolute, links: [ground, arm], at: [0, 0]}\n"
        "  P: {type: prismatic, links: [ground, rack], at: [2, 0], axis: [3, 0]}\n"
        "rotors: {disc: {at: [0, 1], follows: {A: -3}, mass: 2, inertia: 0.1}}\n"
        "gears: {P: {A: 500 mm/rad}}\nmotion: {A: {at: 0.2, rate: 1, acceleration: 2}}\n");
    const json loads = json_of("simulate " + file);
    BOOST_CHECK_CLOSE(peak(loads["drives"], "A"), 2 * (0.3 + 9 * 0.1 + 4 * 0.25), 1e-9);
    BOOST_CHECK_CLOSE(peak(loads, "shaking_force"), 4.0, 1e-9);
    BOOST_TEST(peak(loads, "shaking_moment") < 1e-12);
    BOOST_TEST(peak(loads["bearings"], "P") < 1e-12);
    BOOST_TEST(json_of("simulate " + folder.write("b.yaml", output_of("convert " + file))) ==
               loads);
    BOOST_TEST(json_of("inspect " + file)["mobility"] == 1);
    const json exact = json_of("classify " + file)["modes"][0];
    BOOST_TEST(exact["dynamic"]["evidence"] == "series");
    BOOST_TEST(exact["dynamic"]["rank"] ==
               json_of("classify " + file + " --numeric")["modes"][0]["dynamic"]["rank"]);
}

BOOST_AUTO_TEST_CASE(a_fast_rotor_counts_as_inertia_on_its_crank) {
    const TemporaryFolder folder;
    const std::string text = contents(source_path("tests/data/loads/four-bar.yaml"));
    const std::string links = text.substr(0, text.find("motion:"));
    const auto drive = [&](const std::string& more, const char* joint) {
        return peak(json_of("simulate " + folder.write("a.yaml", links + more))["drives"], joint);
    };
    const std::string law = "{at: 3, rate: 1, acceleration: 2}";
    const std::string motor = "rotors: {M: {at: A, follows: {A: 2000}, mass: 1, inertia: 1e-5}}\n";
    const double geared = drive(motor + "motion: {A: " + law + "}", "A");
    BOOST_CHECK_CLOSE(geared - drive("motion: {A: " + law + "}", "A"), 2 * 40.0, 1e-6);
    BOOST_CHECK_CLOSE(
        2000 * drive(motor + "motion: {M: {at: 6000, rate: 2000, acceleration: 4000}}", "M"),
        geared, 1e-6);
}

BOOST_AUTO_TEST_CASE(a_geared_pantograph_is_balanced_in_both_published_ways) {
    for (const auto& [values, balanced] :
         {std::pair("", true),
          {"i2=0.011", false},
          {"ratio=2 outer=0 inner=-0.1 short=2 i1=0.259 i2=0.099", true},
          {"ratio=2 i1=0.1114", false}}) {
        const std::string model = example("geared-pantograph") + " " + values;
        const json mode = json_of("classify " + model)["modes"][0];
        BOOST_TEST(mode["mobility"] == 1);
        BOOST_TEST(mode["force"]["satisfied"] == true);
        BOOST_TEST(mode["dynamic"]["verdict"] == "possible");
        BOOST_TEST(mode["dynamic"]["satisfied"] == balanced, values);
        BOOST_TEST((peak(json_of("simulate " + model), "shaking_moment") < 1e-10) == balanced,
                   values);
    }
}

// The published equation 6.29 has X + Y = 0, which these masses miss by 1.2.
BOOST_AUTO_TEST_CASE(a_mirror_symmetric_linkage_is_balanced_in_mirror_motion) {
    const TemporaryFolder folder;
    const std::string file = folder.write("a.yaml", mirrored("0.1"));
    BOOST_TEST(json_of("classify " + file)["modes"][0]["dynamic"]["satisfied"] == true);
    BOOST_TEST(peak(json_of("simulate " + file), "shaking_moment") < 1e-10);
    BOOST_TEST(
        json_of("classify " +
                folder.write("b.yaml", mirrored("0.11")))["modes"][0]["dynamic"]["satisfied"] ==
        false);
}

BOOST_AUTO_TEST_CASE(two_discs_make_a_four_bar_reactionless) {
    const TemporaryFolder folder;
    const json mode = json_of("classify " + example("counter-rotating"))["modes"][0];
    BOOST_TEST_REQUIRE(mode["dynamic"]["verdict"] == "possible");
    const json designed =
        json_of("simulate " + folder.write("a.json", mode["dynamic"]["design"].dump()));
    BOOST_TEST(peak(designed, "shaking_moment") < 1e-9 * peak(designed["drives"], "A"));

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
