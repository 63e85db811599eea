#include "kinematics/screws/mechanism.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "algebra/exact/sign.hpp"
#include "base/errors.hpp"
#include "kinematics/model/whereabouts.hpp"

namespace poise {
namespace {

// The matrices are dense, so the work grows with the cube of this.
constexpr long most_freedoms = 250;

template <class T>
std::size_t index_of(const std::vector<T>& all, const std::string& name) {
    const auto found = std::ranges::find(all, name, &T::name);
    if (found == all.end()) throw std::invalid_argument("the model has nothing named " + name);
    return static_cast<std::size_t>(found - all.begin());
}

Vector3 from_anchor(const Mechanism& mechanism, const Row& at) {
    const Row& anchor = mechanism.anchor;
    return to_vector(Row{at[0] - anchor[0], at[1] - anchor[1], at[2] - anchor[2]});
}

void set_scale(Mechanism& mechanism, const Model& model) {
    mechanism.anchor = own_origin(model);
    std::vector<Vector3> joints;
    joints.reserve(model.joints.size());
    for (const Joint& joint : model.joints) joints.push_back(from_anchor(mechanism, joint.at));
    for (const Vector3& x : joints) mechanism.middle += x / static_cast<double>(joints.size());
    mechanism.origin = to_vector(mechanism.anchor) + mechanism.middle;
    if (std::ranges::all_of(joints, [&](const Vector3& x) { return x == joints.front(); })) {
        // The masses tell nothing of how far a joint slides.
        mechanism.size = std::ranges::any_of(model.joints, travels) ? 1 : own_size(model);
        return;
    }
    mechanism.size = 0;
    for (const Vector3& x : joints)
        mechanism.size = std::max(mechanism.size, (x - mechanism.middle).stableNorm());
}

RigidLink rigid_link(const Mechanism& mechanism, const Link& link) {
    RigidLink result{link.name};
    if (!link.inertia) return result;
    result.mass = to_double(link.inertia->mass);
    result.com = mechanism.point(link.inertia->com);
    for (std::size_t k = mechanism.planar ? 2 : 0; k < 3; ++k) {
        result.inertia.col(static_cast<long>(k)) = to_vector(link.inertia->tensor[k]);
    }
    if (mechanism.planar) result.inertia.topRows<2>().setZero();
    result.inertia /= mechanism.size * mechanism.size;
    return result;
}

std::vector<Screw> unit_screws(const Joint& joint, const Vector3& at, double lead) {
    if (joint.held) return {};
    std::vector<Vector3> axes;
    axes.reserve(3);
    for (const Row& axis : joint.axes) axes.push_back(to_vector(axis).stableNormalized());
    if (joint.kind().is_ball()) axes = {Vector3::UnitX(), Vector3::UnitY(), Vector3::UnitZ()};
    std::vector<Screw> screws;
    for (const Vector3& axis : axes) {
        if (joint.kind().turns > 0) screws.push_back(screw(axis, at.cross(axis)));
        if (lead != 0) screws.back().tail<3>() += lead * axis;
        if (slides(joint)) screws.push_back(screw(Vector3::Zero(), axis));
    }
    return screws;
}

/// A held link slides freely on the ground, on a guide that no motor can drive.
void add_guides(Mechanism& mechanism, const Model& model) {
    for (const Link& link : model.links) {
        if (!link.held) continue;
        Pair guide{"the hold on " + link.name,
                   JointType::cylindrical,
                   0,
                   mechanism.link_index(link.name),
                   Vector3::Zero(),
                   mechanism.freedoms,
                   {}};
        for (long k = 0; k < (model.planar ? 2 : 3); ++k)
            guide.screws.push_back(screw(Vector3::Zero(), Vector3::Unit(k)));
        mechanism.freedoms += guide.count();
        mechanism.pairs.push_back(std::move(guide));
    }
}

std::vector<std::pair<long, double>> gear_equation(const Mechanism& mechanism, const Gear& gear) {
    std::vector<std::pair<long, double>> weights;
    double length = 0;
    const auto add = [&](const std::string& joint, double ratio) {
        const Pair& pair = mechanism.pairs[mechanism.pair_index(joint)];
        if (pair.count() == 1)
            length = std::hypot(
                length, weights.emplace_back(pair.start, ratio * mechanism.unit(pair)).second);
    };
    add(gear.joint, -1);
    for (const auto& [joint, ratio] : gear.ratios) add(joint, to_double(ratio));
    for (auto& each : weights) each.second /= length;
    return weights;
}

/// Breadth first, which keeps the circuits short. Returns which joints it used.
std::vector<bool> grow_tree(Mechanism& mechanism) {
    std::vector<bool> used(mechanism.pairs.size());
    std::vector<std::size_t> reached{0};
    mechanism.paths.resize(mechanism.links.size());
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const std::size_t link = reached[next];
        for (std::size_t k = 0; k < mechanism.pairs.size(); ++k) {
            const Pair& pair = mechanism.pairs[k];
            if (pair.first != link && pair.second != link) continue;
            const std::size_t other = pair.first == link ? pair.second : pair.first;
            if (other == 0 || !mechanism.paths[other].empty()) continue;
            used[k] = true;
            reached.push_back(other);
            mechanism.tree.push_back({k, pair.first == link ? 1.0 : -1.0});
            mechanism.paths[other] = mechanism.paths[link];
            mechanism.paths[other].push_back(mechanism.tree.back());
        }
    }
    if (reached.size() != mechanism.links.size())
        throw std::invalid_argument("a link is not joined to the ground");
    return used;
}

std::vector<Crossing> circuit(const Mechanism& mechanism, std::size_t chord) {
    const std::vector<Crossing>& out = mechanism.paths[mechanism.pairs[chord].first];
    const std::vector<Crossing>& back = mechanism.paths[mechanism.pairs[chord].second];
    const auto fork = std::ranges::mismatch(out, back, {}, &Crossing::pair, &Crossing::pair);
    std::vector<Crossing> result{{chord, 1}};
    for (auto step = back.end(); step != fork.in2; --step)
        result.push_back({step[-1].pair, -step[-1].sign});
    result.insert(result.end(), fork.in1, out.end());
    return result;
}

}  // namespace

std::size_t Mechanism::link_index(const std::string& name) const { return index_of(links, name); }
std::size_t Mechanism::pair_index(const std::string& name) const { return index_of(pairs, name); }
Vector3 Mechanism::point(const Row& at) const { return (from_anchor(*this, at) - middle) / size; }

Vector3 to_vector(const Row& row) {
    return {to_double(row[0]), to_double(row[1]), to_double(row[2])};
}

Mechanism mechanism_of(const Model& model) {
    Mechanism mechanism;
    mechanism.planar = model.planar;
    set_scale(mechanism, model);
    mechanism.links.push_back({ground});
    for (const Link& link : model.links) mechanism.links.push_back(rigid_link(mechanism, link));
    for (const Joint& joint : model.joints) {
        const Vector3 at = mechanism.point(joint.at);
        const double lead = joint.held ? 0 : lead_of(joint) / mechanism.size;
        mechanism.pairs.push_back({joint.name, acting_type(joint),
                                   mechanism.link_index(joint.links[0]),
                                   mechanism.link_index(joint.links[1]), at, mechanism.freedoms,
                                   unit_screws(joint, at, lead), lead});
        mechanism.freedoms += mechanism.pairs.back().count();
    }
    add_guides(mechanism, model);
    for (const Gear& gear : model.gears) mechanism.gears.push_back(gear_equation(mechanism, gear));
    if (mechanism.freedoms > most_freedoms) {
        throw InputError(fmt::format(
            "the joints have {} freedoms in all, which passes the limit on freedoms ({})",
            mechanism.freedoms, most_freedoms));
    }
    const std::vector<bool> in_tree = grow_tree(mechanism);
    for (std::size_t k = 0; k < in_tree.size(); ++k) {
        if (!in_tree[k]) mechanism.circuits.push_back(circuit(mechanism, k));
    }
    return mechanism;
}

Displacement Mechanism::frame(const Matrix& transform) const {
    Displacement result;
    for (long k = 0; k < 3; ++k)
        result.rotation.col(k) = to_vector(column(transform, static_cast<std::size_t>(k)));
    result.shift = point(column(transform, 3));
    return result;
}

Move Mechanism::move(const Displacement& displacement) const {
    const auto& [rotation, shift] = displacement;
    return {{plain(rotation.col(0)), plain(rotation.col(1)), plain(rotation.col(2))},
            plain(origin - rotation * origin + size * shift)};
}

}  // namespace poise
