// The checker accepts a model's certificate, and none that is altered.

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(forgeries)

BOOST_AUTO_TEST_CASE(forged_certificates_are_rejected) {
    using nlohmann::json;
    const auto certificate_of = [](const char* name) {
        const Model model = linkage_model(name);
        return json::parse(certificate_text(model, classify(model).proof));
    };
    const auto check_rejected = [](json certificate, const char* place, const json& value) {
        BOOST_TEST_INFO_SCOPE(place);
        certificate.at(json::json_pointer(place)) = value;
        BOOST_CHECK_THROW(proofs::verify(certificate.dump()), proofs::Rejected);
    };
    const json plain = certificate_of("four-bar");
    const json special = certificate_of("crossed-four-bar");
    for (const json& good : {plain, special, certificate_of("sarrus")}) {
        BOOST_CHECK_NO_THROW(proofs::verify(good.dump()));
        check_rejected(good, "/linkage/joints/1/at/1", "17/16");
        check_rejected(good, "/modes/0/mobility", 2);
        check_rejected(good, "/modes/0/force/witness/1/0", "-1");
        check_rejected(good, "/modes/0/force/verdict", "impossible");
        check_rejected(good, "/modes/0/force/balance", json::array());
    }
    check_rejected(plain, "/modes/0/dynamic", special["modes"][0]["dynamic"]);
    check_rejected(special, "/modes/0/dynamic", plain["modes"][0]["dynamic"]);
    check_rejected(plain, "/modes/0/dynamic", plain["modes"][0]["force"]);
    check_rejected(plain, "/modes/0/dynamic/solutions", json::array());
    check_rejected(certificate_of("shaky-chain"), "/lock", json::array());
}

BOOST_AUTO_TEST_SUITE_END()
