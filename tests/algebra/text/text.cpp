#include <array>

#include "algebra/exact/elementary.hpp"
#include "algebra/samples.hpp"
#include "algebra/text/spelling.hpp"
#include "algebra/text/tokens.hpp"
#include "base/errors.hpp"

using namespace poise;

namespace {

std::string refusal(const std::string& text) {
    try {
        return "accepted as " + infix(value(text));
    } catch (const InputError& error) {
        return error.what();
    }
}

void check_refused(const std::string& text, const std::string& reason) {
    const std::string message = refusal(text);
    BOOST_CHECK_MESSAGE(message.find(reason) != std::string::npos, quoted(text) << ": " << message);
}

/// Copies of a pattern, in which "#" stands for the copy's number.
std::string series(const std::string& pattern, int count, const std::string& between = "") {
    std::string text;
    for (int k = 0; k < count; ++k) {
        if (k > 0) text += between;
        for (const char c : pattern) text += c == '#' ? std::to_string(k) : std::string(1, c);
    }
    return text;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(parser, Samples)

BOOST_AUTO_TEST_CASE(keeps_the_usual_precedence) {
    for (const auto& [text, expected] : {std::pair{"2*-3+1", -5},
                                         {"1-2-3", -4},
                                         {"24/4/2", 3},
                                         {"-2^2", -4},
                                         {"(-2)^2", 4},
                                         {"2^3^2", 512},
                                         {"2^-1*4", 2},
                                         {"1--1", 2},
                                         {"1-2^2", -3},
                                         {"4^(3/2)", 8},
                                         {"7^0", 1},
                                         {" 2 *\t(3 + 4)\r\n", 14},
                                         {"\u22126 \u00f7 2 \u00d7 2\u00b3", -24}}) {
        BOOST_CHECK_EQUAL(value(text), expected);
    }
    for (long k = -20; k <= 20; ++k) {
        BOOST_CHECK_EQUAL(value("(2*a/3)^" + std::to_string(k)), pow(2 * symbol("a") / 3, k));
    }
}

BOOST_AUTO_TEST_CASE(reads_decimals_exactly) {
    for (const char* text : {"0.1", ".1", "1e-1", "1.E-1", "0.001e+2", "00.10"}) {
        BOOST_CHECK_EQUAL(value(text), Rational(1, 10));
    }
    BOOST_CHECK_EQUAL(value("1e1000"), pow(Rational(10), 1000));
}

BOOST_AUTO_TEST_CASE(converts_units) {
    for (const auto& [text, expected] : {std::pair{"25.4 mm", "1 in"},
                                         {"12in", "1 ft"},
                                         {"1/2 mm", "0.0005"},
                                         {"6 m/2 s", "3"},
                                         {"a mm/2 ms", "a/2"},
                                         {"1 m - 20 cm", "0.8"},
                                         {"30\u00b0", "pi/6"},
                                         {"60 rpm", "2*pi"},
                                         {"2 g cm^2", "2e-7"},
                                         {"sqrt(4 mm\u00b2)", "2 mm"},
                                         {"cos(60 deg)", "1/2"}}) {
        BOOST_CHECK_EQUAL(value(text), value(expected));
    }
    BOOST_CHECK(parse_quantity("1 kg*m/s^2").unit == parse_quantity("1 N").unit);
    BOOST_CHECK_EQUAL(to_string(si::kilogram * pow(si::metre, 2) * pow(si::second, -1)),
                      "kg m^2/s");
    BOOST_CHECK_EQUAL(parse_value("2", si::metre), 2);
    BOOST_CHECK_THROW(parse_value("2 kg", si::metre), InputError);
    BOOST_CHECK_THROW(parse_value("2 m"), InputError);
    check_refused("1 m + 1 kg", "cannot add kg to m");
    check_refused("sin(1 m)", "sin cannot take a value in m");
    check_refused("sqrt(1 m)", "no unit");
    check_refused("2 furlong", "unknown unit \"furlong\"");
}

BOOST_AUTO_TEST_CASE(asks_the_caller_for_names) {
    const auto crank = [](const std::string& /*name*/) { return Quantity{3, si::metre}; };
    BOOST_CHECK_EQUAL(parse_value("2*crank + 50 cm", si::metre, crank), Rational(13, 2));
    BOOST_CHECK_THROW(parse_value("crank^2", si::metre, crank), InputError);
}

BOOST_AUTO_TEST_CASE(says_what_is_wrong_and_where) {
    check_refused(" ", "empty");
    check_refused("(1 + 2", "ends where \")\" is due");
    check_refused("\u03b1 + * 2", "\"*\" at character 5");
    check_refused("1,5", "write decimals with a point");
    check_refused("1 000", "an operator");
    check_refused("exp(1)", "unknown function \"exp\"");
    check_refused("2^(1/3)", "exponent");
    check_refused("sqrt(-1)", "negative");
    check_refused("tan(90 deg)", "pole");
    for (const char* text : {"nan", "-INF", "None"}) check_refused(text, "not a finite number");
    for (const char* text : {"1/0", "0^-1", "1/(a - a)", "0/(sqrt(6) - sqrt(2)*sqrt(3))"}) {
        check_refused(text, "division by zero");
    }
}

BOOST_AUTO_TEST_CASE(refuses_other_encodings_and_lookalikes) {
    for (const char* text : {"30\xB0", "a\xB0", "1\x1B", "2\xE2\x88"}) {
        check_refused(text, "found \"?");
    }
    check_refused("a\u02c62", "at character 2");
    BOOST_CHECK_EQUAL(tokenize("l\u00e4nge_2").size(), 2);
}

BOOST_AUTO_TEST_CASE(names_the_limit_that_is_passed) {
    BOOST_CHECK_EQUAL(value(series("(", 99) + "1" + series(")", 99)), 1);
    check_refused(series("(", 101) + "1" + series(")", 101), "limit on nesting");
    check_refused(series("-", 5000) + "1", "limit on nesting");
    check_refused(series("1", 6000, "+"), "limit on characters");
    check_refused(series("9", 1001), "limit on digits");
    check_refused("(9^999)^999", "limit on digits");
    for (const char* text : {"1e1001", "1e-99999999999999999999", "9^9^9^9", "2^1e1000"}) {
        check_refused(text, "limit on exponents");
    }
    check_refused("a^33", "limit on degree");
    check_refused("1 m^1000", "limit on degree");
    check_refused("(a + b + c + d)^30", "limit on terms");
    check_refused(series("x#", 17, "+"), "limit on symbols");
}

BOOST_AUTO_TEST_CASE(does_not_expand_short_text_into_millions_of_terms) {
    const std::string root = "sqrt(a# + b# + c# + d# + e# + f# + g# + h#)";
    check_refused("(" + series(root, 10, "*") + ")^2", "limit on terms");
    const std::string roots = series(root, 7, "*");
    check_refused("1/(" + roots + " + 1) + 1/(" + roots + " + 2)", "limit on terms");
    BOOST_CHECK_EQUAL(variables(value("sin(8*atan(" + series("x#", 15, "+") + "))")).size(), 1);
}

BOOST_AUTO_TEST_CASE(any_text_is_refused_or_reads_back) {
    const std::array pieces{"1",   "0",    "2.5", "a", "pi",   "+",     "-",    "*",
                            "/",   "^",    "(",   ")", ")",    "sqrt(", "tan(", "atan(",
                            " mm", " deg", "e",   ".", "\xB0", "\u00b2"};
    int accepted = 0;
    for (int k = 0; k < 500 * rounds; ++k) {
        std::string text;
        for (long left = integer(1, 7); left > 0; --left) {
            text += pieces[static_cast<std::size_t>(integer(0, std::ssize(pieces) - 1))];
        }
        if (!refusal(text).starts_with("accepted")) continue;
        ++accepted;
        BOOST_CHECK_MESSAGE(value(infix(value(text))) == value(text), text);
    }
    BOOST_CHECK_GT(accepted, 10 * rounds);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(writing, Samples)

BOOST_AUTO_TEST_CASE(infix_reads_back) {
    const Row factors{1, -pi(), value("1/(2*m*s)"), value("sqrt(a + 2)"), value("sin(-a/b)/3")};
    for (int k = 0; k < rounds; ++k) {
        const Scalar other = polynomial() / 2;
        for (const Scalar& factor : factors) {
            const Scalar x = quotient() * factor;
            BOOST_CHECK_EQUAL(value(infix(x)), x);
            BOOST_CHECK_EQUAL(value(infix_sum({x, 0, -other, -other}, {"u", "v", "w", ""})),
                              x * symbol("u") - other * (symbol("w") + 1));
        }
    }
}

BOOST_AUTO_TEST_CASE(infix_leads_with_a_positive_term) {
    BOOST_CHECK_EQUAL(infix(value("-x + 2")), "2 - x");
    BOOST_CHECK_EQUAL(infix_relation(value("-2*l^2 + d^2"), ">"), "d^2 > 2*l^2");
    BOOST_CHECK_EQUAL(infix(Laurent(-1, {0, -1}) + Laurent(2, {2, 1})), "2*z1^2*z2 - z2^(-1)");
}

BOOST_AUTO_TEST_CASE(lists_and_suggestions) {
    BOOST_CHECK_EQUAL(listed({"a"}), "a");
    BOOST_CHECK_EQUAL(listed({"a", "b", "c"}, "or"), "a, b or c");
    BOOST_CHECK_EQUAL(suggestion("Cuopler", {"base", "coupler"}), " Did you mean \"coupler\"?");
    BOOST_CHECK_EQUAL(suggestion("wheel", {"base", "coupler"}), "");
    BOOST_CHECK_EQUAL(suggestion("wheel", {}), "");
}

BOOST_AUTO_TEST_CASE(quotations_are_short_and_printable) {
    BOOST_CHECK_EQUAL(quoted("a\nb\xFF\xED\xA0\x80\u00e4"), "\"a?b????\u00e4\"");
    BOOST_CHECK_EQUAL(quoted("a" + series("\u00e4", 99)), "\"a" + series("\u00e4", 30) + "...\"");
    BOOST_CHECK_EQUAL(quoted(series("\x80", 999)), "\"" + series("?", 60) + "...\"");
}

BOOST_AUTO_TEST_CASE(decimals_reach_beyond_a_double) {
    for (const auto& [text, expected] : {std::pair{"0", "0"},
                                         {"pi", "3.14159"},
                                         {"-2.5e-900", "-2.5e-900"},
                                         {"1e1000/3", "3.33333e+999"},
                                         {"9.9999999e300", "1e+301"}}) {
        BOOST_CHECK_EQUAL(decimal(value(text)), expected);
    }
}

BOOST_AUTO_TEST_SUITE_END()
