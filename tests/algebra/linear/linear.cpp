#include <algorithm>

#include "algebra/exact/solve.hpp"
#include "algebra/linear/definite.hpp"
#include "algebra/linear/echelon.hpp"
#include "algebra/linear/rank.hpp"
#include "algebra/samples.hpp"
#include "base/errors.hpp"

using namespace poise;

namespace {

const Scalar a = symbol("a");
const Scalar b = symbol("b");
const Region anywhere;
const Region unequal{{a - b}, {}};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(row_reduction, Samples)

BOOST_AUTO_TEST_CASE(finds_a_planted_rank_and_its_null_space) {
    constexpr std::size_t size = 5;
    for (std::size_t k = 0; k < rounds; ++k) {
        const std::size_t rank = k % (size + 1);
        Row kept(size);
        std::fill_n(kept.begin(), rank, k % 4 == 0 ? a : Scalar(1));
        const Matrix right = invertible(size);
        const Matrix rows = product(product(invertible(size), diagonal(kept)), right);
        const Echelon echelon = row_reduce(rows);
        BOOST_CHECK_EQUAL(echelon.rows.size(), rank);
        Matrix basis = identity(size);
        for (const Row& row : rows) {
            BOOST_CHECK(is_zero(residual(echelon, row)));
            basis = annihilated(basis, row);
        }
        for (const Matrix& null : {null_space(echelon, size), basis}) {
            BOOST_CHECK_EQUAL(row_reduce(null).rows.size(), size - rank);
            for (const Row& vector : null) BOOST_CHECK(is_zero(product(rows, vector)));
        }
    }
}

BOOST_AUTO_TEST_CASE(inverts_and_combines) {
    for (int k = 0; k < rounds; ++k) {
        Matrix rows = invertible(4);
        BOOST_CHECK(product(inverse(rows), rows) == identity(4));
        const Row outside = rows.back();
        rows.pop_back();
        const Row weights{fraction(), a, fraction()};
        BOOST_CHECK(combination(rows, product(transposed(rows), weights)) == weights);
        BOOST_CHECK(!combination(rows, outside));
    }
    BOOST_CHECK_THROW(inverse({{a, b}, {2 * a, 2 * b}}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(the_triple_product_is_cyclic_and_the_cross_product_normal) {
    const Matrix v = matrix(3, 3);
    BOOST_CHECK_EQUAL(dot(v[0], cross(v[1], v[2])), dot(v[1], cross(v[2], v[0])));
    BOOST_CHECK_EQUAL(dot(v[0], cross(v[0], v[1])), 0);
    BOOST_CHECK(cross(unit_row(3, 0), unit_row(3, 1)) == column(identity(3), 2));
}

BOOST_AUTO_TEST_CASE(sees_through_hidden_zeros) {
    const Matrix rows{{1, value("sqrt(2)")}, {value("sqrt(3)"), value("sqrt(6)")}};
    BOOST_CHECK_EQUAL(row_reduce(rows).rows.size(), 1);
    BOOST_CHECK(row_reduce(rows, leftmost(2, anywhere)));
    BOOST_CHECK(combination({rows[0]}, rows[1]) == Row{value("sqrt(3)")});
    BOOST_CHECK_EQUAL(annihilated(identity(2), {hidden_zero(), 0}).size(), 2);
    BOOST_CHECK_THROW(inverse(rows), std::domain_error);
    BOOST_CHECK_THROW(row_reduce({{undecidable()}}), Undecided);
}

BOOST_AUTO_TEST_CASE(takes_no_pivot_that_may_vanish_in_the_region) {
    const Row row{a - b, a * a + b + 1, a};
    for (const auto& [rule, pivot] : {std::pair{leftmost(3), 0},
                                      {leftmost(3, unequal), 0},
                                      {leftmost(3, anywhere), 1},
                                      {simplest_first(row, anywhere), 2}}) {
        Echelon echelon;
        BOOST_REQUIRE(insert(echelon, row, rule));
        BOOST_CHECK_EQUAL(echelon.pivots[0], pivot);
    }
    BOOST_CHECK(!row_reduce({{a - b}}, leftmost(1, anywhere)));
    BOOST_CHECK(row_reduce({{a - b}, {1}}, leftmost(1, anywhere)));
}

BOOST_AUTO_TEST_CASE(sparsifies_only_where_the_span_stays) {
    const Matrix rows{{a - b, a - b, 0}, {1, 1, a}};
    BOOST_CHECK(sparsified(rows, 1, unequal) == Matrix({rows[0], {0, 0, a}}));
    BOOST_CHECK(sparsified(rows, 1, anywhere) == rows);
}

BOOST_AUTO_TEST_CASE(doubts_the_rank_only_where_it_falls) {
    using Loci = std::vector<Substitution>;
    const Matrix rows{{1, a}, {1, b}};
    BOOST_CHECK(doubtful_loci(rows, 1, anywhere).empty());
    BOOST_CHECK(doubtful_loci(rows, 2, anywhere) == Loci({{{"a", b}}}));
    BOOST_CHECK(doubtful_loci(rows, 2, unequal).empty());
    BOOST_CHECK(doubtful_loci(rows, 3, unequal) == Loci(1));
    BOOST_CHECK(doubtful_loci({{a - 1, a - 2}}, 1, anywhere).empty());
    BOOST_CHECK(doubtful_loci({{a - 1, b - 2}}, 1, anywhere) == Loci({{{"a", 1}, {"b", 2}}}));
    BOOST_CHECK(doubtful_loci({{a - 1, b - 2}}, 1, {{}, {{a - 1, b - 2}}}).empty());
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(definite_matrices, Samples)

BOOST_AUTO_TEST_CASE(congruence_keeps_the_verdict_as_sylvester_says) {
    for (int k = 0; k < rounds; ++k) {
        for (const auto& [last, expected] : {std::pair{1, Definiteness::definite},
                                             {0, Definiteness::semidefinite},
                                             {-1, Definiteness::neither}}) {
            const Matrix planted = diagonal({positive(), positive(), positive(), last});
            BOOST_CHECK(definiteness(congruent(planted, invertible(4))) == expected);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_squares_add_up_to_the_matrix) {
    for (std::size_t k = 0; k < rounds; ++k) {
        const Matrix factor = matrix(4, 1 + k % 4);
        Matrix rest = product(factor, transposed(factor));
        for (const auto& [weight, v] : sum_of_squares(rest).value_or(std::vector<Square>{})) {
            for (std::size_t n = 0; n < 4; ++n) rest[n] = added(rest[n], -weight * v[n], v);
        }
        BOOST_CHECK(std::ranges::all_of(rest, is_zero));
    }
    BOOST_CHECK(!sum_of_squares({{1, 1}, {1, 0}}));
}

BOOST_AUTO_TEST_CASE(the_threshold_is_exact) {
    const Scalar root = value("sqrt(6)");
    const Scalar tiny = value("1e-50");
    const auto with = [](const Scalar& x) { return definiteness({{2, x}, {x, 3}}); };
    BOOST_CHECK(with(root - tiny) == Definiteness::definite);
    BOOST_CHECK(with(root - hidden_zero()) == Definiteness::semidefinite);
    BOOST_CHECK(with(root + tiny) == Definiteness::neither);
    BOOST_CHECK(with(a) == Definiteness::unknown);
    BOOST_CHECK(definiteness({{a + b, a}, {a, a}}) == Definiteness::definite);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(regions, Samples)

BOOST_AUTO_TEST_CASE(know_what_cannot_vanish) {
    BOOST_CHECK(is_nonzero(pow(b - a, 3) / (a + 1), unequal));
    for (const Scalar& x : {Scalar(), hidden_zero(), a - 1, 1 / (a - 1), a * a - b}) {
        BOOST_CHECK(!is_nonzero(x, unequal));
    }
    BOOST_CHECK(!restricted(unequal, {{"a", b}}));
    BOOST_CHECK(is_nonzero(b - 1, restricted(unequal, {{"a", b * b}}).value_or(anywhere)));
}

BOOST_AUTO_TEST_CASE(tell_squares_from_open_factors) {
    const Scalar square = pow(a - b, 2);
    const SignForm form = sign_form(-square * (a - 1) / (a + b), anywhere);
    BOOST_CHECK(form.sign == Sign::negative && form.open == Row{a - 1} && !form.strict);
    BOOST_CHECK(is_positive(square, anywhere, false) && !is_positive(square, anywhere, true));
    BOOST_CHECK(is_positive(square, unequal, true) && !is_positive(a - b, unequal, false));
    BOOST_CHECK(is_positive(0, anywhere, false) && !is_positive(0, anywhere, true));
    BOOST_CHECK(is_positive(b * (1 - a), anywhere, true, 1 - a));
    BOOST_CHECK(!is_positive(b * (1 - a), anywhere, true, a - 1));
}

BOOST_AUTO_TEST_CASE(solving_finds_the_planted_positive_points_and_no_others) {
    for (int k = 0; k < rounds; ++k) {
        const Scalar x = positive();
        const Scalar y = x + positive();
        const auto found =
            positive_solutions({(a - x) * (a - y) * (a + x), (a * b - 1) * (b + y)}, {"a", "b"});
        const std::vector<Substitution> planted{{{"a", x}, {"b", 1 / x}}, {{"a", y}, {"b", 1 / y}}};
        BOOST_CHECK(std::ranges::is_permutation(found, planted));
    }
}

BOOST_AUTO_TEST_CASE(solving_keeps_the_branch_on_which_a_coefficient_vanishes) {
    const Scalar c = symbol("c");
    const auto found = positive_solutions({a * (b - 1) - (c - 2)}, {"a", "b", "c"});
    const std::vector<Substitution> expected{{{"a", (c - 2) / (b - 1)}, {"b", b}, {"c", c}},
                                             {{"a", a}, {"b", 1}, {"c", 2}}};
    BOOST_CHECK(found == expected);
    BOOST_CHECK(positive_solutions({a + b}, {"a", "b"}).empty());
    BOOST_CHECK_THROW(positive_solutions({a * a - 2}, {"a"}), Undecided);
}

BOOST_AUTO_TEST_SUITE_END()
