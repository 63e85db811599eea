// The conditions of models in world form, against van der Wijk (2014) and the toric route.

#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <random>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/linear/noisy.hpp"
#include "algebra/text/parse.hpp"
#include "linkages.hpp"

namespace {

using namespace poise;
using namespace poise::test;
using nlohmann::json;
using Texts = std::vector<std::string>;

Scalar left_side(const std::string& equation) {
    return parse_value(equation.substr(0, equation.find(" =")));
}

/// The coefficients of the links' parameters.
Matrix rows_of(const Texts& equations, const json& answer) {
    Texts names;
    for (const auto& [link, frame] : answer["frames"].items()) {
        for (const char* name : {"m", "mx", "my", "mz"})
            names.push_back(fmt::format("{}_{}", name, link));
    }
    Matrix rows;
    for (const std::string& equation : equations) {
        const Scalar sum = left_side(equation);
        Row& row = rows.emplace_back();
        for (const std::string& name : names) row.push_back(sum - substitute(sum, {{name, 0}}));
        for (std::size_t k = 0; k < row.size(); ++k) row[k] /= symbol(names[k]);
    }
    return rows;
}

bool span_alike(const Matrix& a, Matrix b, double noise = 0) {
    const auto rank = [&](const Matrix& rows) {
        return row_reduce(rows, leftmost(a[0].size()).columns, noise)
            .value_or(Echelon())
            .rows.size();
    };
    const std::size_t own = rank(b);
    b.insert(b.end(), a.begin(), a.end());
    return own == a.size() && rank(a) == own && rank(b) == own;
}

/// From complex equations, in which s_k is the first moment mx_k + i my_k, and all else is real.
Texts real_and_imaginary(const Texts& equations) {
    Texts result;
    for (const std::string& equation : equations) {
        const Scalar sum = parse_value(equation);
        Substitution real;
        Substitution imaginary;
        for (const std::string& name : symbols(sum)) {
            if (name.starts_with("m_")) imaginary[name] = 0;
            if (!name.starts_with("s_")) continue;
            real[name] = symbol("mx" + name.substr(1));
            imaginary[name] = symbol("my" + name.substr(1));
        }
        result.push_back(infix(substitute(sum, real)));
        result.push_back(infix(substitute(sum, imaginary)));
    }
    return result;
}

void check_symbolic(const json& model, const Texts& expected) {
    BOOST_TEST_INFO_SCOPE(model.value("name", ""));
    const json answer = answer_for(model);
    BOOST_TEST(span_alike(rows_of(answer["modes"][0]["force"].at("symbolic")["conditions"], answer),
                          rows_of(expected, answer)));
}

/// Ranks and verdicts are equal, and each toric design meets the conditions of this route. Both
/// sets of conditions span the sampled ones, and so each other.
void check_against_toric(const std::string& linkage) {
    const json modes = json_of("classify --cross-check " + linkage)["modes"];
    for (const json& toric : modes) {
        BOOST_TEST_INFO_SCOPE(linkage << ", " << toric["name"]);
        const char* best = toric["dynamic"].contains("design") ? "dynamic" : "force";
        const json answer = answer_for(toric[best]["design"], "classify", "--cross-check");
        BOOST_TEST(outlines(answer) == outline_of(toric));
        BOOST_TEST(answer["modes"][0][best]["satisfied"] == true);
        BOOST_TEST(answer["modes"][0]["dynamic"]["cross_check"]["agrees"] == true);
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(any_linkage_conditions)

BOOST_AUTO_TEST_CASE(planar_formulas_are_the_published_ones) {
    const auto check = [](const std::string& name, const Texts& complex) {
        check_symbolic(linkage_model(name), real_and_imaginary(complex));
    };
    check("slider-crank", {"s_crank + l_crank*(m_rod + m_slider)", "s_rod + l_rod*m_slider"});
    for (const char* name : {"four-bar", "crossed-four-bar"})
        check(name, {"s_crank + l_crank*(m_coupler - s_coupler/l_coupler)",
                     "s_rocker + l_rocker*s_coupler/l_coupler"});
    check("parallelogram", {"s_crank + l_crank*m_coupler + s_rocker"});
    check("pantograph",
          {"s_arm1 + l_arm1*m_forearm1 + s_forearm2", "s_arm2 + l_arm2*m_forearm2 + s_forearm1"});
    check("five-bar", {"s_upper1 + l_upper1*(m_lower1 - s_lower1/l_lower1)",
                       "s_upper2 + l_upper2*(m_lower2 - s_lower2/l_lower2)",
                       "s_lower1/l_lower1 + s_lower2/l_lower2"});
    json chain = linkage_model("four-bar");
    chain["joints"].erase("D");
    check_symbolic(chain, real_and_imaginary({"s_crank + l_crank*(m_coupler + m_rocker)",
                                              "s_coupler + l_coupler*m_rocker", "s_rocker"}));
}

BOOST_AUTO_TEST_CASE(the_formulas_of_an_n_rrr_are_the_published_ones) {
    for (const int legs : {3, 4}) {
        Texts complex{"m_platform"};
        std::string x = "mx_platform + l_platform*mx_lower2/l_lower2";
        std::string y = "my_platform + l_platform*my_lower2/l_lower2";
        for (int k = 1; k <= legs; ++k) {
            complex[0] += fmt::format(" + s_lower{0}/l_lower{0}", k);
            complex.push_back(
                fmt::format("s_upper{0} + l_upper{0}*(m_lower{0} - s_lower{0}/l_lower{0})", k));
            if (k < 3) continue;
            x += fmt::format(
                " + (x_C{0}_platform*mx_lower{0} - y_C{0}_platform*my_lower{0})/l_lower{0}", k);
            y += fmt::format(
                " + (x_C{0}_platform*my_lower{0} + y_C{0}_platform*mx_lower{0})/l_lower{0}", k);
        }
        Texts expected = real_and_imaginary(complex);
        expected.insert(expected.end(), {x, y});
        check_symbolic(linkage_model(fmt::format("{}-rrr", legs)), expected);
    }
}

BOOST_AUTO_TEST_CASE(the_delta_robot_s_formulas_are_the_published_ones) {
    Texts expected{"m_platform"};
    for (const int k : {1, 2, 3}) {
        const std::string share = fmt::format("(mx_rod{0}a + mx_rod{0}b)/l_rod{0}a", k);
        expected[0] += fmt::format(" + {}", share);
        expected.push_back(
            fmt::format("mx_arm{0} + l_arm{0}*(m_rod{0}a + m_rod{0}b - {1})", k, share));
        for (const char* moment : {"my_arm{}", "my_rod{}a", "mz_rod{}a", "my_rod{}b", "mz_rod{}b"})
            expected.push_back(fmt::format(fmt::runtime(moment), k));
    }
    check_symbolic(linkage_model("delta"), expected);
}

BOOST_AUTO_TEST_CASE(the_formulas_at_their_values_are_the_conditions) {
    for (const char* name :
         {"bennett", "goldberg", "myard", "line-symmetric-bricard", "spherical-four-bar", "rssr",
          "serial-6r", "jansen-leg", "paired-4-rrr", "scotch-yoke", "watt-six-bar",
          "stacked-crossed", "tilted-four-bar"}) {
        BOOST_TEST_INFO_SCOPE(name);
        const json answer = json_of("classify " + linkage_path(name));
        const json& force = answer["modes"][0]["force"];
        Substitution values;
        for (const auto& [key, value] : force.at("symbolic")["values"].items())
            values[key] = approximate(
                parse_value(value.is_string() ? value.get<std::string>() : value.dump()), 64);
        Matrix rows = rows_of(force["symbolic"]["conditions"], answer);
        for (Row& row : rows) {
            for (Scalar& x : row) x = substitute(x, values);
        }
        BOOST_TEST(span_alike(rows, rows_of(force["conditions"], answer), 1e-7));
    }
}

BOOST_AUTO_TEST_CASE(formulas_read_as_a_designer_writes_them) {
    const auto symbolic = [](const std::string& name) {
        return json_of("classify " + linkage_path(name))["modes"][0]["force"]["symbolic"];
    };
    BOOST_TEST(symbolic("crossed-four-bar")["conditions"] ==
               json(Texts{"mx_crank + l_crank*m_coupler - l_crank/l_coupler*mx_coupler = 0",
                          "my_crank - l_crank/l_coupler*my_coupler = 0",
                          "mx_rocker + l_rocker/l_coupler*mx_coupler = 0",
                          "my_rocker + l_rocker/l_coupler*my_coupler = 0"}));
    BOOST_TEST(symbolic("parallelogram")["provided"] ==
               json(Texts{"coupler does not turn", "rocker stays parallel to crank"}));
}

BOOST_AUTO_TEST_CASE(random_loops_of_the_families_get_the_toric_answer) {
    std::mt19937 random(5);
    const auto length = [&] { return 4 + random() % 6; };
    for (int trial = 0; trial < 2; ++trial) {
        const std::array bars{length(), length(), length(), length()};
        const std::string small = fmt::format("2*atan(1/{})", length());
        const std::string large = trial == 0 ? "70deg" : fmt::format("2*atan({}/11)", length());
        check_against_toric(fmt::format("four-bar input={} coupler={} output={} base={}", bars[0],
                                        bars[1], bars[2], bars[3]));
        check_against_toric(fmt::format("four-bar input=3 coupler={0} output=3 base={0}", bars[0]));
        check_against_toric(fmt::format("four-bar input=2 coupler=2 output={0} base={0}", bars[1]));
        check_against_toric(fmt::format("bennett a={} alpha={} beta={}", bars[2], small, large));
        check_against_toric(
            fmt::format("spherical input={0} coupler={1} output={0} base={1}", small, large));
        check_against_toric(fmt::format(
            "spherical input={} coupler={} output=90deg base=2*atan(5/6)", small, large));
    }
}

BOOST_AUTO_TEST_SUITE_END()
