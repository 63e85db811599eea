#include "kinematics/model/equimomental.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <random>

using namespace poise;

namespace {

MassSpread spread_of_masses(const EquivalentMasses& masses) {
    MassSpread body;
    for (const auto& [mass, at] : masses) body.mass += mass;
    for (const auto& [mass, at] : masses) body.com = body.com + mass / body.mass * at;
    for (const auto& [mass, at] : masses) {
        for (std::size_t k = 0; k < 3; ++k)
            body.moments[k] = body.moments[k] + mass * (at - body.com)[k] * (at - body.com);
    }
    return body;
}

std::vector<double> pseudo_inertia_entries(const MassSpread& body) {
    std::vector<double> entries{body.mass};
    for (std::size_t i = 0; i < 3; ++i) {
        entries.push_back(body.mass * body.com[i]);
        for (std::size_t j = 0; j <= i; ++j)
            entries.push_back(body.moments[i][j] + body.mass * body.com[i] * body.com[j]);
    }
    return entries;
}

void check_equimomental(const MassSpread& body, const EquivalentMasses& masses) {
    const auto wanted = pseudo_inertia_entries(body);
    const auto found = pseudo_inertia_entries(spread_of_masses(masses));
    for (std::size_t k = 0; k < wanted.size(); ++k)
        BOOST_TEST(std::abs(found[k] - wanted[k]) <= 1e-12 * std::ranges::max(wanted));
}

void check_points(const EquivalentMasses& masses, const std::vector<Xyz>& points) {
    BOOST_TEST_REQUIRE(masses.size() == points.size());
    for (std::size_t k = 0; k < points.size(); ++k)
        BOOST_TEST(length(masses[k].at - points[k]) < 1e-7);
}

Scalar exactly(double value) { return Rational::from_double(value); }

/// From a tensor about the origin, as the sources give it.
MassSpread body_about_origin(double mass, Xyz com, const std::array<Xyz, 3>& tensor) {
    Inertia inertia{exactly(mass), {exactly(com.x), exactly(com.y), exactly(com.z)}, Matrix(3)};
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = 0; j < 3; ++j) {
            const double transfer = (i == j ? dot(com, com) : 0) - com[i] * com[j];
            inertia.tensor[i].push_back(exactly(tensor[i][j] - mass * transfer));
        }
    }
    return spread_of(inertia, false);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(equimomental)

BOOST_AUTO_TEST_CASE(point_masses_give_back_the_pseudo_inertia) {
    std::mt19937 random(2008);
    std::uniform_real_distribution<double> any(-2, 2);
    for (int round = 0; round < 400; ++round) {
        // One to four points make a point mass, a rod, a plate and a solid. Some lie in z = 0.
        const int count = 1 + round % 4;
        const double depth = round % 5 == 0 ? 0 : 1;
        EquivalentMasses cloud(static_cast<std::size_t>(count));
        for (EquivalentMass& each : cloud)
            each = {2.1 + any(random), {any(random), any(random), depth * any(random)}};
        const MassSpread body = spread_of_masses(cloud);
        check_equimomental(body, four_masses(body));
        check_equimomental(body, seven_masses(body, {}));
        check_equimomental(body, seven_masses(body, cloud[0].at));
        if (count <= 3) check_equimomental(body, three_masses(body));
        if (count <= 2) check_equimomental(body, two_masses(body));
        if (count == 2)
            check_equimomental(body, two_masses(body, 3 * cloud[0].at - 2 * cloud[1].at));
        if (count == 1) continue;
        const auto dimensions = std::min(count - 1, depth == 0 ? 2 : 3);
        BOOST_TEST(std::ranges::count(principal_spread(body).moments, 0.0) == 3 - dimensions);
    }
}

// Romero (2023), Eqs. 269-274, recomputed to more digits.
BOOST_AUTO_TEST_CASE(six_points_become_three) {
    EquivalentMasses six;
    for (const Xyz at : {Xyz{-4, 6}, {3, 8}, {3, 5}, {-6, -1}, {1, -2}, {5, -4}})
        six.push_back({1.0 / 6, at});
    check_points(three_masses(spread_of_masses(six)),
                 {{-5.18694893, 0.99898192}, {2.10443649, 7.95472503}, {4.08251244, -2.95370696}});
}

// Romero (2023), Eqs. 279-281. The wrong sign of the product of inertia would give 569.67.
BOOST_AUTO_TEST_CASE(an_excavator_bucket_becomes_three) {
    MassSpread bucket = body_about_origin(1787.17469476, {0.70554017, 0.11310906},
                                          {{{701.00983325, 23.86484464, -0.45099906},
                                            {23.86484464, 1860.876545, -3.51307961},
                                            {-0.45099906, -3.51307961, 1674.58542686}}});
    bucket.moments[0].z = bucket.moments[1].z = 0;
    bucket.moments[2] = {};
    BOOST_TEST(std::abs(principal_spread(bucket).moments[0] - 602.84288197) < 1e-6);
    check_points(three_masses(bucket),
                 {{0.53167138, -0.27157163}, {0.14428946, 0.59841748}, {1.44065967, 0.01248133}});
}

BOOST_AUTO_TEST_CASE(a_rod_has_its_first_mass_at_the_pin) {
    const auto masses = two_masses({3, {}, {{{0.14, 0, 0}, {}, {}}}}, {-0.214, 0, 0});
    check_points(masses, {{-0.214}, {0.21806854}});
    BOOST_TEST(std::abs(masses[0].mass - 1.51412462) < 1e-8);
    BOOST_TEST(std::abs(masses[1].mass - 1.48587538) < 1e-8);
}

// Chaudhary and Saha (2008), Tables 2 and 3, recomputed to more digits.
BOOST_AUTO_TEST_CASE(seven_masses_of_the_rssr_links) {
    // m, cx, Ixx, Iyy; then hx, hy, m1, m2, m3.
    const std::vector<std::array<double, 9>> rows{
        {1, -0.5, 0.0017, 0.3477, 0.588940, 0.029155, 0.25, -0.212246, 0.462246},
        {1.093, -0.55, 0.0018, 0.4579, 0.646618, 0.028695, 0.27325, -0.232421, 0.505671},
        {0.536, -0.25, 0.0009, 0.0489, 0.300652, 0.028975, 0.134, -0.111424, 0.245424}};
    for (const auto& [m, cx, ixx, iyy, hx, hy, m1, m2, m3] : rows) {
        const auto masses =
            seven_masses(body_about_origin(m, {cx}, {{{ixx, 0, 0}, {0, iyy, 0}, {0, 0, iyy}}}), {});
        BOOST_TEST(length(masses[0].at - Xyz{hx, hy, hy}) < 1e-6);
        const std::array<double, 7> wanted{m1, m2, m3, 0, m3, m2, m1};
        for (std::size_t k = 0; k < 7; ++k) BOOST_TEST(std::abs(masses[k].mass - wanted[k]) < 1e-6);
    }
}

BOOST_AUTO_TEST_SUITE_END()
