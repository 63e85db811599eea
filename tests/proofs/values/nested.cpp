// Functions within functions, held against floating point.

#include <fmt/core.h>

#include <cmath>
#include <random>

#include "proofs/certificates.hpp"

using namespace certificates;

namespace {

struct Nested {
    std::string text;
    double value = 0;
};

Nested random_nested(std::mt19937& random, int depth) {
    if (depth == 0) {
        const std::vector<Nested> atoms{
            {"pi", std::acos(-1.0)}, {"2", 2}, {"(1/3)", 1.0 / 3}, {"sqrt(5)", std::sqrt(5.0)}};
        return atoms[random() % atoms.size()];
    }
    const Nested x = random_nested(random, depth - 1);
    const auto choice = random() % 9;
    if (choice < 2) return {"(-" + x.text + ")", -x.value};
    if (choice < 4) return {"atan(" + x.text + ")", std::atan(x.value)};
    if (choice < 6)
        return {(x.value < 0 ? "sqrt(-" : "sqrt(") + x.text + ")", std::sqrt(std::abs(x.value))};
    if (choice == 6) return {"cos(" + x.text + ")", std::cos(x.value)};
    const Nested y = random_nested(random, depth / 2);
    if (choice == 7 || std::abs(y.value) < 1e-3)
        return {"(" + x.text + "*" + y.text + " + 1/7)", x.value * y.value + 1.0 / 7};
    return {"(" + x.text + "/" + y.text + ")", x.value / y.value};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(nested_values)

BOOST_AUTO_TEST_CASE(a_root_may_hold_the_arctangent_of_a_negative_value) {
    for (const char* text : {"3+sqrt(-atan(-pi))", "sqrt(atan(-pi)*atan(-sqrt(2)))",
                             "sqrt(-1/atan(atan(-pi)))", "1 + 0*sqrt(-atan(-x))"}) {
        BOOST_TEST_INFO(text);
        BOOST_TEST(accepted(rotor("four-bar", {text, "1", "1", "9"}, 0)));
    }
}

BOOST_AUTO_TEST_CASE(a_value_that_is_nowhere_defined_is_rejected) {
    for (const char* text :
         {"atan(sqrt((1 - x)/(x - 1)))", "1/(sqrt((x - 1)^2) - x + 1)/(sqrt((x - 1)^2) + x - 1)"}) {
        BOOST_TEST_INFO(text);
        BOOST_TEST(rejected(rotor("four-bar", {text, "1", "1", "9"}, 0), "must be"));
    }
}

BOOST_AUTO_TEST_CASE(random_values_are_those_of_floating_point) {
    std::mt19937 random(4);
    for (int round = 0; round < 300; ++round) {
        const Nested x = random_nested(random, 5);
        // The triangle closes exactly if the excess lies between 0 and 2.
        const std::string excess =
            fmt::format("{}*10^6 - ({})", x.text, std::llround(x.value * 1e6) - 1);
        BOOST_TEST_INFO(x.text);
        BOOST_TEST(accepted(rotor("four-bar", {excess, "1", "1", "0"}, 2)));
    }
}

BOOST_AUTO_TEST_SUITE_END()
