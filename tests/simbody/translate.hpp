#pragma once

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "kinematics/model/model.hpp"
#include "oracle.hpp"

namespace oracle {

inline Triple triple_of(const poise::Row& row) {
    return {poise::to_double(row[0]), poise::to_double(row[1]), poise::to_double(row[2])};
}

/// The model's links all have masses, and its first joint turns at constant speed.
inline Linkage linkage_of(const poise::Model& model, Space space) {
    using poise::JointType;
    Linkage linkage{
        {},
        {},
        space,
        triple_of(model.gravity),
        poise::to_double(std::get<poise::Speed>(*model.motion.drives.front().law).speed)};
    for (const poise::Link& link : model.links) {
        const poise::Matrix& t = link.inertia->tensor;
        const Triple moments = triple_of(model.planar ? poise::Row(3, t[2][2])
                                                      : poise::Row{t[0][0], t[1][1], t[2][2]});
        const Triple products = model.planar ? Triple{} : triple_of({t[0][1], t[0][2], t[1][2]});
        linkage.links.push_back(
            {poise::to_double(link.inertia->mass),
             triple_of(link.inertia->com),
             {moments[0], moments[1], moments[2], products[0], products[1], products[2]}});
    }
    const auto index = [&](const std::string& name) {
        const auto found = std::ranges::find(model.links, name, &poise::Link::name);
        return name == poise::ground ? 0
                                     : static_cast<std::size_t>(found - model.links.begin()) + 1;
    };
    for (const poise::Joint& joint : model.joints) {
        const Type type = joint.type == JointType::revolute    ? Type::pin
                          : joint.type == JointType::prismatic ? Type::slider
                          : joint.type == JointType::universal ? Type::universal
                                                               : Type::ball;
        Joint& added = linkage.joints.emplace_back(
            Joint{type, index(joint.links[0]), index(joint.links[1]), triple_of(joint.at), {}});
        std::ranges::transform(joint.axes, added.axes.begin(), triple_of);
    }
    return linkage;
}

}  // namespace oracle
