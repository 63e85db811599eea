#include "design/springs/springs.hpp"

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "base/files.hpp"
#include "classify/general/classify.hpp"
#include "formats/models.hpp"

namespace {

using namespace poise;
using namespace poise::test;

constexpr double one_degree = std::numbers::pi / 180;

std::string example(const std::string& name) {
    return read_file(POISE_SOURCE_DIR "/examples/" + name + ".yaml");
}

Holding held(const Model& model) {
    return holding_of(model, workspace_poses(model, default_tolerance));
}

const HeldPose& pose_at(const Holding& holding, const std::vector<double>& degrees) {
    for (const HeldPose& pose : holding.poses) {
        double apart = 0;
        for (std::size_t k = 0; k < degrees.size(); ++k)
            apart += std::abs(pose.values[k] / one_degree - degrees[k]);
        if (apart < 1e-6) return pose;
    }
    throw std::runtime_error("there is no such pose");
}

void check_near(double value, double expected, double tolerance) {
    BOOST_TEST(std::abs(value - expected) <= tolerance, value << " should be " << expected);
}

double energy(const Model& model, const WorkspacePose& held_pose) {
    double sum = 0;
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        if (const auto& inertia = model.links[k].inertia) {
            sum -= to_double(inertia->mass) *
                   dot(to_xyz(model.gravity), held_pose.links[k + 1].moved(to_xyz(inertia->com)));
        }
    }
    for (const PlainSpring& spring : plain_springs(model)) {
        const double extension =
            Stretch(spring, held_pose).span() - spring.values[free_length_place];
        sum += spring.values[stiffness_place] * extension * extension / 2;
    }
    return sum;
}

/// A slider-crank far from the origin, whose slider is driven.
const std::string slider = R"(
links:
  crank: {mass: 2, com: [10.1, 20.2], inertia: 0.1}
  rod: {mass: 3, com: [10.9, 20.3], inertia: 0.2}
joints:
  A: {type: revolute, links: [ground, crank], at: [10, 20]}
  B: {type: revolute, links: [crank, rod], at: [10, 20.5]}
  C: {type: revolute, links: [rod, piston], at: [11.2, 20]}
  P: {type: prismatic, links: [ground, piston], at: [11.2, 20], axis: [1, 0]}
gravity: [1, -9]
springs:
  S: {from: {link: crank, at: [9.8, 20.3]}, to: {link: piston, at: C}, stiffness: 50, free_length: 1}
)";

/// A parallelogram whose coupler carries 2 kg, so that k · 0.5 · 0.25 = 2 · 10 · 1 balances it.
const std::string parallelogram = R"(
parameters: {k: 160, h: 0.5}
links:
  coupler: {mass: 2, com: [1, 3], inertia: 1}
joints:
  A: {type: revolute, links: [ground, crank], at: [0, 0]}
  B: {type: revolute, links: [crank, coupler], at: [0.6, 0.8]}
  C: {type: revolute, links: [coupler, rocker], at: [2.6, 0.8]}
  D: {type: revolute, links: [ground, rocker], at: [2, 0]}
gravity: [0, -10]
springs:
  S: {from: {link: ground, at: [0, h]}, to: {link: crank, frame: [A, B], at: [0.25, 0]}, stiffness: k}
)";

GravityBalance gravity_of(const Model& model, bool numeric = false) {
    return classify(model, {.numeric = numeric}).gravity.at(0);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(springs)

BOOST_AUTO_TEST_CASE(the_rssr_ss_designs_have_romeros_torques) {
    const Holding first = held(model_of(example("rssr-ss-i")));
    check_near(figures_of(first, 0, false).size.peak, 1467.818428, 1e-5);
    check_near(figures_of(first, 0, true).size.peak, 1.366694, 1e-5);
    check_near(pose_at(first, {-45}).bare[0], 844.835969, 1e-5);
    check_near(pose_at(first, {0}).sprung[0], -0.528745, 1e-5);
    check_near(pose_at(first, {30}).lengths[0], 5.979424, 1e-5);
    check_near(objective_of(first), 10.6293, 1e-4);
    const Holding second = held(model_of(example("rssr-ss-ii")));
    check_near(figures_of(second, 0, false).size.peak, 698.888031, 1e-5);
    check_near(second.poses[figures_of(second, 0, false).pose].values[0], 75 * one_degree, 1e-12);
    check_near(figures_of(second, 0, true).size.peak, 0.749024, 1e-5);
    check_near(pose_at(second, {-70}).sprung[0], 0.027481, 1e-5);
    check_near(objective_of(second), 16.5813, 1e-4);
}

BOOST_AUTO_TEST_CASE(the_search_beats_them_from_the_published_starts) {
    const std::vector<std::string> names{"k", "l0", "hx", "hy", "hz", "px", "py", "pz"};
    const auto search = [&](const std::string& name, const std::vector<std::string>& start) {
        Assignments values;
        for (std::size_t k = 0; k < names.size(); ++k) values.emplace_back(names[k], start[k]);
        const SpringDesign design =
            best_springs(model_of(example(name), values), default_tolerance);
        // The file is read again, which checks the bounds too.
        const double objective =
            objective_of(held(model_of(write_model(design.model, Format::json))));
        check_near(objective, objective_of(design.after), 1e-7);
        return objective;
    };
    BOOST_TEST(search("rssr-ss-i",
                      {"100", "0.2", "5", "5", "5", "-1.189584", "1.290194", "4.818712"}) <= 0.018);
    BOOST_TEST(search("rssr-ss-ii",
                      {"100", "0.5", "0", "0", "2", "0.301722", "2.575945", "2.244672"}) <= 14.23);
}

BOOST_AUTO_TEST_CASE(the_kuka_arm_keeps_its_torques) {
    const Holding holding = held(model_of(example("kuka")));
    check_near(figures_of(holding, 0, false).size.peak, 8404.9845, 1e-3);
    for (const auto& [shoulder, elbow, first, second] : {std::array{-40.0, 40.0, -497.16, -75.50},
                                                         {0, 0, -538.49, -87.68},
                                                         {40, -10, -140.74, -26.74}}) {
        check_near(pose_at(holding, {shoulder, elbow}).sprung[0], first, 0.5);
        check_near(pose_at(holding, {shoulder, elbow}).sprung[1], second, 0.5);
    }
}

BOOST_AUTO_TEST_CASE(a_torque_is_the_derivative_of_the_energy) {
    Model model = model_of(slider + "workspace: {P: {range: [0.09999, 0.10001], steps: 2}}");
    Model arm = model_of(example("kuka"));
    arm.workspace = {{"O1", {Rational(1, 5), Rational(1, 5)}, 0},
                     {"O2", {Rational(29999, 100000), Rational(30001, 100000)}, 2}};
    for (const Model& each : {model, arm}) {
        const WorkspacePoses workspace = workspace_poses(each, default_tolerance);
        const double slope =
            (energy(each, workspace.poses[2]) - energy(each, workspace.poses[0])) / 2e-5;
        check_near(holding_of(each, workspace).poses[1].sprung.back(), slope,
                   1e-5 * std::abs(slope));
    }
}

BOOST_AUTO_TEST_CASE(the_derivatives_match_finite_differences) {
    for (const char* name : {"rssr-ss-i", "kuka"}) {
        const Model model = model_of(example(name));
        const WorkspacePose held_pose = workspace_poses(model, default_tolerance).poses[7];
        PlainSpring spring = plain_springs(model).back();
        spring.values[stiffness_place] = 3;
        const SpringValues gradient = Stretch(spring, held_pose).gradient(model.planar ? 1 : 0);
        for (std::size_t k = 0; k < gradient.size(); ++k) {
            const auto torque = [&](double change) {
                PlainSpring other = spring;
                other.values.at(k) += change;
                return Stretch(other, held_pose).torque(model.planar ? 1 : 0);
            };
            check_near(gradient.at(k), (torque(1e-5) - torque(-1e-5)) / 2e-5, 1e-6);
        }
    }
}

BOOST_AUTO_TEST_CASE(newton_and_euler_agree_with_virtual_work) {
    const Model model = model_of(slider + "motion: {P: {hold: 0.1}}");
    check_near(Simulator(model).at(0).joints[3].effort, held(model).poses.at(0).sprung[0], 1e-9);
    const Model shared = model_of(slider + "motion: {A: {hold: 0.3}, P: driven}");
    Simulator simulator(shared);
    check_near(simulator.at(0).joints[0].effort, held(shared).poses.at(0).sprung[0], 1e-9);
    check_near(simulator.at(0).joints[3].effort, held(shared).poses.at(0).sprung[1], 1e-9);
    // The lamp's pivot bears the weight, less the pull of 200 N/m over (−0.1, 0.05) m.
    const Model lamp = model_of(example("lamp") + "motion: {A: {hold: 0}}");
    const Sample sample = Simulator(lamp).at(0);
    check_near(sample.joints[0].force[0], 20, 1e-9);
    check_near(sample.joints[0].force[1], 0.7 * 9.81 - 10, 1e-9);
    check_near(sample.shaking_force[0], 0, 1e-12);
}

BOOST_AUTO_TEST_CASE(a_workspace_keeps_its_mode_through_change_points) {
    // One pose is the flat one itself.
    for (const char* range : {"[-170 deg, 170 deg], step: 1 deg", "[-2*atan(4/3), 0], steps: 20"}) {
        const Holding holding =
            held(model_of(parallelogram + "workspace: {A: {range: " + range + "}}"));
        for (const HeldPose& pose : holding.poses) {
            check_near(pose.bare[0], 20 * std::cos(std::atan2(4, 3) + pose.values[0]), 1e-5);
            check_near(pose.sprung[0], 0, 1e-5);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_search_finds_a_planted_spring) {
    Model model = model_of(example("lamp"));
    const auto stiffness = [&] {
        return to_double(best_springs(model, default_tolerance).model.springs[0].stiffness.value);
    };
    check_near(stiffness(), 0.24 * 9.81 / 0.005, 1e-7);
    model.workspace[0].steps = 1000;
    check_near(stiffness(), 470.88, 1e-7);
    model.workspace.clear();
    model.motion.drives = {{"A", Speed{3, 0}}};
    BOOST_TEST(held(model).poses.size() == 360);
    check_near(stiffness(), 470.88, 1e-7);
    model.springs[0].stiffness.bounds = Bounds{10, 300};
    BOOST_TEST(stiffness() == 300);
    BOOST_CHECK_THROW(
        best_springs(model_of(example("rssr-ss-ii"), {{"k", "100"}}), default_tolerance, {2, 1}),
        Undecided);
}

BOOST_AUTO_TEST_CASE(anchors_go_with_their_links) {
    const Matrix quarter_turn{{0, -1, 0, 0}, {1, 0, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    const auto [fixed, carried] =
        moved(model_of(example("lamp")), {quarter_turn}).springs[0].anchors;
    BOOST_TEST(equals({fixed.at[1].value, carried.at[0].value, carried.at[1].value},
                      {"0.05", "0", "0.1"}));
}

BOOST_AUTO_TEST_CASE(gravity_balance_is_met_by_the_planted_spring_only) {
    for (const bool numeric : {false, true}) {
        const GravityBalance balance = gravity_of(model_of(parallelogram), numeric);
        BOOST_TEST(balance.conditions.size() == 2);
        BOOST_TEST((balance.evidence == (numeric ? Evidence::numeric : Evidence::series)));
        BOOST_TEST(present(balance.misses).empty());
        BOOST_TEST(present(gravity_of(model_of(parallelogram, {{"k", "160.001"}}), numeric).misses)
                       .size() == 1);
    }
    const GravityBalance irrational =
        gravity_of(model_of(parallelogram, {{"h", "sqrt(2)"}, {"k", "80/sqrt(2)"}}));
    BOOST_TEST((irrational.evidence == Evidence::numeric && present(irrational.misses).empty()));
    const GravityBalance slack = gravity_of(model_of(slider));
    BOOST_TEST((slack.left_out == std::vector<std::string>{"S"} && !slack.misses));
}

BOOST_AUTO_TEST_CASE(series_and_samples_give_the_same_gravity_conditions) {
    for (const std::string name :
         {"four-bar", "five-bar", "rssr", "spherical-four-bar", "slider-crank"}) {
        Model model = model_of(example("atlas/" + name));
        model.gravity = {1, -9, model.planar ? 0 : 2};
        model.springs = {
            {"S",
             {{{ground, {{{1}, {2}, {0}}}}, {model.links[1].name, {{{3}, {-1}, {0}}}}}},
             {5},
             {0}}};
        const Matrix exact = gravity_of(model).conditions;
        const Matrix sampled = gravity_of(model, true).conditions;
        BOOST_TEST_REQUIRE((!exact.empty() && exact.size() == sampled.size()), name);
        for (std::size_t k = 0; k < exact.size(); ++k)
            BOOST_TEST(squared_gap(exact[k], sampled[k]) < 1e-10, name);
    }
}

BOOST_AUTO_TEST_SUITE_END()
