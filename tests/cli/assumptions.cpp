// What classify assumes of symbols, and what verify says of it.

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include "running.hpp"

using namespace poise::test;

BOOST_AUTO_TEST_SUITE(assumptions)

BOOST_AUTO_TEST_CASE(a_certificate_in_symbols_passes_the_strict_check) {
    const TemporaryFolder folder;
    const std::string file = folder.path("proof.json");
    const std::string text =
        output_of("classify four-bar input=l coupler=d output=l base=d --certificate " + file);
    BOOST_TEST(contains(text, "can be met"));
    const auto claim = nlohmann::json::parse(output_of("verify --strict --format json " + file));
    BOOST_TEST(claim["proved"] == true);
    BOOST_TEST(!claim["point"].empty());
}

BOOST_AUTO_TEST_CASE(an_undecided_linkage_has_status_3_and_no_answer) {
    const Outcome open = run("classify four-bar input=a coupler=0 output=2 base=a^2+9/4");
    BOOST_TEST(open.status == 3);
    BOOST_TEST(open.out.empty());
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
