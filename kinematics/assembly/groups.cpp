#include "kinematics/assembly/groups.hpp"

#include <algorithm>

namespace poise::assembling {
namespace {

using Kind = Group::Kind;

/// A body that is not placed yet, with its pairs to those that are.
struct Loose {
    std::size_t body = 0;
    std::vector<const Pair*> anchors;
};

std::vector<Loose> loose_bodies(const Structure& structure, const std::vector<bool>& placed) {
    std::vector<Loose> loose;
    for (std::size_t body = 0; body < placed.size(); ++body) {
        if (placed[body]) continue;
        loose.push_back({body, structure.pairs_on(body)});
        std::erase_if(loose.back().anchors, [&](const Pair* pair) {
            return std::ranges::none_of(pair->bodies, [&](std::size_t k) { return placed[k]; });
        });
    }
    return loose;
}

/// The bridges that reach a body from the pairs that `starts` lists for each other body.
std::vector<Bridge> bridges_to(const Structure& structure, const Loose& target,
                               const std::vector<Loose>& starts) {
    const auto is_new = [&](const Pair* pair) {
        return std::ranges::count(target.anchors, pair) == 0;
    };
    std::vector<Bridge> found;
    for (const Pair* second : structure.pairs_on(target.body)) {
        for (const Loose& start : starts) {
            if (start.body == target.body || !second->joins(start.body) || !is_new(second))
                continue;
            const auto first = std::ranges::find_if(start.anchors, [&](const Pair* pair) {
                return is_new(pair) && is_determined(structure, {start.body, pair, second});
            });
            if (first != start.anchors.end()) found.push_back({start.body, *first, second});
        }
    }
    return found;
}

/// Whether every pair keeps its bodies in parallel planes, and this one is a pin.
bool is_planar_pin(const Structure& structure, const Pair& pin) {
    return pin.kind().is_pin() && std::ranges::all_of(structure.pairs, [&](const Pair& pair) {
               if (!pair.has_one_freedom()) return false;
               return (pair.slides()
                           ? std::abs(dot(pair.axes[0], pin.axes[0]))
                           : length(cross(pair.axes[0], pin.axes[0]))) <= structure.tolerance;
           });
}

/// The first `count` different bodies among the bridges that are planar bars, or else none.
std::vector<Bridge> bars_among(const Structure& structure, const std::vector<Bridge>& bridges,
                               std::size_t count) {
    std::vector<Bridge> bars;
    for (const Bridge& bridge : bridges) {
        const auto repeats = [&](const Bridge& bar) {
            return bar.body == bridge.body ||
                   (bar.first == bridge.first && bar.second == bridge.second);
        };
        if (bridge.second->kind().is_pin() && is_planar_pin(structure, *bridge.first) &&
            std::ranges::none_of(bars, repeats))
            bars.push_back(bridge);
        if (bars.size() == count) return bars;
    }
    return {};
}

std::optional<Group> find_tie(const Structure& structure, const std::vector<Loose>& loose) {
    for (const auto& [body, anchors] : loose) {
        for (const Pair* first : anchors) {
            for (const Pair* second : anchors) {
                if (is_determined(structure, {body, first, second}))
                    return Group{Kind::tie, {}, {}, {{body, first, second}}};
            }
        }
    }
    return std::nullopt;
}

std::optional<Group> find_dyad(const Structure& structure, const std::vector<Loose>& loose) {
    for (const Loose& each : loose) {
        const auto pivot = std::ranges::find_if(each.anchors, &Pair::has_one_freedom);
        if (pivot == each.anchors.end()) continue;
        const std::vector<Bridge> bridges = bridges_to(structure, each, loose);
        if (!bridges.empty()) return Group{Kind::dyad, {each.body}, {*pivot}, {bridges[0]}};
    }
    return std::nullopt;
}

std::optional<Group> find_triad(const Structure& structure, const std::vector<Loose>& loose) {
    for (const Loose& each : loose) {
        const auto bars = bars_among(structure, bridges_to(structure, each, loose), 3);
        if (!bars.empty()) return Group{Kind::triad, {each.body}, {}, bars};
    }
    return std::nullopt;
}

std::optional<Group> find_tetrad(const Structure& structure, const std::vector<Loose>& loose) {
    const auto is_pinned = [](const Loose& each) {
        return each.anchors.size() == 1 && each.anchors[0]->kind().is_pin();
    };
    for (const Loose& base : loose) {
        if (!is_pinned(base)) continue;
        // Seen from the base, the others hang on its free pins.
        std::vector<Loose> starts;
        for (const Loose& other : loose) {
            if (other.body == base.body) continue;
            starts.push_back({other.body, structure.pairs_on(other.body)});
            std::erase_if(starts.back().anchors, [&](const Pair* pair) {
                return !pair->joins(base.body) || pair == base.anchors[0];
            });
        }
        for (const Loose& top : loose) {
            if (!is_pinned(top) || top.anchors == base.anchors) continue;
            const auto bars = bars_among(structure, bridges_to(structure, top, starts), 2);
            if (bars.empty()) continue;
            return Group{
                Kind::tetrad, {base.body, top.body}, {base.anchors[0], top.anchors[0]}, bars};
        }
    }
    return std::nullopt;
}

Group next_group(const Structure& structure, const std::vector<Loose>& loose) {
    for (const auto find : {find_tie, find_dyad, find_triad, find_tetrad}) {
        if (const auto group = find(structure, loose)) return *group;
    }
    // Every link is joined to the ground, so one of them has an anchor.
    const Loose& kept = *std::ranges::find_if(loose, [](auto& k) { return !k.anchors.empty(); });
    return {Kind::unsolved, {kept.body}, {kept.anchors[0]}, {}};
}

}  // namespace

std::vector<std::size_t> Group::members() const {
    std::vector<std::size_t> all = bodies;
    for (const Bridge& bridge : bridges) all.push_back(bridge.body);
    return all;
}

std::vector<Group> groups_of(const Structure& structure) {
    std::vector<bool> placed(structure.bodies.size());
    placed[0] = true;
    std::vector<Group> groups;
    while (std::ranges::count(placed, false) > 0) {
        groups.push_back(next_group(structure, loose_bodies(structure, placed)));
        for (const std::size_t body : groups.back().members()) placed[body] = true;
    }
    return groups;
}

}  // namespace poise::assembling
