#include <boost/test/unit_test.hpp>

#include "running.hpp"

using namespace poise::test;

namespace {

/// Converts a slider whose motion is this table.
Outcome with_table(const std::string& text) {
    const TemporaryFolder folder;
    folder.write("q.csv", text);
    return run("convert " +
               folder.write(
                   "m.yaml",
                   "joints: {A: {type: prismatic, links: [ground, a], at: [0, 0], axis: [1, 0]}}\n"
                   "motion: {A: {table: q.csv}}"));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(converting)

BOOST_AUTO_TEST_CASE(a_family_needs_no_file) {
    const std::string line = "convert four-bar input=1 coupler=2 output=1 base=2";
    BOOST_TEST(contains(output_of(line + " mode=crossed angle=90deg"), "at: [1.2, -0.6]"));
    const Outcome unposed = run(line);
    BOOST_TEST(unposed.status == 2);
    BOOST_TEST(contains(unposed.err, "mode=NAME"));
}

BOOST_AUTO_TEST_CASE(the_model_is_not_overwritten) {
    const TemporaryFolder folder;
    const std::string text = contents(source_path("examples/four-bar.yaml"));
    const std::string model = folder.write("m.yaml", text);
    BOOST_TEST(run("convert " + model + " -o " + folder.path("./m.yaml")).status == 2);
    BOOST_TEST(contents(model) == text);
}

BOOST_AUTO_TEST_CASE(tables_are_read_as_spreadsheets_write_them) {
    for (const char* text : {"0,1\n0.5,2\n1,3.5\n2,-4", "\uFEFF0,1\r\n.5,+2\r\n1,3.5\r\n2,-4\r\n",
                             "t;q\n0;1\n0,5;2\n1;3,5\n2;-4\n;\n", "0\t1\r0.5\t2\r1\t3.5\r2\t-4",
                             "\"t (ms)\", q [cm]\n0, 100\n500, 200\n\n1e3, 350\n2000, -400"}) {
        BOOST_TEST(
            contains(with_table(text).out, "[[0.0, 1.0], [0.5, 2.0], [1.0, 3.5], [2.0, -4.0]]"),
            text);
    }
}

BOOST_AUTO_TEST_CASE(a_doubtful_table_is_refused) {
    for (const auto& [text, part] :
         poise::Assignments{{"0,1\n0,5,2\n", "q.csv:2: this row has 3 cells"},
                            {"0,1\n1,\n", "q.csv:2: column 2"},
                            {"0,1\n1,nan\n", "q.csv:2: column 2"},
                            {"0,1\n#REF!,2\n", "q.csv:2: column 1"},
                            {"O,1\n1,2\n2,3\n3,4\n4,5", "q.csv:1: column 1"},
                            {"0;1,5\n1;1.000\n", "points and commas are mixed"},
                            {"q,Time\n0,1\n", "must be the first"},
                            {"t,q (deg)\n0,1\n", "wrong unit"},
                            {"t,q_mm\n0,1\n", "put its unit in brackets"},
                            {"t,p,q\n0,1,2\n", "Choose one with \"column\""},
                            {"0,1\n1,2\n", "4 rows or more"}}) {
        const Outcome outcome = with_table(text);
        BOOST_TEST(outcome.status == 2);
        BOOST_TEST(contains(outcome.err, part), outcome.err);
    }
}

BOOST_AUTO_TEST_SUITE_END()
