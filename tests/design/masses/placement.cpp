// A linkage that is moved far away, turned and scaled has the same answers, in its own units.

#include <fmt/core.h>

#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>

#include "design/masses/optimize.hpp"
#include "design/springs/springs.hpp"
#include "formats/models.hpp"
#include "kinematics/assembly/inspection.hpp"

namespace {

using namespace poise;
using namespace poise::test;

/// Its lengths are `scale` times the original's, and it lies `away` times that from the origin.
struct PlacedCopy {
    const char* scale = "1";
    const char* away = "0";
    const char* cosine = "1";
    const char* sine = "0";
    const char* mass = "1";

    double unit() const { return to_double(parse_value(scale)); }
    double kilogram() const { return to_double(parse_value(mass)); }
    std::string towards(double x, double y) const {
        return fmt::format("[L*(({2})*({0}) - ({3})*({1})), L*(({3})*({0}) + ({2})*({1}))]", x, y,
                           cosine, sine);
    }
    std::string at(double x, double y) const {
        return fmt::format(
            "[L*(3*{4} + ({2})*({0}) - ({3})*({1})), L*(({3})*({0}) + ({2})*({1}) - 4*{4})]", x, y,
            cosine, sine, away);
    }
    std::string header() const {
        return fmt::format("parameters: {{L: {}, M: {}}}\ngravity: {}\n", scale, mass,
                           towards(0, -10));
    }
    std::string link(const char* name, double weight, double x, double y) const {
        return fmt::format("  {}: {{mass: {}*M, com: {}, inertia: M*L^2/20}}\n", name, weight,
                           at(x, y));
    }
    std::string pin(const char* name, const char* links, double x, double y) const {
        return fmt::format("  {}: {{type: revolute, links: [{}], at: {}}}\n", name, links,
                           at(x, y));
    }
    std::string four_bar() const {
        return header() + "links:\n" + link("crank", 1, 0.1, 0.2) + link("coupler", 2, 0.6, 0.7) +
               link("rocker", 1.5, 1.1, 0.4) + "joints:\n" + pin("A", "ground, crank", 0, 0) +
               pin("B", "crank, coupler", 0, 0.3) + pin("C", "coupler, rocker", 1.1, 0.9) +
               pin("D", "ground, rocker", 1, 0) + "motion: {A: {speed: 20}}\n";
    }
    std::string rotor() const {
        return header() + "links:\n" + link("arm", 2, 0.01, 0.02) + "joints:\n" +
               pin("A", "ground, arm", 0, 0) + "motion: {A: {speed: 20}}\n";
    }
    /// Driven at its slider, by a force.
    std::string slider() const {
        return header() + "links:\n" + link("crank", 1, 0.1, 0.2) + link("rod", 2, 0.6, 0.2) +
               link("slider", 1, 1, 0) + "joints:\n" + pin("A", "ground, crank", 0, 0) +
               pin("B", "crank, rod", 0, 0.4) + pin("C", "rod, slider", 1, 0) +
               fmt::format("  P: {{type: prismatic, links: [ground, slider], at: {}, axis: {}}}\n",
                           at(1, 0), towards(1, 0)) +
               "motion: {P: {sine: L/5, frequency: 3}}\n";
    }
    std::string about() const { return "moment_about: " + at(0.2, 0.1) + "\n"; }
    Model model(const std::string& text) const {
        std::vector<std::string> notices;
        return with_defaults(model_of(text), {}, default_tolerance, notices);
    }
};

const std::array<PlacedCopy, 3> placed_copies{{{"1e-3", "2e5", "3/5", "4/5", "1e-6"},
                                               {"1e-7", "1e11", "-5/13", "12/13", "1e-15"},
                                               {"1e4", "1e3", "20/29", "-21/29", "1e9"}}};

/// `text` writes a copy's model. Its objective must be a pure number, or in kilograms.
template <class Text>
void check_same_optimum(Text text, bool kilograms = false) {
    const Optimum original = optimize(PlacedCopy().model(text(PlacedCopy())));
    for (const PlacedCopy& copy : placed_copies) {
        const Optimum best = optimize(copy.model(text(copy)));
        const double unit = kilograms ? copy.kilogram() : 1;
        BOOST_TEST_CONTEXT("at the scale " << copy.scale) {
            BOOST_TEST(std::abs(best.objective / unit - original.objective) < 3e-6);
            BOOST_TEST(best.lower_bound / unit <= original.objective);
            BOOST_TEST(std::abs(best.lower_bound / unit - original.lower_bound) < 1e-5);
            BOOST_CHECK_CLOSE(best.added_mass / copy.kilogram(), original.added_mass, 0.1);
            // The design stands where the linkage does.
            Simulator simulator(best.design);
            BOOST_TEST(
                std::abs(loads_of(simulator).shaking_force.rms - best.after.shaking_force.rms) <
                1e-9 * best.before.shaking_force.rms);
            BOOST_TEST(squared_gap(best.design.joints[0].at, best.model.joints[0].at) <
                       1e-20 * copy.unit() * copy.unit());
        }
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(placement)

BOOST_AUTO_TEST_CASE(an_optimum_and_its_bound_are_the_same_anywhere) {
    check_same_optimum([](const PlacedCopy& copy) { return copy.four_bar() + copy.about(); });
    check_same_optimum([](const PlacedCopy& copy) { return copy.rotor() + copy.about(); });
    check_same_optimum([](const PlacedCopy& copy) {
        return copy.slider() + copy.about() +
               "minimize: {drive: 1, shaking_force: 1, shaking_moment: 1}";
    });
}

// The shaking moment is left about the distant origin, where it dwarfs every other load.
BOOST_AUTO_TEST_CASE(so_are_limits_on_drives_and_bearings) {
    check_same_optimum([](const PlacedCopy& copy) {
        return copy.four_bar() +
               "minimize: {shaking_force: 1}\nlimits: {drive: 120 %, peak_bearing: 130 %}";
    });
}

BOOST_AUTO_TEST_CASE(so_are_exact_balance_and_a_layout) {
    check_same_optimum([](const PlacedCopy& copy) { return copy.four_bar() + "balance: force"; },
                       true);
    check_same_optimum([](const PlacedCopy& copy) {
        return copy.four_bar() + copy.about() +
               "layout: {rocker: {frame: [D, C], mass: same, com: [[0, L], 0], within: [L, L/3], "
               "of: [L/3, 0]}}\n"
               "counterweights: {crank: {max_mass: M, within: L/3, of: " +
               copy.at(0.1, 0) + "}}";
    });
}

BOOST_AUTO_TEST_CASE(so_is_a_front) {
    const auto front = [](const PlacedCopy& copy) {
        return pareto_front(copy.model(copy.four_bar() + copy.about()),
                            {{{Criterion::Load::shaking_moment}, {}}}, 4);
    };
    const std::vector<TradeOff> original = front({});
    for (const PlacedCopy& copy : placed_copies) {
        const std::vector<TradeOff> own = front(copy);
        BOOST_TEST_REQUIRE(own.size() == original.size());
        for (std::size_t k = 0; k < own.size(); ++k)
            BOOST_CHECK_CLOSE(own[k].figures[0] / copy.kilogram() / std::pow(copy.unit(), 2),
                              original[k].figures[0], 0.01);
    }
}

BOOST_AUTO_TEST_CASE(so_are_springs_loads_and_assemblies) {
    const auto figures = [](const PlacedCopy& copy) {
        const Model model = model_of(copy.four_bar() + copy.about() +
                                     "springs: {s: {from: {link: ground, at: " + copy.at(0.1, 1) +
                                     "}, to: {link: coupler, at: " + copy.at(0.3, 0.4) +
                                     "}, free_length: {start: L/9, bounds: [0, L]}, stiffness: "
                                     "{start: M, bounds: [0, 900*M]}}}");
        const double force = copy.kilogram() * copy.unit();
        const double torque = force * copy.unit();
        const SpringDesign design = best_springs(model, default_tolerance, {4});
        Simulator simulator(model);
        const Loads loads = loads_of(simulator);
        const Inspection inspection = inspection_of(model);
        return std::array{objective_of(design.after) / torque / torque,
                          loads.shaking_force.peak / force,
                          loads.shaking_moment.rms / torque,
                          loads.joints[0].effort.rms / torque,
                          loads.joints[2].force.rms / force,
                          static_cast<double>(loads.steps),
                          static_cast<double>(inspection.assemblies.modes.size()),
                          present(inspection.inertias[1].two).masses[0].mass / copy.kilogram()};
    };
    const auto original = figures({});
    for (const PlacedCopy& copy : placed_copies) {
        const auto own = figures(copy);
        for (std::size_t k = 0; k < own.size(); ++k)
            BOOST_CHECK_CLOSE(own.at(k), original.at(k), 1e-7);
    }
}

BOOST_AUTO_TEST_SUITE_END()
