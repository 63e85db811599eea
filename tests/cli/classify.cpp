// What `classify` answers, and what it refuses.

#include <fmt/core.h>
#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>
#include <set>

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

/// The ranks and verdicts of each mode, in no order.
std::multiset<std::string> verdicts(const json& modes) {
    std::multiset<std::string> result;
    for (const json& mode : modes) {
        std::string text;
        for (const char* kind : {"force", "dynamic"}) {
            text += mode.at(kind).at("rank").dump() + mode.at(kind).at("verdict").dump();
        }
        result.insert(text);
    }
    return result;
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

BOOST_AUTO_TEST_CASE(known_linkages_have_their_verdicts_and_proofs) {
    const TemporaryFolder folder;
    const json cases = json::parse(contents(source_path("tests/data/families.json")));
    BOOST_TEST(!cases.empty());
    for (const auto& [name, known] : cases.items()) {
        BOOST_TEST_INFO_SCOPE(name);
        std::string model = known.at("family");
        for (const auto& [dimension, value] : known.at("dimensions").items()) {
            model += " " + dimension + "=" + value.get<std::string>();
        }
        const std::string proof = folder.path(name + ".json");
        const json modes = answer_to(fmt::format("{} --certificate {}", model, proof)).at("modes");
        BOOST_TEST(verdicts(modes) == verdicts(known.at("modes")),
                   boost::test_tools::per_element());
        for (const json& mode : modes) {
            for (const json& balance : {mode.at("force"), mode.at("dynamic")}) {
                BOOST_TEST(balance.at("evidence") == "proved");
                BOOST_TEST(balance.at("rank") == balance.at("conditions").size());
                BOOST_TEST(balance.contains("design") == (balance.at("verdict") == "possible"));
                BOOST_TEST(balance.contains("reason") == (balance.at("verdict") == "impossible"));
            }
        }
        BOOST_TEST(run("verify " + proof).status == 0);
        // The checker must have accepted these verdicts, and not some others.
        const json claimed = json::parse(contents(proof)).at("modes");
        BOOST_TEST_REQUIRE(claimed.size() == modes.size());
        for (std::size_t k = 0; k < modes.size(); ++k) {
            BOOST_TEST(claimed[k].at("dynamic").at("verdict") == modes[k]["dynamic"]["verdict"]);
        }
    }
}

BOOST_AUTO_TEST_CASE(symbols_irrationals_and_degenerate_bars_are_proved) {
    const TemporaryFolder folder;
    for (const std::string model :
         {"four-bar input=1 coupler=sqrt(2) output=1 base=sqrt(2)",
          "four-bar input=l coupler=d output=l base=d",
          "four-bar input=a coupler=b output=c base=d",
          "four-bar input=25mm coupler=0.1 output=input base=10cm",
          "four-bar input=0 coupler=2 output=0 base=2",
          "spherical input=130deg coupler=100deg output=50deg base=80deg",
          "spherical input=130deg coupler=70deg output=60deg base=180deg",
          "spherical input=phi coupler=psi output=phi base=psi", "bennett a=l alpha=x beta=y",
          "bennett a=1 alpha=30deg beta=90deg b=2"}) {
        BOOST_TEST_INFO_SCOPE(model);
        const json answer = answer_to(model + " --certificate " + folder.path("proof.json"));
        BOOST_TEST(answer.at("modes").at(0).at("dynamic").at("evidence") == "proved");
        BOOST_TEST(run("verify " + folder.path("proof.json")).status == 0);
    }
}

BOOST_AUTO_TEST_CASE(greek_symbols_are_proved_too) {
    const json mode = answer_to("four-bar input=λ_1 coupler=Δ output=λ_1 base=Δ").at("modes").at(0);
    BOOST_TEST(mode.at("dynamic").at("when") == "Δ^2 > 2*λ_1^2");
    BOOST_TEST(mode.at("dynamic").at("evidence") == "proved");
}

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
    BOOST_TEST(derivation.at("factor") == "z1 - z2");
    BOOST_TEST(derivation.at("polygon").size() == 6U);
    BOOST_TEST(derivation.at("remainder").size() == 5U);
    BOOST_TEST(answer_to("bennett --explain")["modes"][0]["derivation"]["discarded"].size() == 1U);
    check_says("four-bar input=3 coupler=5 output=4 base=0 --explain",
               "spins about coaxial joints");
}

BOOST_AUTO_TEST_CASE(a_linkage_that_does_not_move_says_why) {
    for (const auto& [model, why] :
         {std::pair("four-bar input=1 coupler=2 output=3 base=7", "cannot close: the base (7)"),
          {"four-bar input=1 coupler=6 output=3 base=2", "rigid: the coupler (6)"},
          {"spherical input=0.5 coupler=0.5 output=2*atan(4) base=0.5", "about 151.928deg"},
          {"four-bar input=0 coupler=1 output=0 base=2", "cannot close: the base (2)"},
          {"spherical input=10deg coupler=10deg output=10deg base=30deg",
           "rigid: the base (30deg)"},
          {"spherical input=170deg coupler=170deg output=170deg base=80deg", "more than 360"},
          {"spherical input=170deg coupler=170deg output=100deg base=80deg", "exactly 360"}}) {
        check_says(model, "does not move");
        check_says(model, why);
        const json answer = answer_to(model);
        BOOST_TEST(answer.at("modes").empty());
        BOOST_TEST(contains(answer.at("reason"), why));
    }
}

BOOST_AUTO_TEST_CASE(a_nearly_special_linkage_gets_a_note) {
    check_says("four-bar input=1 coupler=4 output=1.009 base=4",
               "(parallelogram). With output = 1, its crossed mode could be dynamically balanced");
    check_says("four-bar input=1 coupler=1.2 output=1.001 base=1.2",
               "still could not be dynamically balanced, since that needs base^2 > 2*input^2");
    check_says("four-bar input=1 coupler=1.001 output=1 base=1.001", "(rhomboid)");
    check_says("four-bar input=3 coupler=5 output=4 base=0.01", "(zero-base). With base = 0,");
    check_says("spherical input=130deg coupler=100deg output=50.2deg base=80deg",
               "(B5). With output = 50deg,");
    check_says("bennett a=1 alpha=40deg beta=40.1deg", "Force balance would take 2 conditions");
    BOOST_TEST(answer_to("four-bar input=1 coupler=4 output=1.009 base=4").contains("notes"));
    BOOST_TEST(!answer_to("four-bar input=1 coupler=4 output=1.011 base=4").contains("notes"));
    BOOST_TEST(!answer_to("four-bar input=1 coupler=4 output=1 base=4").contains("notes"));
}

BOOST_AUTO_TEST_CASE(bad_lengths_are_named) {
    const std::string others = "classify four-bar input=1 output=1 base=4 ";
    check_refused(others, {"missing coupler"});
    check_refused(others + "coupler=-4", {"coupler=", "negative"});
    check_refused(others + "coupler=1-sqrt(2)", {"coupler=", "negative"});
    check_refused(others + "cuopler=4", {"\"cuopler\"", "Did you mean \"coupler\"?"});
    check_refused(others + "coupler=4 coupler=5", {"coupler is given twice"});
    check_refused(others + "coupler 4", {"\"coupler\"", "name=value"});
    for (const std::string value : {"", "4+", "(4", "1,5", "4x", "1/0", "sqrt(-1)", "4deg", "4kg",
                                    "9^9^9", "m_input", "z1", "deg"}) {
        check_refused(fmt::format("{}coupler={}", others, value), {"coupler=\"" + value + "\": "});
    }
    check_refused("classify four-bar input=output coupler=4 output=input base=4",
                  {"input and output are given in terms of each other"});
    check_refused("classify four-bar input=phi coupler=c output=d base=0", {"\"phi\""});
}

BOOST_AUTO_TEST_CASE(bad_angles_are_named) {
    const std::string others = "classify spherical coupler=75deg output=60deg base=80deg ";
    check_refused(others + "input=30", {"input=\"30\"", "write input=30deg"});
    for (const std::string value : {"181deg", "-1deg", "4rad"}) {
        check_refused(fmt::format("{}input={}", others, value),
                      {"input=", "between 0 and 180 degrees"});
        BOOST_TEST(
            !contains(run(fmt::format("{}input={}", others, value)).err, "If you mean degrees"));
    }
    check_refused(others + "input=3mm", {"input=", "unit"});
    check_refused("classify bennett a=1 alpha=30deg beta=90deg b=3", {"b=3", "fits is b=2"});
    check_refused("classify bennett a=1 alpha=0 beta=90deg", {"alpha=", "strictly between"});
    check_refused("classify bennett a=1 alpha=1 beta=180deg", {"beta=", "strictly between"});
    check_refused("classify bennett a=1 alpha=40 beta=1", {"write alpha=40deg"});
    check_refused("classify bennett a=0 alpha=1 beta=2", {"a=", "positive"});
    check_refused("classify bennett alpha=1 beta=2", {"missing a"});
}

BOOST_AUTO_TEST_CASE(bad_commands_are_named) {
    check_refused("clasify four-bar", {"\"clasify\"", "Did you mean \"classify\"?"});
    check_refused("classify fourbar", {"fourbar", "four-bar"});
    check_refused("classify four-bar --format pdf", {"\"pdf\"", "latex"});
    check_refused("classify four-bar --explian", {"--explian"});
    check_refused("classify", {"MODEL"});
}

BOOST_AUTO_TEST_SUITE_END()
