// Gears and rotors: their verdicts, held against their simulated loads.

#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

namespace {

JointLoads loads_at(const Model& model, const std::string& joint) {
    const auto found = std::ranges::find(model.joints, joint, &Joint::name);
    return simulated(model).joints.at(static_cast<std::size_t>(found - model.joints.begin()));
}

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
    const Model model = model_of(
        "links: {arm: {mass: 1, com: A, inertia: 0.3}, rack: {mass: 4, com: P, inertia: 0}}\n"
        "joints:\n  A: {type: revolute, links: [ground, arm], at: [0, 0]}\n"
        "  P: {type: prismatic, links: [ground, rack], at: [2, 0], axis: [3, 0]}\n"
        "rotors: {disc: {at: [0, 1], follows: {A: -3}, mass: 2, inertia: 0.1}}\n"
        "gears: {P: {A: 500 mm/rad}}\nmotion: {A: {at: 0.2, rate: 1, acceleration: 2}}\n");
    BOOST_CHECK_CLOSE(loads_at(model, "A").effort.peak, 2 * (0.3 + 9 * 0.1 + 4 * 0.25), 1e-9);
    BOOST_TEST(loads_at(model, "P").force.peak < 1e-12);
    BOOST_CHECK_CLOSE(simulated(model).shaking_force.peak, 4.0, 1e-9);
    BOOST_TEST(simulated(model).shaking_moment.peak < 1e-12);
    BOOST_TEST(survey(model).mobility == 1);
    const Balance exact = first_mode(model).dynamic;
    BOOST_TEST(to_string(exact.evidence) == "series");
    BOOST_TEST(exact.conditions.size() ==
               first_mode(model, {.numeric = true}).dynamic.conditions.size());
}

BOOST_AUTO_TEST_CASE(a_fast_rotor_counts_as_inertia_on_its_crank) {
    const std::string text = source_text("tests/data/loads/four-bar.yaml");
    const auto drive = [&](const std::string& more, const char* joint) {
        return loads_at(model_of(text.substr(0, text.find("motion:")) + more), joint).effort.peak;
    };
    const std::string motion = "motion: {A: {at: 3, rate: 1, acceleration: 2}}";
    const std::string motor = "rotors: {M: {at: A, follows: {A: 2000}, mass: 1, inertia: 1e-5}}\n";
    const double geared = drive(motor + motion, "A");
    BOOST_CHECK_CLOSE(geared - drive(motion, "A"), 2 * 40.0, 1e-6);
    BOOST_CHECK_CLOSE(
        2000 * drive(motor + "motion: {M: {at: 6000, rate: 2000, acceleration: 4000}}", "M"),
        geared, 1e-6);
}

BOOST_AUTO_TEST_CASE(a_geared_pantograph_is_balanced_in_both_published_ways) {
    const Assignments second_way{{"ratio", "2"}, {"outer", "0"},  {"inner", "-0.1"},
                                 {"short", "2"}, {"i1", "0.259"}, {"i2", "0.099"}};
    for (const auto& [values, balanced] :
         {std::pair(Assignments(), true),
          {Assignments{{"i2", "0.011"}}, false},
          {second_way, true},
          {Assignments{{"ratio", "2"}, {"i1", "0.1114"}}, false}}) {
        BOOST_TEST_INFO_SCOPE(values.size() << " values given");
        const Model model = example_model("geared-pantograph", values);
        const Mode mode = first_mode(model);
        BOOST_TEST(mode.mobility == 1);
        BOOST_TEST(is_satisfied(mode.force));
        BOOST_TEST(to_string(mode.dynamic.verdict) == "possible");
        BOOST_TEST(is_satisfied(mode.dynamic) == balanced);
        BOOST_TEST((simulated(model).shaking_moment.peak < 1e-10) == balanced);
    }
}

// The published equation 6.29 has X + Y = 0, which these masses miss by 1.2.
BOOST_AUTO_TEST_CASE(a_mirror_symmetric_linkage_is_balanced_in_mirror_motion) {
    const Model model = model_of(mirrored("0.1"));
    BOOST_TEST(is_satisfied(first_mode(model).dynamic));
    BOOST_TEST(simulated(model).shaking_moment.peak < 1e-10);
    BOOST_TEST(!is_satisfied(first_mode(model_of(mirrored("0.11"))).dynamic));
}

BOOST_AUTO_TEST_CASE(two_discs_make_a_four_bar_reactionless) {
    const Balance dynamic = first_mode(example_model("counter-rotating")).dynamic;
    BOOST_TEST(to_string(dynamic.verdict) == "possible");
    const Model& design = dynamic.design.value().model;
    BOOST_TEST(simulated(design).shaking_moment.peak < 1e-9 * loads_at(design, "A").effort.peak);
}

BOOST_AUTO_TEST_SUITE_END()
