#include "algebra/numeric/elimination.hpp"

#include <boost/test/unit_test.hpp>
#include <random>

BOOST_AUTO_TEST_CASE(elimination_finds_planted_solutions_of_sparse_systems) {
    using namespace poise;
    std::mt19937 random(7);  // NOLINT(cert-msc32-c,cert-msc51-cpp): seeded
    const auto draw = [&] { return 0.5 + static_cast<double>(random() % 1000) / 1000; };
    for (const long size : {3, 12, 60}) {
        for (const long more : {0, 4}) {
            Dense a = Dense::Zero(size + more, size);
            Sparsity sparsity(static_cast<std::size_t>(a.rows()));
            for (long row = 0; row < a.rows(); ++row) {
                a(row, row * 7 % size) = 5 * draw();
                for (int k = 0; k < 2; ++k)
                    a(row, static_cast<long>(random() % 1000) % size) += draw();
                for (long k = 0; k < size; ++k) {
                    if (a(row, k) != 0) sparsity[static_cast<std::size_t>(row)].push_back(k);
                }
            }
            const Numbers planted = Numbers::NullaryExpr(size, draw);
            Elimination factors(sparsity, Numbers::NullaryExpr(a.rows(), draw),
                                Numbers::NullaryExpr(size, draw));
            factors.factor(a);
            Numbers found;
            factors.solve(a * planted, found);
            BOOST_TEST((found - planted).norm() < 1e-10);
            factors.solve_transposed(planted, found);
            BOOST_TEST((a.transpose() * found - planted).norm() < 1e-10);
            a.col(1).setZero();
            factors.factor(a);
            BOOST_TEST(factors.regularity() == 0);
        }
    }
}
