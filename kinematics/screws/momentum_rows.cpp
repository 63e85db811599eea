#include "kinematics/screws/momentum_rows.hpp"

#include <array>

namespace poise {

Dense momentum_rows(const Mechanism& mechanism, const Pose& pose, const std::vector<Screw>& twists,
                    const std::vector<Displacement>& frames) {
    constexpr std::array<std::array<long, 2>, 6> entries{
        {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}}};
    const long axes = mechanism.planar ? 2 : 3;
    Dense rows(6, std::ssize(frames) * (mechanism.planar ? 4 : 10));
    long next = 0;
    for (std::size_t link = 1; link <= frames.size(); ++link) {
        const auto [rotation, origin] = pose.links[link] * frames[link - 1];
        const Vector3 turning = angular(twists[link]);
        const Vector3 moving = velocity(twists[link], origin);
        rows.col(next++) = force_at(origin, moving);
        for (long k = 0; k < axes; ++k) {
            const Vector3 arm = rotation.col(k);
            rows.col(next++) =
                force_at(origin, turning.cross(arm)) + screw(arm.cross(moving), Vector3::Zero());
        }
        for (const auto& [i, j] : entries) {
            if (mechanism.planar && (i != 2 || j != 2)) continue;
            Vector3 spin = rotation.col(i) * rotation.col(j).dot(turning);
            if (i != j) spin += rotation.col(j) * rotation.col(i).dot(turning);
            rows.col(next++) = screw(spin, Vector3::Zero());
        }
    }
    return rows;
}

}  // namespace poise
