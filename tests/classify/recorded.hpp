#pragma once

// Answers that were found apart from the program, in tests/data.

#include <nlohmann/json.hpp>
#include <set>
#include <string>

#include "classify/answers.hpp"

namespace poise::test {

inline nlohmann::json recorded(const std::string& name) {
    return nlohmann::json::parse(source_text("tests/data/" + name + ".json"));
}

/// The modes have the recorded ranks and verdicts, in any order.
inline void check_recorded(const Answer& answer, const nlohmann::json& modes) {
    std::multiset<std::string> found;
    for (const Mode& mode : modes_in(answer)) {
        found.insert(fmt::format("{} {}, {} {}", mode.force.conditions.size(),
                                 to_string(mode.force.verdict), mode.dynamic.conditions.size(),
                                 to_string(mode.dynamic.verdict)));
    }
    const auto part = [](const nlohmann::json& balance) {
        return balance.at("rank").dump() + " " + balance.at("verdict").get<std::string>();
    };
    std::multiset<std::string> expected;
    for (const nlohmann::json& mode : modes)
        expected.insert(part(mode.at("force")) + ", " + part(mode.at("dynamic")));
    BOOST_TEST(found == expected, boost::test_tools::per_element());
}

/// The checker accepts the certificate, and it claims the answer's verdicts and not some others.
inline void check_certifies(const std::string& certificate, const Answer& answer) {
    BOOST_TEST(has_evidence(answer, Evidence::proved));
    BOOST_CHECK_NO_THROW(proofs::verify(certificate));
    const nlohmann::json claimed = nlohmann::json::parse(certificate).at("modes");
    const std::vector<Mode> modes = modes_in(answer);
    BOOST_TEST_REQUIRE(claimed.size() == modes.size());
    for (std::size_t k = 0; k < modes.size(); ++k) {
        BOOST_TEST(claimed[k].at("force").at("verdict") == to_string(modes[k].force.verdict));
        BOOST_TEST(claimed[k].at("dynamic").at("verdict") == to_string(modes[k].dynamic.verdict));
    }
}

}  // namespace poise::test
