#pragma once

// Models that are made from others.

#include <algorithm>
#include <stdexcept>
#include <string>

#include "algebra/text/parse.hpp"
#include "classify/models.hpp"

namespace poise::test {

/// Turned, scaled, moved, and with its joints and links in reverse order. It must have no masses.
inline Model disguised(Model model, const Scalar& scale, const Scalar& shift) {
    const Scalar c = Rational(3, 5);
    const Scalar s = Rational(4, 5);
    Matrix turn{{c, -s, 0}, {s, c, 0}, {0, 0, 1}};
    if (!model.planar) turn = product<Scalar>(turn, Matrix{{1, 0, 0}, {0, s, -c}, {0, c, s}});
    for (Joint& joint : model.joints) {
        joint.at =
            added(Row{shift, shift, model.planar ? 0 : shift}, scale, product(turn, joint.at));
        for (Row& axis : joint.axes) axis = product(turn, axis);
    }
    std::ranges::reverse(model.joints);
    std::ranges::reverse(model.links);
    return model;
}

/// A linkage with one of its joints moved along x.
inline Model nudged(const std::string& name, const std::string& joint, const std::string& by) {
    Model model = linkage_model(name);
    const auto found = std::ranges::find(model.joints, joint, &Joint::name);
    if (found == model.joints.end()) throw std::invalid_argument("no joint " + joint);
    found->at[0] += parse_value(by);
    return model;
}

}  // namespace poise::test
