#include "kinematics/loop/loop.hpp"

namespace poise {
namespace {

using Vector = std::vector<Trigonometric>;
using PoseMatrix = Grid<Trigonometric>;

PoseMatrix crank(Point angle) { return turn(cosine(angle), sine(angle)); }

PoseMatrix cleared(const Bar& bar) {
    Matrix matrix = along(bar);
    for (Row& row : matrix) row = scaled(row, bar.twist.norm());
    return constant(matrix);
}

/// The coupler's two joints. Those of the input are multiplied by `near`, and the rest by `far`.
struct CouplerEnds {
    Scalar near;
    Scalar far;
    Vector input_point;
    Vector input_axis;
    Vector output_axis;
    Vector chord;
};

CouplerEnds coupler_ends(const Loop& loop) {
    const auto& [input, coupler, output, base] = loop.bars;
    const PoseMatrix first = product(crank({1, 0}), cleared(input));
    const PoseMatrix second = product(product(cleared(base), crank({0, 1})), cleared(output));
    const Scalar near = input.twist.norm();
    const Scalar far = base.twist.norm() * output.twist.norm();
    return {near,
            far,
            column(first, 3),
            column(first, 2),
            column(second, 2),
            added(column(second, 3), Trigonometric(-far / near), column(first, 3))};
}

Frame coupler_frame(const Loop& loop) {
    const Bar& bar = loop.bars[coupler_bar];
    const auto [near, far, point, input_axis, output_axis, chord] = coupler_ends(loop);
    if (loop.planar) {
        const Vector across{Trigonometric() - chord[1], chord[0], {}, {}};
        return {in_space_of(loop, transposed<Trigonometric>({chord, across, input_axis, point})),
                diagonal({bar.length, bar.length, 1})};
    }
    Vector normal = chord;
    Scalar size = far * bar.length;
    if (bar.length.is_zero()) {
        normal = cross(input_axis, output_axis);
        normal.emplace_back();
        size = near * far * bar.twist.sin();
    }
    Matrix basis = diagonal({size, -far * bar.twist.sin(), near, near});
    basis[2][1] = far * bar.twist.cos();
    return {transposed<Trigonometric>({normal, output_axis, input_axis, point}), basis};
}

}  // namespace

Matrix along(const Bar& bar) {
    const Scalar c = bar.twist.cos();
    const Scalar s = bar.twist.sin();
    return {{1, 0, 0, bar.length}, {0, c, -s, 0}, {0, s, c, 0}, {0, 0, 0, 1}};
}

Grid<Trigonometric> constant(const Matrix& matrix) {
    PoseMatrix result;
    for (const Row& row : matrix) result.emplace_back(row.begin(), row.end());
    return result;
}

std::vector<Laurent> closure_equations(const Loop& loop) {
    const Bar& bar = loop.bars[coupler_bar];
    const auto [near, far, point, input_axis, output_axis, chord] = coupler_ends(loop);
    const Laurent by_near = 1 / near;
    const Laurent by_far = 1 / far;
    // i times a polynomial with imaginary coefficients.
    const auto odd = [](const Trigonometric& x) { return Laurent() - x.imaginary; };
    return {dot(chord, chord).real * by_far * by_far - bar.length * bar.length,
            dot(input_axis, output_axis).real * by_near * by_far - bar.twist.cos(),
            odd(dot(chord, input_axis)) * by_near * by_far,
            odd(dot(chord, output_axis)) * by_far * by_far,
            dot(cross(input_axis, output_axis), chord).real * by_near * by_far * by_far -
                bar.length * bar.twist.sin()};
}

Laurent closure(const Loop& loop) {
    Laurent common;
    for (const Laurent& equation : closure_equations(loop)) {
        if (equation.is_zero()) continue;
        common = common.is_zero() ? primitive(equation) : gcd(common, equation);
    }
    return common;
}

std::array<Frame, moving_links> link_frames(const Loop& loop) {
    const Bar& base = loop.bars[base_bar];
    return {Frame{in_space_of(loop, crank({1, 0})), identity(loop.frame_size())},
            coupler_frame(loop),
            Frame{in_space_of(loop, product(cleared(base), crank({0, 1}))),
                  diagonal(Row(loop.frame_size(), base.twist.norm()))}};
}

}  // namespace poise
