#include "kinematics/screws/tangents.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/numeric/quadrics.hpp"

namespace poise {
namespace {

/// The second derivatives are central differences over this step, and good to about its square.
constexpr double difference_step = 1e-5;
constexpr double least_curvature = 1e-8;

/// An orthonormal basis of the quadratic forms that a motion's weights must annul.
std::vector<Dense> second_order_forms(const Mechanism& mechanism, const Dense& motions,
                                      double threshold) {
    const Pose pose = model_pose(mechanism);
    const long size = motions.cols();
    const Dense stresses = singular_values(circuit_matrix(mechanism, pose).transpose())
                               .null_space(mechanism.equations() - mechanism.freedoms + size);
    const auto matrix_at = [&](const Numbers& change) {
        Pose there = pose;
        displace(mechanism, change, there);
        return circuit_matrix(mechanism, there);
    };
    Dense entries = Dense::Zero(stresses.cols(), size * size);
    for (long i = 0; i < size; ++i) {
        const Numbers step = difference_step * motions.col(i);
        const Dense slope = (matrix_at(step) - matrix_at(-step)) / (4 * difference_step);
        const Dense drifts = stresses.transpose() * slope * motions;
        for (long j = 0; j < size; ++j) {
            entries.col(i * size + j) += drifts.col(j);
            entries.col(j * size + i) += drifts.col(j);
        }
    }
    // The stresses are few beside the entries, so the small side is decomposed.
    const SingularValues svd = singular_values(entries.transpose());
    std::vector<Dense> forms;
    for (long k = 0; k < svd.rank(std::max(least_curvature, threshold)); ++k) {
        const Numbers form = entries.transpose() * svd.vectors.col(k) / svd.values[k];
        forms.emplace_back(form.reshaped(size, size));
    }
    return forms;
}

Forms plain_forms(const std::vector<Dense>& forms) {
    Forms result;
    for (const Dense& form : forms) {
        Grid<double>& rows = result.emplace_back();
        for (const auto& row : form.rowwise()) rows.emplace_back(row.begin(), row.end());
    }
    return result;
}

}  // namespace

Tangents branch_tangents(const Mechanism& mechanism, const Dense& motions, double threshold) {
    // Spare equations are met only as closely as the geometry is special.
    const double met = std::sqrt(std::max(least_curvature, threshold));
    const std::vector<Dense> forms = second_order_forms(mechanism, motions, threshold);
    if (forms.empty() || motions.cols() < 2) return {};
    std::mt19937 random;
    const QuadricSlice slice = sliced_zeros(plain_forms(forms), random);
    const long count = std::ssize(slice.weights);
    Tangents result{{}, motions.cols() - count, slice.is_full()};
    for (const ComplexPoint& point : slice.points) {
        if (!is_real(point)) {
            result.all = result.all && result.mobility == 1;
            continue;
        }
        std::vector<double> reals;
        for (const auto& x : point) reals.push_back(x.real());
        const std::vector<double> entries = product(slice.basis, reals);
        const Numbers weights = Numbers::Map(entries.data(), motions.cols()).normalized();
        Dense gradients(forms.size(), motions.cols());
        for (std::size_t k = 0; k < forms.size(); ++k)
            gradients.row(static_cast<long>(k)) = forms[k] * weights;
        if ((gradients * weights).norm() > met) continue;
        result.directions.push_back({weights, singular_values(gradients).values[count - 1]});
    }
    return result;
}

}  // namespace poise
