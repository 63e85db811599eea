#include "kinematics/assembly/configurations.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <numbers>
#include <random>

using namespace poise;

namespace {

constexpr JointType pin = JointType::revolute;
constexpr JointType slide = JointType::prismatic;
constexpr JointType ball = JointType::spherical;

/// Link 0 is the ground.
struct Sketched {
    std::size_t first = 0;
    std::size_t second = 0;
    JointType type = pin;
    Xyz at{};
    Xyz axis{0, 0, 1};
};
using Sketches = std::vector<Sketched>;

Row exact_row(Xyz v) {
    return {Rational::from_double(v.x), Rational::from_double(v.y), Rational::from_double(v.z)};
}

std::size_t last_link(const Sketches& joints) {
    std::size_t last = 0;
    for (const Sketched& joint : joints) last = std::max({last, joint.first, joint.second});
    return last;
}

/// Joints are named by their places in the list.
Model sketched_model(const Sketches& joints) {
    const auto name = [](std::size_t link) { return link == 0 ? ground : std::to_string(link); };
    Model model;
    for (std::size_t link = 1; link <= last_link(joints); ++link)
        model.links.push_back({name(link), {}});
    for (const auto& [first, second, type, at, axis] : joints) {
        model.joints.push_back({std::to_string(model.joints.size()),
                                type,
                                {name(first), name(second)},
                                exact_row(at),
                                type == ball ? Matrix() : Matrix{exact_row(axis)}});
    }
    return model;
}

Assemblies assemblies_of(const Sketches& joints, const std::vector<std::string>& held = {}) {
    return assemblies(sketched_model(joints), {held, {}, {}});
}

void check_count(const Assemblies& found, std::size_t count) {
    BOOST_TEST(found.complete());
    BOOST_TEST(found.modes.size() == count);
}

Sketches truss(const std::array<Xyz, 6>& p) {
    return {{0, 1, pin, p[0]}, {0, 2, pin, p[1]}, {0, 3, pin, p[2]},
            {1, 4, pin, p[3]}, {2, 4, pin, p[4]}, {3, 4, pin, p[5]}};
}

// The second method: Newton's, on every planar link's x, y and angle.

using Unknowns = std::vector<double>;

Xyz carried(const Unknowns& q, std::size_t link, Xyz p) {
    if (link == 0) return p;
    const double* own = &q[3 * link - 3];
    return {own[0] + std::cos(own[2]) * p.x - std::sin(own[2]) * p.y,
            own[1] + std::sin(own[2]) * p.x + std::cos(own[2]) * p.y, own[2]};
}

Unknowns closure_errors(const Sketches& joints, const Unknowns& q) {
    Unknowns errors;
    for (const auto& [first, second, type, at, axis] : joints) {
        const Xyz gap = carried(q, second, at) - carried(q, first, at);
        const Xyz along = carried(q, first, at + axis) - carried(q, first, at);
        errors.push_back(type == pin ? gap.x : cross(along, gap).z);
        errors.push_back(type == pin ? gap.y : std::remainder(gap.z, 2 * std::numbers::pi));
    }
    return errors;
}

/// Solves Σ x[k] columns[k] = b by Gauss-Jordan elimination.
Unknowns solution(std::vector<Unknowns> columns, const Unknowns& b) {
    columns.push_back(b);
    auto rows = transposed(columns);
    for (auto pivot = rows.begin(); pivot != rows.end(); ++pivot) {
        const auto k = static_cast<std::size_t>(pivot - rows.begin());
        std::iter_swap(pivot, std::ranges::max_element(pivot, rows.end(), {}, [&](const auto& row) {
                           return std::abs(row[k]);
                       }));
        *pivot = scaled(*pivot, 1 / (*pivot)[k]);
        for (Unknowns& row : rows) {
            if (&row != &*pivot && row[k] != 0) row = added(row, -row[k], *pivot);
        }
    }
    return column(rows, b.size());
}

bool converges(const Sketches& joints, Unknowns& q) {
    for (int round = 0; round < 25; ++round) {
        const Unknowns errors = closure_errors(joints, q);
        if (dot(errors, errors) < 1e-22) return true;
        std::vector<Unknowns> slopes;
        for (std::size_t k = 0; k < q.size(); ++k) {
            Unknowns near = q;
            near[k] += 1e-7;
            slopes.push_back(added(closure_errors(joints, near), -1.0, errors));
        }
        q = added(q, -1e-7, solution(slopes, errors));
    }
    return false;
}

bool is_listed(const Sketches& joints, const Unknowns& q, const Assemblies& found) {
    return std::ranges::any_of(found.modes, [&](const AssemblyMode& mode) {
        for (std::size_t k = 0; k < joints.size(); ++k) {
            const Xyz gap = carried(q, joints[k].second, joints[k].at) - mode[k].at;
            if (std::hypot(gap.x, gap.y) > 1e-6) return false;
        }
        return true;
    });
}

/// Checks that joints on one link keep their distances and, in the plane, their handedness.
void check_rigid(const Sketches& joints, const AssemblyMode& mode) {
    for (std::size_t link = 0; link <= last_link(joints); ++link) {
        std::vector<std::size_t> own;
        for (std::size_t k = 0; k < joints.size(); ++k) {
            if (joints[k].second == link || (joints[k].first == link && joints[k].type != slide))
                own.push_back(k);
        }
        for (std::size_t k = 1; k < own.size(); ++k) {
            const auto before = [&](std::size_t i) {
                return joints[own[i]].at - joints[own[0]].at;
            };
            const auto after = [&](std::size_t i) { return mode[own[i]].at - mode[own[0]].at; };
            BOOST_TEST(std::abs(length(after(k)) - length(before(k))) < 1e-8);
            BOOST_TEST(std::abs(cross(after(1), after(k)).z - cross(before(1), before(k)).z) <
                       1e-8);
        }
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(assembly_modes)

BOOST_AUTO_TEST_CASE(newton_finds_nothing_more_in_random_planar_structures) {
    std::vector<Sketches> kinds{
        {{0, 1}, {1, 2}, {0, 2}, {1, 3}, {3, 4}, {2, 4}},
        {{0, 1}, {1, 2}, {0, 2, slide}, {1, 3}, {3, 4, slide}, {0, 4}},
        {{0, 1}, {1, 2, slide}, {0, 2, slide}, {1, 3, slide}, {3, 4}, {0, 4, slide}},
        truss({}),
        // The truss with a bar as its ground, and a triad that hangs on a dyad.
        {{0, 1}, {0, 2}, {1, 3}, {3, 2}, {1, 4}, {4, 2}},
        {{0, 5}, {5, 6}, {0, 6}, {5, 1}, {6, 2}, {0, 3}, {1, 4}, {2, 4}, {3, 4}}};
    std::mt19937 random(1952);
    std::uniform_real_distribution<double> any(-3, 3);
    int solved = 0;
    for (std::size_t round = 0; round < 4 * kinds.size(); ++round) {
        Sketches& joints = kinds[round % kinds.size()];
        for (Sketched& joint : joints) {
            joint.at = {any(random), any(random)};
            if (joint.type == slide) joint.axis = {any(random), any(random)};
        }
        const Assemblies found = assemblies_of(joints);
        BOOST_TEST(found.complete());
        for (const AssemblyMode& mode : found.modes) check_rigid(joints, mode);
        for (int start = 0; start < 20; ++start) {
            Unknowns q(3 * last_link(joints));
            std::ranges::generate(q, [&] { return any(random); });
            if (!converges(joints, q)) continue;
            ++solved;
            BOOST_TEST(is_listed(joints, q, found), "round " << round);
        }
    }
    BOOST_TEST(solved > 150);
}

// The sextic is real, so a root that is lost leaves an odd count.
BOOST_AUTO_TEST_CASE(random_trusses_have_an_even_count) {
    std::mt19937 random(126);
    std::uniform_real_distribution<double> any(-3, 3);
    for (int round = 0; round < 500; ++round) {
        std::array<Xyz, 6> points;
        for (Xyz& point : points) point = {any(random), any(random)};
        const std::size_t count = assemblies_of(truss(points)).modes.size();
        BOOST_TEST((count == 2 || count == 4 || count == 6), "round " << round << ": " << count);
    }
}

// A small grid makes double roots, shared angles and collinear pins common.
BOOST_AUTO_TEST_CASE(a_truss_has_the_same_count_whichever_link_is_the_ground) {
    std::mt19937 random(5);
    std::vector<Xyz> grid;
    for (const double x : {0, 1, 2, 3}) {
        for (const double y : {0, 1, 2}) grid.push_back({x, y});
    }
    std::array<Xyz, 6> points{{{0, 0}, {8, 0}, {3, -5}, {6, -1}, {5, -6}, {-3, 5}}};
    for (int round = 0; round < 600; ++round) {
        Sketches joints = truss(points);
        const Assemblies first = assemblies_of(joints);
        for (int fixed = 1; fixed <= 4; ++fixed) {
            for (Sketched& joint : joints) {
                joint.first = (joint.first + 1) % 5;
                joint.second = (joint.second + 1) % 5;
            }
            const Assemblies other = assemblies_of(joints);
            BOOST_TEST(other.complete() == first.complete(), "round " << round);
            BOOST_TEST(
                (!first.complete() || other.modes.size() == first.modes.size()),
                "round " << round << ": " << other.modes.size() << " and " << first.modes.size());
        }
        std::ranges::shuffle(grid, random);
        std::copy_n(grid.begin(), points.size(), points.begin());
    }
}

// Its triangles are mirror images, so the bars' circles always have their centres in line, and each
// pose has a twin at the same angle.
BOOST_AUTO_TEST_CASE(two_poses_of_a_truss_can_share_an_angle) {
    const auto found = assemblies_of(truss({{{0, 0}, {4, 0}, {1, 2}, {1, 5}, {5, 5}, {2, 3}}}));
    BOOST_TEST(found.complete());
    BOOST_TEST(std::ranges::any_of(found.modes, [](const AssemblyMode& mode) {
        return length(mode[3].at - Xyz{-1, 5}) + length(mode[4].at - Xyz{3, 5}) < 1e-8;
    }));
}

BOOST_AUTO_TEST_CASE(a_stretched_dyad_is_one_assembly) {
    check_count(assemblies_of({{0, 1, pin, {}}, {1, 2, pin, {0.1, 0.3}}, {0, 2, pin, {0.3, 0.9}}}),
                1);
}

BOOST_AUTO_TEST_CASE(a_redundant_link_rules_out_the_crossed_assembly) {
    const Sketches cranks = truss({{{0, 0}, {4, 0}, {2, 1}, {1, 2}, {5, 2}, {3, 3}}});
    check_count(assemblies_of(cranks, {"0"}), 1);
    BOOST_TEST(!assemblies_of(cranks).movable.empty());
}

BOOST_AUTO_TEST_CASE(links_on_one_pin_need_not_be_joined_to_each_other) {
    // Link 3 reaches the ground's pivot only through link 1, and link 5 is an open branch.
    const Sketches joints{{1, 3, pin, {0, 0}}, {3, 4, pin, {-1, 2}}, {4, 0, pin, {-3, 0}},
                          {0, 1, pin, {0, 0}}, {1, 2, pin, {1, 2}},  {2, 0, pin, {3, 0}},
                          {2, 5, pin, {3, 2}}};
    const Model model = sketched_model(joints);
    const HeldJoints held = joints_to_hold(model);
    BOOST_TEST(held.open == std::vector<std::string>{"6"});
    BOOST_TEST(held.chosen.empty());
    check_count(assemblies(model, held), 4);
}

BOOST_AUTO_TEST_CASE(a_rod_with_ball_ends_gives_two_whatever_its_spin) {
    std::mt19937 random(7);
    std::uniform_real_distribution<double> any(-3, 3);
    const auto point = [&] { return Xyz{any(random), any(random), any(random)}; };
    for (int round = 0; round < 40; ++round) {
        const Sketches joints{{0, 1, ball, point()},
                              {1, 2, ball, point()},
                              {0, 2, round % 2 == 0 ? pin : slide, point(), point()}};
        const Assemblies found = assemblies_of(joints);
        check_count(found, 2);
        // The other assembly is the image in a plane through the rod's fixed end.
        const Xyz axis = direction(joints[2].axis);
        const Xyz normal =
            joints[2].type == slide ? axis : direction(cross(axis, joints[0].at - joints[2].at));
        const Xyz image = joints[1].at - 2 * dot(joints[1].at - joints[0].at, normal) * normal;
        BOOST_TEST(length(found.modes.back()[1].at - image) < 1e-8);
    }
}

BOOST_AUTO_TEST_CASE(a_group_of_unknown_kind_is_named) {
    Sketches joints = truss({{{0, 0}, {8, 0}, {3, -5}, {6, -1}, {5, -6}, {-3, 5}}});
    joints[0] = {0, 1, slide, {}, {1, 2}};
    const Assemblies found = assemblies_of(joints);
    BOOST_TEST(!found.complete());
    BOOST_TEST(found.unsolved.size() == 4U);
    BOOST_TEST(length(found.modes.at(0)[3].at - joints[3].at) == 0);
}

BOOST_AUTO_TEST_CASE(the_count_is_bounded) {
    Sketches joints;
    for (std::size_t link = 1; link < 24; link += 2) {
        const auto x = static_cast<double>(link);
        joints.insert(joints.end(), {{0, link, pin, {x, 0}},
                                     {link, link + 1, pin, {x, 1}},
                                     {0, link + 1, pin, {x + 1, 0}}});
    }
    const Assemblies found = assemblies_of(joints);
    BOOST_TEST(found.cut_short);
    BOOST_TEST(found.modes.size() == most_assemblies);
}

BOOST_AUTO_TEST_SUITE_END()
