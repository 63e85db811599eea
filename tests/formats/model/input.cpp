#include "formats/models.hpp"

using namespace poise;
using namespace poise::test;

namespace {

const std::string one_pivot = "joints:\n  A: {type: revolute, links: [ground, arm], at: [0, 0]}\n";

std::string one_joint(const std::string& keys) {
    return "joints:\n  A: {links: [ground, arm], " + keys + "}\n";
}

std::string with_tensor(const std::string& entries) {
    return spatial_link("{mass: 1, com: A, inertia: [" + entries + "]}");
}

bool mentions(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

std::string warnings_of(const std::string& text) {
    std::string all;
    for (const std::string& warning : read_model(text, "m.yaml", {}).warnings) all += warning;
    return all;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(model_input)

BOOST_AUTO_TEST_CASE(faults_of_the_text) {
    std::string doubling = "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1]\n";
    for (int k = 1; k < 15; ++k) {
        const std::string alias = "*a" + std::to_string(k - 1) + ", ";
        doubling += "a" + std::to_string(k) + ": &a" + std::to_string(k) + " [";
        for (int copy = 0; copy < 8; ++copy) doubling += alias;
        doubling += "1]\n";
    }
    check_refusals({
        {"", "m.yaml: this is empty"},
        {"joints: {A: [", "not valid YAML"},
        {one_pivot + "name: \"open\nmotion: {A: {speed: 1}}\n", "not valid YAML"},
        {one_pivot + "joints: {}", "m.yaml:3: duplicate key \"joints\": it is on line 1"},
        {one_pivot + "---\n" + one_pivot, "m.yaml:3: a second YAML document"},
        {one_pivot + "gravty: [0, 1]", R"(m.yaml:3: unknown key "gravty". Did you mean "gravity")"},
        {one_pivot + "format: 2", "reads format 1"},
        {one_pivot + "name: \"a\\x01b\"", "no control characters"},
        {one_pivot + "name: \xC3\xA9 \xE9z", "not UTF-8, though other characters"},
        {"a: &a [*a]", "its own anchor"},
        {doubling, "aliases expanded"},
        {std::string(1000, '['), "limit on nesting"},
    });
}

BOOST_AUTO_TEST_CASE(utf16_is_read_in_either_byte_order) {
    std::string little;
    std::string big;
    for (const char16_t unit : std::u16string(
             u"\uFEFFname: é€𝛼\r\njoints: {A: {type: fixed, links: [ground, a], at: [0, 0]}}")) {
        const std::string bytes{static_cast<char>(unit >> 8U), static_cast<char>(unit & 0xFFU)};
        big += bytes;
        little.append(bytes.rbegin(), bytes.rend());
    }
    BOOST_TEST(model_of(little).name == "é€𝛼");
    BOOST_TEST(model_of(big).name == "é€𝛼");
}

BOOST_AUTO_TEST_CASE(faults_of_values) {
    check_refusals({
        {planar_link("{mass: 2 mm}"), R"(m.yaml:2: link "arm": mass: "2 mm": wrong unit)"},
        {planar_link("{mass: 1,5}"), "Write decimals with a point"},
        {planar_link("{mass: 1e400}"), "limit on a value's size"},
        {planar_link("{mass: .nan}"), "mass: \".nan\""},
        {planar_link("{mass: weigth}") + "parameters: {weight: 1}", "Did you mean \"weight\"?"},
        {one_pivot + "parameters: {a: b, b: 2*a}", "a and b are given in terms of each other"},
        {one_pivot + "parameters: {pi: 3}", "has a meaning in formulas"},
    });
    check_refused(one_pivot + "parameters: {span: 1}", "Did you mean \"span\"?", {{"spam", "2"}});
}

BOOST_AUTO_TEST_CASE(faults_of_joints) {
    check_refusals({
        {one_joint("type: revolve, at: [0, 0]"), "Did you mean \"revolute\"?"},
        {one_joint("type: prismatic, at: [0, 0], axis: [0, 0]"), "joint \"A\": axis: a zero axis"},
        {one_joint("type: revolute, at: [0, 0, 0]"), "\"axis\" is missing"},
        {one_joint("type: spherical, at: [0, 0]"), "leaves the plane"},
        {one_joint("type: universal, at: [0, 0, 0], axes: [[1, 2, 0], [-2, -4, 0]]"), "parallel"},
        {one_pivot + "gravity: [0, 0, 1]", "the point on line 2 makes the model planar"},
        {one_pivot + "  B: {type: fixed, links: [arm, arm], at: [0, 0]}", "both are \"arm\""},
        {one_pivot + "  B: {type: fixed, links: [p, q], at: [0, 0]}", "not joined to the ground"},
        {one_pivot + "links: {army: {mass: 0}}", "no joint uses this link. Did you mean \"arm\"?"},
        {one_joint("type: revolute, near: [0, 0]"), "\"lengths\" is missing"},
    });
}

BOOST_AUTO_TEST_CASE(faults_of_inertias) {
    check_refusals({
        {planar_link("{mass: -1, com: A, inertia: 0}"), "a mass cannot be negative"},
        {planar_link("{mass: 1, inertia: 0}"), "\"com\" is missing"},
        {planar_link("{mass: 1, com: A}"), "\"inertia\" is missing"},
        {planar_link("{mass: 0, inertia: 1}"), "an inertia but no mass"},
        {planar_link("{mass: 1, com: B, inertia: 24, about: A}"), "central moment -1 is negative"},
        {planar_link("{mass: 1, parts: [{point: A, mass: 1}]}"), "is their sum"},
        {with_tensor("0.2, 0.3, 0.9, 0, 0, 0"), "(0.2 + 0.3 < 0.9)"},
        // Positive definite, and sound on its diagonal.
        {with_tensor("1, 1, 1, 0.6, 0, 0"), "moments 0.4, 1 and 1.6 break the triangle"},
        {with_tensor("1, 1, 2.000000001, 0, 0, 0"), "(1 + 1 < 2.000000001)"},
    });
}

BOOST_AUTO_TEST_CASE(rods_and_plates_are_legal_though_rounded) {
    for (const char* entries :
         {"0, 0, 0, 0, 0, 0", "0, 1, 1, 0, 0, 0", "0.1, 0.7, 0.8000000000000002, 0, 0, 0",
          "0.6666666666666666, 0.6666666666666666, 0.6666666666666666, -0.3333333333333334, "
          "-0.3333333333333334, -0.3333333333333334"}) {
        BOOST_TEST(warnings_of(with_tensor(entries)) == "");
    }
}

BOOST_AUTO_TEST_CASE(faults_of_motions_and_goals) {
    check_refusals({
        {one_pivot + "motion: {B: {speed: 1}}", "unknown joint \"B\""},
        {one_pivot + "motion: {A: {speed: 0}}", "{hold: 0}"},
        {one_pivot + "motion: {A: {speed: 1 m/s}}", "wrong unit"},
        {one_pivot + "motion: {A: {speed: 1, hold: 0}}", "exclude each other"},
        {one_pivot + "motion: {A: {speed: 1, time: 2}}", "unknown key \"time\""},
        {one_pivot + "motion: {A: {sweep: [0, 1], time: 0}}", "must be positive"},
        {one_pivot + "motion: {A: {table: [[0, 0], [1, 0], [1, 1], [2, 0]]}}", "times must rise"},
        {spatial_link("{mass: 0}") + "motion: {B: driven}", "this one is spherical"},
        {one_pivot + "path: {link: arm, point: A, z: {hold: 0}}", "does not move along z"},
        {one_pivot + "counterweights: {arm: {within: 1}}", "\"of\" is missing"},
        {one_pivot + "minimize: {drive: -1}", "cannot be negative"},
    });
}

BOOST_AUTO_TEST_CASE(faults_of_families) {
    const std::string rocker = "family: four-bar\ninput: 3\ncoupler: 1\noutput: 3\n";
    check_refusals({
        {rocker + "base: -4", "m.yaml:5: base=\"-4\": a length cannot be negative"},
        {rocker + "base: 4\nmode: crossed", "m.yaml:6: mode: unknown mode"},
        {rocker + "base: 4\nangle: 180deg", "does not close with the input at 180 degrees"},
        {rocker + "base: 4\nlinks: {crank: {mass: 0}}", "Use input, coupler or output"},
        {rocker + "base: d\nmotion: {E: driven}", "unknown joint \"E\""},
    });
    BOOST_TEST(mentions(read_model(rocker + "base: d", "m", {}).no_model, "depend on \"d\""));
    BOOST_TEST(mentions(read_model(rocker + "base: 9", "m", {}).no_model, "does not move"));
}

BOOST_AUTO_TEST_CASE(likely_slips_draw_warnings) {
    BOOST_TEST(mentions(warnings_of(planar_link("{mass: 1, com: A, inertia: 1e6}")),
                        "200 times the link's size"));
    BOOST_TEST(
        mentions(warnings_of(one_pivot + "  B: {type: revolute, links: [arm, rod], at: [1, 0]}\n"
                                         "  C: {type: revolute, links: [rod, grund], at: [2, 0]}"),
                 "Did you mean \"ground\"?"));
}

BOOST_AUTO_TEST_SUITE_END()
