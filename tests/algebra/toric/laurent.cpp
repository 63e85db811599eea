#include <algorithm>
#include <cmath>
#include <complex>

#include "algebra/samples.hpp"
#include "algebra/toric/splitting.hpp"
#include "algebra/toric/toric.hpp"
#include "algebra/toric/trigonometric.hpp"
#include "base/errors.hpp"

using namespace poise;

namespace {

const Laurent z1(1, {1, 0});
const Laurent z2(1, {0, 1});
const std::vector<MonomialOrder> orders{{}, {{0, 1}, {1, 0}}, {{-1, -1}, {0, 1}}};

Laurent laurent_constant(const std::string& text) { return value(text); }

std::complex<double> at_angles(const Trigonometric& f, double first, double second) {
    const auto part = [&](const Laurent& g) {
        std::complex<double> sum;
        for (const auto& [p, coefficient] : g.terms()) {
            const double angle =
                static_cast<double>(p.x) * first + static_cast<double>(p.y) * second;
            sum += to_double(coefficient) * std::polar(1.0, angle);
        }
        return sum;
    };
    return part(f.real) + std::complex<double>(0, 1) * part(f.imaginary);
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(polygons, Samples)

BOOST_AUTO_TEST_CASE(hulls_hold_their_points_and_obey_picks_theorem) {
    for (int k = 0; k < rounds; ++k) {
        std::vector<Point> points{{0, 0}, {1, 0}, {0, 1}};
        for (int more = 0; more < k % 8; ++more) points.push_back(point(4));
        const Polygon hull = convex_hull(points);
        BOOST_CHECK(hull.front() == std::ranges::min(points));
        for (const Point p : points)
            BOOST_CHECK(contains(hull, p) && contains(bounding_box(hull), p));
        long twice_area = 0;
        long boundary = 0;
        for (const auto& [start, step, count] : edges(hull)) {
            twice_area += count * (start.x * step.y - start.y * step.x);
            boundary += count;
        }
        BOOST_CHECK_EQUAL(2 * std::ssize(lattice_points(hull)), twice_area + boundary + 2);
    }
}

BOOST_AUTO_TEST_CASE(segments_and_points_are_polygons) {
    const Polygon segment = convex_hull({{2, 2}, {0, 0}, {1, 1}, {2, 2}});
    BOOST_CHECK(segment == Polygon({{0, 0}, {2, 2}}));
    BOOST_CHECK_EQUAL(lattice_points(segment).size(), 3);
    BOOST_CHECK(!contains(segment, {3, 3}) && !contains({{1, 1}}, {1, 2}) && !contains({}, {}));
    BOOST_CHECK_EQUAL(minkowski_decompositions(segment).size(), 1);
    BOOST_CHECK(minkowski_decompositions({{1, 1}}).empty());
}

BOOST_AUTO_TEST_CASE(a_product_has_the_sum_of_the_polygons_as_ostrowski_says) {
    for (int k = 0; k < rounds; ++k) {
        const Laurent f = laurent(1 + k % 5, 3);
        const Laurent g = laurent(4, 2);
        BOOST_CHECK(newton_polygon(f * g) == minkowski_sum(newton_polygon(f), newton_polygon(g)));
    }
}

BOOST_AUTO_TEST_CASE(the_hexagon_has_five_decompositions) {
    const Polygon hexagon = convex_hull({{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}});
    std::vector<std::vector<std::size_t>> shapes;
    for (const auto& decomposition : minkowski_decompositions(hexagon)) {
        Polygon sum{hexagon.front()};
        auto& corners = shapes.emplace_back();
        for (const Polygon& summand : decomposition) {
            sum = minkowski_sum(sum, summand);
            corners.push_back(summand.size());
        }
        BOOST_CHECK(sum == hexagon);
        std::ranges::sort(corners);
    }
    std::ranges::sort(shapes);
    BOOST_CHECK(shapes == Grid<std::size_t>({{2, 2, 2}, {2, 4}, {2, 4}, {2, 4}, {3, 3}}));
}

BOOST_AUTO_TEST_CASE(a_planted_decomposition_is_found_once) {
    const auto summand = [&] {
        return convex_hull({{0, 0}, {1, integer(-1, 1)}, {integer(0, 1), integer(1, 2)}});
    };
    for (int k = 0; k < rounds; ++k) {
        const std::vector<Polygon> planted{summand(), summand()};
        const auto all = minkowski_decompositions(minkowski_sum(planted[0], planted[1]));
        const auto same = [&](const auto& found) {
            return std::ranges::is_permutation(found, planted);
        };
        BOOST_CHECK_EQUAL(std::ranges::count_if(all, same), 1);
    }
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(laurent_polynomials, Samples)

BOOST_AUTO_TEST_CASE(form_a_ring_with_a_derivative) {
    for (int k = 0; k < rounds; ++k) {
        const Laurent f = laurent(4, 2) * symbol("a");
        const Laurent g = laurent(3, 2) + symbol("b");
        const Laurent h = laurent(3, 2);
        BOOST_CHECK_EQUAL(f * (g - h) + h * f, g * f);
        const Point way = point(1);
        BOOST_CHECK_EQUAL(euler_derivative(f * g, way),
                          euler_derivative(f, way) * g + f * euler_derivative(g, way));
        const Substitution at = positive_point();
        BOOST_CHECK_EQUAL(substitute(f * g, at), substitute(f, at) * substitute(g, at));
        BOOST_CHECK_EQUAL(primitive(g * Laurent(quotient(), way)), primitive(g));
    }
}

BOOST_AUTO_TEST_CASE(planted_factors_are_found) {
    const Laurent planted = z1 * z2 * laurent_constant("a") + z1 - laurent_constant("b");
    for (int k = 0; k < rounds; ++k) {
        const Laurent f = laurent(3, 2);
        BOOST_CHECK_EQUAL(std::ranges::count(irreducible_factors(f * planted * planted), planted),
                          1);
        BOOST_CHECK_EQUAL(gcd(f * planted, (f + z1) * planted), planted);
    }
}

BOOST_AUTO_TEST_CASE(split_where_their_coefficients_allow) {
    const auto square = splittings(
        z1 * z2 + z1 * laurent_constant("a") + z2 * laurent_constant("b") + laurent_constant("c"),
        {"c", "a", "b"});
    BOOST_REQUIRE_EQUAL(square.size(), 1);
    BOOST_REQUIRE_EQUAL(square[0].loci.size(), 1);
    BOOST_CHECK_EQUAL(square[0].loci[0].at("c"), value("a*b"));

    // The inner coefficient of a product of two triangles is set free.
    const Laurent whole =
        (z1 + z2 * laurent_constant("2") + laurent_constant("3")) * (z1 * z2 + z1 + z2);
    const Laurent freed = whole + Laurent(symbol("a") - whole[{1, 1}], {1, 1});
    std::vector<Substitution> loci;
    for (const Splitting& splitting : splittings(freed, {"a"})) {
        loci.insert(loci.end(), splitting.loci.begin(), splitting.loci.end());
    }
    BOOST_CHECK(loci == std::vector<Substitution>({{{"a", whole[{1, 1}]}}}));

    BOOST_CHECK(splittings(z1 + z2 + laurent_constant("a"), {"a"}).empty());
    BOOST_CHECK_THROW(splittings(z1 * z2 + z1 + z2 + laurent_constant("a - 1"), {"a"}), Undecided);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(toric_division, Samples)

BOOST_AUTO_TEST_CASE(rebuilds_the_dividend_within_its_polygon) {
    for (int k = 0; k < rounds; ++k) {
        const Laurent f = laurent(10, 3);
        const Laurent g = laurent(1 + k % 4, 1);
        for (const MonomialOrder& order : orders) {
            const auto [q, r] = toric_divide(f, g, order);
            BOOST_CHECK_EQUAL(q * g + r, f);
            for (const Point p : newton_polygon(r)) BOOST_CHECK(contains(newton_polygon(f), p));
            const Division exact = toric_divide(f * g, g, order);
            BOOST_CHECK_EQUAL(exact.quotient, f);
            BOOST_CHECK(exact.remainder.is_zero());
        }
        BOOST_CHECK_EQUAL(divides(g, f), toric_divide(f, g).remainder.is_zero());
        BOOST_CHECK(divides(g, f * g));
        BOOST_CHECK_EQUAL(divides(g, f * g + z1), g.terms().size() == 1);
    }
    BOOST_CHECK_THROW(toric_divide(z1, {}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(sees_a_multiple_through_related_roots) {
    const Laurent f = z1 * z2 + z1 * laurent_constant("sqrt(3)") +
                      z2 * laurent_constant("sqrt(2)") + laurent_constant("sqrt(6)");
    BOOST_CHECK(toric_divide(f, z1 + laurent_constant("sqrt(2)")).remainder.is_zero());
    BOOST_CHECK(divides(z1 + laurent_constant("sqrt(2)"), f));
}

BOOST_AUTO_TEST_CASE(gives_table_2_2_of_moores_thesis) {
    const Laurent f = laurent_constant("c02") * z2 * z2 + laurent_constant("c11") * z1 * z2 +
                      laurent_constant("c01") * z2 + laurent_constant("c10") * z1 +
                      laurent_constant("c00");
    const Laurent g =
        laurent_constant("d01") * z2 + laurent_constant("d10") * z1 + laurent_constant("d00");
    const Laurent a = laurent_constant("c01 - c02*d00/d01");
    const auto [q, r] = toric_divide(f, g, {{0, 1}, {1, 0}});
    BOOST_CHECK_EQUAL(q, (laurent_constant("c02") * z2 + a) * laurent_constant("1/d01"));
    BOOST_CHECK_EQUAL(r, laurent_constant("c11 - c02*d10/d01") * z1 * z2 +
                             (laurent_constant("c10") - a * laurent_constant("d10/d01")) * z1 +
                             laurent_constant("c00") - a * laurent_constant("d00/d01"));
}

BOOST_AUTO_TEST_CASE(functionals_give_a_remainder_and_vanish_on_multiples) {
    for (int k = 0; k < rounds; ++k) {
        const Laurent g = laurent(3, 1);
        const Laurent multiple = laurent(5, 2) * g;
        const Polygon polygon = newton_polygon(multiple);
        Laurent f;
        for (const Point p : lattice_points(polygon)) f.add(p, fraction());
        for (const MonomialOrder& order : orders) {
            const LinearDivision division = division_within(polygon, g, order);
            Laurent remainder;
            for (const Point monomial : division.left) {
                const Laurent functional = remainder_functional(division, monomial);
                BOOST_CHECK_EQUAL(pairing(functional, multiple), 0);
                remainder.add(monomial, pairing(functional, f));
            }
            BOOST_CHECK(toric_divide(f - remainder, g).remainder.is_zero());
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(trigonometry, Samples)

BOOST_AUTO_TEST_CASE(agrees_with_floating_point) {
    const Trigonometric f = sine({1, 0}) * cosine({0, 1}) - sine({1, 0}) * sine({1, 0}) + Scalar(2);
    for (int k = 0; k < rounds; ++k) {
        const double x = fraction().to_double();
        const double y = fraction().to_double();
        const double expected = std::sin(x) * (std::cos(y) - std::sin(x)) + 2;
        BOOST_CHECK_SMALL(std::abs(at_angles(f, x, y) - expected), 1e-12);
        const std::complex<double> slope_over_i(0, std::sin(x) * std::sin(y));
        BOOST_CHECK_SMALL(std::abs(at_angles(euler_derivative(f, {0, 1}), x, y) - slope_over_i),
                          1e-12);
    }
}

BOOST_AUTO_TEST_CASE(curves_keep_their_points_in_half_tangents) {
    // Equal angles, opposite angles, and a cosine of 1/2.
    BOOST_CHECK(primitive(in_half_tangents(z1 - z2)[1]) == Row({1, 0}));
    BOOST_CHECK(in_half_tangents(z1 - z2)[1][0] == -in_half_tangents(z1 - z2)[0][1]);
    BOOST_CHECK(in_half_tangents(z1 * z2 - Scalar(1)) == Matrix({{0, 2}, {2, 0}}));
    BOOST_CHECK(in_half_tangents(z1 * z1 - z1 + Scalar(1)) == Matrix({{1}, {0}, {-3}}));
}

BOOST_AUTO_TEST_CASE(rows_in_sines_and_cosines_are_positive_multiples) {
    for (int k = 0; k < rounds; ++k) {
        const Row row{1, polynomial(), polynomial()};
        const Substitution tangents = positive_point();
        Substitution angles;
        for (const auto& [name, t] : tangents) angles[name] = value("2*atan(" + infix(t) + ")");
        const Row converted = in_sines_and_cosines(row, {"a", "b"});
        const Scalar factor = substitute(converted[0], angles);
        BOOST_CHECK_EQUAL(sign(factor), Sign::positive);
        for (std::size_t n = 1; n < row.size(); ++n) {
            BOOST_CHECK_EQUAL(substitute(converted[n], angles),
                              factor * substitute(row[n], tangents));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
