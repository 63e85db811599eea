#include "algebra/numeric/dense.hpp"

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>

namespace {

/// A product of seeded reflections.
poise::Dense random_orthogonal(long size, std::mt19937& random) {
    poise::Dense q = poise::Dense::Identity(size, size);
    for (int k = 0; k < 4; ++k) {
        poise::Numbers normal(size);
        for (double& x : normal) x = std::normal_distribution()(random);
        q -= (2 / normal.squaredNorm()) * normal * (normal.transpose() * q);
    }
    return q;
}

}  // namespace

BOOST_AUTO_TEST_CASE(planted_singular_values_and_kernels_are_found) {
    using namespace poise;
    std::mt19937 random(5);
    for (const auto& [rows, columns, rank] :
         {std::array<long, 3>{3, 4, 3}, {12, 7, 5}, {1, 1, 1}, {40, 33, 30}, {30, 36, 30}}) {
        Dense diagonal = Dense::Zero(rows, columns);
        // In equal pairs, over six orders of magnitude.
        for (long k = 0; k < rank; ++k)
            diagonal(k, k) =
                std::pow(10, -6.0 * static_cast<double>(k - k % 2) / static_cast<double>(rank));
        const Dense a =
            random_orthogonal(rows, random) * diagonal * random_orthogonal(columns, random);
        const SingularValues svd = singular_values(a);
        BOOST_TEST(svd.rank(1e-14) == rank);
        BOOST_TEST((svd.values.head(rank) - diagonal.diagonal().head(rank)).norm() < 1e-14);
        BOOST_TEST(
            (svd.vectors.transpose() * svd.vectors - Dense::Identity(columns, columns)).norm() <
            1e-13);
        BOOST_TEST(((a * svd.vectors).colwise().norm().transpose() - svd.values).norm() < 1e-14);
        const Kernel kernel = kernel_of(a, columns - rank);
        BOOST_TEST((a * kernel.basis).norm() < 1e-14);
        BOOST_TEST(std::abs(std::log(kernel.margin / svd.values[rank - 1])) < 1);
    }
}
