#include "kinematics/model/equimomental.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>

namespace poise {
namespace {

/// A second moment this much smaller than the largest is rounding.
constexpr double negligible_moment = 1e-13;

Xyz ending_positive(Xyz axis) {
    // The sign of a smaller component may be that of its rounding.
    constexpr double least_component = 1e-12;
    for (const double last : {axis.z, axis.y}) {
        if (std::abs(last) > least_component) return last > 0 ? axis : -1 * axis;
    }
    return axis.x > 0 ? axis : -1 * axis;
}

/// Equal masses at these multiples of the spreads along the principal axes. The multiples have
/// mean zero and unit covariance.
EquivalentMasses equal_masses(const MassSpread& body, const std::vector<Xyz>& pattern) {
    const PrincipalSpread principal = principal_spread(body);
    EquivalentMasses masses;
    for (const Xyz& multiples : pattern) {
        Xyz at = body.com;
        for (std::size_t k = 0; k < 3; ++k)
            at =
                at + multiples[k] * std::sqrt(principal.moments[k] / body.mass) * principal.axes[k];
        masses.push_back({body.mass / static_cast<double>(pattern.size()), at});
    }
    return masses;
}

}  // namespace

MassSpread spread_of(const Inertia& inertia, bool planar) {
    MassSpread body{to_double(inertia.mass), to_xyz(inertia.com), {}};
    if (planar) {
        const double half = to_double(inertia.tensor[2][2]) / 2;
        body.moments = {{{half, 0, 0}, {0, half, 0}, {}}};
        return body;
    }
    const Xyz x = to_xyz(inertia.tensor[0]);
    const Xyz y = to_xyz(inertia.tensor[1]);
    const Xyz z = to_xyz(inertia.tensor[2]);
    const double polar = (x.x + y.y + z.z) / 2;
    body.moments = {Xyz{polar, 0, 0} - x, Xyz{0, polar, 0} - y, Xyz{0, 0, polar} - z};
    return body;
}

PrincipalSpread principal_spread(const MassSpread& body) {
    const auto& [x, y, z] = body.moments;
    Eigen::Matrix3d moments;
    moments << x.x, x.y, x.z, y.x, y.y, y.z, z.x, z.y, z.z;
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver(moments);
    const double least = negligible_moment * std::abs(solver.eigenvalues()(2));
    PrincipalSpread principal;
    for (std::size_t k = 0; k < 3; ++k) {
        const auto rising = static_cast<Eigen::Index>(2 - k);
        const double moment = solver.eigenvalues()(rising);
        const Eigen::Vector3d axis = solver.eigenvectors().col(rising);
        principal.moments[k] = moment > least ? moment : 0;
        principal.axes[k] = ending_positive({axis.x(), axis.y(), axis.z()});
    }
    principal.axes[1] = cross(principal.axes[2], principal.axes[0]);
    return principal;
}

EquivalentMasses two_masses(const MassSpread& rod) {
    return equal_masses(rod, {{-1, 0, 0}, {1, 0, 0}});
}

EquivalentMasses two_masses(const MassSpread& body, Xyz first) {
    const double polar = body.moments[0].x + body.moments[1].y + body.moments[2].z;
    const Xyz arm = first - body.com;
    const double transfer = body.mass * dot(arm, arm);
    return {{body.mass * polar / (transfer + polar), first},
            {body.mass * transfer / (transfer + polar), body.com - polar / transfer * arm}};
}

EquivalentMasses three_masses(const MassSpread& plate) {
    const double along = std::sqrt(1.5);
    const double aside = std::sqrt(0.5);
    return equal_masses(plate, {{0, 2 * aside, 0}, {along, -aside, 0}, {-along, -aside, 0}});
}

EquivalentMasses four_masses(const MassSpread& body) {
    return equal_masses(body, {{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}});
}

EquivalentMasses seven_masses(const MassSpread& body, Xyz origin) {
    const Xyz c = body.com - origin;
    const auto mean = [&](std::size_t i, std::size_t j) {
        return body.moments[i][j] / body.mass + c[i] * c[j];
    };
    const auto half_side = [&](std::size_t k) { return std::sqrt(std::max(0.0, mean(k, k))); };
    const Xyz h{half_side(0), half_side(1), half_side(2)};
    // The means of the corners' signs, and of their products. A flat box leaves some of them free.
    const auto ratio = [](double a, double b) { return b > 0 ? std::clamp(a / b, -1.0, 1.0) : 0; };
    const Xyz first{ratio(c.x, h.x), ratio(c.y, h.y), ratio(c.z, h.z)};
    const Xyz second{ratio(mean(1, 2), h.y * h.z), ratio(mean(0, 2), h.x * h.z),
                     ratio(mean(0, 1), h.x * h.y)};
    // The mean of all three signs' product is what leaves the eighth corner empty.
    const double third = 1 + dot(second - first, Xyz{1, 1, 1});
    constexpr std::array<Xyz, 7> corners{
        {{1, 1, 1}, {1, 1, -1}, {-1, 1, -1}, {-1, 1, 1}, {-1, -1, 1}, {1, -1, 1}, {1, -1, -1}}};
    EquivalentMasses masses;
    for (const Xyz& s : corners) {
        const double share = 1 + dot(first, s) + s.x * s.y * s.z * (dot(second, s) + third);
        masses.push_back({body.mass * share / 8, origin + Xyz{s.x * h.x, s.y * h.y, s.z * h.z}});
    }
    return masses;
}

}  // namespace poise
