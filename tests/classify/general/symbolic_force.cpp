// The force conditions in symbols, against van der Wijk (2014) and against those in numbers.

#include <boost/test/unit_test.hpp>

#include "algebra/exact/sign.hpp"
#include "algebra/linear/noisy.hpp"
#include "classify/answers.hpp"

using namespace poise;
using namespace poise::test;

namespace {

using Texts = std::vector<std::string>;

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
Row real_and_imaginary(const Texts& equations) {
    Row result;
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
        result.insert(result.end(), {substitute(sum, real), substitute(sum, imaginary)});
    }
    return result;
}

void check_symbolic(const Model& model, const Row& expected) {
    BOOST_TEST_INFO_SCOPE(model.name);
    const Answer answer = answer_for(model);
    BOOST_TEST(
        span_alike(first_mode(answer).symbolic.value().conditions, rows_of(expected, answer)));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(symbolic_force_conditions)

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
    Model chain = linkage_model("four-bar");
    chain.joints.pop_back();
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
        Row expected = real_and_imaginary(complex);
        expected.insert(expected.end(), {parse_value(x), parse_value(y)});
        check_symbolic(linkage_model(fmt::format("{}-rrr", legs)), expected);
    }
}

BOOST_AUTO_TEST_CASE(the_delta_robot_s_formulas_are_the_published_ones) {
    Row expected{symbol("m_platform")};
    for (const int k : {1, 2, 3}) {
        const auto of_leg = [&](const char* text) {
            return parse_value(fmt::format(fmt::runtime(text), k));
        };
        const Scalar share = of_leg("(mx_rod{0}a + mx_rod{0}b)/l_rod{0}a");
        expected[0] += share;
        expected.push_back(of_leg("mx_arm{0} + l_arm{0}*(m_rod{0}a + m_rod{0}b)") -
                           of_leg("l_arm{}") * share);
        for (const char* moment : {"my_arm{}", "my_rod{}a", "mz_rod{}a", "my_rod{}b", "mz_rod{}b"})
            expected.push_back(of_leg(moment));
    }
    check_symbolic(linkage_model("delta"), expected);
}

BOOST_AUTO_TEST_CASE(the_formulas_at_their_values_are_the_conditions) {
    for (const char* name :
         {"bennett", "goldberg", "myard", "line-symmetric-bricard", "spherical-four-bar", "rssr",
          "serial-6r", "jansen-leg", "paired-4-rrr", "scotch-yoke", "watt-six-bar",
          "stacked-crossed", "tilted-four-bar"}) {
        BOOST_TEST_INFO_SCOPE(name);
        const Mode mode = first_mode(linkage_model(name));
        SymbolicForce formulas = mode.symbolic.value();
        Substitution values;
        for (const auto& [key, value] : formulas.values) values[key] = approximate(value, 64);
        for (Row& row : formulas.conditions) {
            for (Scalar& x : row) x = substitute(x, values);
        }
        BOOST_TEST(span_alike(formulas.conditions, mode.force.conditions, 1e-7));
    }
}

BOOST_AUTO_TEST_CASE(formulas_say_what_the_lengths_must_keep_true) {
    BOOST_TEST(first_mode(linkage_model("parallelogram")).symbolic.value().provided ==
               (Texts{"coupler does not turn", "rocker stays parallel to crank"}));
}

BOOST_AUTO_TEST_SUITE_END()
