#include <map>

#include "proofs/certificates.hpp"

using namespace certificates;

namespace {

const std::string crossed_mode = "/cases/0/modes/0";
const std::string witness = crossed_mode + "/dynamic/witness";
const std::string obstruction = crossed_mode + "/dynamic/obstruction";

// Polynomials in the parallelogram's symbols, input and base.
const Json zero = Json::array();
const Json minus_one = Json::parse(R"([["-1", 0, 0]])");
const Json base_less_input = Json::parse(R"([["1", 0, 1], ["-1", 1, 0]])");
const Json base_less_two_inputs = Json::parse(R"([["1", 0, 1], ["-2", 1, 0]])");

Json at(const Json& certificate, const std::string& pointer) {
    return certificate.at(Json::json_pointer(pointer));
}

/// The product of two lists of terms with integer coefficients.
Json times(const Json& a, const Json& b) {
    std::map<std::vector<int>, int> sums;
    for (const Json& x : a) {
        for (const Json& y : b) {
            std::vector<int> powers;
            for (std::size_t k = 1; k < x.size(); ++k) {
                powers.push_back(x[k].get<int>() + y[k].get<int>());
            }
            sums[powers] += std::stoi(x[0].get<std::string>()) * std::stoi(y[0].get<std::string>());
        }
    }
    Json result = Json::array();
    for (const auto& [powers, sum] : sums) {
        if (sum == 0) continue;
        Json term = powers;
        term.insert(term.begin(), std::to_string(sum));
        result.push_back(term);
    }
    return result;
}

/// Multiplies every weight of the squares at `pointer` by each of `factors`.
Json scaled(Json certificate, const std::string& pointer, const std::vector<Json>& factors) {
    for (Json& link : certificate[Json::json_pointer(pointer)]) {
        for (Json& square : link) {
            for (const Json& factor : factors) square["weight"].push_back(factor);
        }
    }
    return certificate;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(cases)

BOOST_AUTO_TEST_CASE(the_modes_must_make_up_the_closure) {
    const Json good = parallelogram();
    BOOST_TEST(rejected(without(without(good, "/cases/0/modes/1"), "/modes/1"), "closure: rule 1"));
    BOOST_TEST(rejected(with(good, "/cases/0/modes", Json::array()), "must have a mode"));
    BOOST_TEST(rejected(with(good, "/cases/0/closure/0", zero), "closure: rule 1"));
    BOOST_TEST(rejected(with(good, crossed_mode + "/factor", zero), "must not be zero"));
    const Json foreign = Json::parse(R"([["1", 0, 0, 1, 0], ["1", 0, 0, 0, 1]])");
    BOOST_TEST(rejected(with(good, crossed_mode + "/factor", foreign), "multiple of the factor"));
}

BOOST_AUTO_TEST_CASE(the_closure_may_be_scaled_only_by_what_cannot_vanish) {
    const auto scaling = [](const char* terms) {
        const std::string first = "/cases/0/closure/0";
        return with(parallelogram(), first, times(at(parallelogram(), first), Json::parse(terms)));
    };
    BOOST_TEST(accepted(scaling(R"([["1", 0, 1, 3, 0], ["-1", 1, 0, 3, 0]])")));
    BOOST_TEST(rejected(scaling(R"([["1", 0, 1, 0, 0], ["-2", 1, 0, 0, 0]])"), "rule 1"));
    BOOST_TEST(rejected(scaling(R"([["1", 0, 0, 1, 0], ["1", 0, 0, 0, 0]])"), "rule 1"));
}

BOOST_AUTO_TEST_CASE(in_the_general_case_a_slack_is_nonzero_but_a_form_is_not) {
    const auto scaling = [](const std::string& input_sign) {
        Json proof = case_of("four-bar", "abcd");
        Json sum = Json::parse(R"([["1", 1, 0, 0, 0, 0, 0], ["-1", 0, 1, 0, 0, 0, 0],
                                   ["1", 0, 0, 1, 0, 0, 0], ["1", 0, 0, 0, 1, 0, 0]])");
        sum[0][0] = input_sign;
        proof["closure"][0] = times(proof["closure"][0], sum);
        return linkage("four-bar", {"2", "4", "5", "6"}, proof, {"impossible"});
    };
    BOOST_TEST(accepted(scaling("1")));
    BOOST_TEST(rejected(scaling("-1"), "rule 1"));
}

BOOST_AUTO_TEST_CASE(a_mode_may_not_be_counted_twice) {
    const Json good = parallelogram();
    Json mode = at(good, "/cases/0/modes/1");
    BOOST_TEST(rejected(with(good, "/cases/0/modes/-", mode), "proportional"));
    mode["factor"] = times(mode["factor"], Json::parse(R"([["-3", 1, 0, 1, -1]])"));
    BOOST_TEST(rejected(with(good, "/cases/0/modes/-", mode), "proportional"));
}

BOOST_AUTO_TEST_CASE(two_modes_may_not_be_merged) {
    for (const char* shape : {"abab", "aabb", "abba", "aaaa"}) {
        Json proof = case_of("four-bar", shape);
        Json& modes = proof["modes"];
        while (modes.size() > 1) {
            modes[0]["factor"] = times(modes[0]["factor"], modes[1]["factor"]);
            modes.erase(1);
            BOOST_TEST(rejected(with(theorem("four-bar"), "/cases/0", proof), "rule 2"));
        }
    }
    // (z1 - 1)(z2 + 1) is linear in each variable, so only its resultant gives it away.
    Json proof = case_of("bennett", "aa");
    proof["modes"][0]["factor"] = times(proof["modes"][0]["factor"], proof["modes"][1]["factor"]);
    proof["modes"].erase(1);
    BOOST_TEST(rejected(with(theorem("bennett"), "/cases/0", proof), "rule 2"));
}

BOOST_AUTO_TEST_CASE(a_monomial_is_no_mode) {
    const Json mode{{"factor", Json::parse(R"([["1", 0, 0, 1, 0]])")}};
    BOOST_TEST(rejected(with(parallelogram(), "/cases/0/modes/-", mode), "rule 2"));
}

BOOST_AUTO_TEST_CASE(a_verdict_needs_its_own_kind_of_reason) {
    const Json good = parallelogram();
    const std::string dynamic = crossed_mode + "/dynamic";
    const auto claiming = [&](const char* verdict, const char* key, const std::string& reason) {
        return with(good, dynamic, {{"verdict", verdict}, {key, at(good, reason)}});
    };
    BOOST_TEST(rejected(claiming("possible", "witness", witness), "rule 3"));
    BOOST_TEST(rejected(claiming("impossible", "obstruction", obstruction), "rule 4"));
    BOOST_TEST(
        rejected(claiming("possible", "witness", crossed_mode + "/force/witness"), "[0, 1]"));
    BOOST_TEST(rejected(with(good, dynamic, {{"verdict", "possible"}}), "\"witness\" is missing"));
    BOOST_TEST(rejected(with(good, "/cases/0/modes/1/force", at(good, "/cases/0/modes/1/dynamic")),
                        "last column"));
    BOOST_TEST(rejected(with(theorem("bennett"), "/cases/0/modes/0/dynamic/verdict", "conditional"),
                        "rule 5"));
}

BOOST_AUTO_TEST_CASE(the_threshold_is_exact_and_strict) {
    const auto when = [](const char* text) {
        return with(parallelogram(), crossed_mode + "/dynamic/when", text);
    };
    BOOST_TEST(accepted(when("base^2/2 - input*input > 0")));
    for (const char* text :
         {"base^2 >= 2*input^2", "base^2 \u2265 2*input^2", "base^2 < 2*input^2", "base^2",
          "base^2 > 2*input^2 > 0", "base > sqrt(2)*input", "coupler^2 > 2*input^2",
          "base^2/input > 2*input", "base^2 + 0*sqrt(base - 9) > 2*input^2"}) {
        BOOST_TEST(rejected(when(text), "dynamic.when"));
    }
    for (const char* text : {"base^2 > 3*input^2", "base > input", "2*input^2 > base^2", "1 > 0",
                             "0 > 0", "(base^2 - 2*input^2)^2 > 0"}) {
        BOOST_TEST(rejected(when(text), "rule 3"));
    }
}

BOOST_AUTO_TEST_CASE(a_witness_must_be_positive_definite) {
    const Json good = parallelogram();
    BOOST_TEST(accepted(scaled(good, witness, {base_less_input, base_less_input})));
    for (const std::vector<Json>& factors :
         std::vector<std::vector<Json>>{{minus_one},
                                        {zero},
                                        {base_less_input},
                                        {base_less_two_inputs, base_less_two_inputs}}) {
        BOOST_TEST(rejected(scaled(good, witness, factors), "weight must be positive"));
    }
    // Force balance ignores second moments, so only definiteness can fail here.
    const std::string first = crossed_mode + "/force/witness/input/0";
    BOOST_TEST(rejected(without(good, first), "as many squares"));
    BOOST_TEST(rejected(with(good, first + "/vector/0/-", zero), "nonzero k-th entry"));
    BOOST_TEST(rejected(with(good, first + "/vector/1", Json::array()), "zeros after"));
}

BOOST_AUTO_TEST_CASE(a_force_witness_must_balance) {
    const Json two = Json::parse(R"([["2", 0, 0]])");
    BOOST_TEST(
        rejected(with(parallelogram(), crossed_mode + "/force/witness/coupler/2/weight/-", two),
                 "must vanish on the mode"));
}

BOOST_AUTO_TEST_CASE(an_obstruction_must_be_positive) {
    const Json good = parallelogram();
    const std::string squares = obstruction + "/squares";
    BOOST_TEST(rejected(scaled(good, squares, {minus_one}), "must not be negative"));
    // 0 = 0 is a true identity, and obstructs nothing.
    const Json empty = with(good, obstruction + "/multipliers", Json::array());
    BOOST_TEST(rejected(scaled(empty, squares, {zero}), "some square"));
    // These squares vanish on the threshold, which the obstruction must cover.
    const Json excess = Json::parse(R"([["1", 0, 2], ["-2", 2, 0]])");
    BOOST_TEST(rejected(scaled(good, squares, {excess, excess}), "some square"));
}

BOOST_AUTO_TEST_CASE(an_obstruction_must_follow_from_the_momentum) {
    const Json good = parallelogram();
    const std::string first = obstruction + "/multipliers/0";
    BOOST_TEST(rejected(without(good, first), "add up to the squares"));
    BOOST_TEST(rejected(without(good, obstruction + "/squares/input/0"), "add up to the squares"));
    BOOST_TEST(rejected(without(good, first + "/terms/0"), "multiples of the factor"));
    BOOST_TEST(rejected(with(good, first + "/part", "imaginary"), "rule 4"));
    for (const Json& entry : {Json{2, 0}, Json{1, 1}, Json{0, 3}, Json{-1, 2}}) {
        BOOST_TEST(rejected(with(good, first + "/entry", entry), "above the diagonal"));
    }
}

BOOST_AUTO_TEST_CASE(a_rotor_has_fixed_verdicts) {
    const Json good = rotor("four-bar", {"3", "4", "5", "0"}, 2);
    BOOST_TEST(rejected(with(good, crossed_mode + "/dynamic/verdict", "possible"), "rule 6"));
    BOOST_TEST(rejected(with(good, crossed_mode + "/force/verdict", "impossible"), "rule 6"));
    BOOST_TEST(rejected(with(good, "/cases/0/closure", Json::array()), "unknown key"));
}

BOOST_AUTO_TEST_SUITE_END()
