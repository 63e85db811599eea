// Sparse polynomials with rates, and row reduction with noise.

#include "algebra/linear/sparse.hpp"

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>

#include "algebra/linear/combination.hpp"
#include "algebra/linear/noisy.hpp"

namespace {

using namespace poise;

Rational small(std::mt19937& random) { return static_cast<long>(random() % 7) - 3; }

Sparse random_quadric(std::mt19937& random) {
    Sparse p;
    for (const std::size_t power : {0U, 1U, 2U}) {
        for (const Monomial& each : monomials({1, 2, 3}, power))
            add(p, small(random), constant(1), each);
    }
    return p;
}

Sparse multiplied(const Sparse& a, const Sparse& b) {
    Sparse result;
    add_product(result, 1, a, b);
    return result;
}

Matrix random_matrix(std::mt19937& random, std::size_t rows, std::size_t columns) {
    Matrix a(rows, Row(columns));
    for (Row& row : a) {
        for (Scalar& x : row) x = small(random);
    }
    return a;
}

Matrix with_noise(std::mt19937& random, Matrix a) {
    for (Row& row : a) {
        for (Scalar& x : row) x += small(random) * pow(Rational(10), -13);
    }
    return a;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sparse_and_noisy)

BOOST_AUTO_TEST_CASE(products_and_rates_keep_their_laws) {
    std::mt19937 random(1);
    BOOST_TEST(monomials({1, 2, 5, 9}, 3).size() == 20);
    for (int trial = 0; trial < 20; ++trial) {
        const Sparse a = random_quadric(random);
        const Sparse b = random_quadric(random);
        const Sparse c = random_quadric(random);
        BOOST_TEST((multiplied(multiplied(a, b), c) == multiplied(multiplied(c, a), b)));
        BOOST_TEST((constant_term(multiplied(a, b)) == constant_term(a) * constant_term(b)));
        Sparse leibniz = rate(multiplied(a, b));
        BOOST_TEST(!leibniz.empty());
        add_product(leibniz, -1, rate(a), b);
        add_product(leibniz, -1, a, rate(b));
        BOOST_TEST(leibniz.empty());
    }
    BOOST_CHECK_THROW(times(unknown(1), {{monomials({1}, 6).front(), 1}}), std::length_error);
}

BOOST_AUTO_TEST_CASE(a_span_gives_the_weights_of_what_it_holds) {
    std::mt19937 random(2);
    LinearSpan span;
    std::vector<Sparse> members;
    for (std::size_t k = 0; k < 15; ++k) {
        Sparse p = random_quadric(random);
        const auto [rest, weights] = span.reduced(p);
        Sparse sum = rest;
        for (const auto& [member, weight] : weights) add(sum, weight, members.at(member));
        BOOST_TEST((sum == p));
        members.push_back(p);
        const auto relation = span.add(std::move(p));
        BOOST_TEST(relation.has_value() == rest.empty());
        Sparse zero;
        for (const auto& [member, weight] : relation.value_or(Weights()))
            add(zero, weight, members.at(member));
        BOOST_TEST(zero.empty());
    }
    BOOST_TEST(span.rank() == 10);
}

BOOST_AUTO_TEST_CASE(noise_changes_no_planted_rank) {
    constexpr double noise = 1e-8;
    std::mt19937 random(3);
    for (std::size_t trial = 0; trial < 20; ++trial) {
        const Matrix left = random_matrix(random, 6, 1 + trial % 4);
        const Matrix exact = product<Scalar>(left, random_matrix(random, 1 + trial % 4, 7));
        const Echelon wanted = row_reduce(exact);
        const Matrix noisy = with_noise(random, exact);
        const Echelon found = row_reduce(noisy, leftmost(7).columns, noise).value_or(Echelon());
        BOOST_TEST(found.rows.size() == wanted.rows.size());
        BOOST_TEST(row_reduce(noisy, leftmost(7).columns, 0).value_or(Echelon()).rows.size() >
                   wanted.rows.size());
        BOOST_TEST(!row_reduce(noisy, leftmost(wanted.rows.size() - 1).columns, noise));
        Matrix kernel = identity(7);
        for (const Row& row : noisy) kernel = annihilated(kernel, row, noise);
        BOOST_TEST(kernel.size() + wanted.rows.size() == 7);
        for (const Row& vector : kernel) {
            for (const Row& row : found.rows) BOOST_TEST(is_negligible(dot(row, vector), noise));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_planted_combination_is_found_and_one_outside_the_span_is_not) {
    std::vector<Sparse> members;
    Sparse target;
    const std::vector<Monomial> all = monomials({1, 2, 3, 4}, 3);
    for (std::size_t k = 0; k < 12; ++k) {
        Sparse& member = members.emplace_back();
        for (std::size_t j = 1; j < all.size(); ++j)
            add(member,
                Rational(static_cast<long>((k + 2) * j * j % 23) - 11, static_cast<long>(k + j)),
                constant(1), all[j]);
        add(target, pow(Rational(7, 3), 9 * static_cast<long>(k)), member);
    }
    members.push_back(members[0]);
    Sparse sum;
    for (const auto& [k, weight] : combination(members, target).value_or(Weights()))
        add(sum, weight, members[k]);
    BOOST_TEST((sum == target));
    target[all[0]] = 1;
    BOOST_TEST(!combination(members, target).has_value());
}

BOOST_AUTO_TEST_SUITE_END()
