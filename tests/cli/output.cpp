// How `classify` writes: the formats, the files, and the copies that the project keeps.

#include <sys/resource.h>

#include <fmt/core.h>
#include <boost/test/unit_test.hpp>
#include <csignal>

#include "algebra/text/spelling.hpp"
#include "render/markup/document.hpp"
#include "running.hpp"

using namespace poise;
using namespace poise::test;

namespace {

const std::vector<std::string> family_names{"four-bar", "spherical", "bennett"};

/// Between them, these bring out every kind of sentence, table and formula.
const std::vector<std::string> linkages{
    "four-bar input=25mm coupler=100mm output=25mm base=100mm",
    "four-bar input=1 coupler=1.2 output=1.001 base=1.2",
    "four-bar input=1 coupler=2 output=3 base=7",
    "four-bar input=1e-90 coupler=sqrt(2) output=1e-90 base=sqrt(2)",
    "four-bar input=crank_length_1 coupler=_d_ output=crank_length_1 base=_d_",
    "four-bar input=λ_1 coupler=Δ output=λ_1 base=Δ",
    "four-bar input=é coupler=x_ output=alpha_beta base=d^2",
    "spherical input=130deg coupler=70deg output=80deg base=180deg",
    "spherical input=180deg coupler=0 output=1e-5deg base=pi-output",
    "bennett a=1 alpha=2*atan(1/3) beta=41.5deg",
    "bennett a=l alpha=α beta=β"};

std::vector<std::string> all_models() {
    std::vector<std::string> models = family_names;
    models.insert(models.end(), linkages.begin(), linkages.end());
    return models;
}

void check_current(const std::string& name, const std::string& fresh) {
    BOOST_TEST((contents(source_path(name)) == fresh),
               name << " is not what the program writes. Run scripts/generate.");
}

long count_files(const TemporaryFolder& folder) {
    return std::distance(std::filesystem::directory_iterator(folder.path()), {});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(classify_output)

BOOST_AUTO_TEST_CASE(the_committed_tables_and_theorems_are_current) {
    const TemporaryFolder folder;
    for (const std::string& family : family_names) {
        const std::string command = "classify " + family + " --format ";
        const std::string proof = folder.path(family);
        check_current("docs/results/tables/" + family + ".md", output_of(command + "markdown"));
        check_current("docs/results/tables/" + family + ".tex",
                      output_of(fmt::format("{}latex --certificate {}", command, proof)));
        check_current("proofs/theorems/" + family + ".json", contents(proof));
    }
}

BOOST_AUTO_TEST_CASE(a_second_run_gives_the_same_bytes) {
    for (const std::string& model : all_models()) {
        const std::string command = "classify " + model + " --explain --format json";
        BOOST_TEST((output_of(command) == output_of(command)), command);
    }
}

BOOST_AUTO_TEST_CASE(text_fits_80_columns) {
    for (const std::string& model : all_models()) {
        for (const char* option : {"", " --explain"}) {
            std::istringstream lines(output_of("classify " + model + option));
            for (std::string line; std::getline(lines, line);) {
                BOOST_TEST(width_of(line) <= 80U, model << option << ": " << line);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(latex_compiles) {
    const TemporaryFolder folder;
    const auto check = [&](const std::string& text) {
        folder.write("answer.tex", text);
        const std::string command = "cd '" + folder.path() +
                                    "' && pdflatex -draftmode -halt-on-error "
                                    "-interaction=nonstopmode answer.tex >log 2>&1";
        const int status = std::system(command.c_str());
        BOOST_TEST(status == 0, contents(folder.path("log")));
    };
    for (const std::string& family : family_names) {
        check(contents(source_path("docs/results/tables/" + family + ".tex")));
    }
    // The rest share one preamble, and so one run.
    const std::string begin = "\\begin{document}";
    const std::string end = "\\end{document}";
    std::string all;
    for (const std::string& model : all_models()) {
        const std::string text = output_of("classify " + model + " --explain --format latex");
        const std::size_t start = all.empty() ? 0 : text.find(begin) + begin.size();
        all += text.substr(start, text.rfind(end) - start);
    }
    check(all + end + "\n");
}

BOOST_AUTO_TEST_CASE(a_file_gets_what_standard_output_would) {
    const TemporaryFolder folder;
    const std::string file = folder.write("answer", std::string(100000, 'x'));
    BOOST_TEST(output_of("classify bennett -o " + file).empty());
    BOOST_TEST(contents(file) == output_of("classify bennett"));
    BOOST_TEST(count_files(folder) == 1);
}

BOOST_AUTO_TEST_CASE(a_failure_leaves_the_old_file_alone) {
    const TemporaryFolder folder;
    const std::string file = folder.write("answer", "old");
    const std::string nowhere = folder.path("absent/file");
    for (const std::string& rest : std::vector<std::string>{
             "classify four-bar input=-1 -o ", "classify four-bar input=-1 --certificate ",
             "classify four-bar --format pdf -o ",
             "classify bennett --certificate " + nowhere + " -o ",
             "classify bennett --certificate " + folder.path("./answer") + " -o ",
             "verify " + file + " -o "}) {
        BOOST_TEST_INFO_SCOPE(rest);
        BOOST_TEST(run(rest + file).status == 2);
        BOOST_TEST(contents(file) == "old");
        BOOST_TEST(count_files(folder) == 1);
    }
    for (const std::string& target : {nowhere, folder.path()}) {
        const Outcome outcome = run("classify bennett -o " + target);
        BOOST_TEST(outcome.status == 2);
        BOOST_TEST(contains(outcome.err, target + ": cannot write"));
    }
}

BOOST_AUTO_TEST_CASE(a_full_disk_leaves_the_old_file_alone) {
    const TemporaryFolder folder;
    const std::string file = folder.write("answer", "old");
    rlimit before{};
    BOOST_TEST_REQUIRE(getrlimit(RLIMIT_FSIZE, &before) == 0);
    const rlimit small{100, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    BOOST_TEST_REQUIRE(setrlimit(RLIMIT_FSIZE, &small) == 0);
    const Outcome outcome = run("classify bennett -o " + file);
    setrlimit(RLIMIT_FSIZE, &before);
    BOOST_TEST((std::signal(SIGXFSZ, handler) == SIG_IGN));
    BOOST_TEST(outcome.status == 2);
    BOOST_TEST(contents(file) == "old");
    BOOST_TEST(count_files(folder) == 1);
}

BOOST_AUTO_TEST_CASE(a_file_s_ending_and_the_format_are_never_ignored) {
    const TemporaryFolder folder;
    const std::string model = example("four-bar");
    output_of("convert " + model + " -o " + folder.path("a.json"));
    BOOST_TEST(contents(folder.path("a.json")) == output_of("convert " + model + " --format json"));
    BOOST_TEST(contains(run("optimize " + model + " --format latex -o " + folder.path("a.tex")).err,
                        "takes the design"));
    BOOST_TEST(contains(output_of("optimize " + model + " --pareto --format markdown"),
                        "| RMS shaking force"));
    BOOST_TEST(contains(output_of("classify " + example("atlas/rssr")), "Ixy, Ixz, Iyz"));
}

BOOST_AUTO_TEST_SUITE_END()
