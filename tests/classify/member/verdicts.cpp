// The verdicts, proofs, reasons and notes for one member of a family.

#include <boost/test/unit_test.hpp>

#include "classify/recorded.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(member_verdicts)

BOOST_AUTO_TEST_CASE(known_linkages_have_their_verdicts_and_proofs) {
    const auto linkages = recorded("families");
    BOOST_TEST(!linkages.empty());
    for (const auto& [name, known] : linkages.items()) {
        BOOST_TEST_INFO_SCOPE(name);
        std::string line = known.at("family");
        for (const auto& [dimension, value] : known.at("dimensions").items())
            line += " " + dimension + "=" + value.get<std::string>();
        const Classification found = classification_of(line);
        check_recorded(found.answer, known.at("modes"));
        check_certifies(certificate_text(found), found.answer);
        for (const Mode& mode : modes_in(found.answer)) {
            for (const Balance* balance : {&mode.force, &mode.dynamic}) {
                BOOST_TEST(balance->design.has_value() == (balance->verdict == Verdict::possible));
                BOOST_TEST(balance->reason.empty() == (balance->verdict != Verdict::impossible));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(symbols_irrationals_and_degenerate_bars_are_proved) {
    for (const std::string linkage :
         {"four-bar input=1 coupler=sqrt(2) output=1 base=sqrt(2)",
          "four-bar input=l coupler=d output=l base=d",
          "four-bar input=a coupler=b output=c base=d",
          "four-bar input=25mm coupler=0.1 output=input base=10cm",
          "four-bar input=0 coupler=2 output=0 base=2",
          "spherical input=130deg coupler=100deg output=50deg base=80deg",
          "spherical input=130deg coupler=70deg output=60deg base=180deg",
          "spherical input=phi coupler=psi output=phi base=psi", "bennett a=l alpha=x beta=y",
          "bennett a=1 alpha=30deg beta=90deg b=2"}) {
        BOOST_TEST_INFO_SCOPE(linkage);
        const Classification found = classification_of(linkage);
        BOOST_TEST(to_string(first_mode(found.answer).dynamic.evidence) == "proved");
        BOOST_CHECK_NO_THROW(proofs::verify(certificate_text(found)));
    }
}

BOOST_AUTO_TEST_CASE(greek_symbols_are_proved_too) {
    const Classification found =
        classification_of("four-bar input=λ_1 coupler=Δ output=λ_1 base=Δ");
    BOOST_TEST(first_mode(found.answer).dynamic.when == "Δ^2 > 2*λ_1^2");
    BOOST_TEST(has_evidence(found.answer, Evidence::proved));
    BOOST_CHECK_NO_THROW(proofs::verify(certificate_text(found)));
}

BOOST_AUTO_TEST_CASE(a_linkage_that_does_not_move_says_why) {
    for (const auto& [linkage, why] :
         {std::pair("four-bar input=1 coupler=2 output=3 base=7", "cannot close: the base (7)"),
          {"four-bar input=1 coupler=6 output=3 base=2", "rigid: the coupler (6)"},
          {"spherical input=0.5 coupler=0.5 output=2*atan(4) base=0.5", "about 151.928deg"},
          {"four-bar input=0 coupler=1 output=0 base=2", "cannot close: the base (2)"},
          {"spherical input=10deg coupler=10deg output=10deg base=30deg",
           "rigid: the base (30deg)"},
          {"spherical input=170deg coupler=170deg output=170deg base=80deg", "more than 360"},
          {"spherical input=170deg coupler=170deg output=100deg base=80deg", "exactly 360"}}) {
        const Answer answer = answer_for(linkage);
        BOOST_TEST(answer.cases.empty());
        BOOST_TEST(contains(answer.reason, why), answer.reason);
    }
}

BOOST_AUTO_TEST_CASE(a_nearly_special_linkage_gets_a_note) {
    const auto check_note = [](const std::string& linkage, const char* part) {
        BOOST_TEST(has_note(answer_for(linkage), part), linkage << " has no note: " << part);
    };
    check_note("four-bar input=1 coupler=4 output=1.009 base=4",
               "(parallelogram). With output = 1, its crossed mode could be dynamically balanced");
    check_note("four-bar input=1 coupler=1.2 output=1.001 base=1.2",
               "still could not be dynamically balanced, since that needs base^2 > 2*input^2");
    check_note("four-bar input=1 coupler=1.001 output=1 base=1.001", "(rhomboid)");
    check_note("four-bar input=3 coupler=5 output=4 base=0.01", "(zero-base). With base = 0,");
    check_note("spherical input=130deg coupler=100deg output=50.2deg base=80deg",
               "(B5). With output = 50deg,");
    check_note("bennett a=1 alpha=40deg beta=40.1deg", "Force balance would take 2 conditions");
    BOOST_TEST(answer_for("four-bar input=1 coupler=4 output=1.011 base=4").notes.empty());
    BOOST_TEST(answer_for("four-bar input=1 coupler=4 output=1 base=4").notes.empty());
}

BOOST_AUTO_TEST_CASE(a_derivation_has_its_polygon_factor_and_remainder) {
    const auto explained = [](const std::string& linkage) {
        Classification found = classification_of(linkage);
        explain(found);
        return found.answer.cases.at(0);
    };
    const CaseAnswer parallelogram = explained("four-bar input=1 coupler=4 output=1 base=4");
    BOOST_TEST(parallelogram.derivation.value().polygon.size() == 6U);
    const ModeDerivation& parallel = parallelogram.modes.at(1).derivation.value();
    BOOST_TEST(parallel.factor == "z1 - z2");
    BOOST_TEST(parallel.remainder.size() == 5U);
    BOOST_TEST(explained("bennett").derivation.value().discarded.size() == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
