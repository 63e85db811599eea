// `optimize` on counterweights and mass layout.

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <nlohmann/json.hpp>
#include <random>

#include "algebra/exact/sign.hpp"
#include "design/masses/scores.hpp"
#include "kinematics/model/parts.hpp"
#include "running.hpp"

namespace {

using namespace poise;
using namespace poise::test;
using nlohmann::json;

json optimum(const std::string& arguments) {
    return json::parse(output_of("optimize " + arguments + " --format json"));
}

double number(const json& value) { return value.get<double>(); }

/// The crank-rocker with other limits and goals.
std::string four_bar(const std::string& goals) {
    const std::string text = contents(source_path("tests/data/loads/four-bar.yaml"));
    return text.substr(0, text.find("counterweights:")) + goals + "\n";
}

const std::string rotor =
    "links: {arm: {mass: 2, com: [0.3, 0], inertia: 0.1}}\n"
    "joints: {A: {type: revolute, links: [ground, arm], at: [0, 0]}}\n"
    "motion: {A: {speed: 10}}\n";

}  // namespace

BOOST_AUTO_TEST_SUITE(optimizing)

BOOST_AUTO_TEST_CASE(the_recorded_optima_are_met_by_designs_within_their_limits) {
    const TemporaryFolder folder;
    const json recorded = json::parse(contents(source_path("tests/data/loads.json")));
    for (const auto& [name, expected] : recorded.items()) {
        const std::string file = source_path("tests/data/loads/" + name + ".yaml");
        const json found = optimum(file + " -o " + folder.path("design.yaml"));
        BOOST_TEST(std::abs(number(found["objective"]) - number(expected["objective"])) < 2e-6);
        BOOST_TEST(number(found["lower_bound"]) <= number(found["objective"]));
        BOOST_TEST(number(found["lower_bound"]) > number(expected["objective"]) - 2e-6);
        const json again =
            json::parse(output_of("simulate " + folder.path("design.yaml") + " --format json"));
        for (const char* load : {"shaking_force", "shaking_moment"})
            BOOST_CHECK_CLOSE(number(again[load]["rms"]), number(found["after"][load]["rms"]),
                              1e-8);
        const Model model = *load_model(file, {}).model;
        for (const MassLimits& limits : model.goals.masses) {
            double total = 0;
            for (const json& mass : found["links"][limits.link]["masses"]) {
                total += number(mass["mass"]);
                BOOST_TEST(std::hypot(number(mass["radius"]), mass.value("height", 0.0)) <
                           to_double(limits.within[0]) + 1e-6);
            }
            BOOST_TEST(total < to_double(*limits.max_mass) + 1e-6);
        }
    }
}

// Chaudhary and Saha's (2008) cases, with real bodies of limited size. The values are CVXOPT's.
BOOST_AUTO_TEST_CASE(the_rssr_s_optima_are_met) {
    for (const auto& [weights, least] : {std::pair("force=1 moment=0", 0.304373),
                                         {"", 0.306772},
                                         {"force=0 moment=1", 0.160039},
                                         {"about=0", 0.336176},
                                         {"about=0 force=0 moment=1", 0.253958}}) {
        const json added = optimum(example("rssr-counterweights") + " " + weights);
        BOOST_TEST(std::abs(number(added["objective"]) - least) < 1e-5);
        for (const json& mass : added["links"]["coupler"]["masses"])
            BOOST_TEST(std::abs(std::sin(number(mass["angle"]))) < 1e-6);
        BOOST_TEST(number(optimum(example("rssr-layout") + " " + weights)["objective"]) < 1e-5);
    }
    const json links = optimum(example("rssr-counterweights"))["links"];
    for (const auto& [link, mass] :
         {std::pair("rocker", 3.0), {"coupler", 0.2818}, {"crank", 1.608}}) {
        BOOST_TEST_REQUIRE(links[link]["masses"].size() == 1);
        BOOST_TEST(std::abs(number(links[link]["masses"][0]["mass"]) - mass) < 2e-4);
    }
}

BOOST_AUTO_TEST_CASE(the_slider_crank_s_optimum_is_met) {
    const json found = optimum(example("slider-crank"));
    BOOST_TEST(std::abs(number(found["objective"]) - 3.1394403e-2) < 1e-8);
    BOOST_TEST(std::abs(number(found["after"]["shaking_force"]["peak"]) - 850.82) < 5e-3);
    BOOST_TEST(std::abs(number(found["added_mass"])) < 1e-9);
}

BOOST_AUTO_TEST_CASE(a_rotor_gets_the_counterweight_that_arithmetic_gives) {
    const TemporaryFolder folder;
    const json found = optimum(folder.write("rotor.yaml", rotor) +
                               " --balance force --within 0.2 --density 1000 --thickness 10cm -o " +
                               folder.path("out.json"));
    BOOST_TEST_REQUIRE(found["links"]["arm"]["masses"].size() == 1);
    const json& mass = found["links"]["arm"]["masses"][0];
    BOOST_CHECK_CLOSE(number(mass["mass"]), 3.0, 1e-5);
    BOOST_CHECK_CLOSE(number(mass["at"][0]), -0.2, 1e-5);
    BOOST_CHECK_CLOSE(number(mass["disc"]["radius"]), std::sqrt(3 / (100 * std::acos(-1.0))), 1e-5);
    BOOST_CHECK_CLOSE(number(mass["disc"]["overhang"]), number(mass["disc"]["radius"]), 1e-3);
    BOOST_CHECK_CLOSE(number(mass["one_percent"]["shaking_force"]), 0.03 * 0.2 * 100, 1e-4);
    BOOST_TEST(json::parse(output_of("classify " + folder.path("out.json") +
                                     " --format json"))["modes"][0]["force"]["satisfied"] == true);

    // The ellipse reaches 0.4 behind the pivot, and the box allows 0.25.
    const std::string ellipse = "counterweights: {arm: {within: [0.3, 0.1], of: [-0.1, 0]";
    BOOST_CHECK_CLOSE(number(optimum(folder.write(
                          "a.yaml", rotor + ellipse + "}}\nbalance: force"))["objective"]),
                      1.5, 1e-4);
    BOOST_CHECK_CLOSE(
        number(optimum(folder.write(
            "b.yaml",
            rotor + ellipse + ", com: [[-0.25, 0], free]}}\nbalance: force"))["objective"]),
        2.4, 1e-4);
}

BOOST_AUTO_TEST_CASE(fixed_values_are_kept) {
    const TemporaryFolder folder;
    const json link = optimum(folder.write(
        "a.yaml",
        rotor + "layout: {arm: {mass: 5, com: [0.1, 0], inertia: 0.4}}"))["design"]["links"]["arm"];
    BOOST_CHECK_CLOSE(number(link["mass"]), 5.0, 1e-6);
    BOOST_CHECK_CLOSE(number(link["com"][0]), 0.1, 1e-6);
    BOOST_CHECK_CLOSE(number(link["inertia"]), 0.4, 1e-6);
}

BOOST_AUTO_TEST_CASE(no_random_design_beats_the_bound_on_peaks_and_bearings) {
    const TemporaryFolder folder;
    const std::string file = folder.write(
        "a.yaml",
        four_bar("gravity: [0, -9.81]\ncounterweights: {crank: {max_mass: 3, within: 1, of: A}}\n"
                 "minimize: {peak_shaking_force: 1, peak_bearing: 1, mean_square_drive: 0.1}"));
    const json found = optimum(file);
    const Model model = *load_model(file, {}).model;
    Simulator own(model);
    const Loads before = loads_of(own);
    const json& best = found["links"]["crank"]["masses"][0];
    std::mt19937 random(6);
    const auto near = [&](const json& x) {
        return number(x) + 0.1 * (static_cast<double>(random()) / std::mt19937::max() - 0.5);
    };
    for (int k = 0; k < 12; ++k) {
        const double x = near(best["at"][0]);
        const double y = near(best["at"][1]);
        const double shrink = std::max(1.0, std::hypot(x, y));
        Model other = model;
        auto& crank = other.links[link_index(other, "crank")].inertia;
        crank =
            combined({*crank, point_mass(Rational::from_double(std::min(3.0, near(best["mass"]))),
                                         {Rational::from_double(x / shrink),
                                          Rational::from_double(y / shrink), 0})});
        Simulator simulator(other);
        const Loads loads = loads_of(simulator);
        double score = 0;
        for (const Goal& goal : model.goals.minimize)
            score += to_double(goal.value) * figure_of(model, loads, goal.criterion) /
                     figure_of(model, before, goal.criterion);
        BOOST_TEST(score >= number(found["lower_bound"]));
        BOOST_TEST(score < 1.1 * number(found["objective"]));
    }
}

BOOST_AUTO_TEST_CASE(limits_on_loads_bind) {
    const json found =
        optimum(example("four-bar") +
                " --minimize shaking_force --limit 'peak_drive.A=150 N m' --limit bearing=150%");
    BOOST_CHECK_CLOSE(number(found["after"]["drives"]["A"]["peak"]), 150.0, 2e-3);
    BOOST_TEST(number(found["limits"]["bearing"]["after"]) <=
               1.5 * number(found["limits"]["bearing"]["before"]));
}

BOOST_AUTO_TEST_CASE(exact_balance_leaves_no_shaking) {
    const json crossed = optimum(example("family-crossed") + " --balance dynamic");
    BOOST_TEST(number(crossed["after"]["shaking_moment"]["rms"]) <
               1e-6 * number(crossed["before"]["shaking_moment"]["rms"]));
    for (const char* name : {"rssr", "parts-arm", "path-five-bar", "family-bennett"}) {
        const json found = optimum(example(name) + " --balance force");
        BOOST_TEST(number(found["after"]["shaking_force"]["rms"]) <
                       1e-7 * number(found["before"]["shaking_force"]["rms"]),
                   name);
    }
}

BOOST_AUTO_TEST_CASE(the_trade_off_is_convex_and_runs_from_end_to_end) {
    const json front = optimum(example("four-bar") + " --pareto shaking_force,mass")["front"];
    BOOST_TEST_REQUIRE(front.size() == 21);
    BOOST_TEST(number(front.back()["mass"]) == 0);
    for (std::size_t k = 1; k + 1 < front.size(); ++k) {
        BOOST_TEST(number(front[k]["mass"]) < number(front[k - 1]["mass"]));
        BOOST_TEST(2 * number(front[k]["shaking_force"]) <
                   number(front[k - 1]["shaking_force"]) + number(front[k + 1]["shaking_force"]) +
                       1e-2);
    }
    BOOST_TEST(
        output_of("optimize " + example("four-bar") + " --pareto")
            .starts_with("RMS shaking force (N),RMS shaking moment (N m),Added mass (kg)\n"));
}

BOOST_AUTO_TEST_CASE(a_load_that_is_zero_before_divides_nothing) {
    const TemporaryFolder folder;
    const json found = optimum(folder.write(
        "a.yaml", rotor + "counterweights: {arm: {max_mass: 1, within: 0.3, of: A}}\nminimize: "
                          "{shaking_force: 1, shaking_moment: 1, drive: 1}"));
    BOOST_CHECK_CLOSE(number(found["objective"]), 0.5, 1e-4);
    BOOST_TEST(found["notices"].size() == 2);
}

BOOST_AUTO_TEST_CASE(goals_survive_conversion) {
    const TemporaryFolder folder;
    const std::string file = folder.write(
        "a.yaml", four_bar("layout: {rocker: {frame: [D, C], min_mass: same, max_mass: 4, within: "
                           "[3, 1], of: [1, 0], com: [free, [-0.1, 0.1]]}}\n"
                           "minimize: {peak_shaking_force: 1, mass: 2, relative: false}\nlimits: "
                           "{drive.A: 110 %}"));
    const double objective = number(optimum(file)["objective"]);
    for (const char* format : {"text", "json"})
        BOOST_CHECK_CLOSE(
            number(optimum(folder.write(
                "b.yaml", output_of("convert " + file + " --format " + format)))["objective"]),
            objective, 1e-6);
}

BOOST_AUTO_TEST_CASE(an_idle_limit_changes_nothing) {
    const std::string plain = example("four-bar") + " --minimize shaking_force";
    const json without = optimum(plain);
    for (const char* limit : {"mass=1e6", "drive=1e9", "peak_bearing=1e30"}) {
        const json with = optimum(plain + " --limit " + limit);
        BOOST_TEST(std::abs(number(with["objective"]) - number(without["objective"])) < 1e-5,
                   limit);
        BOOST_CHECK_CLOSE(number(with["added_mass"]), number(without["added_mass"]), 1);
    }
}

BOOST_AUTO_TEST_CASE(no_mass_is_added_where_it_does_not_help) {
    const TemporaryFolder folder;
    // On a crank of constant speed only the first moment counts, while the rocker's inertia does.
    const json found = optimum(
        folder.write("a.yaml", four_bar("counterweights: {crank: {within: 1, of: A, max_mass: "
                                        "5000}, rocker: {within: 1, of: D, max_mass: 5000}}")));
    BOOST_TEST(number(found["links"]["crank"]["masses"][0]["radius"]) > 0.9);
}

BOOST_AUTO_TEST_CASE(a_geared_finger_takes_a_counterweight) {
    const TemporaryFolder folder;
    const json found =
        optimum(folder.write("a.yaml",
                             "links: {a: {mass: 1, com: [0.2, 0], inertia: 0.1}, b: {mass: 1, com: "
                             "[1.3, 0], inertia: 0.1}}\n"
                             "joints: {A: {type: revolute, links: [ground, a], at: [0, 0]}, B: "
                             "{type: revolute, links: [a, b], at: [1, 0]}}\n"
                             "gears: {B: {A: 2}}\nmotion: {A: {speed: 1}}\nbalance: force"));
    BOOST_TEST(number(found["after"]["shaking_force"]["peak"]) < 1e-7);
}

BOOST_AUTO_TEST_CASE(what_cannot_be_done_is_explained) {
    const TemporaryFolder folder;
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {rotor + "counterweights: {arm: {max_mass: 1, within: 0.2, of: A, com: [[-1, 1], "
                      "free]}}\nbalance: force",
              "max_mass of arm, within of arm and force balance cannot be met together"},
             {rotor + "counterweights: {arm: {}}\nbalance: force", "runs off to infinity"},
             {four_bar("balance: dynamic"), "dynamic balance cannot be met"},
             {rotor +
                  "counterweights: {arm: {within: 1e-4, of: A}}\nbalance: force\nlimits: {mass: 1}",
              "within of arm"},
             {rotor + "counterweights: {arm: {within: 1e-5, of: A}}\nbalance: force",
              "allow more with"},
             {rotor + "counterweights: {arm: {within: 1e6, of: A}}", "limit of 1000 times"},
             {rotor + "layout: {arm: {within: 1, of: [3, 0]}}", "with no mass"},
             {rotor + "minimize: {peak_mass: 1}", "unknown load"},
             {rotor + "limits: {bearing.B: 1}", "no bearing at a joint"},
             {rotor + "limits: {drive: 3 kg}", "kg"},
             {rotor + "layout: {arm: {min_mass: 2, max_mass: 1}}", "is more than max_mass"},
             {rotor + "layout: {arm: {inertia: 1}}", "only together with"},
             {rotor + "layout: {arm: {com: [[1, 0], 0]}}", "is above the upper"},
             {rotor + "layout: {arm: {}}\ncounterweights: {arm: {}}", "too"},
             {rotor.substr(rotor.find("joints")), "no link has a mass"}}) {
        const Outcome outcome = run("optimize " + folder.write("a.yaml", text));
        BOOST_TEST(outcome.status == 2, message);
        BOOST_TEST(contains(outcome.err, message), outcome.err);
        BOOST_TEST(outcome.out.empty());
    }
}

BOOST_AUTO_TEST_CASE(a_front_starts_at_the_best_design_that_cancels_the_force) {
    const TemporaryFolder folder;
    const std::string model = folder.write("a.yaml", four_bar("")) + " --max-mass 5 ";
    const json front = optimum(model + "--pareto shaking_force,shaking_moment")["front"];
    const json balanced = optimum(model + "--balance force --minimize shaking_moment");
    BOOST_CHECK_CLOSE(number(front[0]["shaking_moment"]),
                      number(balanced["after"]["shaking_moment"]["rms"]), 1e-2);
    for (std::size_t k = 1; k < front.size(); ++k) {
        BOOST_TEST(number(front[k]["shaking_force"]) > number(front[k - 1]["shaking_force"]));
        BOOST_TEST(number(front[k]["shaking_moment"]) < number(front[k - 1]["shaking_moment"]));
    }
    BOOST_TEST(run("optimize " + folder.path("a.yaml") +
                   " --pareto shaking_force,shaking_moment --limit drive=130%")
                   .status == 0);
}

BOOST_AUTO_TEST_CASE(a_rotor_takes_two_masses_however_slowly_it_turns_under_its_weight) {
    const TemporaryFolder folder;
    const std::string model = folder.write(
        "a.yaml",
        "parameters: {w: 1}\ngravity: [0, -9.81, 0]\nmotion: {A: {speed: w}}\n"
        "links: {rotor: {mass: 10, com: [1e-5, 0, 0], inertia: [0.1, 0.1, 0.05, 0, 2e-5, 0]}}\n"
        "joints: {A: {type: revolute, links: [ground, rotor], at: [0, 0, 0], axis: [0, 0, 1]}}\n"
        "counterweights: {rotor: {max_mass: 1, within: 0.15, of: A}}\n");
    for (const char* speed : {" w=3000rpm", " w=10rpm"}) {
        const json found = optimum(model + speed);
        BOOST_TEST(found["links"]["rotor"]["masses"].size() == 2);
        for (const char* load : {"shaking_force", "shaking_moment"})
            BOOST_TEST(number(found["after"][load]["rms"]) <
                       1e-5 * number(found["before"][load]["rms"]));
    }
}

BOOST_AUTO_TEST_CASE(a_drive_s_torque_is_real_beside_a_far_larger_shaking_force) {
    const TemporaryFolder folder;
    const json found = optimum(
        folder.write("a.yaml",
                     "links: {arm: {mass: 2, com: [0.01, 0], inertia: 0.1}}\ngravity: [0, -9.81]\n"
                     "joints: {A: {type: revolute, links: [ground, arm], at: [0, 0]}}\nmotion: {A: "
                     "{speed: 1500}}\n"
                     "counterweights: {arm: {within: 0.1, of: A}}\nlimits: {drive: 50%}\n"));
    BOOST_CHECK_CLOSE(number(found["added_mass"]), 2 * 0.01 / 0.1 / 2, 1e-3);
}

BOOST_AUTO_TEST_SUITE_END()
