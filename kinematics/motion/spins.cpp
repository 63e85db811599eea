#include "kinematics/motion/spins.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "kinematics/screws/walk.hpp"

namespace poise {
namespace {

/// For each link, the least link that it is joined to by the joints that `joins` accepts.
template <class Joins>
std::vector<std::size_t> groups(const Mechanism& mechanism, Joins joins) {
    std::vector<std::size_t> group(mechanism.links.size());
    std::iota(group.begin(), group.end(), 0);
    for (const Pair& pair : mechanism.pairs) {
        const auto [low, high] = std::ranges::minmax({group[pair.first], group[pair.second]});
        if (joins(pair)) std::ranges::replace(group, high, low);
    }
    return group;
}

/// The one turn, if there is just one, that all these joints allow.
std::optional<Screw> shared_turn(const Mechanism& mechanism, const std::vector<std::size_t>& pairs,
                                 double tolerance) {
    Dense forbidden(6 * std::ssize(pairs), 6);
    for (std::size_t k = 0; k < pairs.size(); ++k) {
        const Pair& pair = mechanism.pairs[pairs[k]];
        Dense allowed(pair.count(), 6);
        for (long row = 0; row < pair.count(); ++row)
            allowed.row(row) = pair.screws[static_cast<std::size_t>(row)];
        const Dense normals = singular_values(allowed).null_space(6 - pair.count());
        forbidden.middleRows<6>(6 * static_cast<long>(k)) = normals * normals.transpose();
    }
    const SingularValues svd = singular_values(forbidden);
    if (svd.rank(rank_threshold(tolerance)) != 5) return std::nullopt;
    const Screw twist = svd.null_space(1);
    // A unit twist that turns less than this is taken for a slide.
    constexpr double least_turn = 1e-3;
    if (angular(twist).norm() < least_turn) return std::nullopt;
    return twist / angular(twist).norm();
}

bool is_geared(const Mechanism& mechanism, const Pair& pair) {
    return pair.count() == 1 && std::ranges::any_of(mechanism.gears, [&](const auto& gear) {
               return std::ranges::count(gear, pair.start, &std::pair<long, double>::first) != 0;
           });
}

/// A turn that is there at one pose only, as in a dead centre, is not a spin. It lasts if the axis
/// is fixed in a joint, or is a line between two ball joints: so not if a universal joint gives it.
std::optional<Spin> spin_of(const Mechanism& mechanism, const std::vector<std::size_t>& group,
                            std::size_t label, double tolerance) {
    Spin spin;
    std::vector<std::size_t> outer;
    std::vector<LinkPoint> points;
    for (std::size_t k = 0; k < mechanism.pairs.size(); ++k) {
        const Pair& pair = mechanism.pairs[k];
        if ((group[pair.first] == label) == (group[pair.second] == label)) continue;
        if (pair.kind().has_cross() || pair.kind().pitched || is_geared(mechanism, pair))
            return std::nullopt;
        outer.push_back(k);
        points.push_back({group[pair.first] == label ? pair.first : pair.second, pair.at});
    }
    const auto turn = outer.size() > 1 ? shared_turn(mechanism, outer, tolerance) : std::nullopt;
    if (!turn) return std::nullopt;
    for (std::size_t link = 0; link < group.size(); ++link) {
        if (group[link] == label) spin.links.push_back(link);
    }
    const auto distance = [&](const LinkPoint& p) { return (p.at - points.front().at).norm(); };
    const auto far = std::ranges::max_element(points.begin() + 1, points.end(), {}, distance);
    spin.pairs = {outer.front(), outer[static_cast<std::size_t>(far - points.begin())]};
    spin.control.kind = Control::Kind::spin;
    spin.control.name = mechanism.links[points.front().link].name;
    spin.control.point = points.front();
    // Points that are closer give the axis badly, so the turn gives it.
    constexpr double least_separation = 1e-3;
    spin.control.other = distance(*far) > least_separation
                             ? *far
                             : LinkPoint{points.front().link, points.front().at + angular(*turn)};
    return spin;
}

}  // namespace

std::vector<Spin> idle_spins(const Mechanism& mechanism, double tolerance) {
    std::vector<Spin> spins;
    const auto rigid = groups(mechanism, [](const Pair& pair) { return pair.kind().is_rigid(); });
    const auto jointed = groups(mechanism, [](const Pair& pair) { return !pair.kind().is_ball(); });
    for (const auto* group : {&rigid, &jointed}) {
        for (std::size_t label = 1; label < group->size(); ++label) {
            const auto spin = spin_of(mechanism, *group, label, tolerance);
            if (spin && std::ranges::count(spins, spin->links, &Spin::links) == 0)
                spins.push_back(*spin);
        }
    }
    return spins;
}

}  // namespace poise
