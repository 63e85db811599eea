// What `classify` answers, and what it refuses.

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include "algebra/exact/polynomial.hpp"
#include "algebra/text/parse.hpp"
#include "running.hpp"

using namespace poise;
using namespace poise::test;
using nlohmann::json;

namespace {

json answer_to(const std::string& model) {
    return json::parse(output_of("classify " + model + " --format json"));
}

/// The text answer on one line, wherever its lines were broken.
std::string prose_of(const std::string& model) {
    std::istringstream words(output_of("classify " + model));
    std::string text;
    for (std::string word; words >> word;) text += word + " ";
    return text;
}

void check_says(const std::string& model, const std::string& part) {
    const std::string text = prose_of(model);
    BOOST_TEST(contains(text, part), "\"" << part << "\" is not in: " << text);
}

void check_refused(const std::string& line, const std::vector<std::string>& parts) {
    BOOST_TEST_INFO_SCOPE(line);
    const Outcome outcome = run(line);
    BOOST_TEST(outcome.status == 2);
    BOOST_TEST(outcome.out.empty());
    for (const std::string& part : parts) {
        BOOST_TEST(contains(outcome.err, part), "\"" << part << "\" is not in: " << outcome.err);
    }
}

Scalar value_of(const json& number) {
    return parse_value(number.is_string() ? number.get<std::string>() : number.dump());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(classify_answers)

BOOST_AUTO_TEST_CASE(an_answer_that_the_checker_cannot_read_is_only_exact) {
    // The checker does not denest roots, so it cannot see that the cranks are equal.
    const std::string model = "four-bar input=sqrt(3+2*sqrt(2)) coupler=4 output=1+sqrt(2) base=4";
    const json mode = answer_to(model).at("modes").at(0);
    BOOST_TEST(mode.at("case") == "parallelogram");
    BOOST_TEST(mode.at("dynamic").at("evidence") == "exact");
    const TemporaryFolder folder;
    const Outcome outcome = run("classify " + model + " --certificate " + folder.path("proof"));
    BOOST_TEST(outcome.status == 3);
    BOOST_TEST(contains(outcome.err, "no certificate"));
    BOOST_TEST(std::filesystem::is_empty(folder.path()));
}

BOOST_AUTO_TEST_CASE(the_printed_design_meets_the_printed_conditions) {
    const json balance =
        answer_to("four-bar input=1 coupler=4 output=1 base=4").at("modes").at(0).at("dynamic");
    const json& design = balance.at("design");
    const auto point = [](const json& at) { return Row{value_of(at.at(0)), value_of(at.at(1))}; };
    std::map<std::string, Scalar> parameters;
    for (const auto& [name, from, to, length] :
         {std::tuple<std::string, std::string, std::string, long>("input", "A", "B", 1),
          {"coupler", "B", "C", 4},
          {"output", "D", "C", 1}}) {
        const json& link = design.at("links").at(name);
        const Row origin = point(design.at("joints").at(from).at("at"));
        const Row x = added(point(design.at("joints").at(to).at("at")), Scalar(-1), origin);
        const Row centre = added(point(link.at("com")), Scalar(-1), origin);
        const Scalar mass = value_of(link.at("mass"));
        parameters["m_" + name] = mass;
        parameters["mx_" + name] = mass * dot(x, centre) / length;
        parameters["my_" + name] = mass * (x[0] * centre[1] - x[1] * centre[0]) / length;
        parameters["J_" + name] = value_of(link.at("inertia")) + mass * dot(centre, centre);
    }
    BOOST_TEST(balance.at("conditions").size() == 7U);
    for (const std::string condition : balance.at("conditions")) {
        const Scalar side = parse_value(condition.substr(0, condition.find(" = 0")));
        BOOST_TEST(!side.is_zero());
        BOOST_TEST(substitute(side, parameters).is_zero(), condition);
    }
}

BOOST_AUTO_TEST_CASE(the_text_speaks_in_the_users_terms) {
    check_says("four-bar input=l coupler=d output=l base=d", "possible when d^2 > 2*l^2");
    check_says("four-bar input=1 coupler=sqrt(2) output=1 base=sqrt(2)",
               "impossible, since base^2 > 2*input^2 fails");
    check_says("four-bar input=1e-9 coupler=4 output=1e-9 base=4", "input = 1e-09,");
    check_says("spherical input=30deg coupler=75deg output=60deg base=80deg",
               "sin(75deg)*my_input");
    check_says("spherical input=1 coupler=1.2 output=0.7 base=1.1", "coupler = 1.2,");
    check_says("bennett a=1 alpha=30deg beta=90deg", "b = a*sin(beta)/sin(alpha) = 2.");
}

BOOST_AUTO_TEST_CASE(explain_shows_each_step) {
    const std::string model = "four-bar input=1 coupler=4 output=1 base=4 --explain";
    for (const char* part : {"Newton polygon", "base*z1*z2 + input*z1 - input*z2 - base",
                             "remainder", "J_input + input^2*m_coupler + J_output = 0"}) {
        check_says(model, part);
    }
    const json derivation = answer_to(model).at("modes").at(1).at("derivation");
    for (const char* key : {"factor", "polygon", "remainder", "discarded"})
        BOOST_TEST(derivation.contains(key), key);
    check_says("four-bar input=3 coupler=5 output=4 base=0 --explain",
               "spins about coaxial joints");
}

BOOST_AUTO_TEST_CASE(a_linkage_that_does_not_move_says_why) {
    const std::string model = "four-bar input=1 coupler=2 output=3 base=7";
    check_says(model, "does not move");
    check_says(model, "cannot close: the base (7)");
    BOOST_TEST(answer_to(model).at("modes").empty());
    BOOST_TEST(contains(answer_to(model).at("reason"), "cannot close: the base (7)"));
}

BOOST_AUTO_TEST_CASE(a_nearly_special_linkage_gets_a_note) {
    check_says("four-bar input=1 coupler=4 output=1.009 base=4",
               "(parallelogram). With output = 1, its crossed mode could be dynamically balanced");
    BOOST_TEST(answer_to("four-bar input=1 coupler=4 output=1.009 base=4").contains("notes"));
    BOOST_TEST(!answer_to("four-bar input=1 coupler=4 output=1 base=4").contains("notes"));
}

BOOST_AUTO_TEST_CASE(bad_dimensions_are_named) {
    const std::string others = "classify four-bar input=1 output=1 base=4 ";
    check_refused(others, {"missing coupler"});
    check_refused(others + "coupler=4 coupler=5", {"coupler is given twice"});
    check_refused(others + "coupler 4", {"\"coupler\"", "name=value"});
    check_refused(others + "coupler=", {"coupler=\"\": "});
}

BOOST_AUTO_TEST_CASE(bad_commands_are_named) {
    check_refused("clasify four-bar", {"\"clasify\"", "Did you mean \"classify\"?"});
    check_refused("classify fourbar", {"fourbar", "four-bar"});
    check_refused("classify four-bar --format pdf", {"\"pdf\"", "latex"});
    check_refused("classify four-bar --explian", {"--explian"});
    check_refused("classify", {"MODEL"});
}

BOOST_AUTO_TEST_SUITE_END()
