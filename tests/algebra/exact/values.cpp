#include <algorithm>
#include <cmath>
#include <limits>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/vanishes.hpp"
#include "algebra/samples.hpp"
#include "base/errors.hpp"

using namespace poise;

namespace {

template <class T>
void check_field_laws(const T& x, const T& y, const T& z) {
    BOOST_CHECK_EQUAL((x + y) + z, x + (y + z));
    BOOST_CHECK_EQUAL((x * y) * z, z * (y * x));
    BOOST_CHECK_EQUAL(x * (y - z), x * y + -(x * z));
    if (y == 0) return;
    BOOST_CHECK_EQUAL(x / y * y, x);
    BOOST_CHECK_EQUAL(pow(y, 3) * pow(y, -2), y);
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(rationals, Samples)

BOOST_AUTO_TEST_CASE(form_an_ordered_field_at_any_size) {
    for (long k = 0; k < rounds; ++k) {
        const Rational x = fraction() * pow(Rational(7, 3), k);
        const Rational y = fraction();
        check_field_laws(x, y, fraction());
        BOOST_CHECK_EQUAL(x < y, (x - y).sign() < 0);
        BOOST_CHECK(x.floor().is_integer() && x.floor() <= x && x < x.floor() + 1);
        BOOST_CHECK_EQUAL(x.numerator() / x.denominator(), x);
        BOOST_CHECK_EQUAL(gcd(x.numerator(), x.denominator()), 1);
        BOOST_CHECK(exact_root(x * x) == abs(x));
        BOOST_CHECK(x == 0 || !exact_root(2 * x * x));
    }
}

BOOST_AUTO_TEST_CASE(convert_exactly) {
    for (const double x : {0.0, 0.1, -1e300, 5e-324, std::numeric_limits<double>::max()}) {
        BOOST_CHECK_EQUAL(Rational::from_double(x).to_double(), x);
    }
    BOOST_CHECK_EQUAL(Rational(1, 10).to_double(), 0.1);
    BOOST_CHECK_EQUAL(Rational(6, -4).to_string(), "-3/2");
    BOOST_CHECK_EQUAL(Rational::from_digits("18446744073709551616"), pow(Rational(2), 64));
    BOOST_CHECK_EQUAL(Rational(3, 256).bits(), 9);
    BOOST_CHECK(Rational(-7).to_long() == -7);
    BOOST_CHECK(!pow(Rational(2), 63).to_long() && !Rational(1, 2).to_long());
}

BOOST_AUTO_TEST_CASE(throw_where_there_is_no_value) {
    BOOST_CHECK_THROW(Rational(1, 0), std::domain_error);
    BOOST_CHECK_THROW(pow(Rational(0), -1), std::domain_error);
    BOOST_CHECK_THROW(Rational::from_double(std::nan("")), std::domain_error);
    BOOST_CHECK_THROW(Rational::from_digits("1x"), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(the_simplest_between_two_is_the_one_that_a_search_finds) {
    for (int k = 0; k < rounds; ++k) {
        const Rational low = fraction();
        const Rational high = low + positive() / 100;
        long below = 1;
        while ((high * below).floor() < low * below) ++below;
        const Rational found = simplest_between(low, high);
        BOOST_CHECK(low <= found && found <= high);
        BOOST_CHECK_EQUAL(found.denominator(), below);
    }
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(scalars, Samples)

BOOST_AUTO_TEST_CASE(form_a_field_that_substitution_respects) {
    for (int k = 0; k < rounds; ++k) {
        const Scalar x = quotient();
        const Scalar y = quotient();
        check_field_laws(x, y, symbol("c") + pi());
        for (const Substitution& at : {positive_point(), Substitution{{"a", 2}, {"b", k}},
                                       Substitution{{"a", symbol("b")}, {"b", symbol("a")}}}) {
            BOOST_CHECK_EQUAL(substitute(x * y + x, at),
                              substitute(x, at) * (substitute(y, at) + 1));
        }
        BOOST_CHECK(share_variables({x, 3, pi(), y}) == Row({x, 3, pi(), y}));
    }
    BOOST_CHECK((symbol("a") / symbol("a")).is_rational());
    BOOST_CHECK_THROW(symbol("a") / 0, std::domain_error);
}

BOOST_AUTO_TEST_CASE(substitution_reaches_into_functions_and_stops_at_poles) {
    BOOST_CHECK_EQUAL(substitute(value("sqrt(a + 1) + sin(b)"), {{"a", 8}, {"b", pi() / 2}}), 4);
    BOOST_CHECK(symbols(value("z*sin(a + sqrt(b))")) == std::vector<std::string>({"a", "b", "z"}));
    BOOST_CHECK_THROW(substitute(value("1/(a - 1)"), {{"a", 1}}), std::domain_error);
    BOOST_CHECK_THROW(substitute(value("1/a"), {{"a", hidden_zero()}}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(parts_add_up_to_the_whole) {
    for (int k = 0; k < rounds; ++k) {
        const Scalar x = quotient();
        BOOST_CHECK_EQUAL(numerator(x) / denominator(x), x);
        Scalar sum;
        for (const Term& term : terms(numerator(x))) sum += to_scalar(term);
        BOOST_CHECK_EQUAL(sum, numerator(x));
        Scalar rest = x;
        long power = 0;
        for (const Scalar& part : coefficients(x, "a")) rest -= part * pow(symbol("a"), power++);
        BOOST_CHECK_EQUAL(rest, 0);
    }
}

BOOST_AUTO_TEST_CASE(planted_factors_are_found) {
    const Scalar planted = value("a*b - 2*c");
    for (int k = 0; k < rounds; ++k) {
        const Scalar x = polynomial();
        BOOST_CHECK(exact_quotient(x * planted, planted) == x);
        BOOST_CHECK(!exact_quotient(x * planted + 1, planted));
        BOOST_CHECK_EQUAL(gcd(x * planted, (x + 1) * planted), planted);
        BOOST_CHECK_EQUAL(std::ranges::count(irreducible_factors(x * planted), planted), 1);
        const Scalar whole = -x / (3 * planted * planted);
        const Factorization parts = factorization(whole);
        Scalar rebuilt = parts.number;
        for (const auto& [factor, power] : parts.powers) rebuilt *= pow(factor, power);
        BOOST_CHECK_EQUAL(rebuilt, whole);
        const Row simplest{0, planted, x};
        BOOST_CHECK(primitive(scaled(simplest, whole)) == simplest);
    }
    BOOST_CHECK_EQUAL(common_denominator({value("1/(2*a)"), value("b/(3*a^2)")}), value("6*a^2"));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(signs, Samples)

BOOST_AUTO_TEST_CASE(of_surds_agree_with_comparing_squares) {
    for (int k = 0; k < rounds; ++k) {
        const Rational square = positive();
        const Rational near = Rational::from_double(std::sqrt(square.to_double()));
        BOOST_CHECK_EQUAL(sign(sqrt(Scalar(square)) - near), sign(square - near * near));
    }
}

BOOST_AUTO_TEST_CASE(hidden_zeros_are_proved_and_told_from_their_neighbours) {
    for (const char* text :
         {"sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3)", "sin(130 deg) - sin(50 deg)",
          "sin(1)^2 + cos(1)^2 - 1", "4*atan(1/5) - atan(1/239) - pi/4",
          "cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) - 1/2", "sqrt(2*100003^2) - 100003*sqrt(2)",
          "sqrt(1e500 + 7)*sqrt(3) - sqrt(3e500 + 21)"}) {
        BOOST_TEST_CONTEXT(text) {
            const Scalar zero = value(text);
            BOOST_CHECK(vanishes(zero) && vanishes(zero * symbol("a")));
            BOOST_CHECK_EQUAL(approximate(zero, 64), 0);
            BOOST_CHECK_EQUAL(sign(zero + value("1e-900")), Sign::positive);
            BOOST_CHECK_EQUAL(sign(zero - value("1e-30")), Sign::negative);
        }
    }
    BOOST_CHECK_EQUAL(sign(value("sqrt(1e1000 + 1) - 1e500")), Sign::positive);
}

BOOST_AUTO_TEST_CASE(are_unknown_rather_than_wrong) {
    for (const char* text : {"a - b", "sin(a)", "1/(a - 1)", "sqrt(a - b)", "atan(a - 1)"}) {
        BOOST_CHECK_EQUAL(sign(value(text)), Sign::unknown);
    }
    BOOST_CHECK_EQUAL(sign(hidden_zero() / value("sqrt(10) - sqrt(2)*sqrt(5)")), Sign::unknown);
    BOOST_CHECK_THROW(vanishes(undecidable()), Undecided);
}

BOOST_AUTO_TEST_CASE(of_symbols_hold_at_every_positive_point) {
    BOOST_CHECK_EQUAL(sign(value("(pi - 3)*a + sqrt(a + b) + atan(b)")), Sign::positive);
    BOOST_CHECK_EQUAL(sign(value("(sqrt(2) - 2)*a/(b + 1)")), Sign::negative);
    int decided = 0;
    for (int k = 0; k < 5 * rounds; ++k) {
        const Scalar x = quotient() * (k % 2 == 0 ? 1 : -1);
        if (sign(x) == Sign::unknown) continue;
        ++decided;
        BOOST_CHECK_EQUAL(sign(substitute(x, positive_point())), sign(x));
    }
    BOOST_CHECK_GT(decided, 10);
}

BOOST_AUTO_TEST_CASE(approximations_are_as_close_as_asked) {
    for (const long bits : {10, 64, 500}) {
        const Rational root = approximate(value("sqrt(2)"), bits);
        BOOST_CHECK_LT(abs(root * root / 2 - 1), pow(Rational(2), 1 - bits));
    }
    BOOST_CHECK_CLOSE(to_double(value("sqrt(1e40 + 1) - 1e20")), 5e-21, 1e-12);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(elementary_functions, Samples)

BOOST_AUTO_TEST_CASE(agree_with_floating_point) {
    for (long degrees = -375; degrees <= 375; degrees += 15) {
        const Scalar slope = fraction();
        const Scalar angle = pi() * degrees / 180 + integer(-3, 3) * atan(slope);
        const double x = to_double(angle);
        BOOST_CHECK_SMALL(to_double(sin(angle)) - std::sin(x), 1e-13);
        BOOST_CHECK_SMALL(to_double(cos(angle)) - std::cos(x), 1e-13);
        BOOST_CHECK_SMALL(to_double(atan(slope)) - std::atan(to_double(slope)), 1e-13);
        if (std::abs(std::cos(x)) < 1e-9) continue;
        BOOST_CHECK_SMALL(to_double(tan(angle)) * std::cos(x) - std::sin(x), 1e-10);
    }
}

BOOST_AUTO_TEST_CASE(simplify_what_they_can) {
    for (const auto& [text, simplified] : {std::pair{"sqrt(8)", "2*sqrt(2)"},
                                           {"sqrt(4*a^3)", "2*sqrt(a)*a"},
                                           {"sqrt(a + 1)^2", "a + 1"},
                                           {"sin(pi/6)", "1/2"},
                                           {"cos(2*atan(1/3))", "4/5"},
                                           {"atan(-sqrt(3))", "-pi/3"},
                                           {"1/(1 + sqrt(2))", "sqrt(2) - 1"}}) {
        BOOST_CHECK_EQUAL(infix(value(text)), simplified);
    }
}

BOOST_AUTO_TEST_CASE(simplify_nothing_that_depends_on_a_sign) {
    const Substitution at{{"a", 4}, {"b", 5}};
    BOOST_CHECK_EQUAL(substitute(value("sqrt((a - b)^2)"), at), 1);
    BOOST_CHECK_EQUAL(sign(substitute(value("sqrt(sin(a)^2)"), at)), Sign::positive);
    BOOST_CHECK_EQUAL(substitute(value("atan(sqrt(3*(a - b)^2)/(a - b))"), at), -pi() / 3);
    BOOST_CHECK_CLOSE(to_double(value("1/(sqrt(6) + sqrt(2)*sqrt(3))")), std::sqrt(1.0 / 24),
                      1e-12);
}

BOOST_AUTO_TEST_CASE(throw_outside_their_domains) {
    BOOST_CHECK_THROW(sqrt(3 - pi()), std::domain_error);
    BOOST_CHECK_THROW(sqrt(-symbol("a")), std::domain_error);
    BOOST_CHECK_THROW(tan(3 * pi() / 2), std::domain_error);
    BOOST_CHECK_THROW(tan(value("atan(2) + atan(1/2)")), std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()
