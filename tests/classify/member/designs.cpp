// Designs and conditions on random geometries. A certificate vouches for neither, so they are
// checked here in floating point, from nothing but the design's joints.

#include <fmt/core.h>
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>

#include "algebra/exact/sign.hpp"
#include "algebra/linear/definite.hpp"
#include "classify/feasibility/feasibility.hpp"
#include "classify/linkages.hpp"

using namespace poise;
using namespace poise::test;

BOOST_AUTO_TEST_SUITE(designs)

using Vector = std::vector<double>;
using Rows = Grid<double>;

constexpr double tolerance = 1e-8;

Vector numeric(const Row& row, const Substitution& values = {}) {
    Vector result;
    for (const Scalar& x : row) result.push_back(to_double(substitute(x, values)));
    return result;
}

Rows numeric(const Matrix& matrix, const Substitution& values = {}) {
    Rows result;
    for (const Row& row : matrix) result.push_back(numeric(row, values));
    return result;
}

double norm(const Vector& a) { return std::sqrt(dot(a, a)); }
Vector unit(const Vector& a) { return scaled(a, 1 / norm(a)); }
Vector minus(const Vector& a, const Vector& b) { return added(a, -1.0, b); }

/// What is left of `a` at right angles to all the rows.
Vector beyond(const Rows& rows, const Vector& a) {
    Rows basis;
    const auto rest = [&](Vector b) {
        for (const Vector& each : basis) b = added(b, -dot(each, b), each);
        return b;
    };
    for (const Vector& row : rows) {
        if (norm(rest(row)) > tolerance * (1 + norm(row))) basis.push_back(unit(rest(rest(row))));
    }
    return rest(a);
}

struct Line {
    Vector at;
    Vector axis;
};

/// The joints at the ends of each bar, the one that holds its frame first.
constexpr std::array<std::array<std::size_t, 2>, 4> ends{{{0, 1}, {1, 2}, {3, 2}, {0, 3}}};

/// A bar's frame, as the rows x, y, z. A degenerate bar's x is any normal to its axis.
Rows axes_of(const Line& near, const Line& far) {
    Vector x = minus(far.at, near.at);
    if (norm(x) < tolerance) x = cross(near.axis, far.axis);
    if (norm(x) < tolerance) x = beyond({near.axis}, {0.3, 0.5, 0.7});
    return {unit(x), cross(near.axis, unit(x)), near.axis};
}

/// A design, as its model alone describes it.
struct Built {
    const Model& model;
    std::vector<Line> joints;

    explicit Built(const Model& of) : model(of) {
        for (const Joint& joint : model.joints) {
            joints.push_back({numeric(joint.at), unit(numeric(joint.axes.at(0)))});
        }
    }

    const Line& near(std::size_t bar) const { return joints.at(ends.at(bar)[0]); }
    const Line& far(std::size_t bar) const { return joints.at(ends.at(bar)[1]); }

    /// Of the ten parameters in space, those that the model has.
    Vector kept(const Vector& all) const {
        return model.planar ? Vector{all[0], all[1], all[2], all[6]} : all;
    }

    /// In the link's frame.
    Vector parameters(std::size_t link) const {
        const Inertia& inertia = model.links.at(link).inertia.value();
        const Rows axes = axes_of(near(link), far(link));
        const double m = to_double(inertia.mass);
        const Vector c = product(axes, minus(numeric(inertia.com), near(link).at));
        const Rows central = product(product(axes, numeric(inertia.tensor)), transposed(axes));
        const auto j = [&](std::size_t a, std::size_t b) {
            return central[a][b] + m * ((a == b ? dot(c, c) : 0) - c[a] * c[b]);
        };
        return kept({m, m * c[0], m * c[1], m * c[2], j(0, 0), j(1, 1), j(2, 2), j(0, 1), j(0, 2),
                     j(1, 2)});
    }

    /// The linear momentum, then the angular, of a link with these ten parameters. It turns at
    /// `spin`, and its point at the world's origin moves at `drift`.
    Vector momentum(std::size_t link, const Vector& p, const Vector& spin,
                    const Vector& drift) const {
        const Rows axes = axes_of(near(link), far(link));
        const Vector& origin = near(link).at;
        const Vector velocity = added(drift, 1.0, cross(spin, origin));
        const Vector moment = product(transposed(axes), Vector{p[1], p[2], p[3]});
        const Rows tensor{{p[4], p[7], p[8]}, {p[7], p[5], p[9]}, {p[8], p[9], p[6]}};
        Vector result = added(cross(spin, moment), p[0], velocity);
        Vector angular = product(transposed(axes), product(tensor, product(axes, spin)));
        angular = added(added(angular, 1.0, cross(moment, velocity)), 1.0, cross(origin, result));
        result.insert(result.end(), angular.begin(), angular.end());
        return result;
    }

    /// A flat triangle can tremble, which is no motion. So where one bar alone is degenerate, these
    /// rows hold the rates of the other two joints at zero.
    Rows held_joints() const {
        std::vector<std::size_t> degenerate;
        for (std::size_t bar = 0; bar < ends.size(); ++bar) {
            const double gap = norm(minus(far(bar).at, near(bar).at));
            if (gap + norm(cross(far(bar).axis, near(bar).axis)) < tolerance)
                degenerate.push_back(bar);
        }
        if (degenerate.size() != 1) return {};
        const auto [first, second] = ends.at((degenerate[0] + 2) % ends.size());
        return numeric(Matrix{unit_row(4, first), unit_row(4, second)});
    }

    /// The six components of the momentum in some motion from this pose, as rows on the parameters.
    Rows momentum_rows() const {
        Rows screws;
        for (const Line& joint : joints) {
            Vector& screw = screws.emplace_back(joint.axis);
            for (const double x : cross(joint.at, joint.axis)) screw.push_back(x);
        }
        Rows constraints = held_joints();
        for (const Vector& row : transposed(screws)) constraints.push_back(row);
        const Vector rates = beyond(constraints, {0.31, 0.67, -1.13, 1.91});
        BOOST_TEST_REQUIRE(norm(rates) > 1e-4, "the design does not move");
        Rows rows(6);
        Vector twist(6);
        for (std::size_t link = 0; link < moving_links; ++link) {
            twist = added(twist, rates[link] / norm(rates), screws[link]);
            Rows columns;
            for (const Vector& p : numeric(identity(10))) {
                columns.push_back(momentum(link, p, {twist.begin(), twist.begin() + 3},
                                           {twist.begin() + 3, twist.end()}));
            }
            for (std::size_t k = 0; k < rows.size(); ++k) {
                for (const double x : kept(column(columns, k))) rows[k].push_back(x);
            }
        }
        return rows;
    }
};

void check_bars(const Built& built, const Linkage& linkage) {
    const Family& family = *linkage.family;
    const Vector dimensions = numeric(linkage.dimensions);
    for (std::size_t bar = 0; bar < ends.size(); ++bar) {
        const double value = dimensions[family.of_bar.at(bar)];
        const double twist = family.angular ? value : 0;
        double length = family.angular ? 0 : value;
        if (!family.scale.empty()) {
            length = to_double(linkage.scale) * std::sin(twist) / std::sin(dimensions[0]);
        }
        const Rows axes = axes_of(built.near(bar), built.far(bar));
        const Vector offset = product(axes, minus(built.far(bar).at, built.near(bar).at));
        const Vector axis = product(axes, built.far(bar).axis);
        BOOST_TEST_INFO_SCOPE(bar_names.at(bar));
        BOOST_TEST(norm(minus(offset, {length, 0, 0})) < tolerance);
        BOOST_TEST(norm(minus(axis, {0, -std::sin(twist), std::cos(twist)})) < tolerance);
    }
}

/// The mass is positive, and the second moments about the centre are positive definite.
bool is_real(const Inertia& inertia) {
    const Rows j = numeric(inertia.tensor);
    Rows s = j;
    for (std::size_t k = 0; k < 3; ++k) {
        s[k] = scaled(s[k], -1.0);
        s[k][k] += (j[0][0] + j[1][1] + j[2][2]) / 2;
    }
    return to_double(inertia.mass) > 0 && s[0][0] > 0 && cross(s[0], s[1])[2] > 0 &&
           dot(cross(s[0], s[1]), s[2]) > 0;
}

void check_design(const Linkage& linkage, const Mode& mode, const Balance& balance) {
    const Built built(balance.design.value().model);
    check_bars(built, linkage);
    Vector parameters;
    for (std::size_t link = 0; link < moving_links; ++link) {
        BOOST_TEST(is_real(built.model.links.at(link).inertia.value()));
        for (const double x : built.parameters(link)) parameters.push_back(x);
    }
    for (const Vector& row : numeric(balance.conditions, mode.assembly)) {
        BOOST_TEST(std::abs(dot(unit(row), unit(parameters))) < tolerance);
    }
    // The conditions must make the momentum vanish, whatever the inertias that meet them.
    const Rows momentum = built.momentum_rows();
    const Rows force = numeric(mode.force.conditions, mode.assembly);
    const Rows dynamic = numeric(mode.dynamic.conditions, mode.assembly);
    for (std::size_t k = 0; k < momentum.size(); ++k) {
        if (built.model.planar && (k == 3 || k == 4)) continue;
        BOOST_TEST(norm(beyond(k < 3 ? force : dynamic, momentum[k])) < 1e-6);
    }
}

/// Returns the name of the case, or nothing if the linkage does not move.
std::string check_designs(const std::string& line) {
    BOOST_TEST_INFO_SCOPE(line);
    const Answer answer = answer_for(line);
    if (answer.cases.empty()) return "";
    for (const Mode& mode : answer.cases[0].modes) {
        BOOST_TEST_INFO_SCOPE(mode.name);
        BOOST_TEST_REQUIRE(mode.force.design.has_value());
        for (const Balance* balance : {&mode.force, &mode.dynamic}) {
            BOOST_TEST(balance->design.has_value() == (balance->verdict == Verdict::possible));
            if (balance->design) check_design(answer.linkage.value(), mode, *balance);
        }
    }
    return answer.cases[0].name;
}

struct Sampler {
    // Only the engine's own output is the same in every standard library.
    std::mt19937 engine{2009};

    std::string between(unsigned low, unsigned high) {
        return std::to_string(low + engine() % (high - low + 1));
    }

    /// Style 0 gives rational coordinates, and the others irrational ones of two kinds.
    std::string dimension(bool angle, unsigned style) {
        if (style == 1) return angle ? between(15, 165) + "deg" : "sqrt(" + between(2, 40) + ")";
        if (style == 2) return between(3, 28) + (angle ? "/10" : "/10+pi/4");
        const std::string above = between(1, 9);
        const std::string fraction = above + "/" + between(2, 7);
        return angle ? "2*atan(" + fraction + ")" : fraction;
    }

    /// A command line for dimensions that are tied as in "coupler = pi - base".
    std::string linkage(const Family& family, const std::vector<std::string>& ties,
                        unsigned style) {
        std::string line = family.name;
        if (!family.scale.empty()) line += " " + family.scale + "=" + dimension(false, style);
        for (const std::string& name : family.dimensions) {
            std::string word = name + "=" + dimension(family.angular, style);
            for (const std::string& tie : ties) {
                if (tie.starts_with(name + " =")) word = tie;
            }
            std::erase(word, ' ');
            line += " " + word;
        }
        return line;
    }

    /// Draws until it has checked a linkage that moves, in the case of this name, if one is given.
    void check(const Family& family, const std::vector<std::string>& ties, const std::string& name,
               unsigned style) {
        bool found = false;
        for (int attempt = 0; attempt < 40 && !found; ++attempt) {
            const std::string drawn = check_designs(linkage(family, ties, style));
            found = !drawn.empty() && (name.empty() || drawn == name);
        }
        BOOST_TEST(found, "no " << family.name << " linkage was drawn in the case " << name);
    }
};

constexpr unsigned styles = 3;

BOOST_FIXTURE_TEST_CASE(every_case_of_every_family, Sampler) {
    for (const Family& family : families()) {
        const unsigned rounds = family.name == "spherical" ? styles : 3 * styles;
        for (const CaseAnswer& each : answer_for(family.name).cases) {
            for (unsigned k = 0; k < rounds; ++k) check(family, each.ties, each.name, k % styles);
        }
    }
}

BOOST_FIXTURE_TEST_CASE(one_degenerate_bar, Sampler) {
    for (const std::string bar : bar_names) {
        for (unsigned style = 0; style < styles; ++style) {
            check(*find_family("four-bar"), {bar + " = 0"}, "zero-" + bar, style);
            check(*find_family("spherical"), {bar + " = 0"}, "zero-" + bar, style);
            check(*find_family("spherical"), {bar + " = 180deg"}, "antipodal-" + bar, style);
        }
    }
}

BOOST_FIXTURE_TEST_CASE(two_degenerate_bars, Sampler) {
    unsigned style = 0;
    std::array<std::string, 4> names{"base", "coupler", "input", "output"};
    do {
        const auto& [first, second, third, fourth] = names;
        if (third > fourth) continue;
        check(*find_family("spherical"),
              {first + " = 0", second + " = pi", fmt::format("{} = pi - {}", third, fourth)}, "",
              style % styles);
        if (first > second) continue;
        for (const auto& [family, end] :
             {std::pair("four-bar", "0"), {"spherical", "0"}, {"spherical", "pi"}}) {
            check(
                *find_family(family),
                {first + " = " + end, second + " = " + end, fmt::format("{} = {}", third, fourth)},
                "", ++style % styles);
        }
    } while (std::ranges::next_permutation(names).found);
}

BOOST_AUTO_TEST_CASE(flat_and_nearly_rigid_loops) {
    for (const std::string& line :
         {bars("four-bar", "0", "0", "0", "0"), bars("four-bar", "1", "2", "3", "0"),
          bars("four-bar", "sqrt(2)", "0", "sqrt(3)", "sqrt(2)+sqrt(3)"),
          bars("four-bar", "1", "2", "3", "5.9999"), bars("four-bar", "1", "5.9999", "3", "2"),
          bars("four-bar", "2", "3", "5", "4"), bars("four-bar", "1", "1.4143", "1", "1.4143"),
          bars("spherical", "0", "pi", "pi", "0"), bars("spherical", "pi", "pi", "pi", "pi"),
          bars("spherical", "20deg", "50deg", "30deg", "0"),
          bars("spherical", "pi", "50deg", "60deg", "70deg"),
          bars("spherical", "20deg", "30deg", "40deg", "89.99deg"),
          bars("spherical", "90deg", "90deg", "90deg", "30deg"),
          bars("spherical", "90deg", "40deg", "90deg", "40deg"),
          bars("spherical", "90deg", "40deg", "40deg", "90deg"),
          std::string("bennett a=1 alpha=40deg beta=140deg"),
          std::string("bennett a=1 alpha=90deg beta=90deg")}) {
        BOOST_TEST(!check_designs(line).empty(), line << " does not move");
    }
}

BOOST_AUTO_TEST_CASE(an_obstruction_on_the_edge_of_its_cone_is_found_at_a_joint_or_away_from_any) {
    const Scalar x = Rational(2, 7);
    const Scalar y = Rational(3, 11);
    // No inertia about (x, y), and the centre of mass at that x: only a point meets both.
    const Echelon conditions = row_reduce({{x * x + y * y, -2 * x, -2 * y, 1}, {-x, 1, 0, 0}});
    const LinkFrame frame{true, Row(3), identity(3), "", "", ""};
    const Matrix moving{unit_row(4, 0), unit_row(4, 1), unit_row(4, 2)};
    for (const Matrix& joints : {Matrix{{x, y, 1}}, Matrix()}) {
        const Matrix rows =
            obstructing_rows({{frame}, conditions, {{1, 0, 0, 1}}, {false}, 0, {joints}}, moving);
        BOOST_REQUIRE(!rows.empty());
        BOOST_TEST((definiteness(dual_matrix(frame, rows.back())) == Definiteness::semidefinite));
        BOOST_TEST(is_zero(residual(conditions, rows.back())));
    }
}

BOOST_AUTO_TEST_SUITE_END()
