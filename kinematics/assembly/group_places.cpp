#include <stdexcept>

#include "kinematics/assembly/groups.hpp"
#include "kinematics/assembly/truss.hpp"

namespace poise::assembling {
namespace {

/// The place of a placed body on a pair.
Move anchor(const Pair& pair, const Places& places) {
    for (const std::size_t body : pair.bodies) {
        if (const auto& place = places[body]) return *place;
    }
    throw std::logic_error("a group is placed before the bodies that it hangs on");
}

Xyz anchor_point(const Pair& pair, const Places& places) {
    return anchor(pair, places).moved(pair.at);
}

/// The plane at right angles to the pins, as the complex plane.
struct PinPlane {
    Xyz normal;
    Xyz real = normal_to(normal);
    Xyz imaginary = cross(normal, real);

    std::complex<double> of(Xyz point) const { return {dot(point, real), dot(point, imaginary)}; }
    Move move(const TrussPose& pose) const {
        return Move::slide(pose.shift.real() * real + pose.shift.imag() * imaginary) *
               Move::turn({}, normal, pose.angle);
    }
    TrussBar bar(const Bridge& bridge, Xyz fixed_end) const {
        const auto floating = of(bridge.second->at);
        return {of(fixed_end), floating, std::abs(floating - of(bridge.first->at))};
    }
};

/// The places of a group's `bodies`, in their order.
using Cores = Candidates<std::vector<Move>>;

Cores dyad_cores(const Structure& structure, const Group& group, const Places& places) {
    const Pair& pivot = *group.pivots[0];
    const Bridge& bridge = group.bridges[0];
    const auto moves = pivoted_places(structure, pivot, anchor(pivot, places), bridge,
                                      anchor(*bridge.first, places));
    Cores cores{{}, moves.continuum};
    for (const Move& move : moves.found) cores.found.push_back({move});
    return cores;
}

Cores triad_cores(const Structure& structure, const Group& group, const Places& places) {
    const PinPlane plane{group.bridges[0].first->axes[0]};
    std::array<TrussBar, 3> bars;
    for (std::size_t k = 0; k < 3; ++k)
        bars[k] = plane.bar(group.bridges[k], anchor_point(*group.bridges[k].first, places));
    const auto poses = truss_poses(bars, structure.tolerance);
    Cores cores{{}, poses.continuum};
    for (const TrussPose& pose : poses.found) cores.found.push_back({plane.move(pose)});
    return cores;
}

/// Seen from its first body, a tetrad is a triad whose third bar is all that is placed.
Cores tetrad_cores(const Structure& structure, const Group& group, const Places& places) {
    const Pair& near = *group.pivots[0];
    const Pair& far = *group.pivots[1];
    const PinPlane plane{near.axes[0]};
    const auto start = plane.of(anchor_point(near, places));
    const auto span = plane.of(anchor_point(far, places)) - start;
    // On one pivot, the whole group would turn.
    if (std::abs(span) <= structure.tolerance) return {{}, true};
    const auto poses = truss_poses({plane.bar(group.bridges[0], group.bridges[0].first->at),
                                    plane.bar(group.bridges[1], group.bridges[1].first->at),
                                    {plane.of(near.at), plane.of(far.at), std::abs(span)}},
                                   structure.tolerance);
    Cores cores{{}, poses.continuum};
    for (const TrussPose& pose : poses.found) {
        const Move top = plane.move(pose);
        const double angle = std::arg(span / plane.of(top.moved(far.at) - near.at));
        const Move base = plane.move({angle, start - std::polar(1.0, angle) * plane.of(near.at)});
        cores.found.push_back({base, base * top});
    }
    return cores;
}

Cores cores_of(const Structure& structure, const Group& group, const Places& places) {
    switch (group.kind) {
        case Group::Kind::dyad:
            return dyad_cores(structure, group, places);
        case Group::Kind::triad:
            return triad_cores(structure, group, places);
        case Group::Kind::tetrad:
            return tetrad_cores(structure, group, places);
        case Group::Kind::unsolved:
            return {{{anchor(*group.pivots[0], places)}}};
        case Group::Kind::tie:
            break;
    }
    return {{std::vector<Move>()}};
}

}  // namespace

Candidates<Places> group_places(const Structure& structure, const Group& group,
                                const Places& places) {
    const Cores cores = cores_of(structure, group, places);
    Candidates<Places> result{{}, cores.continuum};
    for (const std::vector<Move>& core : cores.found) {
        result.found.push_back(places);
        for (std::size_t k = 0; k < core.size(); ++k)
            result.found.back()[group.bodies[k]] = core[k];
    }
    for (const Bridge& bridge : group.bridges) {
        std::vector<Places> longer;
        for (const Places& partial : result.found) {
            const auto moves = bridge_places(structure, bridge, anchor(*bridge.first, partial),
                                             anchor(*bridge.second, partial));
            result.continuum = result.continuum || moves.continuum;
            for (const Move& move : moves.found) longer.emplace_back(partial)[bridge.body] = move;
        }
        result.found = std::move(longer);
    }
    return result;
}

}  // namespace poise::assembling
