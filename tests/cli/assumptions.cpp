// What classify assumes of symbols, and what verify says of it.

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include "running.hpp"

using namespace poise::test;

BOOST_AUTO_TEST_SUITE(assumptions)

BOOST_AUTO_TEST_CASE(a_certificate_in_symbols_passes_the_strict_check) {
    const TemporaryFolder folder;
    const std::string file = folder.path("proof.json");
    for (const char* linkage :
         {"four-bar input=a coupler=b output=c base=d",
          "four-bar input=l coupler=d output=l base=d",
          "four-bar input=a coupler=1 output=1 base=a^2+2.2499999",
          "four-bar input=sqrt(a-5) coupler=1/(b-7) output=1 base=1",
          "four-bar input=0 coupler=0 output=a base=b",
          "spherical input=180deg coupler=0 output=a base=b", "bennett a=x-y alpha=t beta=2*t"}) {
        BOOST_TEST_CONTEXT(linkage) {
            BOOST_TEST(
                contains(output_of(std::string("classify ") + linkage + " --certificate " + file),
                         "can be met"));
            const auto claim =
                nlohmann::json::parse(output_of("verify --strict --format json " + file));
            BOOST_TEST(claim["proved"] == true);
            BOOST_TEST(!claim["point"].empty());
        }
    }
}

BOOST_AUTO_TEST_CASE(a_loop_that_no_values_move_has_no_modes) {
    const TemporaryFolder folder;
    const std::string file = folder.path("proof.json");
    const auto reason = [&](const std::string& dimensions) {
        const auto answer = nlohmann::json::parse(
            output_of("classify four-bar " + dimensions + " --format json --certificate " + file));
        BOOST_TEST(answer["modes"].empty());
        BOOST_TEST(contains(output_of("verify --strict " + file), "does not move"));
        return answer["reason"].get<std::string>();
    };
    BOOST_TEST(contains(reason("input=a coupler=1 output=1 base=a^2+3"), "cannot close"));
    BOOST_TEST(contains(reason("input=a-1 coupler=1 output=1 base=3*a"), "cannot close"));
    BOOST_TEST(contains(reason("input=a coupler=0 output=0 base=a^2+1"), "cannot close"));
    BOOST_TEST(contains(reason("input=a coupler=1 output=1 base=a^2+9/4"), "flat pose"));
}

BOOST_AUTO_TEST_CASE(no_mode_is_claimed_without_a_point) {
    const Outcome none = run("classify four-bar input=a-b coupler=b-a output=c base=d");
    BOOST_TEST(none.status == 2);
    BOOST_TEST(contains(none.err, "a > b and b > a"));
    for (const char* dimensions : {"input=a coupler=0 output=2 base=a^2+9/4",
                                   "input=sin(a)^2+cos(a)^2 coupler=2 output=1 base=2"}) {
        const Outcome open = run(std::string("classify four-bar ") + dimensions);
        BOOST_TEST(open.status == 3);
        BOOST_TEST(open.out.empty());
    }
}

BOOST_AUTO_TEST_CASE(a_hypothesis_is_in_the_heading_and_fails_the_strict_check) {
    for (const char* name : {"v1-model-door.json", "v1-deltoid-symbolic.json"}) {
        const std::string verify = "verify " + source_path("tests/proofs/samples/") + name;
        BOOST_TEST(output_of(verify).starts_with("Certificate accepted, but it rests on"));
        const auto claim = nlohmann::json::parse(output_of(verify + " --format json"));
        BOOST_TEST(claim["accepted"] == true);
        BOOST_TEST(claim["proved"] == false);
        BOOST_TEST(claim["hypotheses"] == claim["assumes"]);
        const Outcome strict = run(verify + " --strict --format json");
        BOOST_TEST(strict.status == 1);
        BOOST_TEST(nlohmann::json::parse(strict.out)["accepted"] == false);
    }
    BOOST_TEST(output_of("verify --strict " + source_path("tests/proofs/samples/v1-rigid.json"))
                   .starts_with("Certificate accepted\n"));
}

BOOST_AUTO_TEST_SUITE_END()
