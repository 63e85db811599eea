// The dimensions that a family refuses.

#include <boost/test/unit_test.hpp>

#include "base/errors.hpp"
#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

namespace {

std::string refusal_of(const std::string& linkage) {
    try {
        answer_for(linkage);
    } catch (const InputError& error) {
        return error.what();
    }
    return "it was accepted";
}

void check_refused(const std::string& linkage, const std::vector<std::string>& parts) {
    const std::string refusal = refusal_of(linkage);
    for (const std::string& part : parts)
        BOOST_TEST(contains(refusal, part),
                   linkage << ": \"" << part << "\" is not in: " << refusal);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bad_dimensions)

BOOST_AUTO_TEST_CASE(bad_lengths_are_named) {
    const std::string others = "four-bar input=1 output=1 base=4 ";
    check_refused(others, {"missing coupler"});
    check_refused(others + "coupler=-4", {"coupler=", "negative"});
    check_refused(others + "coupler=1-sqrt(2)", {"coupler=", "negative"});
    check_refused(others + "cuopler=4", {"\"cuopler\"", "Did you mean \"coupler\"?"});
    check_refused(others + "coupler=4 coupler=5", {"coupler is given twice"});
    for (const std::string value : {"", "4+", "(4", "1,5", "4x", "1/0", "sqrt(-1)", "4deg", "4kg",
                                    "9^9^9", "m_input", "z1", "deg"}) {
        check_refused(fmt::format("{}coupler={}", others, value), {"coupler=\"" + value + "\": "});
    }
    check_refused("four-bar input=output coupler=4 output=input base=4",
                  {"input and output are given in terms of each other"});
    check_refused("four-bar input=phi coupler=c output=d base=0", {"\"phi\""});
}

BOOST_AUTO_TEST_CASE(bad_angles_are_named) {
    const std::string others = "spherical coupler=75deg output=60deg base=80deg ";
    check_refused(others + "input=30", {"input=\"30\"", "write input=30deg"});
    for (const std::string value : {"181deg", "-1deg", "4rad"}) {
        check_refused(fmt::format("{}input={}", others, value),
                      {"input=", "between 0 and 180 degrees"});
        BOOST_TEST(
            !contains(refusal_of(fmt::format("{}input={}", others, value)), "If you mean degrees"));
    }
    check_refused(others + "input=3mm", {"input=", "unit"});
    check_refused("bennett a=1 alpha=30deg beta=90deg b=3", {"b=3", "fits is b=2"});
    check_refused("bennett a=1 alpha=0 beta=90deg", {"alpha=", "strictly between"});
    check_refused("bennett a=1 alpha=1 beta=180deg", {"beta=", "strictly between"});
    check_refused("bennett a=1 alpha=40 beta=1", {"write alpha=40deg"});
    check_refused("bennett a=0 alpha=1 beta=2", {"a=", "positive"});
    check_refused("bennett alpha=1 beta=2", {"missing a"});
}

BOOST_AUTO_TEST_SUITE_END()
