#include "proofs/certificates.hpp"

using namespace certificates;

namespace {

const std::string term = "/cases/0/modes/0/factor/0";

std::string repeated(const std::string& text, std::size_t count) {
    std::string result;
    for (std::size_t k = 0; k < count; ++k) result += text;
    return result;
}

/// A certificate that is accepted exactly when the checker finds `text` to be 3.
Json is_three(const std::string& text) { return rotor("four-bar", {"1", "2", text, "0"}, 1); }

}  // namespace

BOOST_AUTO_TEST_SUITE(input)

BOOST_AUTO_TEST_CASE(a_byte_order_mark_and_windows_line_ends_are_fine) {
    std::string text = "\xEF\xBB\xBF";
    for (const char c : parallelogram().dump(1)) text += c == '\n' ? "\r\n" : std::string(1, c);
    BOOST_CHECK_NO_THROW(poise::proofs::verify(text));
}

BOOST_AUTO_TEST_CASE(other_text_is_unreadable) {
    const std::string good = parallelogram().dump();
    for (const std::string& text : Texts{"", "format: 1", good.substr(0, 99), good + "}",
                                         good + '\0' + "x", "\"\xFF\"", "[1e999]"}) {
        BOOST_TEST(unreadable(text, "not JSON"));
    }
    BOOST_TEST(unreadable(R"({"format": 2, "new": []})", "format 2"));
}

BOOST_AUTO_TEST_CASE(a_malformed_certificate_is_rejected_with_its_path) {
    const Json good = parallelogram();
    BOOST_TEST(text_rejected("[]", "$: this must be an object"));
    BOOST_TEST(rejected(with(good, "/format", 0), "$.format"));
    BOOST_TEST(rejected(with(good, "/format", "1"), "$.format"));
    BOOST_TEST(rejected(with(good, "/family", "five-bar"), "$.family"));
    BOOST_TEST(rejected(with(good, "/\x1B[2J", 1), "$: unknown key \"?[2j\""));
    BOOST_TEST(rejected(without(good, "/dimensions"), "\"dimensions\" is missing"));
    BOOST_TEST(text_rejected(R"({"format": 1, "cases": [0, {"modes": 1, "modes": 1}]})",
                             "$.cases[1].modes: a key may occur only once"));
}

BOOST_AUTO_TEST_CASE(terms_are_read_strictly) {
    const Json good = parallelogram();
    const std::string place = "$.cases[0].modes[0].factor[0]";
    for (const char* text : {"1/0", "0", "", "-", "--1", "1.0", "1e0", " 1", "1/-1", "1/1/1"}) {
        BOOST_TEST(rejected(with(good, term + "/0", text), place));
    }
    BOOST_TEST(rejected(with(good, term + "/1", -1), "negative"));
    BOOST_TEST(rejected(with(good, term + "/-", 0), place));
    const Json& factor = good["cases"][0]["modes"][0]["factor"];
    BOOST_TEST(rejected(with(good, term, factor[1]), "only once"));
}

BOOST_AUTO_TEST_CASE(infix_text_has_the_usual_meaning) {
    for (const char* text : {"2*-3 + 9", "-2^2 + 7", "9 - 4 - 2", "12/2/2", " ( 3 ) ", "003",
                             "3*7^0", "tan(atan(3))", "6*sin(pi/6)", "sqrt(18)/sqrt(2)",
                             "(1 + sqrt(2))^2 - sqrt(8)", "3*(x + 1)/(1 + x)", "12*atan(1)/pi"}) {
        BOOST_TEST_INFO(text);
        BOOST_TEST(accepted(is_three(text)));
    }
}

BOOST_AUTO_TEST_CASE(functions_are_enclosed_tightly) {
    // Each value lies between its digits here and the next decimal of that length.
    const std::vector<Texts> values{{"sin(1)", "84147098480789650665"},
                                    {"cos(1)", "54030230586813971740"},
                                    {"atan(1/2)", "46364760900080611621"},
                                    {"pi - 3", "14159265358979323846"},
                                    {"1/sqrt(sqrt(2))", "84089641525371454303"}};
    for (const Texts& value : values) {
        const std::string error = "(" + value[0] + ")*10^20 - " + value[1];
        BOOST_TEST(accepted(rotor("four-bar", {error, "1/2", "1/2", "0"}, 2)));
    }
}

BOOST_AUTO_TEST_CASE(undefined_or_malformed_values_are_rejected) {
    for (const char* text :
         {"1/0", "3 + 0/0", "3 + 0*tan(pi/2)", "-3*sqrt(-1)^2", "3 + 0/(sqrt(2)*sqrt(3) - sqrt(6))",
          "3 + 0/(sin(1)^2 + cos(1)^2 - 1)", "", "3.0", "(3", "3)", "3 x", "exp(1)", "sqrt", "3^-1",
          "3^1^1", "3\n"}) {
        BOOST_TEST(rejected(is_three(text), "$.dimensions.output"));
    }
    const auto claim = poise::proofs::verify(is_three("3 + 0*sqrt(x - 1)/(x - 2)").dump());
    BOOST_TEST(claim.provisos == (Texts{"(x - 1) >= 0", "(x - 2) != 0"}));
}

BOOST_AUTO_TEST_CASE(each_limit_is_named) {
    const Json good = parallelogram();
    BOOST_TEST(unreadable(good.dump().append(16'000'000, ' '), "bytes"));
    BOOST_TEST(unreadable(std::string(1'000'000, '['), "nesting"));
    BOOST_TEST(unreadable(with(good, "/cases", std::vector(100'001, 0)).dump(), "items"));
    BOOST_TEST(unreadable(with(good, term + "/0", std::string(1001, '9')).dump(), "digits"));
    BOOST_TEST(unreadable(with(good, term + "/1", 65).dump(), "power"));
    BOOST_TEST(unreadable(with(good, term + "/1", 1ULL << 63).dump(), "power"));
    const std::string weight = "/cases/0/modes/0/force/witness/input/0/weight";
    BOOST_TEST(unreadable(with(good, weight, std::vector(65, Json::array())).dump(), "factors"));

    BOOST_TEST(unreadable(is_three(repeated("1+", 3000) + "1").dump(), "characters"));
    BOOST_TEST(unreadable(is_three(repeated("(", 1000)).dump(), "nesting"));
    BOOST_TEST(unreadable(is_three("2^99999999999999999999").dump(), "power"));
    BOOST_TEST(unreadable(is_three("((9^64)^64)^64").dump(), "bits"));
    BOOST_TEST(unreadable(is_three("(pi^64)^64").dump(), "computed power"));
    BOOST_TEST(unreadable(is_three("(a + b + c + d + e + f)^64").dump(), "terms"));
    BOOST_TEST(
        unreadable(is_three(repeated("tan(", 30) + "1" + repeated(")", 30)).dump(), "steps"));
}

BOOST_AUTO_TEST_CASE(a_short_product_cannot_expand_without_bound) {
    Json product = Json::array();
    for (int k = 1; k <= 64; ++k) {
        product.push_back(Json::array({{"1/3", 0, 0}, {"1/7", k, 0}, {"1/11", 0, k}}));
    }
    const std::string weight = "/cases/0/modes/0/force/witness/input/2/weight";
    BOOST_TEST(unreadable(with(parallelogram(), weight, product).dump(), "limit"));
}

BOOST_AUTO_TEST_SUITE_END()
