#include "kinematics/sampled_conditions.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/sign.hpp"
#include "kinematics/inertia.hpp"
#include "kinematics/momentum_rows.hpp"
#include "kinematics/walk.hpp"

namespace poise {
namespace {

SampledBalance reduced(const Dense& rows, const Mechanism& mechanism) {
    // Far above the rounding in the rows, and far below what a short range of motion leaves.
    constexpr double threshold = 1e-11;
    const SingularValues svd = singular_values(rows);
    const double largest = svd.values[0] > 0 ? svd.values[0] : 1;
    const long rank = svd.rank(threshold * largest);
    SampledBalance result;
    result.rank = static_cast<std::size_t>(rank);
    result.least_kept = rank > 0 ? svd.values[rank - 1] / largest : 0;
    result.largest_dropped = rank < rows.cols() ? svd.values[rank] / largest : 0;
    for (long k = rank; k < rows.cols(); ++k) {
        result.solutions.emplace_back(svd.vectors.col(k).begin(), svd.vectors.col(k).end());
    }
    for (std::size_t link = 1; link < mechanism.links.size(); ++link) {
        for (const std::string& name : parameter_names(mechanism.planar ? 3 : 4)) {
            result.units.push_back(std::pow(mechanism.size, length_power(name)));
        }
    }
    return result;
}

}  // namespace

SampledConditions sampled_conditions(const Model& model, const std::vector<Matrix>& frames,
                                     double tolerance) {
    const Mechanism mechanism = mechanism_of(model);
    std::vector<Displacement> placed;
    for (const Matrix& frame : frames) {
        Displacement& each = placed.emplace_back();
        for (long k = 0; k < 3; ++k)
            each.rotation.col(k) = to_vector(column(frame, static_cast<std::size_t>(k)));
        each.shift = mechanism.point(column(frame, 3));
    }
    const std::vector<Visit> visits = walk(mechanism, 60 + 10 * frames.size(), tolerance);
    if (visits.empty()) return {};
    const long mobility = visits.front().motions.cols();
    Dense force;
    Dense moment;
    std::vector<Screw> twists;
    long next = 0;
    for (const Visit& visit : visits) {
        for (long k = 0; k < mobility; ++k, next += 3) {
            link_twists(mechanism, visit.pose, visit.motions.col(k), twists);
            const Dense rows = momentum_rows(mechanism, visit.pose, twists, placed);
            force.resize(3 * mobility * std::ssize(visits), rows.cols());
            moment.resizeLike(force);
            moment.middleRows<3>(next) = rows.topRows<3>();
            force.middleRows<3>(next) = rows.bottomRows<3>();
        }
    }
    Dense both(2 * force.rows(), force.cols());
    both << force, moment;
    return {mobility, reduced(force, mechanism), reduced(both, mechanism)};
}

bool is_within_rounding(const SampledBalance& sampled, double distance) {
    // A subspace is known only to the rounding over its least singular value.
    return distance <= std::max(1e-9, 1e-13 / sampled.least_kept);
}

double distance(const SampledBalance& sampled, const Matrix& rows) {
    double largest = 0;
    for (const Row& exact : rows) {
        // Scaled exactly first, since cleared denominators can pass the range of a double.
        std::vector<Rational> entries;
        for (const Scalar& entry : exact) entries.push_back(approximate(entry, 64));
        const Rational top =
            abs(std::ranges::max(entries, {}, [](const Rational& x) { return abs(x); }));
        Numbers row(std::ssize(entries));
        for (std::size_t k = 0; k < entries.size(); ++k) {
            row[static_cast<long>(k)] = (entries[k] / top).to_double() * sampled.units[k];
        }
        double outside = 0;
        for (const std::vector<double>& solution : sampled.solutions) {
            outside = std::hypot(outside,
                                 Eigen::Map<const Numbers>(solution.data(), row.size()).dot(row));
        }
        largest = std::max(largest, outside / row.norm());
    }
    return largest;
}

}  // namespace poise
