#include "kinematics/assembly/articulation.hpp"

#include <algorithm>

#include "algebra/numeric/nearest_root.hpp"

namespace poise {
namespace {

double unit_of_freedom(const Articulation& chain, std::size_t k) {
    return chain.freedoms[k].slides ? chain.size() : 1;
}

Move joint_motion(const Articulation& chain, std::size_t joint,
                  const Articulation::Coordinates& q) {
    Move move;
    for (std::size_t k = chain.first[joint]; k < chain.first[joint + 1]; ++k) {
        const Xyz axis = chain.freedoms[k].unit;
        move = move *
               (chain.freedoms[k].slides ? Move::slide(q[k] * axis) : Move::turn({}, axis, q[k]));
    }
    return move;
}

/// `end` gives the frame of a joint's side in its body.
template <class T, class End>
std::vector<Transform<T>> tree_poses(const Articulation& chain,
                                     const std::vector<Transform<T>>& motions, const End& end) {
    std::vector<Transform<T>> poses(chain.steps.size() + 1);
    for (const auto& [joint, to] : chain.steps) {
        const auto& ends = chain.ends[joint];
        const Transform<T> move = to == 1 ? motions[joint] : motions[joint].inverse();
        poses[ends[to].body] =
            poses[ends[1 - to].body] * end(joint, 1 - to) * move * end(joint, to).inverse();
    }
    return poses;
}

/// Moves the coordinates that are not `kept`.
Articulation::Closure nearest_closure(const Articulation& chain,
                                      const Articulation::Coordinates& start,
                                      const std::vector<bool>& kept, double tolerance) {
    using Coordinates = Articulation::Coordinates;
    const auto at = [&](const Coordinates& x) {
        Coordinates result = start;
        for (std::size_t k = 0; k < x.size(); ++k)
            result[k] += kept[k] ? 0 : x[k] * unit_of_freedom(chain, k);
        return result;
    };
    const NearestRoot root = nearest_root([&](const Coordinates& x) { return chain.misses(at(x)); },
                                          Coordinates(start.size()), tolerance);
    return {at(root.x), root.miss};
}

}  // namespace

void Articulation::add_joint(const JointKind& kind, const std::vector<Row>& axes,
                             const std::array<BodyFrame, 2>& frames) {
    if (std::ranges::count(steps, ends.size(), &TreeStep::joint) == 0)
        chords.push_back(ends.size());
    ends.push_back(frames);
    rounded_ends.push_back({rounded_transform(frames[0].pose), rounded_transform(frames[1].pose)});
    for (const Move& end : rounded_ends.back()) reach = std::max(reach, length(end.shift));
    for (const Row& axis : kind.is_ball() ? identity(3) : axes) {
        if (kind.turns > 0) freedoms.push_back({axis, false});
        if (kind.slides > 0) freedoms.push_back({axis, true});
    }
    first.push_back(freedoms.size());
}

Articulation::Coordinates Articulation::misses(const Coordinates& q) const {
    std::vector<Move> motions(ends.size());
    for (std::size_t joint = 0; joint < ends.size(); ++joint)
        motions[joint] = joint_motion(*this, joint, q);
    const std::vector<Move> bodies =
        tree_poses(*this, motions,
                   [&](std::size_t joint, std::size_t side) { return rounded_ends[joint][side]; });
    const auto end = [&](std::size_t joint, std::size_t side) {
        return bodies[ends[joint][side].body] * rounded_ends[joint][side];
    };
    Coordinates result;
    for (const std::size_t joint : chords) {
        const Move gap = (end(joint, 0) * motions[joint]).inverse() * end(joint, 1);
        for (std::size_t i = 0; i < 3; ++i) {
            result.push_back(gap.shift[i] / size());
            for (std::size_t j = 0; j < 3; ++j)
                result.push_back((gap.columns[i][j] - (i == j ? 1 : 0)) / 4);
        }
    }
    for (const auto& [follower, leader, ratio, offset] : couplings)
        result.push_back((q[follower] - ratio * q[leader] - offset) /
                         unit_of_freedom(*this, follower));
    return result;
}

Articulation::Closure Articulation::closed(const Coordinates& start, std::vector<std::size_t> kept,
                                           double tolerance) const {
    for (;; kept.pop_back()) {
        std::vector<bool> still(start.size());
        for (const std::size_t joint : kept) still[first[joint]] = true;
        Closure closure = nearest_closure(*this, start, still, tolerance);
        if (closure.miss <= tolerance || kept.size() <= 1) return closure;
    }
}

std::vector<ExactTransform> Articulation::poses(const std::vector<ExactTransform>& motions) const {
    return tree_poses(*this, motions,
                      [&](std::size_t joint, std::size_t side) { return ends[joint][side].pose; });
}

}  // namespace poise
