// Loops with change points, on both branches and in both directions, against the closed form.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>
#include <numbers>
#include <random>

#include "base/errors.hpp"
#include "kinematics/loads/loads.hpp"
#include "kinematics/model/parts.hpp"
#include "kinematics/model/whereabouts.hpp"

namespace {

using namespace poise;

constexpr double straight_angle = std::numbers::pi;

enum class LoopKind { planar, spherical, slider };

/// The input's angle counts from the base, so the loop can lie flat only at 0 and at a half turn. A
/// slider runs across the base, at the distance `base` from A.
struct TiedLoop {
    LoopKind kind;
    double input, coupler, output, base;

    /// Of a spherical loop, in radians.
    static double arc(double length) { return length / 16; }

    /// The input's cosine at which B is this far from D.
    double cosine_at(double span) const {
        if (kind == LoopKind::planar)
            return (input * input + base * base - span * span) / (2 * input * base);
        return (std::cos(arc(span)) - std::cos(arc(input)) * std::cos(arc(base))) /
               (std::sin(arc(input)) * std::sin(arc(base)));
    }
    /// The loop closes while the input's cosine is between these.
    double least() const {
        return kind == LoopKind::slider ? (base - coupler) / input : cosine_at(coupler + output);
    }
    double most() const {
        return kind == LoopKind::slider ? (base + coupler) / input : cosine_at(coupler - output);
    }
    bool is_flat_at(long half_turns) const {
        return std::abs(half_turns % 2 == 0 ? most() - 1 : least() + 1) < 1e-11;
    }

    Xyz b(double angle) const {
        const Xyz along{std::cos(angle), std::sin(angle), 0};
        if (kind != LoopKind::spherical) return input * along;
        return std::sin(arc(input)) * along + Xyz{0, 0, std::cos(arc(input))};
    }
    Xyz d() const {
        if (kind != LoopKind::spherical) return {base, 0, 0};
        return {std::sin(arc(base)), 0, std::cos(arc(base))};
    }
    /// On one side of the line from B to D.
    Xyz c(double angle, double side) const {
        const Xyz from = b(angle);
        if (kind == LoopKind::slider)
            return {base, from.y + side * std::sqrt(coupler * coupler - std::pow(from.x - base, 2)),
                    0};
        const bool flat = kind == LoopKind::planar;
        const Xyz x = flat ? Xyz{1, 0, 0} : cross(Xyz{0, 1, 0}, d());
        const Xyz centre = flat ? d() : std::cos(arc(output)) * d();
        const double radius = flat ? output : std::sin(arc(output));
        const double chord = flat ? coupler : 2 * std::sin(arc(coupler) / 2);
        const Xyz arm = from - centre;
        const double turn = std::atan2(arm.y, dot(arm, x)) +
                            side * std::acos((dot(arm, arm) + radius * radius - chord * chord) /
                                             (2 * radius * std::hypot(arm.y, dot(arm, x))));
        return centre + radius * (std::cos(turn) * x + Xyz{0, std::sin(turn), 0});
    }
    /// A smooth branch changes its side at each flat pose. The side is that in the first half turn.
    Xyz c_on_branch(double angle, double side) const {
        const long reached = std::lround(std::floor(angle / straight_angle));
        for (long k = std::min(reached, 0L) + 1; k <= std::max(reached, 0L); ++k)
            side = is_flat_at(k) ? -side : side;
        return c(angle, side);
    }
    /// The input's dead centres, below and above the first half turn. Infinite if it turns fully.
    std::array<double, 2> range() const {
        const bool near = most() < 1 - 1e-11;
        const bool far = least() > -1 + 1e-11;
        if (!near && !far) return {-HUGE_VAL, HUGE_VAL};
        return {near ? std::acos(most()) : -std::acos(least()),
                far ? std::acos(least()) : 2 * straight_angle - std::acos(most())};
    }
};

/// A loop at a pose, somewhere in the world.
struct PosedLoop {
    TiedLoop loop;
    double angle;
    double side;
    double scale;
    double turn;
    long shift;

    Xyz placed(Xyz x) const { return scale * Move::turn({}, {0, 0, 1}, turn).turned(x); }
    Row row(Xyz x) const {
        const Xyz y = placed(x);
        return {Rational::from_double(y.x), Rational::from_double(y.y), Rational::from_double(y.z)};
    }
    Model model() const {
        Model result;
        result.planar = loop.kind != LoopKind::spherical;
        result.links = {{"input", {}}, {"coupler", {}}, {"output", {}}};
        const auto add = [&](const char* name, const char* first, const char* second, Xyz at) {
            result.joints.push_back({name,
                                     JointType::revolute,
                                     {first, second},
                                     row(at),
                                     {result.planar ? Row{0, 0, 1} : row(at)}});
        };
        add("A", "ground", "input", {0, 0, result.planar ? 0.0 : 1.0});
        add("B", "input", "coupler", loop.b(angle));
        add("C", "coupler", "output", loop.c(angle, side));
        add("D", "ground", "output", loop.d());
        if (loop.kind == LoopKind::slider) {
            result.joints[3].type = JointType::prismatic;
            result.joints[3].axes = {row({0, 1, 0})};
        }
        result.motion.drives = {{"A", Speed{1, 0}}};
        const Scalar far = Scalar(Rational::from_double(scale)) * shift;
        return shifted(result, {far, far / 3, 0});
    }
    std::string text() const {
        return fmt::format("kind {}: {}, {}, {}, {} at {} on side {}, scale {}, turn {}, shift {}",
                           static_cast<int>(loop.kind), loop.input, loop.coupler, loop.output,
                           loop.base, angle, side, scale, turn, shift);
    }
};

void check_tied_range(const PosedLoop& posed) {
    const Survey found = survey(posed.model());
    BOOST_TEST_REQUIRE(found.ranges.size() == 1);
    const DriveRange& range = found.ranges[0];
    BOOST_TEST(range.undecided_ends.empty());
    auto [low, high] = posed.loop.range();
    if (std::isinf(high)) {
        BOOST_TEST((!range.low && !range.high));
        low = posed.angle;
        high = low + 2 * straight_angle;
    } else {
        BOOST_TEST(std::abs(posed.angle + range.low.value_or(HUGE_VAL) - low) < 1e-5);
        BOOST_TEST(std::abs(posed.angle + range.high.value_or(HUGE_VAL) - high) < 1e-5);
    }
    std::vector<double> flats;
    for (long k = 0; k <= 2; ++k) {
        const double at = static_cast<double>(k) * straight_angle;
        if (posed.loop.is_flat_at(k) && at > low && at < high) flats.push_back(at - posed.angle);
    }
    BOOST_TEST(range.change_points.size() == flats.size());
    for (std::size_t k = 0; k < std::min(flats.size(), range.change_points.size()); ++k)
        BOOST_TEST(std::abs(range.change_points[k] - flats[k]) < 1e-6);
}

/// Two turns, or nearly to the dead centre, in this many steps.
void check_tied_motion(const PosedLoop& posed, std::size_t upwards, int steps) {
    const double way =
        std::clamp(0.97 * (posed.loop.range().at(upwards) - posed.angle), -12.6, 12.6);
    Model model = posed.model();
    model.motion.drives = {{"A", Sweep{0, Rational::from_double(way), 1}}};
    const Xyz shift = to_xyz(model.joints[3].at) - posed.placed(posed.loop.d());
    const double size = own_size(model);
    double worst = 0;
    try {
        Simulator simulator(model);
        for (int k = 0; k <= steps; ++k) {
            const double time = static_cast<double>(k) / steps;
            const Xyz expected = posed.loop.c_on_branch(posed.angle + way * time, posed.side);
            worst = std::max(
                worst, length(simulator.at(time).joints[2].at - shift - posed.placed(expected)));
        }
    } catch (const InputError& error) {
        BOOST_ERROR(error.what());
    }
    BOOST_TEST(worst < 1e-6 * size);
}

void check_tied_loop(const TiedLoop& loop, std::mt19937& random) {
    const auto part = [&] { return static_cast<double>(random()) / std::mt19937::max(); };
    const double from = std::acos(std::min(1.0, loop.most()));
    const double to = std::acos(std::max(-1.0, loop.least()));
    for (const double side : {1.0, -1.0}) {
        const PosedLoop posed{loop,       std::lerp(from, to, 0.1 + 0.8 * part()),
                              side,       std::pow(10.0, 8 * part() - 5),
                              6 * part(), random() % 2 == 0 ? 0 : 10'000'000};
        BOOST_TEST_CONTEXT(posed.text()) {
            check_tied_range(posed);
            for (const std::size_t upwards : {0U, 1U})
                check_tied_motion(posed, upwards, random() % 2 == 0 ? 7 : 500);
        }
    }
}

/// Each way for two sums to tie, the parallelogram, the kites and the rhombus, in every order.
void check_tied_four_bars(LoopKind kind) {
    std::mt19937 random(static_cast<unsigned>(kind));
    std::vector<std::array<double, 4>> all{{9, 10, 14, 15}, {7, 8, 9, 10},    {1, 2, 19, 20},
                                           {3, 3, 8, 8},    {19, 19, 20, 20}, {5, 5, 5, 5}};
    for (std::array<double, 4> bars : all) {
        do {
            check_tied_loop({kind, bars[0], bars[1], bars[2], bars[3]}, random);
        } while (std::ranges::next_permutation(bars).found);
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(change_points)

BOOST_AUTO_TEST_CASE(a_planar_four_bar_keeps_its_branch) { check_tied_four_bars(LoopKind::planar); }

BOOST_AUTO_TEST_CASE(a_spherical_four_bar_keeps_its_branch) {
    check_tied_four_bars(LoopKind::spherical);
}

BOOST_AUTO_TEST_CASE(so_does_one_that_is_nearly_a_kite) {
    std::mt19937 random(4);
    check_tied_loop({LoopKind::planar, 7.0625, 15.0625, 15.125, 7.125}, random);
    check_tied_loop({LoopKind::planar, 10, 20.03125, 20, 10.03125}, random);
}

BOOST_AUTO_TEST_CASE(a_slider_crank_keeps_its_branch) {
    std::mt19937 random(3);
    for (const double crank : {1, 7, 20}) {
        for (const double offset : {0, 2, 6, 19, 40}) {
            for (const double rod : {crank + offset, std::abs(crank - offset)}) {
                // With the guide beyond the crank's reach, the shorter rod only just touches it.
                if (crank + rod > offset)
                    check_tied_loop({LoopKind::slider, crank, rod, 0, offset}, random);
            }
        }
    }
}

// The figures are from the closed form.
BOOST_AUTO_TEST_CASE(the_loads_are_right_where_a_branch_whips_through) {
    Model model =
        PosedLoop{{LoopKind::planar, 9, 14, 15, 10}, straight_angle / 2, -1, 0.01, 0, 0}.model();
    model.links[1].inertia = thin_rod(1, model.joints[1].at, model.joints[2].at);
    model.motion.drives = {{"A", Speed{Rational::from_double(-2 * straight_angle), 0}}};
    Simulator simulator(model);
    const Loads loads = loads_of(simulator);
    BOOST_CHECK_CLOSE(loads.shaking_force.rms, 137.619, 1e-3);
    BOOST_CHECK_CLOSE(loads.shaking_force.peak, 975.2, 1e-2);
}

// The output swings through half a turn while the input moves by a thousandth of a degree.
BOOST_AUTO_TEST_CASE(an_end_that_is_no_dead_centre_is_undecided) {
    Model model = PosedLoop{{LoopKind::planar, 10, 20.0001, 20, 10.0001}, 2, 1, 1, 0, 0}.model();
    model.motion = {};
    const Survey found = survey(model);
    BOOST_TEST_REQUIRE(found.ranges.size() == 2);
    const DriveRange& input = found.ranges[0];
    BOOST_TEST(input.undecided_ends.size() == (input.low ? 1U : 0U) + (input.high ? 1U : 0U));
    BOOST_TEST(found.ranges[1].undecided_ends.empty());
}

// A millionth of a length parts the two assemblies, or opens a gap in the crank's turn.
BOOST_AUTO_TEST_CASE(a_near_miss_is_no_change_point) {
    for (const double side : {1.0, -1.0}) {
        for (const double miss : {1e-5, -1e-5}) {
            const TiedLoop loop{LoopKind::planar, 9, 14 + miss, 15, 10};
            check_tied_range({loop, 2, side, 1, 0, 0});
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
