#include "kinematics/assembly/dyad.hpp"

#include <algorithm>
#include <numbers>

namespace poise::assembling {
namespace {

constexpr double half_turn = std::numbers::pi;

/// The roots of a cos t + b sin t + c, from its values at 0, 90 and 180 degrees. Two that a change
/// within the tolerance would join are one, since their errors would grow from dyad to dyad.
Candidates<double> angle_roots(double at_0, double at_90, double at_180, double tolerance) {
    const double c = (at_0 + at_180) / 2;
    const double amplitude = std::hypot(at_0 - c, at_90 - c);
    if (amplitude <= tolerance) return {{}, std::abs(c) <= tolerance};
    const double peak = std::atan2(at_90 - c, at_0 - c);
    const double room = amplitude - std::abs(c);
    if (room < -tolerance) return {};
    if (room <= tolerance) return {{c < 0 ? peak : peak + half_turn}};
    const double spread = std::acos(-c / amplitude);
    return {{peak + spread, peak - spread}};
}

/// The same for a t² + b t + c, from its values at -1, 0 and 1.
Candidates<double> slide_roots(double before, double c, double after, double tolerance) {
    const double a = (after + before) / 2 - c;
    const double b = (after - before) / 2;
    if (std::abs(a) <= tolerance) {
        if (std::abs(b) <= tolerance) return {{}, std::abs(c) <= tolerance};
        return {{-c / b}};
    }
    const double vertex = -b / (2 * a);
    const double extreme = c + b * vertex / 2;
    if (std::abs(extreme) <= tolerance) return {{vertex}};
    if (extreme / a > 0) return {};
    const double spread = std::sqrt(-extreme / a);
    return {{vertex + spread, vertex - spread}};
}

/// Adds how far the point of `far` has left each plane that `near` keeps it in.
void add_offsets(std::vector<double>& errors, const Pair& near, const Pair& far,
                 const Move& relative) {
    if (far.slides()) return;
    const std::vector<Xyz> normals = near.directions();
    for (std::size_t k = near.slides() ? 1 : 0; k < normals.size(); ++k)
        errors.push_back(dot(normals[k], relative.moved(far.at) - far.at));
}

/// The changes in the distances and angles that a bridge keeps, when its neighbour at the second
/// pair has moved by `relative` on that at the first. Along a turn each is linear in the sine and
/// cosine, and along a slide at most quadratic.
std::vector<double> strains(const Bridge& bridge, const Move& relative) {
    const Pair& a = *bridge.first;
    const Pair& b = *bridge.second;
    std::vector<double> errors;
    const Xyz reach = relative.moved(b.at) - a.at;
    const double span = length(b.at - a.at);
    constexpr double least_span = 1e-3;
    // Near a root this is the change of length. The floor keeps rounding small where there is none.
    if (!a.slides() && !b.slides())
        errors.push_back((dot(reach, reach) - span * span) / (2 * std::max(span, least_span)));
    if (a.slides() && b.slides() && a.has_one_freedom() && b.has_one_freedom())
        errors.push_back(dot(cross(a.axes[0], b.axes[0]), relative.shift));
    for (const Xyz& u : a.directions()) {
        for (const Xyz& v : b.directions()) errors.push_back(dot(u, relative.turned(v) - v));
    }
    add_offsets(errors, a, b, relative);
    add_offsets(errors, b, a, relative.inverse());
    return errors;
}

/// The cosine and sine of the coordinate of `near` that brings `far` to its place, times a weight
/// which is zero if that turn does not move `far`.
std::array<double, 2> turn_towards(const Pair& near, const Pair& far, const Move& relative) {
    std::array<double, 2> sum{};
    const auto add = [&](Xyz from, Xyz to) {
        const Xyz arm = across(from, near.axes[0]);
        sum[0] += dot(arm, across(to, near.axes[0]));
        sum[1] += dot(cross(near.axes[0], arm), to);
    };
    if (!far.slides()) add(far.at - near.at, relative.moved(far.at) - near.at);
    for (const Xyz& v : far.directions()) add(v, relative.turned(v));
    return sum;
}

double coordinate_towards(const Pair& near, const Pair& far, const Move& relative) {
    if (!near.slides()) {
        const auto [cosine, sine] = turn_towards(near, far, relative);
        return std::atan2(sine, cosine);
    }
    const Xyz free = far.slides() ? across(near.axes[0], far.axes[0]) : near.axes[0];
    return dot(free, relative.moved(far.at) - far.at) / dot(free, free);
}

/// Whether the body has no pairs but the bridge's two, so that a spin about them moves none.
bool is_bare(const Structure& structure, const Bridge& bridge) {
    return structure.pairs_on(bridge.body).size() == 2;
}

/// A rod with spherical or universal ends: lay it between them, then spin it to suit each cross.
Candidates<Move> rod_places(const Structure& structure, const Bridge& rod, const Move& first,
                            const Move& second) {
    const Xyz end = rod.first->at;
    const Xyz from = direction(rod.second->at - end);
    const Xyz to = first.inverse().moved(second.moved(rod.second->at)) - end;
    const Xyz normal = across(cross(from, to), from);
    // Where the two are parallel but for rounding, their normal has no direction.
    constexpr double in_line = 1e-14;
    const Xyz axis = length(normal) > in_line ? direction(normal) : normal_to(from);
    const Move laid = first * Move::turn(end, axis, std::atan2(length(normal), dot(from, to)));
    const auto spun = [&](double angle) { return laid * Move::turn(end, from, angle); };

    Candidates<Move> places;
    bool spins_freely = true;
    for (const auto& side : {std::pair(rod.first, first), std::pair(rod.second, second)}) {
        const Pair& pair = *side.first;
        if (!pair.kind().has_cross()) continue;
        const std::size_t own = pair.bodies[0] == rod.body ? 0 : 1;
        const auto error = [&](double angle) {
            return dot(spun(angle).turned(pair.axes[own]), side.second.turned(pair.axes[1 - own])) -
                   dot(pair.axes[0], pair.axes[1]);
        };
        const auto spins =
            angle_roots(error(0), error(half_turn / 2), error(half_turn), structure.tolerance);
        for (const double angle : spins.found) places.found.push_back(spun(angle));
        spins_freely = spins_freely && spins.continuum;
    }
    if (spins_freely) return {{laid}, !is_bare(structure, rod)};
    return places;
}

}  // namespace

bool is_determined(const Structure& structure, const Bridge& bridge) {
    const bool in_order = bridge.first->has_one_freedom();
    const Pair& near = in_order ? *bridge.first : *bridge.second;
    const Pair& far = in_order ? *bridge.second : *bridge.first;
    const double least = structure.tolerance;
    if (&near == &far || !near.kind().polynomial || !far.kind().polynomial) return false;
    if (near.kind().is_pin()) return turn_towards(near, far, {})[0] > least * least;
    if (near.kind().is_slider())
        return !far.slides() || length(cross(near.axes[0], far.axes[0])) > least;
    if (near.slides() || far.slides() || length(far.at - near.at) <= least) return false;
    return near.kind().has_cross() || far.kind().has_cross() || is_bare(structure, bridge);
}

Candidates<Move> bridge_places(const Structure& structure, const Bridge& bridge, const Move& first,
                               const Move& second) {
    const Pair& a = *bridge.first;
    const Pair& b = *bridge.second;
    if (a.has_one_freedom())
        return {{first * a.motion(coordinate_towards(a, b, first.inverse() * second))}};
    if (b.has_one_freedom())
        return {{second * b.motion(coordinate_towards(b, a, second.inverse() * first))}};
    return rod_places(structure, bridge, first, second);
}

Candidates<Move> pivoted_places(const Structure& structure, const Pair& pivot, const Move& base,
                                const Bridge& bridge, const Move& anchor) {
    const auto at = [&](double coordinate) {
        return strains(bridge, anchor.inverse() * base * pivot.motion(coordinate));
    };
    const auto samples = pivot.slides() ? std::array{at(-1), at(0), at(1)}
                                        : std::array{at(0), at(half_turn / 2), at(half_turn)};
    // Any one strain gives all solutions, but another may give them more precisely.
    Candidates<Move> places{{}, true};
    for (std::size_t k = 0; k < samples[0].size(); ++k) {
        const auto roots = (pivot.slides() ? slide_roots : angle_roots)(
            samples[0][k], samples[1][k], samples[2][k], structure.tolerance);
        for (const double root : roots.found) places.found.push_back(base * pivot.motion(root));
        places.continuum = places.continuum && roots.continuum;
    }
    if (places.continuum) places.found = {base};
    return places;
}

}  // namespace poise::assembling
