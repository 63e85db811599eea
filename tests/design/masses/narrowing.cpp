// Geared shafts take any mass, and every narrowing of the search is told.

#include "design/masses/narrowing.hpp"

#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <nlohmann/json.hpp>
#include <numbers>

#include "base/files.hpp"
#include "formats/models.hpp"
#include "render/design/optimum.hpp"

namespace {

using namespace poise;
using namespace poise::test;

Optimum best_of(const std::string& text) {
    std::vector<std::string> notices;
    return optimize(with_defaults(model_of(text), {}, default_tolerance, notices));
}

std::string source_text(const std::string& name) { return read_file(POISE_SOURCE_DIR "/" + name); }

/// As in "left_out rod", for each entry of the JSON answer.
std::vector<std::string> told_in(const std::string& answer) {
    const auto parsed = nlohmann::json::parse(answer);
    std::vector<std::string> told;
    for (const auto& each : parsed.at("narrowed")) {
        told.push_back(each.at("kind").get<std::string>() + " " + each.value("link", "") +
                       (each.value("reached", false) ? " reached" : ""));
    }
    return told;
}

void check_told(const std::string& text, const std::vector<std::string>& expected) {
    const Optimum best = best_of(text);
    BOOST_TEST(told_in(write_optimum(best, Format::json)) == expected,
               boost::test_tools::per_element());
    BOOST_TEST((write_optimum(best, Format::text).find("narrowed") == std::string::npos) ==
               expected.empty());
}

/// The amplitude of one order of the piston's travel, in the engine with balance shafts.
double piston_order(int order) {
    constexpr int steps = 256;
    double sum = 0;
    for (int k = 0; k < steps; ++k) {
        const double angle = 2 * std::numbers::pi * k / steps;
        sum +=
            std::cos(order * angle) *
            (0.04 * std::cos(angle) + std::sqrt(0.14 * 0.14 - std::pow(0.04 * std::sin(angle), 2)));
    }
    return 2 * sum / steps;
}

const std::string lone_arm =
    "links: {arm: {mass: 2, com: [0.3, 0], inertia: 0.1}}\n"
    "joints: {A: {type: revolute, links: [ground, arm], at: [0, 0]}}\nmotion: {A: {speed: 10}}\n";

}  // namespace

BOOST_AUTO_TEST_SUITE(narrowing)

BOOST_AUTO_TEST_CASE(balance_shafts_cancel_the_first_two_orders) {
    const Optimum best = best_of(source_text("tests/data/balance-shafts.yaml"));
    BOOST_CHECK_CLOSE(best.objective, 0.0016284, 0.01);
    BOOST_TEST(best.lower_bound <= best.objective);
    // The piston and a quarter of the rod go to and fro. Each shaft cancels half of its order.
    const auto links = nlohmann::json::parse(write_optimum(best, Format::json)).at("links");
    for (const auto& [shaft, order] : {std::pair("back", 1), {"upper", 2}, {"lower", 2}}) {
        const auto& unbalance = links.at(shaft).at("unbalance");
        BOOST_CHECK_CLOSE(unbalance.at("kg_m").get<double>(), 0.525 * piston_order(order) / 2,
                          0.01);
        BOOST_CHECK_CLOSE(std::abs(unbalance.at("degrees").get<double>()), 180, 0.01);
    }
    BOOST_TEST(best.notices.empty());
    BOOST_TEST(write_optimum(best, Format::text).find("Unbalance (kg m)") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_shaft_s_mass_may_lie_at_the_full_radius_in_space_too) {
    const Optimum best = best_of(
        "links: {arm: {mass: 2, com: [0.03, 0.04, 0], inertia: [0.1, 0.1, 0.1, 0, 0, 0]}}\n"
        "joints: {A: {type: revolute, links: [ground, arm], at: [0, 0, 0], axis: [0, 0, 1]}}\n"
        "rotors: {shaft: {at: [1, 0, 0], axis: [0, 0, 1], follows: {A: 1}}}\n"
        "motion: {A: {speed: 10}}\nbalance: force\n"
        "counterweights: {shaft: {within: 0.2, of: shaft}}\n");
    BOOST_CHECK_CLOSE(best.added_mass, 2 * 0.05 / 0.2, 1e-4);
    BOOST_CHECK_CLOSE(present(best.links[0].unbalance).amount, 0.1, 1e-4);
}

BOOST_AUTO_TEST_CASE(a_shaft_that_ends_part_of_the_way_round_is_noted) {
    const std::string model =
        lone_arm +
        "rotors: {cam: {at: [1, 0], follows: {A: 0.5}}}\nminimize: {shaking_force: 1}\n"
        "counterweights: {cam: {within: 0.2, of: cam, max_mass: 1}}\n";
    const std::vector<std::string> notices = best_of(model).notices;
    BOOST_TEST_REQUIRE(notices.size() == 1);
    BOOST_TEST(notices[0].find("cam makes 0.5 turns") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(each_narrowing_stands_beside_the_optimum) {
    check_told(lone_arm + "counterweights: {arm: {within: 1, of: A, max_mass: 1}}", {});
    check_told(lone_arm + "counterweights: {arm: {within: 1, of: A}}", {"cap arm"});
    check_told(lone_arm, {"default_within arm reached", "default_max_mass arm"});
    check_told(source_text("tests/data/balance-shafts.yaml"), {"left_out rod", "left_out piston"});
    check_told(source_text("examples/rssr-counterweights.yaml"), {"symmetric coupler"});
    check_told(lone_arm +
                   "counterweights: {arm: {within: 1, of: A, max_mass: 1}}\n"
                   "springs: {s: {from: {link: ground, at: [0, 1]}, to: {link: arm, at: [0.3, 0]}, "
                   " stiffness: {start: 1, bounds: [0, 9]}}}",
               {"springs_kept "});
    const Optimum flat =
        best_of(source_text("tests/data/mechanisms/flat-parallelogram.yaml") +
                "links: {coupler: {parts: [{rod: [B, C], mass: 1}]}}\nbalance: force\n");
    BOOST_TEST((flat.narrowed.back().kind == Narrowing::Kind::every_mode));
}

BOOST_AUTO_TEST_CASE(a_front_tells_of_them_too) {
    std::vector<std::string> notices;
    const Model model = with_defaults(model_of(lone_arm), {}, default_tolerance, notices);
    const std::array<Criterion, 2> criteria{{{Criterion::Load::shaking_force}, {}}};
    const std::vector<std::string> expected{"default_within arm reached", "default_max_mass arm"};
    BOOST_TEST(told_in(write_front(model, criteria, pareto_front(model, criteria, 3),
                                   Format::json)) == expected,
               boost::test_tools::per_element());
}

BOOST_AUTO_TEST_SUITE_END()
