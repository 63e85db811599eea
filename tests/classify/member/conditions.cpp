// The derived cases and conditions, against Moore (2009) and against formulas derived apart from
// the program.

#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "algebra/exact/elementary.hpp"
#include "algebra/linear/echelon.hpp"
#include "algebra/text/spelling.hpp"
#include "classify/linkages.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(conditions)

using Lines = std::vector<std::string>;

/// As in "deltoid-1 (coupler = input and output = base): kite 4/7, output at rest 2/3".
Lines outline(const Answer& answer) {
    Lines lines;
    for (const CaseAnswer& each : answer.cases) {
        std::string line = each.name + " (" + listed(each.ties) + "):";
        for (const Mode& mode : each.modes) {
            line += (line.ends_with(':') ? " " : ", ") + mode.name + " " +
                    std::to_string(mode.force.conditions.size()) + "/" +
                    std::to_string(mode.dynamic.conditions.size());
        }
        lines.push_back(line);
    }
    return lines;
}

const Mode& mode_of(const Answer& answer, const std::string& name) {
    for (const Mode& mode : answer.cases.at(0).modes) {
        if (mode.name == name) return mode;
    }
    throw std::runtime_error("no mode " + name);
}

std::size_t rank_of(const Matrix& rows) { return row_reduce(rows).rows.size(); }

/// Whether `basis` is a basis of the span of `rows`.
bool is_basis(const Matrix& basis, Matrix rows) {
    if (rank_of(basis) != basis.size() || rank_of(rows) != basis.size()) return false;
    rows.insert(rows.end(), basis.begin(), basis.end());
    return rank_of(rows) == basis.size();
}

bool meets(const Balance& balance, const Row& parameters) {
    return is_zero(product(balance.conditions, parameters));
}

Row joined(Row a, const Row& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

/// Moore's notation: 1 is the input, 2 the output and 3 the coupler, with first moments a + ib.
struct Planar {
    Scalar l = symbol("l"), d = symbol("d");
    Scalar a1 = symbol("mx_input"), b1 = symbol("my_input"), j1 = symbol("J_input");
    Scalar a2 = symbol("mx_output"), b2 = symbol("my_output"), j2 = symbol("J_output");
    Scalar a3 = symbol("mx_coupler"), b3 = symbol("my_coupler"), j3 = symbol("J_coupler");
    Scalar m3 = symbol("m_coupler");

    Row f1(const Scalar& l1, const Scalar& l3) const {
        return {a1 + l1 * m3 - l1 / l3 * a3, b1 - l1 / l3 * b3};
    }
    Row f2(const Scalar& l2, const Scalar& l3) const {
        return {a2 + l2 / l3 * a3, b2 + l2 / l3 * b3};
    }
    /// The coupler's inertia about its point (x, 0).
    Scalar j3_at(const Scalar& x) const { return j3 - 2 * x * a3 + x * x * m3; }

    static void check(const Answer& answer, const std::string& name, const Row& force,
                      const Row& more) {
        const Mode& mode = mode_of(answer, name);
        BOOST_TEST(is_basis(mode.force.conditions, rows_of(force, answer)), name << ": force");
        BOOST_TEST(is_basis(mode.dynamic.conditions, rows_of(joined(force, more), answer)),
                   name << ": dynamic");
    }
};

/// A planar link's parameters, from its mass, its centre's x and its central inertia.
Row planar_link(const Rational& mass, const Rational& x, const Rational& inertia) {
    return {mass, mass * x, 0, inertia + mass * x * x};
}

/// Unit masses on a spherical loop, with the coupler's centre at the cross product of its two axes,
/// which is off their plane. The cranks' centres are on their x axes.
Row off_plane(const Answer& answer, const Rational& input, const Rational& output) {
    const Scalar coupler = sin(answer.linkage.value().dimensions[coupler_bar]);
    Row all;
    for (const Scalar& x : {Scalar(input), coupler, Scalar(output)}) {
        all = joined(all, parameters_of(Body{1, {x, 0, 0}, 1}));
    }
    return all;
}

BOOST_AUTO_TEST_CASE(the_four_bar_has_six_cases) {
    const Lines expected{
        "general (): general 4/8",
        "parallelogram (coupler = base and output = input): crossed 4/7, open 2/5",
        "deltoid-1 (coupler = input and output = base): kite 4/7, output at rest 2/3",
        "deltoid-2 (input = base and coupler = output): kite 4/7, input at rest 2/3",
        ("rhomboid (input = base, coupler = base and output = base): open 2/5, input at rest 2/3, "
         "output at rest 2/3"),
        "zero-base (base = 0): spinning 2/3, mirror image 2/3"};
    BOOST_TEST(outline(answer_for("four-bar")) == expected, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(the_spherical_loop_has_eleven_special_cases) {
    const std::string input = ", input at rest 2/5";
    const std::string output = ", output at rest 2/5";
    const std::string moving = "): moving 4/13" + input + output;
    const Lines expected{
        "general (): general 5/15",
        "B1 (coupler = base and output = input): crossed 4/13, open 4/13",
        "B2 (input = base and coupler = output): kite 5/15" + input,
        "B3 (coupler = input and output = base): kite 5/15" + output,
        "B4 (input = base, coupler = base and output = base): open 4/13" + input + output,
        "B5 (coupler = pi - base and output = pi - input): first 4/13, second 4/13",
        "B6 (input = pi - base and coupler = pi - output): kite 5/15" + input,
        "B7 (coupler = pi - input and output = pi - base): kite 5/15" + output,
        "B8 (input = base, coupler = pi - base and output = pi - base" + moving,
        "B9 (input = pi - base, coupler = pi - base and output = base" + moving,
        "B10 (input = pi - base, coupler = base and output = pi - base" + moving,
        ("B11 (input = pi/2, coupler = pi/2, output = pi/2 and base = pi/2): "
         "input at rest (0 deg) 2/5, input at rest (180 deg) 2/5, "
         "output at rest (0 deg) 2/5, output at rest (180 deg) 2/5")};
    BOOST_TEST(outline(answer_for("spherical")) == expected, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(the_bennett_loop_folds_at_equal_twists) {
    const Lines expected{"general (): general 4/13",
                         "folded (beta = alpha): input at rest 2/5, output at rest 2/5"};
    BOOST_TEST(outline(answer_for("bennett")) == expected, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(no_spatial_mode_can_be_dynamically_balanced) {
    for (const char* family : {"spherical", "bennett"}) {
        for (const CaseAnswer& each : answer_for(family).cases) {
            for (const Mode& mode : each.modes) {
                BOOST_TEST_INFO_SCOPE(family << " " << each.name << " " << mode.name);
                BOOST_TEST(to_string(mode.force.verdict) == "possible");
                BOOST_TEST(to_string(mode.dynamic.verdict) == "impossible");
                BOOST_TEST(!mode.dynamic.reason.empty());
            }
        }
    }
}

BOOST_FIXTURE_TEST_CASE(general_four_bar, Planar) {
    const Scalar l1 = symbol("l1");
    const Scalar l2 = symbol("l2");
    const Scalar l3 = symbol("l3");
    check(answer_for(bars("four-bar", "l1", "l3", "l2", "d")), "general",
          joined(f1(l1, l3), f2(l2, l3)), {b3, j1 - l1 * a1, j2 - l2 * a2, j3 - l3 * a3});
}

BOOST_FIXTURE_TEST_CASE(parallelogram, Planar) {
    const Answer answer = answer_for(bars("four-bar", "l", "d", "l", "d"));
    check(
        answer, "crossed", joined(f1(l, d), f2(l, d)),
        {b3, j1 + j3 + l * l * m3 - (d * d + l * l) / d * a3, j2 + j3 - (d * d - l * l) / d * a3});
    check(answer, "open", added(f1(l, d), Scalar(1), f2(l, d)),
          {d * a2 + l * a3, d * b2 - l * b3, j1 + j2 + l * l * m3});
}

BOOST_FIXTURE_TEST_CASE(deltoids, Planar) {
    const Answer first = answer_for(bars("four-bar", "l", "l", "d", "d"));
    check(first, "kite", joined(f1(l, l), f2(d, l)),
          {b3, j1 - j3 + l * l * m3, j2 + j3 + (d * d - l * l) / l * a3});
    check(first, "output at rest", f1(l, l), {j1 + j3_at(l)});
    const Answer second = answer_for(bars("four-bar", "d", "l", "l", "d"));
    check(second, "kite", joined(f1(d, l), f2(l, l)),
          {b3, j1 + j3 + d * d * m3 - (d * d + l * l) / l * a3, j2 - j3 + 2 * l * a3});
    check(second, "input at rest", f2(l, l), {j2 + j3});
}

BOOST_FIXTURE_TEST_CASE(rhomboid, Planar) {
    const Answer answer = answer_for(bars("four-bar", "l", "l", "l", "l"));
    check(answer, "open", added(f1(l, l), Scalar(1), f2(l, l)),
          {a2 + a3, b2 - b3, j1 + j2 + l * l * m3});
    check(answer, "input at rest", f2(l, l), {j2 + j3});
    check(answer, "output at rest", f1(l, l), {j1 + j3_at(l)});
}

BOOST_FIXTURE_TEST_CASE(zero_base, Planar) {
    const Answer answer = answer_for(bars("four-bar", "3", "5", "4", "0"));
    // In the 3-4-5 triangle z2/z1 = ±i, and z3/z1 = (-3 ± 4i)/5.
    for (const auto& [name, side] : {std::pair("spinning", -1L), {"mirror image", 1L}}) {
        const Row turned{-side * f2(4, 5)[1], side * f2(4, 5)[0]};
        check(answer, name, added(f1(3, 5), Scalar(1), turned),
              {j1 + j2 + j3 + 9 * m3 + 6 * (-3 * a3 - 4 * side * b3) / 5});
    }
}

BOOST_AUTO_TEST_CASE(moores_table_3_3_is_balanced_in_one_mode_only) {
    const Answer parallelogram = answer_for(bars("four-bar", "1", "4", "1", "4"));
    const Row first =
        joined(joined(planar_link(1, {-1, 2}, {3, 4}), planar_link({2, 3}, 1, {1, 2})),
               planar_link({1, 3}, {-1, 2}, {5, 4}));
    BOOST_TEST(meets(mode_of(parallelogram, "crossed").dynamic, first));
    BOOST_TEST(meets(mode_of(parallelogram, "open").force, first));
    BOOST_TEST(!meets(mode_of(parallelogram, "open").dynamic, first));

    const Answer deltoid = answer_for(bars("four-bar", "1", "1", "4", "4"));
    const Row second =
        joined(joined(planar_link(1, {-1, 2}, {1, 4}), planar_link({1, 3}, {-1, 2}, {3, 4})),
               planar_link({1, 3}, 2, {1, 3}));
    BOOST_TEST(meets(mode_of(deltoid, "kite").dynamic, second));
    BOOST_TEST(meets(mode_of(deltoid, "output at rest").force, second));
    BOOST_TEST(!meets(mode_of(deltoid, "output at rest").dynamic, second));
}

// Moore's Table 4.5 has the coupler's centre in the plane of its axes in every mode.
BOOST_AUTO_TEST_CASE(isograms_and_rotors_allow_a_coupler_centre_off_its_plane) {
    const std::string third = "2*atan(1/3)";
    const std::string half = "2*atan(1/2)";
    const Answer isogram = answer_for(bars("spherical", third, half, third, half));
    const Row witness = off_plane(isogram, {3, 5}, {-3, 5});
    BOOST_TEST(meets(mode_of(isogram, "crossed").force, witness));
    BOOST_TEST(!meets(mode_of(isogram, "open").force, witness));

    const Answer kite = answer_for(bars("spherical", half, third, third, half));
    BOOST_TEST(meets(mode_of(kite, "input at rest").force, off_plane(kite, 0, {-3, 5})));
    const Row in_plane = rows_of({symbol("mx_coupler")}, kite).front();
    BOOST_TEST(combination(mode_of(kite, "kite").force.conditions, in_plane).has_value());
}

BOOST_AUTO_TEST_CASE(bennetts_force_conditions_in_geometric_form) {
    const Answer answer = answer_for("bennett");
    // The two links that meet at B, and those at C, have opposite point masses at one place.
    Matrix expected;
    for (const std::size_t k : {2U, 3U}) {
        expected.push_back(added(unit_row(12, k), Scalar(1), unit_row(12, k + 2)));
        expected.push_back(added(unit_row(12, k + 4), Scalar(1), unit_row(12, k + 8)));
    }
    BOOST_TEST(is_basis(mode_of(answer, "general").geometric, expected));
}

BOOST_AUTO_TEST_CASE(the_threshold_is_strict) {
    const auto check = [](const std::string& d, const std::string& verdict) {
        for (const std::string& line :
             {bars("four-bar", "1", d, "1", d), bars("four-bar", "1", "1", d, d),
              bars("four-bar", d, "1", "1", d)}) {
            BOOST_TEST_INFO_SCOPE(line);
            const Balance balance = answer_for(line).cases.at(0).modes.at(0).dynamic;
            BOOST_TEST(to_string(balance.verdict) == verdict);
            BOOST_TEST(balance.design.has_value() == (verdict == "possible"));
        }
    };
    for (const char* d : {"sqrt(2)", "2*cos(45deg)", "sqrt(2)-1e-40", "1/2"})
        check(d, "impossible");
    for (const char* d : {"sqrt(2)+1e-40", "pi/2"}) check(d, "possible");
}

BOOST_AUTO_TEST_CASE(symbols_leave_open_only_what_depends_on_them) {
    const Answer open = answer_for(bars("four-bar", "l", "d", "l", "d"));
    BOOST_TEST(to_string(mode_of(open, "crossed").dynamic.verdict) == "conditional");
    BOOST_TEST(mode_of(open, "crossed").dynamic.when == "d^2 > 2*l^2");
    BOOST_TEST(!mode_of(open, "crossed").force.design.has_value());
    BOOST_TEST(open.provisos == Lines{"d != l"}, boost::test_tools::per_element());
    for (const auto& [d, verdict] :
         {std::pair("2*l", "possible"), {"sqrt(2)*l", "impossible"}, {"2*l+e", "possible"}}) {
        const Answer answer = answer_for(bars("four-bar", "l", d, "l", d));
        BOOST_TEST(to_string(mode_of(answer, "crossed").dynamic.verdict) == verdict);
        BOOST_TEST(answer.provisos.empty());
    }
}

BOOST_AUTO_TEST_CASE(degrees_are_exact) {
    const auto case_at = [](const std::string& output) {
        return answer_for(bars("spherical", "130deg", "100deg", output, "80deg")).cases.at(0).name;
    };
    BOOST_TEST(case_at("50deg") == "B5");
    BOOST_TEST(case_at("5*pi/18") == "B5");
    BOOST_TEST(case_at("50.00000000000000000000001deg") == "general");
}

BOOST_AUTO_TEST_CASE(degenerate_bars_spin) {
    const std::vector<std::tuple<std::string, std::string, long>> table{
        {bars("four-bar", "0", "3", "4", "5"), "spinning 2/3, mirror image 2/3", 1},
        {bars("four-bar", "1", "2", "3", "0"), "spinning 2/3", 1},
        {bars("four-bar", "0", "2", "0", "2"), "spinning 4/6", 2},
        {bars("four-bar", "0", "0", "0", "0"), "spinning 6/9", 3},
        {bars("spherical", "130deg", "70deg", "60deg", "pi"), "spinning 2/5, mirror image 2/5", 1},
        {bars("spherical", "180deg", "0", "100deg", "80deg"), "spinning 4/10", 2}};
    for (const auto& [line, modes, mobility] : table) {
        BOOST_TEST_INFO_SCOPE(line);
        const Answer answer = answer_for(line);
        BOOST_TEST(outline(answer).at(0).ends_with("): " + modes));
        for (const Mode& mode : answer.cases[0].modes) {
            BOOST_TEST(mode.mobility == mobility);
            BOOST_TEST(to_string(mode.force.verdict) == "possible");
            BOOST_TEST(to_string(mode.dynamic.verdict) == "impossible");
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
