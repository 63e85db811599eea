#include "algebra/numeric/inequalities.hpp"

#include <boost/test/unit_test.hpp>
#include <random>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"

using namespace poise;

namespace {

std::optional<Substitution> any_point(const Inequalities& system) {
    return point_meeting(system, {"a", "b"}, [](const Substitution&) { return true; });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(inequalities)

BOOST_AUTO_TEST_CASE(a_planted_solution_is_found_and_never_ruled_out) {
    std::mt19937 random(3);
    const auto between = [&](long low, long high) {
        return low + static_cast<long>(random() % static_cast<unsigned long>(high - low + 1));
    };
    for (int round = 0; round < 20; ++round) {
        const Scalar x = symbol("a") - Rational(between(1, 40), 4);
        const Scalar y = symbol("b") - Rational(between(1, 40), 6);
        Inequalities touching;
        Inequalities loose;
        for (int k = 0; k < 3; ++k) {
            Scalar value;
            for (const Scalar& part : {x, y, x * y, x * x}) value += between(-3, 3) * part;
            touching.push_back({value, false});
            loose.push_back({value + Rational(1, 10)});
        }
        BOOST_TEST(conflict_among(touching).empty());
        BOOST_TEST(conflict_among({{-x * x - y * y, false}}).empty());
        const Substitution point = any_point(loose).value_or(Substitution());
        BOOST_TEST_REQUIRE(point.size() == 2);
        for (const Inequality& each : loose)
            BOOST_TEST((sign(substitute(each.value, point)) == Sign::positive), infix(each.value));
    }
}

BOOST_AUTO_TEST_CASE(thin_and_far_regions_and_equations_have_points) {
    const Scalar a = symbol("a");
    const Scalar b = symbol("b");
    const Scalar hair = pow(Scalar(10), -8);
    BOOST_TEST(any_point({{a - 5000}, {5000 + hair - a}}).has_value());
    BOOST_TEST(any_point({{hair - pow(a * a - 2, 2)}, {hair - b}}).has_value());
    BOOST_TEST(any_point({{sqrt(a) - 1000 * b}, {b - 1000}, {sin(b)}}).has_value());
    const auto point = any_point({{pi() - a - b, false}, {a + b - pi(), false}});
    BOOST_TEST((substitute(a + b, point.value_or(Substitution())) == pi()));
}

BOOST_AUTO_TEST_CASE(a_conflict_holds_only_what_it_needs) {
    const Scalar a = symbol("a");
    const Scalar b = symbol("b");
    for (const Inequalities& conflict :
         std::vector<Inequalities>{{{a - b}, {b - a, false}},
                                   {{a - a * a - 1}},
                                   {{-pow(a - 3, 2)}},
                                   {{a * b - a * a - b * b, false}},
                                   {{a * a - 4}, {1 - pow(a, 3)}},
                                   {{a - pi() * b}, {3 * b - a}},
                                   {{a + b - pow(a, 4) - pow(b, 4) - 1}},
                                   {{b * cos(a) - 2 * b}}}) {
        Inequalities system = conflict;
        system.push_back({1000 - a - b});
        BOOST_TEST((conflict_among(system) == conflict), infix(conflict[0].value));
        BOOST_TEST(!any_point(system).has_value());
    }
}

BOOST_AUTO_TEST_SUITE_END()
