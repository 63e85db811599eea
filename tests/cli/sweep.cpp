#include <boost/test/unit_test.hpp>
#include <cmath>

#include "formats/syntax/csv.hpp"
#include "linkages.hpp"

BOOST_AUTO_TEST_SUITE(sweeps)

using namespace poise;
using namespace poise::test;

namespace {

const std::string crossed_sweep = "sweep four-bar input=1 output=1 coupler=base ";

Grid<std::string> rows_of(const std::string& csv) {
    Grid<std::string> rows;
    std::istringstream lines(csv);
    for (std::string line; std::getline(lines, line);) rows.push_back(csv_cells(line));
    return rows;
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_crossed_four_bar_passes_its_threshold) {
    const auto points = json_of(crossed_sweep + "base=1.1..2:10")["points"];
    BOOST_REQUIRE(points.size() == 10);
    for (const auto& point : points) {
        BOOST_TEST(point["dynamic"] ==
                   (point["at"]["base"] > std::sqrt(2) ? "possible" : "impossible"));
        BOOST_TEST(point["mode"] == "crossed");
        BOOST_TEST(point["evidence"] == "proved");
    }
    BOOST_TEST(contains(output_of("sweep four-bar input=1 output=1 coupler=bse base=2..3:2"),
                        "assumes 4 > bse"));
    BOOST_TEST(json_of(crossed_sweep + "base=2..3:2 mode=open")["points"][0]["dynamic_rank"] == 5);
}

BOOST_AUTO_TEST_CASE(a_grid_is_exact_and_its_order_fixed) {
    const std::string line =
        "sweep four-bar input=0.1 output=0.1 coupler=0.2..0.4:3 base=400mm..200mm:3";
    const std::string csv = output_of(line);
    BOOST_TEST(csv == output_of(line + " --jobs 1"));
    const auto rows = rows_of(csv);
    BOOST_REQUIRE(rows.size() == 10);
    BOOST_TEST(rows[2][0] + " " + rows[2][1] == "0.2 0.3");
    for (std::size_t k = 1; k < rows.size(); ++k)
        BOOST_TEST((rows[k][4] == "parallelogram") == (rows[k][0] == rows[k][1]));
    const auto arcs = rows_of(
        output_of("sweep spherical input=30deg coupler=70deg output=30deg base=60deg..80deg:3"));
    BOOST_TEST(arcs[1][3] + " " + arcs[2][3] == "general B1");
}

BOOST_AUTO_TEST_CASE(an_optimum_is_that_of_optimize_and_failures_are_marked) {
    const TemporaryFolder folder;
    const Outcome outcome = run("sweep " + example("crossed-sweep") +
                                " span=0.13..0.19:4 --optimize --svg " + folder.path("map.svg"));
    const auto rows = rows_of(outcome.out);
    BOOST_REQUIRE(outcome.status == 0);
    BOOST_REQUIRE(rows.size() == 5);
    BOOST_TEST(rows[1][1] == "failed");
    BOOST_TEST(contains(outcome.err, "1 of 4 points"));
    BOOST_TEST(std::stod(rows[2][4]) > 5 * std::stod(rows[3][4]));
    BOOST_TEST(std::stod(rows[4][2]) ==
               json_of("optimize " + example("crossed-sweep") + " span=0.19")["objective"]);
    BOOST_TEST(contains(contents(folder.path("map.svg")), "failed"));
}

BOOST_AUTO_TEST_CASE(shards_add_up_to_the_whole) {
    const std::string whole = output_of(crossed_sweep + "base=-1..2:7");
    std::string joined = whole.substr(0, whole.find('\n') + 1);
    const std::size_t header = joined.size();
    for (int k = 1; k <= 9; ++k)
        joined += output_of(crossed_sweep + "base=-1..2:7 --shard " + std::to_string(k) + "/9")
                      .substr(header);
    BOOST_TEST(joined == whole);
}

BOOST_AUTO_TEST_CASE(it_resumes_from_wherever_it_was_cut) {
    const TemporaryFolder folder;
    const std::string line = crossed_sweep + "base=-1..2:5 --svg " + folder.path("map.svg");
    const std::string whole = output_of(line);
    const std::string map = contents(folder.path("map.svg"));
    for (std::size_t cut = 0; cut < whole.size() + 47; cut += 47) {
        output_of(line + " --resume -o " + folder.write("rows.csv", whole.substr(0, cut)));
        BOOST_TEST(contents(folder.path("rows.csv")) == whole);
        BOOST_TEST(contents(folder.path("map.svg")) == map);
    }
    for (const char* other :
         {"input=1 output=1 coupler=base base=-1..2:6", "input=1 output=1 coupler=2 base=-1..2:5",
          "input=1 output=1 base=coupler coupler=-1..2:5"}) {
        BOOST_TEST(contains(
            run("sweep four-bar " + std::string(other) + " --resume -o " + folder.path("rows.csv"))
                .err,
            "cannot resume"));
        BOOST_TEST(contents(folder.path("rows.csv")) == whole);
    }
}

BOOST_AUTO_TEST_CASE(a_fault_of_the_whole_sweep_writes_nothing) {
    const TemporaryFolder folder;
    const std::string kept = folder.write("rows.csv", "precious");
    const std::string start = crossed_sweep + "-o " + kept + " ";
    for (const auto& [words, message] :
         Assignments{{"base=2", "one or two ranges"},
                     {"base=1..4", "FIRST..LAST:POINTS"},
                     {"base=1..4:1", "at least 2"},
                     {"base=1..400mm:5", "both ends"},
                     {"base=1..4:99999999999999999999", "limit on a sweep's points"},
                     {"bass=1..4:5", "Did you mean"},
                     {"base=1..x:5", "no number"},
                     {"base=1deg..2deg:3", "wrong unit"},
                     {"base=2..3:3 mode=crosed", "Did you mean"},
                     {"base=1..4:5 --shard 0/4", "from 1 to N"},
                     {"base=1..4:5 --optimize", "no masses"},
                     {"base=1..4:5 --resume", "cannot resume"},
                     {"base=1..4:5 --svg /nowhere/map.svg", "cannot write"}}) {
        BOOST_TEST_INFO_SCOPE(words);
        const Outcome outcome = run(start + words);
        BOOST_TEST(outcome.status == 2);
        BOOST_TEST(contains(outcome.err, message));
        BOOST_TEST(contents(kept) == "precious");
    }
}

BOOST_AUTO_TEST_CASE(no_source_is_overwritten_though_the_first_point_fails) {
    const TemporaryFolder folder;
    const std::string robot = folder.write("arm.urdf", contents(source_path("examples/arm.urdf")));
    const std::string model =
        folder.write("arm.yaml", "import: arm.urdf\nparameters: {u: 1, v: 1/u}\n");
    const std::string start = "sweep " + model + " u=0..1:2 -o ";
    for (const std::string& source : {robot, model}) {
        const std::string before = contents(source);
        BOOST_TEST(contains(run(start + source).err, "would overwrite"));
        BOOST_TEST(contents(source) == before);
    }
}

BOOST_AUTO_TEST_CASE(a_time_limit_gives_undecided) {
    for (const std::string& line :
         {"classify " + linkage_path("stewart"), std::string("classify spherical"),
          "optimize " + example("rssr-layout")}) {
        const Outcome outcome = run(line + " --time-limit 0.001");
        BOOST_TEST(outcome.status == 3);
        BOOST_TEST(outcome.out.empty());
        BOOST_TEST(contains(outcome.err, "undecided: the time limit"));
    }
    const auto rows = rows_of(output_of("sweep " + example("crossed-sweep") +
                                        " span=0.2..0.3:2 --optimize --time-limit 0.001"));
    BOOST_TEST(rows.at(2).at(1) == "undecided");
    BOOST_TEST(run("classify four-bar --time-limit 1000").status == 0);
}

BOOST_AUTO_TEST_CASE(a_cell_is_never_a_formula) {
    BOOST_TEST(csv_cell("=1+1") == "'=1+1");
    BOOST_TEST(csv_cells(csv_cell("a \"b\",\nc") + ",,d") ==
               (std::vector<std::string>{"a \"b\", c", "", "d"}));
}

BOOST_AUTO_TEST_CASE(a_threshold_that_has_moved_is_not_resumed) {
    const TemporaryFolder folder;
    const std::string rest = " coupler=base base=1.2..4.2:11 --resume -o " + folder.path("a.csv");
    output_of("sweep four-bar input=1 output=1" + rest);
    BOOST_TEST(contains(run("sweep four-bar input=1.1 output=1.1" + rest).err, "another answer"));
}

BOOST_AUTO_TEST_SUITE_END()
