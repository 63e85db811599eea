#include "algebra/cone/cone.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <fstream>
#include <map>
#include <nlohmann/json.hpp>
#include <numbers>
#include <numeric>
#include <random>

#include "algebra/linear/definite.hpp"

namespace {

using namespace poise;
using Kind = Cone::Kind;
using Status = ConeSolution::Status;

double inner(const Reals& a, const Reals& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Reals plus(Reals a, double factor, const Reals& b) {
    for (std::size_t k = 0; k < a.size(); ++k) a[k] += factor * b.at(k);
    return a;
}

Reals times(const std::vector<Reals>& rows, const Reals& x) {
    Reals result(rows.size());
    std::ranges::transform(rows, result.begin(), [&](const Reals& row) { return inner(row, x); });
    return result;
}

/// Gᵀz + Aᵀy.
Reals combined(const ConeProgram& program, const Reals& y, const Reals& z) {
    Reals sum(program.c.size());
    for (std::size_t k = 0; k < z.size(); ++k) sum = plus(sum, z[k], program.g[k]);
    for (std::size_t k = 0; k < y.size(); ++k) sum = plus(sum, y[k], program.a[k]);
    return sum;
}

double length(const Reals& x) { return std::sqrt(inner(x, x)); }

/// In exact arithmetic, after a step of rounding's size towards the middle of the cone.
bool is_inside(const Cone& cone, const Reals& x) {
    const double slack = 1e-13 * (1 + length(x));
    if (cone.kind == Kind::linear) return std::ranges::min(x) >= 0;
    if (cone.kind == Kind::second_order) return x[0] + slack >= length({x.begin() + 1, x.end()});
    Matrix matrix(cone.size, Row(cone.size));
    auto next = x.begin();
    for (std::size_t i = 0; i < cone.size; ++i) {
        matrix[i][i] = Rational::from_double(*next++ + slack);
        for (std::size_t j = i + 1; j < cone.size; ++j) {
            matrix[i][j] = matrix[j][i] = Rational::from_double(*next++ / std::numbers::sqrt2);
        }
    }
    return definiteness(matrix) == Definiteness::definite;
}

void check_inside(const ConeProgram& program, const Reals& x) {
    auto start = x.begin();
    for (const Cone& cone : program.cones) {
        const auto end = start + static_cast<long>(cone.entries());
        BOOST_TEST(is_inside(cone, {start, end}));
        start = end;
    }
}

/// Solves the program, and checks the proof that comes with the status.
ConeSolution checked(const ConeProgram& p, Status expected) {
    ConeSolution found = solve(p);
    BOOST_REQUIRE(found.status == expected);
    const double whole = expected == Status::optimal ? 1 : 0;
    if (expected != Status::infeasible) {
        check_inside(p, found.s);
        BOOST_TEST(length(plus(plus(times(p.g, found.x), 1, found.s), -whole, p.h)) <
                   1e-6 * (1 + length(p.h)));
        BOOST_TEST(length(plus(times(p.a, found.x), -whole, p.b)) < 1e-9);
    }
    if (expected != Status::unbounded) {
        check_inside(p, found.z);
        BOOST_TEST(length(plus(combined(p, found.y, found.z), whole, p.c)) <
                   1e-6 * (1 + length(p.c)));
    }
    if (expected == Status::infeasible)
        BOOST_TEST(std::abs(inner(p.h, found.z) + inner(p.b, found.y) + 1) < 1e-9);
    if (expected == Status::unbounded) BOOST_TEST(std::abs(inner(p.c, found.x) + 1) < 1e-9);
    return found;
}

struct Planter {
    std::mt19937 random{5};

    std::size_t below(std::size_t count) { return random() % count; }
    Reals reals(std::size_t count) {
        Reals result(count);
        for (double& x : result) x = static_cast<double>(below(2001)) / 1000 - 1;
        return result;
    }

    /// Appends points of the cone with s·z = 0. Some pairs are both on its boundary, or both zero.
    void complementary(const Cone& cone, Reals& s, Reals& z) {
        if (cone.kind == Kind::second_order) {
            Reals point = reals(cone.size);
            point[0] = length({point.begin() + 1, point.end()});
            const auto choice = static_cast<double>(below(3));
            for (std::size_t k = 0; k < cone.size; ++k) {
                s.push_back(point[k] * choice);
                z.push_back(k == 0 ? point[k] : -point[k]);
            }
            return;
        }
        // The columns of a reflection are orthonormal, and each goes to s, to z or to neither.
        const Reals normal = plus(reals(cone.size), 2, Reals(cone.size, 1));
        const auto axis = [&](std::size_t i, std::size_t k) {
            const double mirror =
                cone.kind == Kind::linear ? 0 : 2 * normal[i] * normal[k] / inner(normal, normal);
            return (i == k ? 1 : 0) - mirror;
        };
        std::array<Reals, 3> sums{Reals(cone.entries()), Reals(cone.entries()),
                                  Reals(cone.entries())};
        for (std::size_t k = 0; k < cone.size; ++k) {
            auto next = sums.at(below(5) / 2).begin();
            for (std::size_t i = 0; i < cone.size; ++i) {
                for (std::size_t j = i; j < (cone.kind == Kind::linear ? i + 1 : cone.size); ++j) {
                    *next++ += axis(i, k) * axis(j, k) * (i == j ? 1 : std::numbers::sqrt2);
                }
            }
        }
        s.insert(s.end(), sums[0].begin(), sums[0].end());
        z.insert(z.end(), sums[1].begin(), sums[1].end());
    }

    /// Its last column and its last equality repeat the first.
    ConeProgram program(std::size_t width) {
        ConeProgram p{reals(width + 1),
                      {{Kind::linear, 1 + below(5)},
                       {Kind::second_order, 2 + below(4)},
                       {Kind::semidefinite, 4},
                       {Kind::semidefinite, 1 + below(3)}},
                      {},
                      {},
                      {},
                      {}};
        const auto row = [&] {
            Reals entries = reals(width);
            entries.push_back(entries.front());
            return entries;
        };
        for (const Cone& cone : p.cones)
            std::generate_n(std::back_inserter(p.g), cone.entries(), row);
        p.a = {row(), row()};
        p.a.push_back(p.a.front());
        return p;
    }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(cones)

BOOST_AUTO_TEST_CASE(planted_optima_are_found) {
    Planter planter;
    for (int trial = 0; trial < 200; ++trial) {
        ConeProgram p = planter.program(3 + planter.below(10));
        Reals s;
        Reals z;
        for (const Cone& cone : p.cones) planter.complementary(cone, s, z);
        const Reals x = planter.reals(p.c.size());
        p.h = plus(s, 1, times(p.g, x));
        p.b = times(p.a, x);
        p.c = plus(Reals(x.size()), -1, combined(p, planter.reals(p.a.size()), z));
        BOOST_TEST_CONTEXT("trial " << trial) {
            const ConeSolution found = checked(p, Status::optimal);
            BOOST_TEST(std::abs(found.objective - inner(p.c, x)) < 1e-5);
            BOOST_TEST(std::abs(found.lower_bound - inner(p.c, x)) < 1e-5);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_answers_of_cvxopt_are_met) {
    const auto recorded =
        nlohmann::json::parse(std::ifstream(POISE_SOURCE_DIR "/tests/data/cones.json"));
    const std::map<std::string, Status> statuses{{"optimal", Status::optimal},
                                                 {"primal infeasible", Status::infeasible},
                                                 {"dual infeasible", Status::unbounded}};
    BOOST_TEST(recorded["programs"].size() >= 20U);
    for (const auto& each : recorded["programs"]) {
        ConeProgram p{each["c"], {}, each["g"], each["h"], each["a"], each["b"]};
        p.cones = {{Kind::linear, each["linear"]},
                   {Kind::second_order, each["second_order"]},
                   {Kind::semidefinite, each["semidefinite"]}};
        // The file holds the matrix entries themselves, which are whole numbers.
        std::size_t row = p.cones[0].size + p.cones[1].size;
        for (std::size_t i = 0; i < p.cones[2].size; ++i) {
            for (std::size_t j = i; j < p.cones[2].size; ++j, ++row) {
                const double weight = i == j ? 1 : std::numbers::sqrt2;
                p.g[row] = plus(Reals(p.c.size()), weight, p.g[row]);
                p.h[row] *= weight;
            }
        }
        const ConeSolution found = checked(p, statuses.at(each["status"]));
        if (found.status == Status::optimal)
            BOOST_TEST(std::abs(found.objective - each["objective"].get<double>()) < 1e-5);
    }
}

BOOST_AUTO_TEST_CASE(equalities_and_free_directions_are_settled_first) {
    const std::vector<Cone> half_line{{Kind::linear, 1}};
    checked({{1, 0}, half_line, {{-1, 0}}, {0}, {{1, 1}, {2, 2}}, {1, 3}}, Status::infeasible);
    checked({{1, 1}, half_line, {{-1, 0}}, {0}, {}, {}}, Status::unbounded);
    checked({{1, 1}, half_line, {{-1, 0}}, {0}, {{1, 0}}, {-1}}, Status::infeasible);
    BOOST_TEST(
        std::abs(checked({{3}, half_line, {{-1}}, {0}, {{2}}, {4}}, Status::optimal).objective -
                 6) < 1e-9);
    BOOST_TEST(std::abs(checked({{1, 1}, {}, {}, {}, {{1, 1}}, {5}}, Status::optimal).objective -
                        5) < 1e-9);
    BOOST_CHECK_THROW(solve({{1}, half_line, {{1, 2}}, {0}, {}, {}}), std::invalid_argument);
    BOOST_CHECK_THROW(solve({{NAN}, half_line, {{1}}, {0}, {}, {}}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_program_with_no_interior_has_a_margin_of_zero) {
    // The greatest t with [[x, y], [y, 0]] − t I semidefinite, and x ≤ 1.
    const ConeProgram p{{0, 0, -1},
                        {{Kind::linear, 1}, {Kind::semidefinite, 2}},
                        {{1, 0, 0}, {-1, 0, 1}, {0, -std::numbers::sqrt2, 0}, {0, 0, 1}},
                        {1, 0, 0, 0},
                        {},
                        {}};
    BOOST_TEST(std::abs(checked(p, Status::optimal).objective) < 1e-7);
}

BOOST_AUTO_TEST_SUITE_END()
