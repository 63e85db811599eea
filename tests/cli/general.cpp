// `classify` on models in world form: its flags, its files and its words.

#include <boost/test/unit_test.hpp>

#include "linkages.hpp"

using namespace poise::test;
using nlohmann::json;

BOOST_AUTO_TEST_SUITE(any_linkage)

BOOST_AUTO_TEST_CASE(verify_accepts_the_certificate_s_file_and_not_a_forged_one) {
    const TemporaryFolder folder;
    const std::string file = folder.path("proof.json");
    const json answer = json_of("classify " + linkage_path("four-bar") + " --certificate " + file);
    BOOST_TEST(answer["modes"][0]["dynamic"]["evidence"] == "proved");
    BOOST_TEST(run("verify " + file).status == 0);
    json forged = json::parse(contents(file));
    forged["modes"][0]["mobility"] = 2;
    BOOST_TEST(run("verify " + folder.write("forged.json", forged.dump())).status == 1);
}

BOOST_AUTO_TEST_CASE(a_printed_design_can_be_simulated_and_classified) {
    const json design =
        json_of("classify " + linkage_path("crossed-four-bar"))["modes"][0]["dynamic"]["design"];
    BOOST_TEST(answer_for(design, "simulate")["shaking_moment"]["peak"] < 1e-4);
    const json dynamic = answer_for(design, "classify", "--cross-check")["modes"][0]["dynamic"];
    BOOST_TEST(dynamic["satisfied"] == true);
    BOOST_TEST(dynamic["cross_check"]["agrees"] == true);
}

BOOST_AUTO_TEST_CASE(numeric_says_that_the_modes_may_not_be_all) {
    const std::string line = "classify " + linkage_path("flat-parallelogram");
    BOOST_TEST(json_of(line)["complete"] == true);
    const json numeric = json::parse(run(line + " --numeric --format json").out);
    BOOST_TEST(numeric["complete"] == false);
    BOOST_TEST(numeric["modes"][0]["force"]["evidence"] == "numeric");
}

BOOST_AUTO_TEST_CASE(the_tolerance_that_a_note_offers_can_be_typed) {
    json model = linkage_model("parallelogram");
    model["joints"]["C"]["at"][0] = "5+1e-6";
    const std::string note = answer_for(model)["notes"][0];
    const std::size_t at = note.find("--tolerance");
    const json answer = answer_for(model, "classify", note.substr(at, note.size() - at - 1));
    BOOST_TEST(answer["modes"][0]["force"]["rank"] == 2);
}

BOOST_AUTO_TEST_CASE(a_hold_is_written_back) {
    json model = linkage_model("five-bar");
    model["hold"] = json::array({"E"});
    BOOST_TEST(answer_for(model, "convert")["hold"] == model["hold"]);
}

BOOST_AUTO_TEST_CASE(a_family_s_file_that_fixes_a_link_gets_its_own_answer) {
    const json model = R"({"family": "four-bar", "input": 1, "coupler": 4, "output": 1, "base": 4,
        "mode": "crossed",
        "links": {"coupler": {"mass": 1, "com": [2, 0], "inertia": 5, "fixed": true}}})"_json;
    BOOST_TEST(answer_for(model)["modes"][0]["dynamic"]["verdict"] == "impossible");
}

BOOST_AUTO_TEST_CASE(formulas_read_as_a_designer_writes_them) {
    const auto symbolic = [](const std::string& name) {
        return json_of("classify " + linkage_path(name))["modes"][0]["force"]["symbolic"];
    };
    BOOST_TEST(symbolic("crossed-four-bar")["conditions"] ==
               json(std::vector<std::string>{
                   "mx_crank + l_crank*m_coupler - l_crank/l_coupler*mx_coupler = 0",
                   "my_crank - l_crank/l_coupler*my_coupler = 0",
                   "mx_rocker + l_rocker/l_coupler*mx_coupler = 0",
                   "my_rocker + l_rocker/l_coupler*my_coupler = 0"}));
    BOOST_TEST(
        symbolic("parallelogram")["provided"] ==
        json(std::vector<std::string>{"coupler does not turn", "rocker stays parallel to crank"}));
}

BOOST_AUTO_TEST_CASE(open_parameters_are_not_called_free) {
    const std::string text = output_of("classify " + linkage_path("crossed-four-bar"));
    BOOST_TEST(!contains(text, "free"));
    BOOST_TEST(contains(text, "Not every"));
    BOOST_TEST(json_of("classify " +
                       linkage_path("crossed-four-bar"))["modes"][0]["dynamic"]["realisable_if"]
                   .size() == 6);
}

BOOST_AUTO_TEST_CASE(a_change_point_s_modes_have_their_own_names_and_poses) {
    const std::string text = output_of("classify " + linkage_path("flat-isosceles"));
    BOOST_TEST(contains(text, "at rest"));
    BOOST_TEST(!contains(text, "not turning"));
    BOOST_TEST(contains(text, "It stands at this pose"));
}

BOOST_AUTO_TEST_SUITE_END()
