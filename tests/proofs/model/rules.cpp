#include "proofs/certificates.hpp"

using namespace certificates;

namespace {

const std::string force = "/modes/0/force", dynamic = "/modes/0/dynamic";

/// The sample's linkage, with one mode that has no verdicts.
Json moving(const std::string& name, const Json& mode) {
    return {
        {"format", 1}, {"linkage", model_sample(name)["linkage"]}, {"modes", Json::array({mode})}};
}

/// The sample's linkage, with the claim that it cannot move.
Json locked(const std::string& name, const Json& lock) {
    return with(with(moving(name, {}), "/modes", Json::array()), "/lock", lock);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(model_rules)

BOOST_AUTO_TEST_CASE(the_samples_are_accepted) {
    // The lemma of "joints" spells out each joint's equations, which fixes their order and signs.
    for (const char* name :
         {"pendulum", "slider", "door", "given", "parallelogram", "joints", "triangle", "shaky"}) {
        BOOST_TEST(accepted(model_sample(name)), name);
    }
    BOOST_TEST(accepted(without(model_sample("pendulum"), force)));
    BOOST_TEST(accepted(without(model_sample("pendulum"), dynamic)));
}

BOOST_AUTO_TEST_CASE(a_pose_must_be_an_assembly) {
    const Json good = model_sample("parallelogram");
    BOOST_TEST(rejected(with(good, "/modes/1/pose/0/1", "1"), "must vanish at the pose"));
    BOOST_TEST(rejected(without(good, "/modes/1/pose"), "$.modes[1].dynamic.lemma"));
    // A reflection in a plane through the hinges meets every equation.
    const Json mirrored = R"({"pose": [[6, "-1"], [7, "1"], [10, "1"], [11, "-1"]],
                              "mobility": 1, "assumes": ["mobility = 1"]})"_json;
    BOOST_TEST(rejected(moving("door", mirrored), "positive determinant"));
}

BOOST_AUTO_TEST_CASE(the_mobility_must_be_the_jacobians) {
    BOOST_TEST(rejected(with(model_sample("pendulum"), "/modes/0/mobility", 2), "a mobility of 1"));
    BOOST_TEST(rejected(moving("triangle", {{"mobility", 0}}), "must be positive"));
    BOOST_TEST(
        rejected(with(model_sample("pendulum"), "/linkage/links/0/held", true), "mobility of 0"));
}

BOOST_AUTO_TEST_CASE(the_hypothesis_is_stated_exactly_where_it_is_needed) {
    const Json door = model_sample("door");
    const std::string assumes = "/modes/0/assumes";
    BOOST_TEST(rejected(without(door, assumes), "\"assumes\" is missing"));
    BOOST_TEST(rejected(with(door, assumes, Json::array()), "must be 1"));
    BOOST_TEST(rejected(with(door, assumes + "/0", "mobility = 2"), "\"mobility = 1\""));
    BOOST_TEST(rejected(with(model_sample("pendulum"), assumes, Texts{"mobility = 1"}), "need no"));
    BOOST_TEST(rejected(moving("shaky", {{"mobility", 1}}), "\"assumes\" is missing"));
}

BOOST_AUTO_TEST_CASE(a_witness_must_be_real_or_given) {
    const Json good = model_sample("pendulum");
    const std::string witness = force + "/witness/0", inertia = "/linkage/links/0/inertia";
    // Both balance: a point mass at the pivot, and a negative moment.
    for (const Texts& p :
         {Texts{"1", "2", "1", "4", "2", "1"}, Texts{"2", "2", "1", "3", "2", "1"}}) {
        BOOST_TEST(rejected(with(good, witness, p), "positive definite"));
        BOOST_TEST(rejected(with(good, inertia, p), "given inertia"));
        BOOST_TEST(accepted(without(with(with(good, inertia, p), witness, p), dynamic)));
    }
    BOOST_TEST(rejected(with(good, force + "/witness", Json::array()), "must be 1"));
    BOOST_TEST(rejected(with(good, witness + "/2", "9/10"), "sum must be zero"));
}

BOOST_AUTO_TEST_CASE(each_entry_of_the_momentum_must_be_proved) {
    const Json good = model_sample("pendulum");
    const Json& proof = good["modes"][0]["force"];
    const std::string balance = force + "/balance";
    BOOST_TEST(rejected(without(good, balance + "/1"), "must be 2"));
    BOOST_TEST(rejected(with(good, dynamic, proof), "must be 3"));
    BOOST_TEST(rejected(with(good, balance + "/1", proof["balance"][0]), "full rank"));
    BOOST_TEST(rejected(with(good, balance + "/1", Json::array()), "full rank"));
    BOOST_TEST(rejected(without(good, balance + "/0/1"), "sum must be zero"));
    BOOST_TEST(rejected(with(good, balance + "/0/1/0", "equation"), "sum must be zero"));
    BOOST_TEST(rejected(with(good, balance + "/0/0/1", 3), "between 1 and 2"));
    BOOST_TEST(rejected(with(good, balance + "/0/1/1", 13), "between 1 and 12"));
}

BOOST_AUTO_TEST_CASE(a_goals_multiplier_must_be_invertible_at_the_pose) {
    const auto proving = [](const char* identity) {
        return with(model_sample("pendulum"), force + "/balance/0", Json::parse(identity));
    };
    BOOST_TEST(accepted(proving(
        R"([["momentum", 1, [["2"], ["1", 3]]], ["equation rate", 7, [["2"], ["1", 3]]]])")));
    BOOST_TEST(
        rejected(proving(R"([["momentum", 1, [["1", 3]]], ["equation rate", 7, [["1", 3]]]])"),
                 "full rank"));
    BOOST_TEST(
        rejected(proving(R"([["momentum", 1, [["1"]]], ["momentum", 1, [["-1"]]]])"), "full rank"));
    BOOST_TEST(rejected(
        proving(
            R"([["momentum", 1, [["1"], ["1", -3]]], ["equation rate", 7, [["1"], ["1", -3]]]])"),
        "no rates"));
}

BOOST_AUTO_TEST_CASE(a_relation_needs_its_lemma) {
    const Json good = model_sample("parallelogram");
    const std::string lemma = force + "/lemma", relation = force + "/relations/0";
    BOOST_TEST(rejected(with(good, lemma, Json::array()), "number of items"));
    BOOST_TEST(rejected(with(good, lemma + "/0", Json::array()), "full rank"));
    BOOST_TEST(rejected(with(good, relation, R"([["1"]])"_json), "sum must be zero"));
    BOOST_TEST(rejected(with(good, relation, R"([["1", -1]])"_json), "no rates"));
    for (const char* kind : {"momentum", "equation rate", "relation rate"}) {
        BOOST_TEST(rejected(with(good, lemma + "/0/0/0", kind), "is not one of"));
    }
}

BOOST_AUTO_TEST_CASE(dynamic_balance_follows_an_impossible_force_balance) {
    const Json good = model_sample("slider");
    BOOST_TEST(rejected(with(good, dynamic + "/verdict", "possible"), "must be too"));
    BOOST_TEST(rejected(with(good, dynamic, good["modes"][0]["force"]), "unknown key"));
    BOOST_TEST(rejected(without(good, force), "\"motion\" is missing"));
    BOOST_TEST(
        rejected(with(model_sample("pendulum"), dynamic, {{"verdict", "impossible"}}), "missing"));
    BOOST_TEST(rejected(with(good, force + "/verdict", "conditional"), "is not one of"));
}

BOOST_AUTO_TEST_CASE(a_motion_must_meet_the_equations_to_its_last_order) {
    const Json good = model_sample("pendulum");
    BOOST_TEST(rejected(with(good, dynamic + "/motion/0/0/1", "1"), "must vanish up to t^3"));
    BOOST_TEST(rejected(with(good, dynamic + "/motion/2", Json::array()), "must vanish up to t^3"));
    BOOST_TEST(rejected(with(good, dynamic + "/motion", Json::array()), "must be 6"));
}

BOOST_AUTO_TEST_CASE(a_motion_starts_from_the_modes_pose) {
    Json crossed = model_sample("parallelogram");
    crossed["modes"][1]["dynamic"] = crossed["modes"][0]["dynamic"];
    BOOST_TEST(rejected(crossed, "$.modes[1].dynamic.motion"));
    const Json slid = R"([[2, "3/7"], [4, "4/7"]])"_json;
    BOOST_TEST(accepted(with(model_sample("slider"), "/modes/0/pose", slid)));
}

BOOST_AUTO_TEST_CASE(the_solutions_must_be_a_basis) {
    const Json good = model_sample("pendulum");
    const Json& proof = good["modes"][0]["dynamic"];
    const std::string last = dynamic + "/solutions/2";
    BOOST_TEST(rejected(without(good, last), "must be 3"));
    BOOST_TEST(rejected(with(good, last, proof["solutions"][0]), "independent"));
    BOOST_TEST(rejected(with(good, last, Json::array()), "independent"));
    BOOST_TEST(rejected(with(good, last + "/0/1", "6"), "every condition"));
    // This is wrong by the prime, so only exact arithmetic can tell.
    BOOST_TEST(rejected(with(good, last + "/0/1", "2305843009213693956"), "every condition"));
    BOOST_TEST(rejected(with(good, force, proof), "must be 4"));
}

BOOST_AUTO_TEST_CASE(an_obstruction_must_be_positive_on_real_links) {
    const auto obstructed = [](const Texts& y) {
        return with(model_sample("pendulum"), dynamic + "/obstruction/0", y);
    };
    BOOST_TEST(rejected(obstructed(Texts(6, "0")), "must not be zero"));
    BOOST_TEST(rejected(obstructed({"-1", "0", "1", "-1", "2", "-5"}), "semidefinite"));
    BOOST_TEST(rejected(obstructed({"0", "0", "1", "0", "0", "-2"}), "semidefinite"));
    BOOST_TEST(rejected(obstructed({"0", "1", "0", "0", "0", "0"}), "semidefinite"));
    BOOST_TEST(rejected(obstructed({"1", "0", "-1", "1", "-2", "4"}), "semidefinite"));
    BOOST_TEST(rejected(obstructed({"1", "0", "-1", "1", "-2", "6"}), "zero for solution 3"));
}

BOOST_AUTO_TEST_CASE(an_obstruction_must_be_positive_on_given_links) {
    const Json good = model_sample("given");
    const std::string inertia = "/linkage/links/0/inertia";
    BOOST_TEST(rejected(with(good, inertia + "/2", "-1"), "must not be negative"));
    BOOST_TEST(rejected(with(good, inertia + "/2", "0"), "must not be zero"));
    BOOST_TEST(rejected(without(good, inertia), "semidefinite"));
    // A massless link is balanced, however definite its Y.
    BOOST_TEST(rejected(with(model_sample("slider"), inertia, Texts(6, "0")), "must not be zero"));
}

BOOST_AUTO_TEST_CASE(a_lock_must_stop_every_motion) {
    const Json shaky = model_sample("shaky"), none = Json::array();
    BOOST_TEST(rejected(without(shaky, "/lock"), "missing"));
    BOOST_TEST(rejected(with(model_sample("pendulum"), "/lock", none), "no \"lock\""));
    BOOST_TEST(rejected(with(shaky, "/lock", none), "rank 8, not 7"));
    BOOST_TEST(rejected(with(shaky, "/lock/0", R"([[3, "0"]])"_json), "must not be zero"));
    BOOST_TEST(rejected(with(shaky, "/lock/0/0/1", "1"), "must vanish up to t^1"));
    BOOST_TEST(rejected(with(shaky, "/lock/1", none), "must vanish up to t^2"));
    const Json swing = model_sample("pendulum")["modes"][0]["dynamic"]["motion"];
    BOOST_TEST(rejected(locked("pendulum", swing), "rank 4, not 3"));
}

BOOST_AUTO_TEST_CASE(a_lock_of_one_part_does_not_lock_another) {
    Json loose = model_sample("shaky");
    loose["linkage"]["links"].push_back({{"name", "arm"}});
    loose["linkage"]["joints"].push_back(model_sample("pendulum")["linkage"]["joints"][0]);
    loose["linkage"]["joints"][3]["name"] = "D";
    BOOST_TEST(rejected(loose, "rank 12, not 11"));
}

BOOST_AUTO_TEST_SUITE_END()
