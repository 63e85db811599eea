#include "kinematics/loads/sampled_energy.hpp"

#include <algorithm>

#include "kinematics/screws/walk.hpp"

namespace poise {
namespace {

/// The potential energy in the mechanism's units, with gravity of unit size.
struct Energy {
    Vector3 up;
    long axes = 3;
    std::vector<Displacement> frames;
    std::vector<std::array<std::pair<std::size_t, Vector3>, 2>> springs;

    long parameters() const { return std::ssize(frames) * (1 + axes) + std::ssize(springs); }

    Numbers rates(const Pose& pose, const std::vector<Screw>& twists) const {
        Numbers row(parameters());
        long next = 0;
        for (std::size_t link = 1; link <= frames.size(); ++link) {
            const auto [rotation, origin] = pose.links[link] * frames[link - 1];
            row[next++] = up.dot(velocity(twists[link], origin));
            for (long k = 0; k < axes; ++k)
                row[next++] = up.dot(angular(twists[link]).cross(rotation.col(k)));
        }
        for (const auto& [first, second] : springs) {
            const Vector3 from = pose.links[first.first](first.second);
            const Vector3 to = pose.links[second.first](second.second);
            row[next++] = (to - from).dot(velocity(twists[second.first], to) -
                                          velocity(twists[first.first], from));
        }
        return row;
    }
};

Energy energy_of(const Model& posed, const Mechanism& mechanism,
                 const std::vector<Matrix>& frames) {
    Energy energy{-to_vector(posed.gravity).normalized(), posed.planar ? 2 : 3, {}, {}};
    for (const Matrix& frame : frames) energy.frames.push_back(mechanism.frame(frame));
    const auto end = [&](const SpringAnchor& anchor) {
        return std::pair(
            mechanism.link_index(anchor.link),
            mechanism.point({anchor.at[0].value, anchor.at[1].value, anchor.at[2].value}));
    };
    for (const Spring& spring : posed.springs)
        energy.springs.push_back({end(spring.anchors[0]), end(spring.anchors[1])});
    return energy;
}

}  // namespace

std::optional<SampledBalance> sampled_energy(const Model& model,
                                             const std::vector<LinkFrame>& frames,
                                             const std::vector<Matrix>& displacements,
                                             double tolerance) {
    const Model posed = displacements.empty() ? model : moved(model, displacements);
    const Mechanism mechanism = mechanism_of(posed);
    std::vector<Matrix> placements;
    for (std::size_t k = 0; k < frames.size(); ++k) {
        placements.push_back(rigid_placement(frames[k]));
        if (!displacements.empty()) placements[k] = product(displacements[k], placements[k]);
    }
    const Energy energy = energy_of(posed, mechanism, placements);
    std::vector<Visit> visits =
        sampling_walk(mechanism, 60 + 10 * (frames.size() + model.springs.size()), tolerance);
    if (visits.empty()) return std::nullopt;
    keep_regular(visits);
    const long mobility = visits.front().motions.cols();
    Dense rows(mobility * std::ssize(visits), energy.parameters());
    std::vector<Screw> twists;
    long next = 0;
    for (const Visit& visit : visits) {
        for (long k = 0; k < mobility; ++k) {
            link_twists(mechanism, visit.pose, visit.motions.col(k), twists);
            rows.row(next++) = energy.rates(visit.pose, twists);
        }
    }
    const SingularValues svd = singular_values(rows);
    const double largest = std::max(svd.values[0], 1.0);
    // However fine the tolerance, the threshold stays far above the rounding in the rows.
    constexpr double least_threshold = 1e-11;
    SampledBalance result;
    result.rank =
        static_cast<std::size_t>(svd.rank(std::max(least_threshold, tolerance) * largest));
    const double g = is_zero(model.gravity) ? 1 : to_vector(model.gravity).norm();
    for (long k = 0; k < rows.cols(); ++k) {
        result.values.push_back(svd.values[k] / largest);
        result.vectors.emplace_back(svd.vectors.col(k).begin(), svd.vectors.col(k).end());
        const bool spring = k >= rows.cols() - std::ssize(model.springs);
        const bool mass = k % (1 + energy.axes) == 0;
        result.units.push_back(spring ? g / mechanism.size : mass ? 1 : mechanism.size);
    }
    return result;
}

}  // namespace poise
