// What is assumed of the symbols in a linkage's dimensions, and what the checker makes of it.

#include <boost/test/unit_test.hpp>

#include "base/errors.hpp"
#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(assumptions)

BOOST_AUTO_TEST_CASE(a_certificate_in_symbols_rests_on_no_hypothesis) {
    for (const char* linkage :
         {"four-bar input=a coupler=b output=c base=d",
          "four-bar input=l coupler=d output=l base=d",
          "four-bar input=a coupler=1 output=1 base=a^2+2.2499999",
          "four-bar input=sqrt(a-5) coupler=1/(b-7) output=1 base=1",
          "four-bar input=0 coupler=0 output=a base=b",
          "spherical input=180deg coupler=0 output=a base=b", "bennett a=x-y alpha=t beta=2*t"}) {
        BOOST_TEST_INFO_SCOPE(linkage);
        const Classification found = classification_of(linkage);
        BOOST_TEST(has_note(found.answer, "can be met"));
        const proofs::Claim claim = proofs::verify(certificate_text(found));
        BOOST_TEST(claim.hypotheses.empty());
        BOOST_TEST(!claim.point.empty());
    }
}

BOOST_AUTO_TEST_CASE(a_loop_that_no_values_move_has_no_modes) {
    const auto reason = [](const std::string& dimensions) {
        const Classification found = classification_of("four-bar " + dimensions);
        BOOST_TEST(found.answer.cases.empty());
        const proofs::Claim claim = proofs::verify(certificate_text(found));
        BOOST_TEST(claim.hypotheses.empty());
        BOOST_TEST(contains(claim.statements.at(0), "does not move"));
        return found.answer.reason;
    };
    BOOST_TEST(contains(reason("input=a coupler=1 output=1 base=a^2+3"), "cannot close"));
    BOOST_TEST(contains(reason("input=a-1 coupler=1 output=1 base=3*a"), "cannot close"));
    BOOST_TEST(contains(reason("input=a coupler=0 output=0 base=a^2+1"), "cannot close"));
    BOOST_TEST(contains(reason("input=a coupler=1 output=1 base=a^2+9/4"), "flat pose"));
}

BOOST_AUTO_TEST_CASE(no_mode_is_claimed_without_a_point) {
    BOOST_CHECK_EXCEPTION(
        answer_for("four-bar input=a-b coupler=b-a output=c base=d"), InputError,
        [](const InputError& error) { return contains(error.what(), "a > b and b > a"); });
    BOOST_CHECK_THROW(answer_for("four-bar input=a coupler=0 output=2 base=a^2+9/4"), Undecided);
    BOOST_CHECK_THROW(answer_for("four-bar input=sin(a)^2+cos(a)^2 coupler=2 output=1 base=2"),
                      Undecided);
}

BOOST_AUTO_TEST_SUITE_END()
