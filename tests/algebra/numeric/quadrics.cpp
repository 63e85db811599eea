// Cones with planted lines.

#include <boost/test/unit_test.hpp>
#include <random>

#include "algebra/numeric/quadric_count.hpp"

namespace {

using namespace poise;

/// The symmetric matrix of (a · x)(b · x).
Matrix product_form(const Row& a, const Row& b) {
    Matrix form(a.size(), Row(a.size()));
    for (std::size_t i = 0; i < a.size(); ++i) form[i] = added(scaled(a, b[i]), a[i], b);
    return form;
}

Row random_plane(std::size_t size, std::mt19937& random) {
    Row plane;
    while (plane.size() < size) plane.emplace_back(static_cast<long>(random() % 199) - 99);
    return plane;
}

Matrix squares(const Row& weights) { return diagonal(weights); }

}  // namespace

BOOST_AUTO_TEST_SUITE(real_cones)

BOOST_AUTO_TEST_CASE(pairs_of_planes_meet_in_a_power_of_two_of_lines) {
    std::mt19937 random;
    for (std::size_t count = 1; count <= 4; ++count) {
        for (const std::size_t dimension : {1U, 2U}) {
            const std::size_t size = count + dimension;
            std::vector<Matrix> forms;
            while (forms.size() < count) {
                const Row first = random_plane(size, random);
                forms.push_back(product_form(first, random_plane(size, random)));
            }
            const auto cone = real_cone(forms);
            BOOST_REQUIRE(cone);
            BOOST_TEST(cone->dimension == dimension);
            BOOST_TEST(cone->lines == std::size_t{1} << count);
        }
    }
}

BOOST_AUTO_TEST_CASE(lines_at_a_slight_angle_are_told_from_none_and_from_a_double_one) {
    const Scalar slight = pow(Rational(10), -12);
    const auto near_square = [](const Scalar& gap) {
        return real_cone({Matrix{{1, -3}, {-3, 9 - gap}}});
    };
    BOOST_TEST(near_square(slight).value().lines == 2);
    BOOST_TEST(near_square(-slight).value().lines == 0);
    BOOST_TEST(!near_square(0));
}

BOOST_AUTO_TEST_CASE(irrational_complex_and_spare_solutions_are_sorted_out) {
    BOOST_TEST(real_cone({squares({1, 0, -2}), squares({0, 1, -3})}).value().lines == 4);
    BOOST_TEST(real_cone({squares({1, 0, -2}), squares({0, 1, 3})}).value().lines == 0);
    // x y = x (x − y) = 0 leaves only the line x = 0.
    BOOST_TEST(
        real_cone({product_form({1, 0}, {0, 1}), product_form({1, 0}, {1, -1})}).value().lines ==
        1);
}

BOOST_AUTO_TEST_CASE(a_cone_of_mixed_dimension_is_not_counted) {
    BOOST_TEST(
        !real_cone({product_form({1, 0, 0}, {0, 1, 0}), product_form({1, 0, 0}, {0, 0, 1})}));
    BOOST_TEST(!real_cone({squares({1, 1, 0})}));
}

BOOST_AUTO_TEST_SUITE_END()
