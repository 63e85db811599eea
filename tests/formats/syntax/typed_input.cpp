// Tables and models as scripts, spreadsheets and keyboards leave them.

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "formats/models.hpp"
#include "formats/syntax/csv_header.hpp"

BOOST_AUTO_TEST_SUITE(typed_input)

using namespace poise;
using namespace poise::test;

namespace {

/// The second column's name, and its last value in radians.
std::pair<std::string, double> last_angle(const std::string& text) {
    reading::Csv csv = reading::read_csv(text, "t.csv", 100);
    const reading::ColumnTitle title = reading::take_header(csv, "t.csv").titles.at(1);
    BOOST_TEST(csv.rows.size() == 2U, text);
    return {title.name, reading::column_scale(title, si::radian, "") *
                            present(reading::number_in(csv.rows.back().cells[1], true))};
}

std::string pivot_at(const std::string& x) {
    return "joints:\n  A: {type: revolute, links: [ground, arm], at: [" + x + ", 0]}\n";
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_header_keeps_its_units_wherever_it_stands) {
    for (const char* text :
         {"# time (s),a (deg)\n0,0\n1,90\n", "#t,a [deg]\n0,0\n1,90\n# end\n",
          "# rig 2, run 5\n# time (s),a (deg)\n# saved, checked\n0,0\n1,90",
          "# time (s) a (deg)\n0,0\n1,90\n", "# time (s) a (deg)\n0.0e+00 0\n1.0e+00  9.0e+01\n",
          "# time (s),a (deg)\n0 0\n1 90\n", "# time,a\n# s,deg\n0,0\n1,90\n",
          "time,a\ns,deg\n0,0\n1,90\n", "time;a\n[s];[°]\n0;0\n1,0;90,0\n",
          "time,a\n,degrees\n0,0\n1,90\n", "# time,a\n(s),(deg)\n0,0\n1,90\n",
          "time (s),a (deg),\n0,0,\n1,90,\n", "time (s),a (deg)\n0,0,\n1,90,\n",
          "time (s);a (deg);;\r\n0;0\r\n1;90\r\n", ",time (s),a (deg)\n,0,0\n,1,90\n",
          "\"t\",\"a (deg)\",note\n0,0,6\" arm\n\"1\",\"90\",\"a; \"\"b\"\",\n\n# c\"\n"}) {
        const auto [name, value] = last_angle(text);
        BOOST_TEST(name == "a", text);
        BOOST_CHECK_CLOSE(value, std::numbers::pi / 2, 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(doubtful_tables_are_refused) {
    for (const char* text : {"t,a (rad)\ns,deg\n0,0\n1,90\n", "t,a\ns,mm\n0,0\n1,90\n",
                             "# t,a_deg\n0,0\n1,90\n", "t,a\n0,\"0\n1,90\n", "t,a\n0,0,7\n1,90\n"})
        BOOST_CHECK_THROW(last_angle(text), InputError);
    for (const std::string lost : {"#N/A", "#DIV/0!", "#####"})
        BOOST_TEST(reading::read_csv("t,a\n" + lost + ",0\n1,2\n", "", 9).rows.at(1).cells[0] ==
                   lost);
    BOOST_TEST(reading::read_csv("#REF!,0\n1,2\n", "", 9).rows.size() == 2U);
    BOOST_TEST(!reading::number_in(csv_cells("\"1\"2")[0], false));
    BOOST_TEST(csv_cells("\"12\"\" arm\",\"\",") == (std::vector<std::string>{"12\" arm", "", ""}));
}

BOOST_AUTO_TEST_CASE(json_takes_surrogate_pairs) {
    const Model model = model_of(R"({"name": "\\ud83e", "joints": {"A": {"type": "revolute",
        "links": ["ground", "arm \ud83e\uDDBE"], "at": [0, 0]}}})");
    BOOST_TEST(model.links[0].name == "arm \U0001F9BE");
    BOOST_TEST(model.name == "\\ud83e");
}

BOOST_AUTO_TEST_CASE(tabs_and_odd_spaces_are_named_with_their_line) {
    const std::string joint = "A: {type: revolute, links: [ground, arm], at: [0, 0]}\n";
    check_refused("name: x\njoints:\n\t" + joint, "m.yaml:3: a tab");
    const std::string model = "name: x\njoints:\n  " + joint + "gravity: [0, 1]\n";
    for (std::size_t at = model.find(' '); at != std::string::npos; at = model.find(' ', at + 1)) {
        // A formula takes any space.
        if (model[at + 1] == '0' || model[at + 1] == '1') continue;
        const auto line = std::count(model.begin(), model.begin() + static_cast<long>(at), '\n');
        check_refused(std::string(model).replace(at, 1, "\u00a0"),
                      fmt::format("m.yaml:{}: ", line + 1));
        check_refused(std::string(model).replace(at, 1, "\u00a0"), "no-break space");
    }
    check_refused(model + "\u00a0\nduration: 1\n", "m.yaml:5: this line holds a no-break space");
    BOOST_TEST(equals(model_of(pivot_at("5\u00a0mm")).joints[0].at, {"0.005"}));
}

BOOST_AUTO_TEST_CASE(a_bare_override_is_in_si_units_and_says_so) {
    const std::string text =
        "parameters: {speed: 500 rpm, r: 50 mm, m: 2 kg}\n"
        "links: {arm: {mass: m, com: [r, 0], inertia: m*r^2}}\nmotion: {A: {speed: speed}}\n" +
        pivot_at("0");
    const auto warnings = [&](const Assignments& values) {
        return read_model(text, "m.yaml", values).warnings;
    };
    BOOST_TEST(warnings({{"speed", "3000"}}).at(0).find("3000 rad/s, which is 28647.9 rpm") !=
               std::string::npos);
    BOOST_TEST(warnings({{"speed", "3000 rpm"}, {"m", "3"}}).empty());
    const Inertia inertia = present(model_of(text, {{"r", "0.1"}}).links[0].inertia);
    BOOST_TEST(equals({inertia.com[0], inertia.tensor[2][2]}, {"0.1", "0.02"}));
    const std::string family =
        "{family: four-bar, input: 100 mm, coupler: 4, output: 3, base: 3.5}";
    BOOST_TEST(read_model(family, "m.yaml", {{"input", "1"}}).warnings.size() == 1U);
}

BOOST_AUTO_TEST_CASE(the_limit_on_a_chain_does_not_depend_on_the_order) {
    for (const int stride : {1, 7, 50 * 51 - 1}) {
        const auto chain = [&](int length) {
            std::string text = pivot_at("p0") + "parameters:\n";
            for (int i = 1; i <= length; ++i) {
                const int k = (i * stride + length - 1) % length;
                text += k + 1 == length ? fmt::format("  p{}: 3\n", k)
                                        : fmt::format("  p{}: p{}\n", k, k + 1);
            }
            return text;
        };
        BOOST_TEST(equals(model_of(chain(50)).joints[0].at, {"3"}));
        check_refused(chain(51), "limit on a chain of parameters (50)");
    }
}

BOOST_AUTO_TEST_SUITE_END()
