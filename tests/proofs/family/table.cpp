#include <algorithm>

#include "proofs/certificates.hpp"

using namespace certificates;

BOOST_AUTO_TEST_SUITE(table)

BOOST_AUTO_TEST_CASE(the_theorems_verify) {
    for (const char* family : {"four-bar", "spherical", "bennett"}) {
        BOOST_TEST(accepted(theorem(family)));
    }
}

BOOST_AUTO_TEST_CASE(the_claim_has_a_sentence_for_each_case_and_mode) {
    const auto claim = poise::proofs::verify(theorem("bennett").dump());
    BOOST_TEST(claim.title == "The classification of every Bennett linkage");
    BOOST_TEST_REQUIRE(claim.statements.size() == 1 + 2 + 3);
    BOOST_TEST(claim.statements[1] == "Case 1, where alpha differs from beta, has exactly 1 mode.");
    BOOST_TEST(claim.provisos.empty());
}

BOOST_AUTO_TEST_CASE(each_case_is_needed_exactly_once) {
    for (const char* family : {"four-bar", "bennett"}) {
        const Json good = theorem(family);
        for (std::size_t k = 0; k < good["cases"].size(); ++k) {
            BOOST_TEST(rejected(without(good, "/cases/" + std::to_string(k)), "is missing"));
            BOOST_TEST(rejected(with(good, "/cases/-", good["cases"][k]), "only once"));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_spherical_table_needs_the_cases_of_the_fourth_form) {
    Json certificate = theorem("spherical");
    Json& cases = certificate["cases"];
    cases.erase(std::find(cases.begin(), cases.end(), case_of("spherical", "abAB")));
    BOOST_TEST(rejected(certificate, "input + coupler + output + base = 2*pi is missing"));
}

BOOST_AUTO_TEST_CASE(any_dimension_may_be_the_symbol_but_the_case_is_the_same) {
    Json rhombus = case_of("four-bar", "aaaa");
    for (Json& value : rhombus["pattern"]) value = "coupler";
    BOOST_TEST(
        accepted(linkage("four-bar", {"2", "2", "2", "2"}, rhombus, Texts(3, "impossible"))));
    BOOST_TEST(rejected(with(theorem("four-bar"), "/cases/-", rhombus), "only once"));
}

BOOST_AUTO_TEST_CASE(a_pattern_must_be_a_stratum) {
    const auto table = [](const std::string& family, const Texts& values) {
        const Json pattern = linkage(family, values, {}, {})["dimensions"];
        return Json{{"format", 1}, {"family", family}, {"cases", {{{"pattern", pattern}}}}};
    };
    const std::string not_special = "must be general, special or degenerate";
    BOOST_TEST(rejected(table("four-bar", {"input", "input", "output", "base"}), not_special));
    BOOST_TEST(rejected(table("spherical", {"input", "pi/2", "input", "base"}), not_special));
    BOOST_TEST(rejected(table("spherical", {"input", "pi/2", "input", "pi/2"}), "whole solution"));
    BOOST_TEST(rejected(table("four-bar", {"input", "input", "output", "0"}), "must be symbols"));
    BOOST_TEST(rejected(table("four-bar", {"coupler", "input", "output", "base"}), "not one of"));
    BOOST_TEST(rejected(table("four-bar", {"input", "pi/2", "input", "pi/2"}), "not one of"));
    BOOST_TEST(rejected(table("four-bar", {"input", "coupler", "output", "pi"}), "not one of"));
    const Json bennett = theorem("bennett");
    BOOST_TEST(rejected(with(bennett, "/cases/1/pattern/beta", "pi - alpha"), not_special));
    BOOST_TEST(rejected(with(bennett, "/cases/1/pattern/beta", "0"), "not one of"));
}

BOOST_AUTO_TEST_CASE(a_degenerate_case_has_one_zero_bar_and_two_rotors) {
    const auto adding = [](const Texts& dimensions, std::size_t modes) {
        const Json proof = rotor("four-bar", dimensions, modes)["cases"][0];
        return with(theorem("four-bar"), "/cases/-", proof);
    };
    BOOST_TEST(accepted(adding({"0", "1", "1", "1"}, 2)));
    BOOST_TEST(rejected(adding({"0", "1", "1", "1"}, 1), "two modes"));
    BOOST_TEST(rejected(adding({"0", "0", "1", "1"}, 2), "one dimension 0"));
}

BOOST_AUTO_TEST_CASE(a_table_proves_nothing_of_another_family) {
    BOOST_TEST(rejected(with(theorem("four-bar"), "/family", "spherical"), "rule 1"));
    BOOST_TEST(rejected(with(theorem("spherical"), "/family", "four-bar"), "rule 1"));
}

BOOST_AUTO_TEST_SUITE_END()
