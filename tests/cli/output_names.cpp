// Suffixes of output files, a full standard output, and names that hold a list's own marks.

#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <sstream>

#include "linkages.hpp"

BOOST_AUTO_TEST_SUITE(output_names)

using namespace poise::test;

BOOST_AUTO_TEST_CASE(a_suffix_of_another_format_is_refused_before_any_work) {
    const TemporaryFolder folder;
    const auto refuses = [&](const std::string& command, const std::string& name) {
        const Outcome outcome = run(command + " " + folder.path(name));
        BOOST_TEST((outcome.status == 2 && contains(outcome.err, "does not write")),
                   command << " " << name << ": " << outcome.err);
    };
    for (const std::string verb : {"classify", "verify", "inspect", "simulate", "optimize", "trace",
                                   "synthesize", "decouple", "sweep", "report", "convert"}) {
        for (const char* name : {"a.dxf", "a.STEP", "a.stl", "a.pdf", "a.svg"})
            refuses(verb + " m.yaml -o", name);
    }
    refuses("simulate m.yaml -o", "a.csv");
    refuses("simulate m.yaml --csv", "a.xlsx");
    refuses("simulate m.yaml --svg", "a.png");
    refuses("classify m.yaml --certificate", "a.tex");
    refuses("classify m.yaml --format latex -o", "a.json");
    refuses("optimize m.yaml --pareto drive,mass -o", "a.yaml");
    BOOST_TEST(std::filesystem::is_empty(folder.path()));
}

BOOST_AUTO_TEST_CASE(a_suffix_chooses_among_the_formats_that_the_verb_writes) {
    const TemporaryFolder folder;
    const std::string command = "inspect " + example("four-bar");
    const std::string in_format = command + " --format ";
    for (const auto& [name, format] : poise::Assignments{{"a.JSON", "json"},
                                                         {"a.md", "markdown"},
                                                         {"a.txt", "text"},
                                                         {"a.v2", "text"},
                                                         {"a", "text"}}) {
        output_of(command + " -o " + folder.path(name));
        BOOST_TEST(contents(folder.path(name)) == output_of(in_format + format));
    }
}

BOOST_AUTO_TEST_CASE(help_that_cannot_be_written_is_an_error) {
    for (const char* line : {"--help", "--version", "classify --help"}) {
        std::ostream full(nullptr);
        std::ostringstream err;
        BOOST_TEST(poise::cli::run(words_of(line), {full, err}) == 2);
    }
}

BOOST_AUTO_TEST_CASE(a_joint_s_name_may_hold_the_marks_of_a_list) {
    const TemporaryFolder folder;
    const auto answer = [&](const std::string& name) {
        std::string text = json_of("convert " + example("four-bar")).dump();
        for (std::size_t at = 0; (at = text.find("\"A\"", at)) != std::string::npos; ++at)
            text.replace(at + 1, 1, name);
        return json_of("optimize " + folder.write("m.json", text) + " --minimize drive." + name +
                       ",shaking_force=2 --limit bearing." + name + "=110%,mass=3")["objective"]
            .get<double>();
    };
    BOOST_CHECK_CLOSE(answer("=a,b=1"), answer("A"), 1e-4);
    const std::string complaint =
        run("optimize " + example("four-bar") + " --pareto mass,nois").err;
    BOOST_TEST((contains(complaint, "--pareto") && !contains(complaint, "--minimize")));
}

BOOST_AUTO_TEST_SUITE_END()
