#include "kinematics/assembly/structure.hpp"

#include <algorithm>
#include <numbers>
#include <set>

namespace poise::assembling {
namespace {

/// The links that can be reached from one through the joints that `usable` accepts.
template <class Usable>
std::set<std::string> reached(const Model& model, const std::string& from, const Usable& usable) {
    std::set<std::string> found{from};
    for (std::size_t before = 0; before != found.size();) {
        before = found.size();
        for (const Joint& joint : model.joints) {
            if (usable(joint) && found.contains(joint.links[0]) != found.contains(joint.links[1]))
                found.insert(joint.links.begin(), joint.links.end());
        }
    }
    return found;
}

std::vector<std::vector<std::string>> rigid_bodies(const Model& model) {
    std::vector<std::string> names{ground};
    for (const Link& link : model.links) names.push_back(link.name);
    std::vector<std::vector<std::string>> bodies;
    while (!names.empty()) {
        const auto rigid =
            reached(model, names[0], [](const Joint& joint) { return joint.kind().is_rigid(); });
        bodies.emplace_back(rigid.begin(), rigid.end());
        std::erase_if(names, [&](const std::string& name) { return rigid.contains(name); });
    }
    return bodies;
}

/// Whether two pairs share a body and allow the same motions.
bool act_as_one(const Pair& a, const Pair& b, double tolerance) {
    if (a.type != b.type || a.kind().has_cross() || !a.kind().polynomial) return false;
    if (std::ranges::none_of(a.bodies, [&](std::size_t body) { return b.joins(body); }))
        return false;
    if (a.kind().is_ball()) return length(a.at - b.at) <= tolerance;
    return length(cross(a.axes[0], b.axes[0])) <= tolerance &&
           (a.kind().is_slider() || length(across(a.at - b.at, a.axes[0])) <= tolerance);
}

void add_pair(Structure& structure, Pair pair) {
    for (auto other = structure.pairs.begin(); other != structure.pairs.end();) {
        if (!act_as_one(pair, *other, structure.tolerance)) {
            ++other;
            continue;
        }
        for (const std::size_t body : other->bodies) {
            if (!pair.joins(body)) pair.bodies.push_back(body);
        }
        other = structure.pairs.erase(other);
    }
    structure.pairs.push_back(std::move(pair));
}

double gap(const Pair& pair, const Move& first, const Move& second) {
    const Move relative = first.inverse() * second;
    const Xyz apart = relative.moved(pair.at) - pair.at;
    double worst = length(pair.slides() ? across(apart, pair.axes[0]) : apart);
    for (const Xyz& v : pair.directions()) worst = std::max(worst, length(relative.turned(v) - v));
    if (pair.kind().pitched) {
        const Xyz side = normal_to(pair.axes[0]);
        const Xyz turned = relative.turned(side);
        const double angle = std::atan2(dot(cross(side, turned), pair.axes[0]), dot(side, turned));
        const double slip = dot(apart, pair.axes[0]) - pair.lead * angle;
        return std::max(worst, std::abs(std::remainder(slip, 2 * std::numbers::pi * pair.lead)));
    }
    if (!pair.kind().has_cross()) return worst;
    return std::max(worst,
                    std::abs(dot(pair.axes[0], relative.turned(pair.axes[1]) - pair.axes[1])));
}

}  // namespace

bool Pair::joins(std::size_t body) const { return std::ranges::count(bodies, body) > 0; }

std::vector<Xyz> Pair::directions() const {
    if (kind().turns > 1) return {};
    if (!kind().is_slider()) return axes;
    const Xyz side = normal_to(axes[0]);
    return {axes[0], side, cross(axes[0], side)};
}

Move Pair::motion(double coordinate) const {
    return slides() ? Move::slide(coordinate * axes[0]) : Move::turn(at, axes[0], coordinate);
}

std::size_t Structure::body_of(const std::string& link) const {
    const auto holds = [&](const auto& links) { return std::ranges::count(links, link) > 0; };
    return static_cast<std::size_t>(std::ranges::find_if(bodies, holds) - bodies.begin());
}

std::vector<const Pair*> Structure::pairs_on(std::size_t body) const {
    std::vector<const Pair*> found;
    for (const Pair& pair : pairs) {
        if (pair.joins(body)) found.push_back(&pair);
    }
    return found;
}

Structure structure_of(const Model& model, double tolerance) {
    Structure structure{rigid_bodies(model), {}, {}, 0, tolerance};
    const double share = 1 / static_cast<double>(std::max<std::size_t>(model.joints.size(), 1));
    for (const Joint& joint : model.joints)
        structure.centre = structure.centre + share * to_xyz(joint.at);
    for (const Joint& joint : model.joints)
        structure.size = std::max(structure.size, length(to_xyz(joint.at) - structure.centre));
    // The joints of a spherical linkage may all be at one point, but for rounding.
    constexpr double relative_rounding = 1e-14;
    if (structure.size <= relative_rounding * length(structure.centre)) structure.size = 1;

    for (const Joint& joint : model.joints) {
        Pair pair{joint.type,
                  {structure.body_of(joint.links[0]), structure.body_of(joint.links[1])},
                  1 / structure.size * (to_xyz(joint.at) - structure.centre),
                  {},
                  lead_of(joint) / structure.size};
        for (const Row& axis : joint.axes) pair.axes.push_back(direction(to_xyz(axis)));
        if (pair.bodies[0] != pair.bodies[1]) add_pair(structure, std::move(pair));
    }
    return structure;
}

bool is_on_open_branch(const Model& model, const Joint& joint) {
    return !reached(model, joint.links[0], [&](const Joint& other) {
                return other.name != joint.name;
            }).contains(joint.links[1]);
}

double misfit(const Structure& structure, const Places& places, std::size_t body) {
    double worst = 0;
    for (const Pair* pair : structure.pairs_on(body)) {
        const Move* first = nullptr;
        for (const std::size_t other : pair->bodies) {
            const std::optional<Move>& place = places[other];
            if (!place) continue;
            if (first == nullptr) first = &*place;
            const double miss = gap(*pair, *first, *place);
            if (std::isnan(miss)) return HUGE_VAL;
            worst = std::max(worst, miss);
        }
    }
    return worst;
}

}  // namespace poise::assembling
