#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <nlohmann/json.hpp>
#include <random>

#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/parse.hpp"
#include "render/answer/model_listing.hpp"
#include "render/design/decoupling.hpp"
#include "running.hpp"

using namespace poise;
using namespace poise::arms;
using namespace poise::test;

namespace {

using Numbers = std::vector<double>;

const Numbers angles{0.3, 0.7, -0.4};
const Numbers rates{1, 2, -1.5};

std::string arm_example(const std::string& name) {
    return source_path("examples/arms/" + name + ".yaml");
}

Model model_at(const std::string& path, const Assignments& values = {}) {
    return load_model(path, values).model.value_or(Model());
}

Arm arm_at(const std::string& name, const Assignments& values = {}) {
    return arm_of(model_at(arm_example(name), values), 1e-9);
}

nlohmann::json decoupling_of(const std::string& arguments) {
    return nlohmann::json::parse(output_of("decouple " + arguments + " --format json"));
}

double velocity(const Dynamics& dynamics, std::size_t i, const Numbers& q, const Numbers& w) {
    double sum = 0;
    for (std::size_t j = 0; j < q.size(); ++j) {
        for (std::size_t k = j; k < q.size(); ++k)
            sum += value_at(velocity_term(dynamics.inertia, i, j, k), q) * w[j] * w[k];
    }
    return sum;
}

/// The upper triangle of M, v and g, to six decimals.
void check_state(const Arm& arm, const Numbers& expected) {
    const Dynamics dynamics = dynamics_of(arm);
    Numbers found;
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = i; j < 3; ++j)
            found.push_back(value_at(dynamics.inertia[i][j], angles));
    }
    for (std::size_t i = 0; i < 3; ++i) found.push_back(velocity(dynamics, i, angles, rates));
    for (const Harmonics& g : dynamics.gravity) found.push_back(value_at(g, angles));
    for (std::size_t k = 0; k < expected.size(); ++k)
        BOOST_CHECK_SMALL(found[k] - expected[k], 6e-7);
}

/// A disc that adds only its rotary inertia, as in the paper.
Rotor paper_disc(std::size_t joint, const std::string& ratio, const std::string& inertia) {
    Rotor rotor{"disc", joint - 1, joint, parse_value(ratio), parse_value(inertia)};
    rotor.across = rotor.axial / 2;
    rotor.mass = 1;
    rotor.sense = 1;
    return rotor;
}

void check_design(const Arm& arm, const std::string& ratio, const std::vector<std::string>& k) {
    const Decoupling design = decoupled(arm, {});
    BOOST_CHECK(design.constant && design.weightless);
    BOOST_CHECK(design.arm.rotors.back().ratio == parse_value(ratio));
    for (std::size_t i = 0; i < k.size(); ++i) {
        BOOST_CHECK(!design.measures[i].counterweight);
        BOOST_CHECK(constant_inertia(design, i) == parse_value(k[i]));
    }
}

Arm balanced_spatial_arm() {
    Arm arm = arm_at("spatial-rrr");
    arm.segments[1].inertia.com[0] = parse_value("-0.15");
    arm.segments[2].inertia.com[0] = 0;
    arm.rotors = {paper_disc(2, "1", "0.005"), paper_disc(2, "-2.5", "0.01")};
    return arm;
}

/// `simulate` finds the efforts by other means, at one state of the model in this file.
void check_efforts(const std::string& path, const Arm& arm, const Dynamics& dynamics) {
    Model model = model_at(path);
    model.motion = {};
    Numbers q;
    Numbers w;
    Numbers a;
    for (const Segment& segment : arm.segments) {
        const auto k = std::ssize(q);
        const Instant state{Rational(3 - k, 10), Rational(2 * k - 3, 2), 2 + k};
        model.motion.drives.push_back({segment.joint, state});
        q.push_back(segment.angle + to_double(state.at));
        w.push_back(to_double(state.rate));
        a.push_back(to_double(state.acceleration));
    }
    const TemporaryFolder folder;
    const auto loads = nlohmann::json::parse(output_of(
        "simulate --format json " + folder.write("arm.yaml", write_model(model, Format::text))));
    for (std::size_t i = 0; i < q.size(); ++i) {
        double effort = velocity(dynamics, i, q, w) + value_at(dynamics.gravity[i], q);
        for (std::size_t j = 0; j < q.size(); ++j)
            effort += value_at(dynamics.inertia[i][j], q) * a[j];
        BOOST_CHECK_CLOSE(loads["drives"][arm.segments[i].joint]["peak"].get<double>(),
                          std::abs(effort), 1e-5);
    }
}

/// The equations and the design against `simulate`, and the conditions against the design.
Decoupling check_arm(const std::string& path) {
    const Arm arm = arm_of(model_at(path), 1e-9);
    check_efforts(path, arm, dynamics_of(arm));
    Decoupling design = decoupled(arm, {});
    const TemporaryFolder folder;
    output_of("decouple " + path + " -o " + folder.path("design.yaml"));
    check_efforts(folder.path("design.yaml"), arm, design.dynamics);
    BOOST_CHECK(!decoupled(arm_of(model_at(folder.path("design.yaml")), 1e-9), {}).changed);
    const Requirements requirements = requirements_of(arm, design);
    Substitution values;
    for (const auto& [name, value] : requirements.after) values[name] = value;
    for (std::size_t i = 0; design.constant && i < arm.segments.size(); ++i) {
        BOOST_CHECK(constant_inertia(design, i) == substitute(requirements.inertias[i], values));
        for (const Demand& demand : requirements.demands[i])
            BOOST_CHECK(substitute(demand.value / demand.divisor, values) ==
                        values[demand.unknown]);
    }
    return design;
}

/// With a joint of each of these types, R or P, in general position. One is written backwards.
std::string random_arm(const std::string& types, unsigned seed) {
    std::mt19937 random(seed);
    const auto point = [&] {
        std::string text = "[";
        for (int k = 0; k < 3; ++k)
            text.append(std::to_string(static_cast<int>(random() % 90) - 40)).append(".5/100, ");
        return text + "]";
    };
    std::ostringstream links;
    std::ostringstream joints;
    for (std::size_t k = 0; k < types.size(); ++k) {
        std::array<std::string, 2> pair{k == 0 ? ground : indexed("link", k - 1),
                                        indexed("link", k)};
        links << "  " << pair[1] << ": {mass: 2, com: " << point()
              << ", inertia: [0.05, 0.04, 0.06, 0.003, -0.002, 0.004]}\n";
        if (k == 1) std::swap(pair[0], pair[1]);
        joints << "  J" << k << ": {type: " << (types[k] == 'R' ? "revolute" : "prismatic")
               << ", links: [" << pair[0] << ", " << pair[1] << "], at: " << point()
               << ", axis: " << point() << "}\n";
    }
    return "gravity: [0, 0, -9.81]\nlinks:\n" + links.str() + "joints:\n" + joints.str();
}

/// The planar example, with one piece of its text replaced.
std::string altered(const TemporaryFolder& folder, const std::string& from, const std::string& to) {
    std::string text = contents(arm_example("planar-rrr"));
    return folder.write("arm.yaml", text.replace(text.find(from), from.size(), to));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(decouple)

BOOST_AUTO_TEST_CASE(the_three_arms_have_the_equations_of_lagrange) {
    check_state(arm_at("planar-rrr"),
                {1.833815, 0.592039, 0.095845, 0.370264, 0.057632, 0.03, -1.330531, 0.087576,
                 -0.093322, 26.482316, 3.989874, 0.809654});
    check_state(arm_at("spatial-rrr"), {1.476519, 0, 0, 0.370264, 0.057632, 0.03, -0.713727,
                                        0.150691, -0.025305, 0, 5.439046, 0.937185});
    check_state(
        arm_at("scara", {{"gy", "-9.81"}, {"gz", "0"}}),
        {1.692124, 0.488562, 0, 0.305, 0, 1, -1.236898, 0.154612, 0, 25.672662, 3.180219, 0});
}

BOOST_AUTO_TEST_CASE(given_discs_get_their_ratios) {
    check_design(arm_at("planar-rrr-discs"), "-4", {"1.42", "1.6", "0.12"});
    Arm spatial = balanced_spatial_arm();
    spatial.rotors.back().ratio = -1;
    check_design(spatial, "-2.5", {"0.9875", "0.32", "0.0875"});
    Arm scara = arm_at("scara", {{"gy", "-9.81"}, {"gz", "0"}});
    scara.segments[0].inertia.com[0] = parse_value("-0.2");
    scara.segments[1].inertia.com[0] = parse_value("-0.15");
    scara.rotors = {paper_disc(1, "1", "0.005"), paper_disc(1, "-1", "0.08")};
    check_design(scara, "-3.875", {"1.41", "1.51125", "1"});
    scara.segments[1].inertia.com[0] = 0;
    scara.segments[2].offset[0] = 0;
    check_design(scara, "-2.1875", {"1.275", "0.5578125", "1"});
}

BOOST_AUTO_TEST_CASE(the_published_equation_37_does_not_decouple) {
    Arm arm = balanced_spatial_arm();
    BOOST_CHECK(!decoupled(arm, {}).changed);
    arm.segments[1].inertia.tensor[0][0] = parse_value("0.05");
    arm.segments[2].inertia.tensor[0][0] = parse_value("0.15");
    check_state(arm, {0.943263, 0, 0, 0.32, 0, 0.0875, -0.227958, 0.028404, -0.038113});
    BOOST_CHECK(decoupled(arm, {}).changed);
}

BOOST_AUTO_TEST_CASE(formulas_are_tidy) {
    const auto planar = decoupling_of(arm_example("planar-rrr"));
    BOOST_CHECK(planar["equations"]["M_23"] == "Jz_3 + c_3^2*m_3 + c_3*l_2*m_3*cos(q_3)");
    BOOST_CHECK(planar["equations"]["g_3"] == "c_3*g_0*m_3*cos(q_1 + q_2 + q_3)");
    BOOST_CHECK(planar["joints"][0]["conditions"][0] == "c_1 = -l_1*(m_2 + m_3)/m_1");
    BOOST_CHECK(decoupling_of(arm_example("planar-rrr") + " --numeric")["equations"]["M_33"] ==
                "3/100");
    const auto spatial = decoupling_of(arm_example("spatial-rrr"));
    BOOST_CHECK(spatial["joints"][1]["conditions"][1] ==
                "Jx_2 = Jy_2 + l_2^2*m_3 + l_2^2*m_3^2/m_2");
    BOOST_CHECK(spatial["joints"][2]["conditions"][1] == "Jx_3 = Jy_3");
    BOOST_CHECK(spatial["existence"][0]["when"] == "Jz_2 >= l_2^2*m_3 + l_2^2*m_3^2/m_2");
    BOOST_CHECK_CLOSE(spatial["existence"][0]["least"].get<double>(), 0.135, 1e-10);
    BOOST_CHECK(spatial["existence"][0]["met"] == true);
    BOOST_CHECK(contains(output_of("decouple --format latex " + arm_example("scara")), "\\cos("));
}

BOOST_AUTO_TEST_CASE(a_file_may_leave_names_undefined) {
    const TemporaryFolder folder;
    const auto open = decoupling_of(altered(folder, "mass: 2, com: [l1 + c2, 0], inertia: 0.15",
                                            "mass: m, com: [l1 + d/2, 0], inertia: m*d^2/12"));
    BOOST_CHECK(open["equations"] == decoupling_of(arm_example("planar-rrr"))["equations"]);
    BOOST_CHECK(open["given"]["m_2"] == "m" && open["given"]["c_2"] == "d/2");
    BOOST_CHECK(open["given"]["Jz_2"] == "d^2*m/12" && !open.contains("design"));
    BOOST_CHECK(decoupling_of(folder.path("arm.yaml") + " m=2 d=0.3")["given"]["Jz_2"] == "3/200");
    BOOST_CHECK(run("decouple -o - " + folder.path("arm.yaml")).status == cli::bad_input);
}

BOOST_AUTO_TEST_CASE(simulate_confirms_the_examples) {
    for (const char* name :
         {"planar-rrr", "planar-rrr-discs", "spatial-rrr", "four-joint", "six-joint"}) {
        BOOST_TEST_CONTEXT(name) {
            const Decoupling design = check_arm(arm_example(name));
            BOOST_CHECK(design.constant && design.weightless && design.arm.slack == 0);
        }
    }
}

BOOST_AUTO_TEST_CASE(simulate_confirms_arms_with_skew_axes) {
    const TemporaryFolder folder;
    unsigned seed = 0;
    for (const std::string types : {"R", "RR", "RRRR", "PRR", "RPR", "PP"}) {
        BOOST_TEST_CONTEXT(types) {
            const Decoupling design =
                check_arm(folder.write("arm.yaml", random_arm(types, ++seed)));
            BOOST_CHECK_EQUAL(design.constant, types.find('P', 1) == std::string::npos);
            BOOST_CHECK_EQUAL(design.obstacles.empty(), !contains(types, "P"));
        }
    }
}

BOOST_AUTO_TEST_CASE(an_upright_slider_keeps_its_weight) {
    check_arm(arm_example("scara"));
    const auto scara = decoupling_of(arm_example("scara"));
    BOOST_CHECK(scara["verdict"] == "weight remains");
    BOOST_CHECK(scara["remaining"].dump() == R"({"g_3":"981/100"})");
    BOOST_CHECK(scara["joints"][0]["conditions"].empty());
}

BOOST_AUTO_TEST_CASE(the_user_may_place_discs_and_limit_counterweights) {
    const TemporaryFolder folder;
    const Decoupling placed = check_arm(altered(
        folder, "gravity", "rotors: {own: {on: upper, at: [-0.1, 0], follows: {B: -6}}}\ngravity"));
    BOOST_CHECK(placed.constant && placed.measures[1].counter_rotor == 0U);
    BOOST_CHECK(placed.arm.rotors[0].ratio == -6);
    const auto fixed =
        decoupling_of(altered(folder, "inertia: 0.02", "inertia: 0.02, fixed: true"));
    BOOST_CHECK(fixed["verdict"] == "coupled" && contains(fixed["obstacles"].dump(), "fixed"));
    const auto near = decoupling_of(arm_example("planar-rrr") + " --within 50mm");
    BOOST_CHECK(near["joints"][2]["counterweight"]["mass"] == 2);
    BOOST_CHECK(check_arm(altered(folder, "gravity", "hold: [B]\ngravity")).constant);
    BOOST_CHECK(check_arm(altered(folder, "[upper, fore]", "[fore, upper]")).constant);
}

BOOST_AUTO_TEST_CASE(what_is_no_arm_gets_a_remedy) {
    const TemporaryFolder folder;
    const auto refused = [](const std::string& path, const std::string& words) {
        const Outcome outcome = run("decouple " + path);
        BOOST_CHECK_MESSAGE(outcome.status == cli::bad_input && contains(outcome.err, words),
                            outcome.err);
    };
    refused(source_path("examples/four-bar.yaml"), "Remove a joint of the loop");
    refused(altered(folder, "  fore: ", "#"), "\"fore\": it has no mass");
    refused(altered(folder, "hand:  {", "hand: {mass: 0} #"), "\"hand\": it has no mass");
    refused(altered(folder, "[fore, hand]", "[upper, hand]"), "branches off");
    refused(altered(folder, "gravity", "gears: {C: {B: 2}}\ngravity"), "not symmetric");
    refused(arm_example("scara") + " --within 0", "give a length");
}

BOOST_AUTO_TEST_CASE(symbols_may_stand_for_an_inertia_about_a_joint_or_in_a_formula) {
    const TemporaryFolder folder;
    const std::string text =
        output_of("decouple " +
                  folder.write("a.yaml",
                               "links:\n  a: {mass: M - m, com: [c, 0], inertia: I, about: A}\n"
                               "  b: {mass: rho*pi*l, com: [l + d, 0], inertia: K, about: B}\n"
                               "joints:\n  A: {type: revolute, links: [ground, a], at: [0, 0]}\n"
                               "  B: {type: revolute, links: [a, b], at: [l, 0]}\n"));
    BOOST_TEST(contains(text, "pi*l*rho"), text);
}

BOOST_AUTO_TEST_CASE(a_slider_s_offset_is_named_as_a_cause) {
    const TemporaryFolder folder;
    for (const std::string offset : {"0", "0.2"}) {
        const std::string file = folder.write(
            "a.yaml",
            fmt::format("links: {{arm: {{mass: 2, com: [0, 0], inertia: 1}}, ram: {{mass: 1, com: "
                        "[1, {}], inertia: 1}}}}\n"
                        "joints:\n  A: {{type: revolute, links: [ground, arm], at: [0, 0]}}\n"
                        "  B: {{type: prismatic, links: [arm, ram], at: [1, 0], axis: [1, 0]}}\n",
                        offset));
        BOOST_TEST(contains(output_of("decouple " + file + " --format json"), "past the axis") ==
                   (offset != "0"));
    }
}

BOOST_AUTO_TEST_SUITE_END()
