#include "kinematics/assembly/sketch.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <algorithm>
#include <cmath>

namespace poise {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::Vector3d;
using Eigen::VectorXd;

/// The misses of the distances and then of the guides, and their gradients.
struct SketchMisses {
    VectorXd values;
    MatrixXd jacobian;
};

Vector3d place_vector(const Sketch::Place& p) { return {p[0], p[1], p[2]}; }

Index first_coordinate(std::size_t point) { return 3 * static_cast<Index>(point); }

SketchMisses misses_at(const Sketch& sketch, const VectorXd& x) {
    const auto count = static_cast<Index>(sketch.distances.size() + sketch.guides.size());
    SketchMisses misses{VectorXd(count), MatrixXd::Zero(count, x.size())};
    const auto at = [&](std::size_t point) -> Vector3d {
        return x.segment<3>(first_coordinate(point));
    };
    Index row = 0;
    const auto pull = [&](std::size_t point, const Vector3d& gradient) {
        if (sketch.loose[point])
            misses.jacobian.block<1, 3>(row, first_coordinate(point)) = gradient;
    };
    for (const auto& [ends, length] : sketch.distances) {
        const Vector3d span = at(ends[1]) - at(ends[0]);
        const Vector3d direction = span.norm() > 0 ? span.normalized() : Vector3d::UnitX().eval();
        pull(ends[0], -direction);
        pull(ends[1], direction);
        misses.values[row++] = span.norm() - length;
    }
    for (const auto& [point, through, normal] : sketch.guides) {
        pull(point, place_vector(normal));
        misses.values[row++] = place_vector(normal).dot(at(point) - place_vector(through));
    }
    return misses;
}

/// This much damping keeps the equations of redundant bars solvable.
constexpr double least_damping = 1e-13;

/// The least step that makes this change to first order. Damping lets redundant bars through.
VectorXd least_step(const MatrixXd& jacobian, const VectorXd& change, double damping) {
    MatrixXd gram = jacobian * jacobian.transpose();
    gram.diagonal().array() += damping;
    return jacobian.transpose() * gram.ldlt().solve(change);
}

/// Levenberg and Marquardt's method, whose short first steps keep to the sketch's assembly.
VectorXd drawn_together(const Sketch& sketch, VectorXd x) {
    constexpr int most_steps = 300;
    constexpr double most_damping = 1e6;
    SketchMisses misses = misses_at(sketch, x);
    double damping = 1;
    for (int step = 0; step < most_steps && damping < most_damping; ++step) {
        const VectorXd next = x - least_step(misses.jacobian, misses.values, damping);
        SketchMisses there = misses_at(sketch, next);
        if (there.values.norm() < misses.values.norm()) {
            x = next;
            misses = std::move(there);
            damping = std::max(damping / 4, least_damping);
        } else {
            damping *= 16;
        }
    }
    return x;
}

/// Slides along the assemblies for as long as that comes nearer to the sketch.
VectorXd nearest_assembly(const Sketch& sketch, const VectorXd& start, VectorXd x,
                          double tolerance) {
    constexpr int most_slides = 40;
    // A slide of fewer tolerances than this is not worth closing the sketch again.
    constexpr double shortest_slide = 1e3;
    double stride = 1;
    for (int slide = 0; slide < most_slides; ++slide) {
        const MatrixXd jacobian = misses_at(sketch, x).jacobian;
        const VectorXd back = start - x;
        const VectorXd along =
            stride * (back - least_step(jacobian, jacobian * back, least_damping));
        if (along.norm() < shortest_slide * tolerance) break;
        const VectorXd next = drawn_together(sketch, x + along);
        if (misses_at(sketch, next).values.norm() <= tolerance &&
            (start - next).norm() < back.norm()) {
            x = next;
        } else {
            stride /= 2;
        }
    }
    return x;
}

}  // namespace

SolvedSketch solve_sketch(const Sketch& sketch) {
    VectorXd start(first_coordinate(sketch.points.size()));
    for (std::size_t k = 0; k < sketch.points.size(); ++k) {
        start.segment<3>(first_coordinate(k)) = place_vector(sketch.points[k]);
    }
    VectorXd x = drawn_together(sketch, start);
    constexpr double relative_rounding = 1e-12;
    const double tolerance = relative_rounding * x.cwiseAbs().maxCoeff();
    const VectorXd misses = misses_at(sketch, x).values;
    SolvedSketch result;
    result.closed = (misses.array().abs() <= tolerance).all();
    // A miss spreads over every bar that shares in it. The others miss by far less.
    const double notable = std::max(tolerance, 0.05 * misses.lpNorm<Eigen::Infinity>());
    for (std::size_t k = 0; k < sketch.distances.size(); ++k) {
        if (std::abs(misses[static_cast<Index>(k)]) > notable) result.missed.push_back(k);
    }
    if (result.closed) x = nearest_assembly(sketch, start, x, tolerance);
    for (Index k = 0; k < x.size(); k += 3) result.points.push_back({x[k], x[k + 1], x[k + 2]});
    return result;
}

}  // namespace poise
