// The public header answers as the command does.

#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <functional>
#include <poise/poise.hpp>
#include <set>

#include "cli/running.hpp"

namespace {

namespace api = poise::api;
using namespace poise::test;
using Ask = std::function<std::string()>;

/// The header gives the command's JSON, or else throws the error that its exit status stands for.
/// Returns whether there was an answer.
bool agrees(const std::string& line, const Ask& ask) {
    BOOST_TEST_INFO_SCOPE(line);
    const Outcome command = run(line + " --format json");
    try {
        BOOST_TEST(ask() == command.out);
        return true;
    } catch (const api::BadInput& error) {
        BOOST_TEST(command.status == poise::cli::bad_input);
        BOOST_TEST(!contains(error.what(), "--"));
    } catch (const api::NotDecided& error) {
        BOOST_TEST(command.status == poise::cli::undecided);
        BOOST_TEST(!contains(error.what(), "--"));
    }
    BOOST_TEST(command.out.empty());
    return false;
}

std::set<std::string> example_files() {
    std::set<std::string> paths;
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(source_path("examples"))) {
        if (entry.path().extension() == ".yaml" || entry.path().extension() == ".urdf")
            paths.insert(entry.path().string());
    }
    return paths;
}

template <class Verb>
void agrees_on_examples(const std::string& verb, Verb ask) {
    int answers = 0;
    for (const std::string& path : example_files()) {
        const std::string line = std::string(verb).append(" ").append(path);
        if (agrees(line, [&] { return ask(api::Model::open(path), {}).json; })) ++answers;
    }
    BOOST_TEST(answers > 0);
}

api::Model opened(const std::string& name, const api::Values& values = {}) {
    return api::Model::open(example(name), values);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(parity)

BOOST_AUTO_TEST_CASE(classify) { agrees_on_examples("classify", api::classify_with); }
BOOST_AUTO_TEST_CASE(inspect) { agrees_on_examples("inspect", api::inspect); }
BOOST_AUTO_TEST_CASE(simulate) { agrees_on_examples("simulate", api::simulate_with); }
BOOST_AUTO_TEST_CASE(optimize) { agrees_on_examples("optimize", api::optimize_with); }
BOOST_AUTO_TEST_CASE(synthesize) { agrees_on_examples("synthesize", api::synthesize); }
BOOST_AUTO_TEST_CASE(decouple) { agrees_on_examples("decouple", api::decouple); }
BOOST_AUTO_TEST_CASE(trace) { agrees_on_examples("trace", api::trace); }
BOOST_AUTO_TEST_CASE(report) { agrees_on_examples("report", api::report); }
BOOST_AUTO_TEST_CASE(convert) { agrees_on_examples("convert", api::convert); }

BOOST_AUTO_TEST_CASE(verify) {
    for (const char* name : {"v1-parallelogram", "v1-model-door", "v1-deltoid-symbolic"}) {
        const std::string path = source_path("tests/proofs/samples/") + name + ".json";
        api::VerifyOptions strict;
        strict.strict = true;
        BOOST_TEST(agrees("verify " + path, [&] { return api::verify_with(contents(path)).json; }));
        BOOST_TEST(agrees("verify --strict " + path,
                          [&] { return api::verify_with(contents(path), strict).json; }));
    }
}

BOOST_AUTO_TEST_CASE(sweep) {
    api::SweepOptions options;
    options.ranges = {{"base", -1, 2, 7}};
    options.shard = 2;
    options.shards = 2;
    std::string streamed;
    options.csv_line = [&](const std::string& line) { streamed += line; };
    const std::string line =
        "sweep four-bar input=1 output=1 coupler=base base=-1..2:7 --shard 2/2";
    const api::Model family =
        api::Model::open("four-bar", {{"input", "1"}, {"output", "1"}, {"coupler", "base"}});
    BOOST_TEST(agrees(line, [&] { return api::sweep(family, options).json; }));
    BOOST_TEST(streamed == output_of(line));

    options = {};
    options.ranges = {{"span", "200 mm", "300 mm", 2}};
    options.optimize.emplace().limit = {{"mass", "50 kg"}};
    BOOST_TEST(
        agrees("sweep " + example("crossed-sweep") + " span=200mm..300mm:2 --limit mass=50kg",
               [&] { return api::sweep(opened("crossed-sweep"), options).json; }));
}

BOOST_AUTO_TEST_CASE(the_options_of_a_design) {
    const api::Model model = api::Model::load(example("four-bar"));
    const std::string start = "optimize " + example("four-bar");
    api::OptimizeOptions options;
    options.minimize = {{"shaking_force", 2}, {"drive.A", 0.5}};
    options.limit = {{"mass", "150%"}};
    options.within = 0.08;
    options.density = "2700 kg/m^3";
    BOOST_TEST(agrees(start + " --minimize shaking_force=2,drive.A=0.5 --limit mass=150% "
                              "--within 80mm --density 2700",
                      [&] { return api::optimize_with(model, options).json; }));
    options = {};
    options.balance = api::ExactBalance::force;
    options.format = api::Format::markdown;
    BOOST_TEST(api::optimize_with(model, options).text ==
               output_of(start + " --balance force --format markdown"));
    api::ParetoOptions trade;
    trade.pareto = {"shaking_force", "mass"};
    BOOST_TEST(agrees(start + " --pareto shaking_force,mass",
                      [&] { return api::pareto(model, trade).json; }));
}

BOOST_AUTO_TEST_CASE(the_other_verbs_options) {
    api::ClassifyOptions explained;
    explained.explain = true;
    explained.cross_check = true;
    BOOST_TEST(agrees("classify --explain --cross-check " + example("family-crossed"), [&] {
        return api::classify_with(opened("family-crossed"), explained).json;
    }));
    api::SimulateOptions sampled;
    sampled.csv = true;
    sampled.samples = 7;
    BOOST_TEST(api::simulate_with(opened("four-bar"), sampled).csv ==
               output_of("simulate --csv - --samples 7 " + example("four-bar")));
    api::SynthesizeOptions bars;
    bars.bar_mass_per_length = 0.2;
    BOOST_TEST(agrees("synthesize --bar-mass-per-length 0.2 " + example("chain-three"),
                      [&] { return api::synthesize(opened("chain-three"), bars).json; }));
    api::DecoupleOptions arm;
    arm.numeric = true;
    arm.within = "150 mm";
    BOOST_TEST(agrees("decouple --numeric --within 150mm " + example("arms/planar-rrr"),
                      [&] { return api::decouple(opened("arms/planar-rrr"), arm).json; }));
    api::TraceOptions path;
    path.at = {{"x", 0.08}, {"y", "80 mm"}};
    path.length = 0.1;
    BOOST_TEST(
        agrees("trace " + example("dual-v") + " balance=1 --at x=0.08,y=0.08 --length 0.1", [&] {
            return api::trace(opened("dual-v", {{"balance", "1"}}), path).json;
        }));
}

BOOST_AUTO_TEST_CASE(a_loaded_lamp_gets_springs_and_can_be_saved) {
    const TemporaryFolder folder;
    const api::Optimization best = api::optimize_with(api::Model::load(example("lamp")));
    BOOST_TEST(best.json == output_of("optimize --format json " + example("lamp") + " -o " +
                                      folder.path("command.yaml")));
    BOOST_TEST(best.design.save(folder.path("header.yaml")).empty());
    BOOST_TEST(contents(folder.path("header.yaml")) == contents(folder.path("command.yaml")));
}

BOOST_AUTO_TEST_CASE(errors_name_options_as_a_program_does) {
    api::OptimizeOptions options;
    options.max_mass = -1;
    BOOST_CHECK_EXCEPTION(
        api::optimize_with(opened("four-bar"), options), api::BadInput,
        [](const api::BadInput& error) { return contains(error.what(), "`max_mass` \"-1\""); });
    options = {};
    options.time_limit = 0.001;
    BOOST_CHECK_THROW(api::optimize_with(opened("rssr-layout"), options), api::NotDecided);
}

BOOST_AUTO_TEST_SUITE_END()
