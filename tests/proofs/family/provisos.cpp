// Points, conflicts and hypotheses.

#include <fmt/core.h>

#include <random>

#include "proofs/certificates.hpp"

using namespace certificates;

namespace {

Json general_loop(const Texts& lengths) {
    return linkage("four-bar", lengths, case_of("four-bar", "abcd"), {"impossible"});
}

Json at_point(const Json& certificate, const std::vector<Texts>& point) {
    Json pairs = Json::array();
    for (const Texts& pair : point) pairs.push_back(Json::array({pair[0], pair[1]}));
    return with(certificate, "/point", pairs);
}

poise::proofs::Claim checked_claim(const Json& certificate) {
    return poise::proofs::verify(certificate.dump());
}

/// A true claim whose only provisos are that these values are not negative.
Json with_radicands(const Texts& values) {
    std::string base = "9";
    for (const std::string& value : values) base += " + 0*sqrt(" + value + ")";
    return rotor("four-bar", {"1", "1", "1", base}, 0);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(assumptions)

BOOST_AUTO_TEST_CASE(provisos_are_hypotheses_without_a_point) {
    const Json bare = general_loop({"1", "2", "3", "d"});
    BOOST_TEST(checked_claim(bare).hypotheses == checked_claim(bare).provisos);
    BOOST_TEST(checked_claim(bare).hypotheses.size() == 2);
    const auto claim = checked_claim(at_point(bare, {{"d", "pi"}}));
    BOOST_TEST(claim.hypotheses.empty());
    BOOST_TEST(claim.provisos == checked_claim(bare).provisos);
    BOOST_TEST(claim.point.at(0).second == "pi");
    BOOST_TEST(checked_claim(sample("point")).hypotheses.empty());
    BOOST_TEST(checked_claim(parallelogram()).hypotheses.empty());
}

BOOST_AUTO_TEST_CASE(a_point_must_meet_every_proviso) {
    const Json loop = general_loop({"1", "2", "c", "d"});
    BOOST_TEST(accepted(at_point(loop, {{"c", "3"}, {"d", "4"}})));  // One form vanishes.
    BOOST_TEST(rejected(at_point(loop, {{"c", "3"}, {"d", "6"}}), "1 + 2 + c > d"));
    BOOST_TEST(rejected(at_point(loop, {{"c", "1"}, {"d", "2"}}), "at most one"));
    const Json roots = with_radicands({"x - 2", "1/(x - 3)^2 - 1", "sin(x) + atan(sqrt(x) - 2)"});
    BOOST_TEST(accepted(at_point(roots, {{"x", "2"}})));
    BOOST_TEST(rejected(at_point(roots, {{"x", "1"}}), "(x - 2) >= 0"));
    BOOST_TEST(rejected(at_point(roots, {{"x", "3"}}), "!= 0"));
    BOOST_TEST(rejected(at_point(roots, {{"x", "7/2"}}), "sin(x)"));
}

BOOST_AUTO_TEST_CASE(a_point_gives_each_symbol_one_positive_constant) {
    const Json loop = general_loop({"2", "2", "D", "d"});
    BOOST_TEST(accepted(at_point(loop, {{"D", "3"}, {"d", "4"}})));
    BOOST_TEST(rejected(at_point(loop, {{"d", "4"}}), "$.point"));
    BOOST_TEST(rejected(at_point(loop, {{"d", "3"}, {"d", "4"}}), "only once"));
    BOOST_TEST(rejected(at_point(loop, {{"e", "3"}, {"d", "4"}}), "symbol of the claim"));
    for (const char* value : {"0", "-3", "d", "3 + 0*x"})
        BOOST_TEST(rejected(at_point(loop, {{"D", value}, {"d", "4"}}), "positive constant"));
    BOOST_TEST(rejected(at_point(parallelogram(), {}), "$.point"));
    BOOST_TEST(rejected(at_point(theorem("bennett"), {}), "unknown key"));
}

BOOST_AUTO_TEST_CASE(provisos_that_conflict_are_rejected) {
    for (const Texts& lengths : std::vector<Texts>{{"a - b", "b - a", "c", "d"},
                                                   {"a - b", "b - c", "c - 2*a + b", "d"},
                                                   {"a - pi*b", "3*b - a", "c", "d"},
                                                   {"a^2 - 4", "1 - a", "c", "d"},
                                                   {"1/(a - b)", "b - a", "c", "d"},
                                                   {"a", "1", "1", "a^2 + 3"},
                                                   {"a", "1", "1", "a^2 + 9/4"},
                                                   {"a*b", "1", "1", "a^2 + b^2 + 2"},
                                                   {"a", "b", "1", "a^4 + b^4 + 3"},
                                                   {"sin(a)", "1", "2", "5"}}) {
        BOOST_TEST_INFO(lengths[0] << ", " << lengths[3]);
        BOOST_TEST(rejected(general_loop(lengths), "no such linkage"));
    }
    BOOST_TEST(rejected(with_radicands({"a - b", "b - a", "1/(a - b)"}), "no such linkage"));
}

BOOST_AUTO_TEST_CASE(provisos_that_hold_at_one_point_alone_do_not_conflict) {
    std::mt19937 random(13);
    const auto fraction = [&] {
        const auto above = 1 + random() % 7;
        return fmt::format("{}/{}", above, 1 + random() % 4);
    };
    for (int round = 0; round < 30; ++round) {
        const std::string x = "(x - " + fraction() + ")";
        const std::string y = "(y - " + fraction() + ")";
        for (const Texts& values :
             std::vector<Texts>{{"-" + x + "^2"},
                                {fmt::format("-{}^4 - {}^2", x, y)},
                                {x + "^3", y, fmt::format("-{} - {}", x, y)}}) {
            BOOST_TEST_INFO(values.back());
            BOOST_TEST(accepted(with_radicands(values)));
        }
        BOOST_TEST(rejected(with_radicands({"-" + x + "^4 - 1/1000"}), "no such linkage"));
    }
}

BOOST_AUTO_TEST_CASE(a_loop_has_no_modes_if_no_values_let_it_move) {
    const auto still = [](const Texts& lengths) { return rotor("four-bar", lengths, 0); };
    BOOST_TEST(accepted(still({"a", "1", "1", "a^2 + 3"})));
    BOOST_TEST(accepted(still({"a", "0", "2", "a^2 + 3"})));
    // At a = 1/2 these close flat, and only the second can then spin.
    BOOST_TEST(accepted(still({"a", "1", "1", "a^2 + 9/4"})));
    BOOST_TEST(rejected(still({"a", "0", "2", "a^2 + 9/4"}), "does not move"));
    BOOST_TEST(rejected(still({"a", "1", "1", "a^2 + 9/4 - 1/10^30"}), "does not move"));
}

BOOST_AUTO_TEST_CASE(an_assumed_mobility_is_a_hypothesis) {
    BOOST_TEST(checked_claim(model_sample("door")).hypotheses == Texts{"mobility = 1"});
    BOOST_TEST(checked_claim(model_sample("pendulum")).hypotheses.empty());
}

BOOST_AUTO_TEST_CASE(the_mobility_of_a_shaky_linkage_is_rejected) {
    const Json mode{{"mobility", 1}, {"assumes", Json::array({"mobility = 1"})}};
    const Json claim = with(without(model_sample("shaky"), "/lock"), "/modes/0", mode);
    BOOST_TEST(rejected(claim, "mobility = 1 is false"));
    const Json chain =
        Json::parse(read_text(POISE_SOURCE_DIR "/tests/data/shaky-chain-claim.json"));
    BOOST_TEST(rejected(chain, "continued to t^32"));
}

BOOST_AUTO_TEST_SUITE_END()
