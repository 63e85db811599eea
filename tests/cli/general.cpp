// `classify` on models in world form: verdicts, designs and certificates.

#include <fmt/core.h>

#include <boost/test/unit_test.hpp>

#include "algebra/exact/infix.hpp"
#include "algebra/linear/matrix.hpp"
#include "algebra/text/parse.hpp"
#include "linkages.hpp"

namespace {

using namespace poise;
using namespace poise::test;
using nlohmann::json;

const std::string general = "1: 4 possible, 8 impossible";
const std::string crossed = "1: 4 possible, 7 possible";
const std::string parallel = "1: 2 possible, 5 impossible";

/// Each design meets its conditions, and does not shake in the simulator.
void check_designs(const json& mode) {
    for (const std::string kind : {"force", "dynamic"}) {
        BOOST_TEST(mode[kind].contains("design") == (mode[kind]["verdict"] == "possible"));
        if (!mode[kind].contains("design")) continue;
        const json loads = answer_for(mode[kind]["design"], "simulate");
        // A folded mode's bearings may carry nothing.
        double scale = 10;
        for (const json& bearing : loads["bearings"]) scale += bearing["peak"].get<double>();
        BOOST_TEST(loads["shaking_force"]["peak"].get<double>() < 1e-6 * scale);
        if (kind == "dynamic")
            BOOST_TEST(loads["shaking_moment"]["peak"].get<double>() < 1e-6 * scale);
        BOOST_TEST(answer_for(mode[kind]["design"])["modes"][0][kind]["satisfied"] == true);
    }
}

json mapped(const json& vector, const Matrix& turn, const Scalar& scale, const Scalar& shift) {
    Row x(3);
    for (std::size_t k = 0; k < vector.size(); ++k)
        x[k] = parse_value(vector[k].is_string() ? vector[k].get<std::string>() : vector[k].dump());
    json result;
    for (std::size_t k = 0; k < vector.size(); ++k)
        result.push_back(infix(scale * dot(turn[k], x) + shift));
    return result;
}

/// Turned, scaled, moved, and with its joints in reverse order.
json disguised(const json& model, const Scalar& scale, const Scalar& shift) {
    const Scalar c = Rational(3, 5);
    const Scalar s = Rational(4, 5);
    Matrix turn{{c, -s, 0}, {s, c, 0}, {0, 0, 1}};
    if (model["joints"].front()["at"].size() == 3)
        turn = product<Scalar>(turn, Matrix{{1, 0, 0}, {0, s, -c}, {0, c, s}});
    json result;
    int number = 99;
    for (json joint : model["joints"]) {
        joint["at"] = mapped(joint["at"], turn, scale, shift);
        if (joint.contains("axis")) joint["axis"] = mapped(joint["axis"], turn, 1, 0);
        if (joint.contains("axes")) {
            for (json& axis : joint["axes"]) axis = mapped(axis, turn, 1, 0);
        }
        result["joints"][fmt::format("J{}", number--)] = joint;
    }
    return result;
}

json with(const std::string& name, const json& changes) {
    json model = linkage_model(name);
    model.merge_patch(changes);
    return model;
}

json with_point(const std::string& name, const std::string& joint, const json& at) {
    return with(name, {{"joints", {{joint, {{"at", at}}}}}});
}

int verify_status(const json& certificate) {
    const TemporaryFolder folder;
    return run("verify " + folder.write("proof.json", certificate.dump())).status;
}

json certificate_of(const std::string& name) {
    const TemporaryFolder folder;
    output_of("classify " + linkage_path(name) + " --certificate " + folder.path("proof"));
    return json::parse(contents(folder.path("proof")));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(any_linkage)

BOOST_AUTO_TEST_CASE(the_recorded_verdicts_are_proved_and_their_designs_do_not_shake) {
    const TemporaryFolder folder;
    const json recorded = json::parse(contents(source_path("tests/data/mechanisms.json")));
    BOOST_TEST(recorded.size() == 18);
    for (const auto& [name, expected] : recorded.items()) {
        BOOST_TEST_INFO_SCOPE(name);
        const json answer = json_of(
            fmt::format("classify {} --certificate {}", linkage_path(name), folder.path(name)));
        BOOST_TEST(outlines(answer) == outline_of(expected));
        BOOST_TEST(has_evidence(answer, "proved"));
        BOOST_TEST(run("verify " + folder.path(name)).status == 0);
        const json claimed = json::parse(contents(folder.path(name)))["modes"][0];
        for (const char* kind : {"force", "dynamic"})
            BOOST_TEST(claimed[kind]["verdict"] == expected[kind]["verdict"]);
        check_designs(answer["modes"][0]);
    }
}

BOOST_AUTO_TEST_CASE(both_routes_give_the_recorded_ranks) {
    const json recorded = json::parse(contents(source_path("tests/data/atlas.json")));
    for (const auto& [name, expected] : recorded.items()) {
        BOOST_TEST_INFO_SCOPE(name);
        const json exact = json_of("classify " + linkage_path(name));
        const json numeric = json_of("classify --numeric " + linkage_path(name));
        BOOST_TEST(exact["modes"][0]["mobility"] == expected["mobility"]);
        for (const char* kind : {"force", "dynamic"})
            BOOST_TEST(exact["modes"][0][kind]["rank"] == expected[kind]);
        BOOST_TEST(outlines(exact) == outlines(numeric));
        BOOST_TEST(has_evidence(exact, "proved"));
        BOOST_TEST(has_evidence(numeric, "numeric"));
    }
}

BOOST_AUTO_TEST_CASE(forged_certificates_are_rejected) {
    const json plain = certificate_of("four-bar");
    const json special = certificate_of("crossed-four-bar");
    const auto forged = [](json certificate, const char* place, const json& value) {
        certificate.at(json::json_pointer(place)) = value;
        return verify_status(certificate);
    };
    for (const json& good : {plain, special, certificate_of("sarrus")}) {
        BOOST_TEST(verify_status(good) == 0);
        BOOST_TEST(forged(good, "/linkage/joints/1/at/1", "17/16") == 1);
        BOOST_TEST(forged(good, "/modes/0/mobility", 2) == 1);
        BOOST_TEST(forged(good, "/modes/0/force/witness/1/0", "-1") == 1);
        BOOST_TEST(forged(good, "/modes/0/force/verdict", "impossible") == 1);
        BOOST_TEST(forged(good, "/modes/0/force/balance", json::array()) == 1);
    }
    BOOST_TEST(forged(plain, "/modes/0/dynamic", special["modes"][0]["dynamic"]) == 1);
    BOOST_TEST(forged(special, "/modes/0/dynamic", plain["modes"][0]["dynamic"]) == 1);
    BOOST_TEST(forged(plain, "/modes/0/dynamic", plain["modes"][0]["force"]) == 1);
    BOOST_TEST(forged(plain, "/modes/0/dynamic/solutions", json::array()) == 1);
    BOOST_TEST(forged(certificate_of("shaky-chain"), "/lock", json::array()) == 1);
}

BOOST_AUTO_TEST_CASE(place_size_and_order_change_nothing) {
    const Rational billion = 1'000'000'000;
    for (const char* name : {"crossed-four-bar", "scotch-yoke", "five-bar", "bennett", "sarrus",
                             "rssr", "flat-parallelogram"}) {
        BOOST_TEST_INFO_SCOPE(name);
        const json model = linkage_model(name);
        const std::string expected = outlines(answer_for(model));
        for (const json& other : {disguised(model, 1 / billion, 7), disguised(model, billion, 0),
                                  disguised(model, 3, billion)}) {
            const json answer = answer_for(other);
            BOOST_TEST(outlines(answer) == expected);
            BOOST_TEST(has_evidence(answer, "proved"));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_change_point_has_each_mode_through_it) {
    const std::string spherical = "1: 4 possible, 13 impossible";
    const std::map<std::string, std::string> cases{
        {"flat-parallelogram", parallel + "; " + crossed},
        {"flat-change-point", general},
        {"flat-spherical", spherical + "; " + spherical},
        {"flat-isosceles", "1: 2 possible, 3 impossible; 1: 4 possible, 6 possible"},
        {"folded-kite", "1: 2 possible, 3 impossible; 1: 4 possible, 7 impossible"}};
    for (const auto& [name, expected] : cases) {
        BOOST_TEST_INFO_SCOPE(name);
        const json answer = answer_for(disguised(linkage_model(name), 1, 3));
        BOOST_TEST(outlines(answer) == expected);
        for (const json& mode : answer["modes"]) check_designs(mode);
    }
}

BOOST_AUTO_TEST_CASE(rigid_and_shaky_linkages_have_no_mode) {
    for (const char* name : {"shaky-chain", "stretched-four-bar"}) {
        const json answer = json_of("classify " + linkage_path(name));
        BOOST_TEST(answer["modes"].empty());
        BOOST_TEST(contains(answer["reason"], "shaky"));
        // The checker has no rule for a self-stress.
        BOOST_TEST(answer["evidence"] ==
                   (contains(answer["reason"], "stress") ? "exact" : "proved"));
    }
    BOOST_TEST(contains(json_of("classify " + source_path("examples/baranov.yaml"))["reason"],
                        "no freedom"));
}

BOOST_AUTO_TEST_CASE(an_overconstrained_branch_leaves_a_dead_centre) {
    // Three equal cranks under one rod, all in line.
    for (const auto& [crank, middle, last] :
         {std::tuple(3, 10, 20), {4, 2, 3}, {1, 5, 7}, {7, 1, 9}}) {
        json model;
        for (const int x : {0, middle, last}) {
            const std::string name = "c" + std::to_string(x);
            model["joints"][name + "a"] = {
                {"type", "revolute"}, {"links", json::array({"ground", name})}, {"at", {x, 0}}};
            model["joints"][name + "b"] = {{"type", "revolute"},
                                           {"links", json::array({name, "rod"})},
                                           {"at", {x + crank, 0}}};
        }
        const json modes = answer_for(model)["modes"];
        BOOST_REQUIRE(modes.size() == 1);
        BOOST_TEST(modes[0]["force"]["rank"] == 2);
        BOOST_TEST(modes[0]["dynamic"]["rank"] == 5);
        BOOST_TEST(answer_for(model, "inspect")["mobility"] == 1);
    }
}

BOOST_AUTO_TEST_CASE(a_nearly_special_design_keeps_clear_of_change_points) {
    json model = linkage_model("crossed-four-bar");
    json& x = model["joints"]["D"]["at"][0];
    x = (x.is_string() ? x.get<std::string>() : x.dump()) + " + 1e-9";
    const json mode = answer_for(model)["modes"][0];
    BOOST_TEST(mode["dynamic"]["evidence"] == "numeric");
    BOOST_TEST(answer_for(mode["dynamic"]["design"], "simulate")["shaking_moment"]["peak"] < 1e-4);
}

BOOST_AUTO_TEST_CASE(a_reason_names_the_link_behind_sliders) {
    const std::string reason =
        json_of("classify " + linkage_path("scotch-yoke"))["modes"][0]["force"]["reason"];
    BOOST_TEST(
        contains(reason, "of yoke, which can be reached from the ground only through sliders"));
}

BOOST_AUTO_TEST_CASE(holds_take_freedoms_away) {
    const json five_bar = with("five-bar", {{"hold", json::array({"E"})}});
    const json answer = answer_for(five_bar);
    BOOST_TEST(outlines(answer) == general);
    check_designs(answer["modes"][0]);
    BOOST_TEST(answer_for(five_bar, "convert")["hold"] == five_bar["hold"]);
    BOOST_TEST(answer_for(five_bar, "inspect")["mobility"] == 1);
    const json translating =
        answer_for(with("4-rrr", {{"hold", json::array({"platform"})}}))["modes"][0];
    BOOST_TEST(translating["force"]["rank"] == 10);
    check_designs(translating);
    BOOST_TEST(answer_for(with("paired-4-rrr", {{"hold", nullptr}}))["modes"][0]["force"]["rank"] ==
               12);
    BOOST_TEST(answer_for(with("four-bar", {{"hold", json::array({"coupler"})}}))["modes"].empty());
}

BOOST_AUTO_TEST_CASE(other_links_make_up_for_fixed_ones_or_cannot) {
    const json design =
        json_of("classify " + linkage_path("crossed-four-bar"))["modes"][0]["dynamic"]["design"];
    for (const char* route : {"", "--numeric"}) {
        json model = design;
        for (const char* link : {"coupler", "crank", "rocker"}) {
            BOOST_TEST_INFO_SCOPE(link << route);
            model["links"][link]["fixed"] = true;
            const json answer = answer_for(model, "classify", route);
            BOOST_TEST(outlines(answer) == crossed);
            check_designs(answer["modes"][0]);
        }
        model["links"]["crank"]["mass"] = 100;
        BOOST_TEST(outlines(answer_for(model, "classify", route)) ==
                   "1: 4 impossible, 7 impossible");
        // A rod with its centre between its pins cannot cancel the slider's mass.
        const json rod =
            R"({"links": {"rod": {"mass": 1, "com": [3, 0.5], "inertia": 1, "fixed": true}}})"_json;
        const json force =
            answer_for(with("slider-crank", rod), "classify", route)["modes"][0]["force"];
        BOOST_TEST(force["verdict"] == "impossible");
        BOOST_TEST(contains(force["reason"], "making up for rod"));
    }
}

BOOST_AUTO_TEST_CASE(a_family_s_file_may_fix_a_link) {
    json model = R"({"family": "four-bar", "input": 1, "coupler": 4, "output": 1, "base": 4,
        "mode": "crossed",
        "links": {"coupler": {"mass": 1, "com": [2, 0], "inertia": 0.5, "fixed": true}}})"_json;
    BOOST_TEST(outlines(answer_for(model)) == crossed);
    model["links"]["coupler"]["inertia"] = 5;
    BOOST_TEST(outlines(answer_for(model)) == "1: 4 possible, 7 impossible");
}

BOOST_AUTO_TEST_CASE(the_tolerance_decides_what_counts_as_special) {
    const std::string bennett = "1: 4 possible, 13 impossible";
    for (const std::string miss : {"1e-12", "1e-10", "1e-6"}) {
        for (const auto& [model, special, typed] :
             {std::tuple(with_point("bennett", "J2", {"1+" + miss, 1, 0}), bennett, std::string()),
              {with_point("parallelogram", "C", {"5+" + miss, 2}), parallel, general}}) {
            BOOST_TEST_INFO_SCOPE(special << " missed by " << miss);
            BOOST_TEST(outlines(answer_for(model, "classify", "--tolerance 0")) == typed);
            json answer = answer_for(model);
            const std::string note = answer["notes"][0];
            if (miss == "1e-6") {
                BOOST_TEST(outlines(answer) == typed);
                const std::size_t at = note.find("--tolerance");
                answer = answer_for(model, "classify", note.substr(at, note.size() - at - 1));
            }
            BOOST_TEST(outlines(answer) == special);
            BOOST_TEST(has_evidence(answer, "numeric"));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_tiny_crank_and_a_near_threshold_are_decided) {
    BOOST_TEST(outlines(answer_for(with_point("four-bar", "B", {0, "1e-6"}))) == general);
    for (const std::string base : {"1.4142", "1.4143"}) {
        const json modes = json_of(
            fmt::format("classify four-bar input=1 coupler={0} output=1 base={0}", base))["modes"];
        for (const json& mode : modes)
            BOOST_TEST(outlines(answer_for(mode["force"]["design"])) == outline_of(mode));
    }
}

BOOST_AUTO_TEST_CASE(a_sketch_agrees_with_the_exact_answer_for_its_decimals) {
    const std::string sketch = source_path("examples/sketch-six-bar.yaml");
    const json numeric = json_of("classify " + sketch);
    const json exact = answer_for({{"joints", json_of("convert " + sketch)["joints"]}});
    BOOST_TEST(has_evidence(numeric, "numeric"));
    BOOST_TEST(has_evidence(exact, "proved"));
    BOOST_TEST(outlines(numeric) == "1: 6 possible, 12 impossible");
    BOOST_TEST(outlines(exact) == outlines(numeric));
}

BOOST_AUTO_TEST_CASE(a_mass_that_is_free_at_a_pin_leaves_no_verdict_undecided) {
    for (const auto& [name, outline] :
         {std::pair("boxer", general), {"crossed-with-dyad", "1: 6 possible, 12 impossible"}}) {
        for (const Scalar& scale : {Scalar(1), Scalar(1000), Scalar(Rational(1, 7))}) {
            const json model = disguised(linkage_model(name), scale, 3);
            const json answer = answer_for(model);
            BOOST_TEST(outlines(answer) == outline);
            BOOST_TEST(has_evidence(answer, "proved"));
            BOOST_TEST(outlines(answer_for(model, "classify", "--numeric")) == outline);
        }
    }
}

BOOST_AUTO_TEST_CASE(thresholds_stacks_and_slight_crossings_are_proved) {
    for (const auto& [name, outline] :
         {std::pair("crossed-on-threshold", "1: 4 possible, 7 impossible"),
          {"slight-crossing", "1: 8 possible, 15 impossible"},
          {"faint-condition", "1: 10 possible, 20 impossible"},
          {"three-balanced-loops", "3: 12 possible, 21 possible"}}) {
        const json answer = json_of("classify " + linkage_path(name));
        BOOST_TEST(outlines(answer) == outline);
        BOOST_TEST(has_evidence(answer, "proved"));
    }
    BOOST_TEST(outlines(json_of("classify --numeric " + linkage_path("slight-crossing"))) ==
               "1: 8 possible, 15 impossible");
}

BOOST_AUTO_TEST_CASE(a_design_s_motion_keeps_clear_of_dead_centres_and_change_points) {
    for (const char* name : {"tight-five-bar", "change-point-in-range"})
        check_designs(json_of("classify " + linkage_path(name))["modes"][0]);
}

BOOST_AUTO_TEST_CASE(a_chain_of_many_freedoms_has_three_conditions_a_link) {
    constexpr int links = 12;
    json model;
    for (int k = 0; k < links; ++k) {
        const std::string parent = k == 0 ? "ground" : fmt::format("l{}", k - 1);
        model["joints"][fmt::format("J{}", k)] = {
            {"type", "revolute"},
            {"links", json::array({parent, fmt::format("l{}", k)})},
            {"at", {k, k % 3}}};
    }
    for (const char* route : {"", "--numeric"})
        BOOST_TEST(outlines(answer_for(model, "classify", route)) ==
                   "12: 24 possible, 36 impossible");
}

BOOST_AUTO_TEST_CASE(a_change_point_s_modes_have_their_own_names_and_poses) {
    const std::string text = output_of("classify " + linkage_path("flat-isosceles"));
    BOOST_TEST(contains(text, "at rest"));
    BOOST_TEST(!contains(text, "not turning"));
    BOOST_TEST(contains(text, "It stands at this pose"));
}

BOOST_AUTO_TEST_SUITE_END()
