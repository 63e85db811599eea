#include <filesystem>

#include "proofs/certificates.hpp"

using namespace certificates;

namespace {

Json crossed(const std::string& input, const std::string& base, const std::string& verdict) {
    return linkage("four-bar", {input, base, input, base}, parallelogram()["cases"][0],
                   {verdict, "impossible"});
}

/// Claims that the linkage falls in a case of its family's table, and cannot be balanced.
Json in_case(const std::string& family, const std::string& shape, const Texts& dimensions) {
    const Json proof = case_of(family, shape);
    return linkage(family, dimensions, proof, Texts(proof["modes"].size(), "impossible"));
}

Texts provisos(const Json& certificate) {
    return poise::proofs::verify(certificate.dump()).provisos;
}

/// Checks that a degenerate linkage is accepted with `count` modes, and with no other number.
void check_rotors(const std::string& family, const Texts& dimensions, std::size_t count) {
    for (std::size_t modes = 0; modes <= 3; ++modes) {
        const Json certificate = rotor(family, dimensions, modes);
        BOOST_TEST_INFO(certificate["dimensions"] << " with " << modes << " modes");
        BOOST_TEST(
            (modes == count ? accepted(certificate) : rejected(certificate, "$.dimensions")));
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(one_linkage)

BOOST_AUTO_TEST_CASE(the_samples_verify) {
    for (const auto& file :
         std::filesystem::directory_iterator(POISE_SOURCE_DIR "/tests/proofs/samples")) {
        BOOST_TEST_INFO(file.path());
        BOOST_TEST(accepted(Json::parse(read_text(file.path()))));
    }
}

BOOST_AUTO_TEST_CASE(the_claim_is_in_words) {
    const auto claim = poise::proofs::verify(crossed("l", "d", "d^2 > 2*l^2").dump());
    BOOST_TEST(claim.title ==
               "The planar four-bar with input = l, coupler = d, output = l, base = d");
    BOOST_TEST_REQUIRE(claim.statements.size() == 3);
    BOOST_TEST(claim.statements[1] ==
               "In mode 1, force balance is possible and dynamic balance is possible exactly when "
               "d^2 > 2*l^2.");
    BOOST_TEST(claim.provisos == Texts{"d != l"});
}

BOOST_AUTO_TEST_CASE(the_threshold_is_evaluated_exactly) {
    const auto check = [](const char* input, const char* base, bool possible) {
        BOOST_TEST_CONTEXT(input << ", " << base) {
            BOOST_TEST(accepted(crossed(input, base, possible ? "possible" : "impossible")));
            BOOST_TEST(
                rejected(crossed(input, base, possible ? "impossible" : "possible"), "verdict"));
            BOOST_TEST(rejected(crossed(input, base, "1 > 0"), "verdict"));
        }
    };
    check("1", "71/50", true);
    check("1", "141/100", false);
    check("1", "sqrt(2)", false);
    check("3*sqrt(2)/2", "3", false);
    check("sqrt(3)", "sqrt(6)", false);
    check("1", "2*cos(pi/4)", false);
    check("1", "sqrt(2) + 1/(10^50)^4", true);
    check("1", "sqrt(2) - 1/(10^50)^4", false);
    check("l", "2*l", true);
    check("l", "sqrt(2)*l", false);
}

BOOST_AUTO_TEST_CASE(a_symbolic_threshold_stays_conditional) {
    BOOST_TEST(accepted(crossed("l", "2*d", "2*d^2 > l^2")));
    BOOST_TEST(accepted(crossed("l", "r*l", "r^2 > 2")));
    BOOST_TEST(accepted(crossed("1/l", "1", "l^2 > 2")));
    for (const char* verdict :
         {"possible", "impossible", "2*l^2 > d^2", "d^2 > 3*l^2", "0 > 0", "d^2 >= 2*l^2",
          "base^2 > 2*input^2", "(d^2 - 2*l^2)/(d - 1) > 0", "(d^2 - 2*l^2)*sin(d) > 0"}) {
        BOOST_TEST(rejected(crossed("l", "d", verdict), "$.modes[0].dynamic"));
    }
}

BOOST_AUTO_TEST_CASE(the_modes_must_be_those_of_the_case) {
    const Json good = parallelogram();
    BOOST_TEST(rejected(without(good, "/modes/1"), "$.modes"));
    BOOST_TEST(rejected(with(good, "/modes/-", good["modes"][1]), "$.modes"));
    BOOST_TEST(rejected(with(good, "/modes/1", good["modes"][0]), "$.modes[1].dynamic"));
    BOOST_TEST(rejected(with(good, "/modes/0/force/verdict", "impossible"), "$.modes[0].force"));
    BOOST_TEST(rejected(with(good, "/modes/0/dynamic/when", "1 > 0"), "unknown key"));
    BOOST_TEST(rejected(with(good, "/cases/-", good["cases"][0]), "at most one case"));
    BOOST_TEST(rejected(without(good, "/cases/0"), "need a case"));
}

BOOST_AUTO_TEST_CASE(the_dimensions_must_fit_the_pattern) {
    for (const char* output : {"1 + 1/10^60", "l", "-1"}) {
        BOOST_TEST(rejected(with(parallelogram(), "/dimensions/output", output), "pattern"));
    }
    BOOST_TEST(rejected(crossed("-1", "4", "possible"), "> 0 is false"));
    BOOST_TEST(rejected(crossed("0", "4", "possible"), "> 0 is false"));
    BOOST_TEST(rejected(crossed("sqrt(8)", "2*sqrt(2)", "impossible"), "no form may vanish"));
}

BOOST_AUTO_TEST_CASE(the_general_case_is_for_loops_that_move_and_are_not_special) {
    const auto general = [](const Texts& lengths) { return in_case("four-bar", "abcd", lengths); };
    BOOST_TEST(accepted(general({"2", "4", "5", "6"})));
    BOOST_TEST(accepted(general({"1", "2", "3", "4"})));  // One form vanishes.
    BOOST_TEST(rejected(general({"1", "4", "1", "4"}), "special"));
    BOOST_TEST(rejected(general({"l", "l", "d", "d"}), "special"));
    BOOST_TEST(rejected(general({"1", "2", "3", "6"}), "must move"));
    BOOST_TEST(rejected(general({"9", "2", "3", "1"}), "must move"));
    BOOST_TEST(rejected(general({"3", "4", "5", "0"}), "degenerate"));
    const Texts expected{"1 + 2 + 3 > d", "at most one of 1 + d = 2 + 3, 2 + d = 1 + 3 holds"};
    BOOST_TEST(provisos(general({"1", "2", "3", "d"})) == expected);
}

BOOST_AUTO_TEST_CASE(a_loop_that_moves_has_modes) {
    BOOST_TEST(accepted(rotor("four-bar", {"1", "2", "3", "6"}, 0)));
    BOOST_TEST(accepted(rotor("four-bar", {"l", "l", "l", "4*l"}, 0)));
    BOOST_TEST(accepted(rotor("spherical", {"3", "3", "3", "1"}, 0)));
    BOOST_TEST(rejected(rotor("four-bar", {"1", "2", "3", "5"}, 0), "does not move"));
    BOOST_TEST(rejected(rotor("four-bar", {"1", "2", "3", "d"}, 0), "does not move"));
    BOOST_TEST(rejected(rotor("four-bar", {"1", "2", "3", "-9"}, 0), "range"));
    BOOST_TEST(rejected(rotor("spherical", {"1", "1", "1", "4"}, 0), "range"));
    BOOST_TEST(rejected(rotor("bennett", {"1", "2"}, 0), "does not move"));
}

BOOST_AUTO_TEST_CASE(the_slacks_count_the_rotors) {
    check_rotors("four-bar", {"3", "4", "5", "0"}, 2);
    check_rotors("four-bar", {"0", "sqrt(2)", "sqrt(2)", "sqrt(8)"}, 1);
    check_rotors("four-bar", {"1", "0", "1", "3"}, 0);
    check_rotors("four-bar", {"0", "1", "0", "1"}, 1);
    check_rotors("four-bar", {"0", "1", "0", "2"}, 0);
    check_rotors("four-bar", {"0", "0", "0", "0"}, 1);
    check_rotors("spherical", {"pi/2", "pi/3", "pi/3", "pi"}, 2);
    check_rotors("spherical", {"atan(sqrt(3))", "pi/3", "pi/3", "pi"}, 1);
    check_rotors("spherical", {"4*atan(1/5)", "atan(1/239)", "pi/4", "0"}, 1);
    check_rotors("spherical", {"3", "3", "3", "0"}, 0);
    check_rotors("spherical", {"pi", "pi", "pi", "0"}, 0);
    check_rotors("spherical", {"pi", "1", "pi - 1", "0"}, 1);
}

BOOST_AUTO_TEST_CASE(angles_are_compared_exactly) {
    const std::string right = "2*atan(1/2) + 2*atan(1/3)";
    BOOST_TEST(accepted(in_case("bennett", "aa", {right, "pi/2"})));
    BOOST_TEST(rejected(in_case("bennett", "ab", {right, "pi/2"}), "no form may vanish"));
    BOOST_TEST(rejected(in_case("bennett", "aa", {"pi/2", right + " + 2*pi"}), "pattern"));
    BOOST_TEST(rejected(in_case("bennett", "ab", {"1", "pi"}), "pi > pi is false"));
    BOOST_TEST(
        rejected(with(in_case("bennett", "ab", {"1", "2"}), "/dimensions/a", "0"), "positive"));
    BOOST_TEST(provisos(in_case("bennett", "ab", {"t", "1"})) == (Texts{"pi > t", "t != 1"}));
}

BOOST_AUTO_TEST_CASE(a_spherical_loop_has_upper_bounds_and_a_fourth_form) {
    const Texts supplements{"1", "2*atan(1/2)", "pi - 1", "2*atan(2)"};
    BOOST_TEST(accepted(in_case("spherical", "abAB", supplements)));
    BOOST_TEST(rejected(in_case("spherical", "abcd", supplements), "special"));
    BOOST_TEST(accepted(in_case("spherical", "abcd", {"1", "3/2", "2", "7/4"})));
    BOOST_TEST(rejected(in_case("spherical", "abcd", {"3", "29/10", "14/5", "1"}), "must move"));
    BOOST_TEST(rejected(in_case("spherical", "abab", {"1", "pi - 1", "1", "pi - 1"}), "no form"));
}

BOOST_AUTO_TEST_CASE(a_sign_that_cannot_be_settled_is_not_guessed) {
    const std::string hidden_one = "sin(1)^2 + cos(1)^2";
    BOOST_TEST(rejected(in_case("bennett", "ab", {hidden_one, "1"}), "cannot settle"));
    const std::string hidden_root = "sqrt(3 + 2*sqrt(2)) - 1";
    BOOST_TEST(rejected(crossed("1", hidden_root, "possible"), "cannot settle"));
}

BOOST_AUTO_TEST_SUITE_END()
