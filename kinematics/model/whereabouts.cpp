#include "kinematics/model/whereabouts.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "algebra/exact/sign.hpp"
#include "kinematics/model/xyz.hpp"

namespace poise {
namespace {

/// The difference is exact, so it keeps its digits however far away the world's origin is.
Xyz from_first_joint(const Model& model, const Row& point) {
    return to_xyz(added(point, Scalar(-1), model.joints.front().at));
}

double joints_diameter(const Model& model) {
    std::vector<Xyz> points;
    points.reserve(model.joints.size());
    double diameter = 0;
    for (const Joint& joint : model.joints) {
        const Xyz point = points.emplace_back(from_first_joint(model, joint.at));
        for (const Xyz& other : points) diameter = std::max(diameter, length(point - other));
    }
    return diameter;
}

/// The root of the mean square of its mass's distance from the first joint.
double reach_of_mass(const Model& model, const Inertia& inertia) {
    const Matrix& tensor = inertia.tensor;
    const Scalar polar =
        model.planar ? tensor[2][2] : (tensor[0][0] + tensor[1][1] + tensor[2][2]) / 2;
    const double mass = to_double(inertia.mass);
    if (!(mass > 0)) return 0;
    return std::hypot(length(from_first_joint(model, inertia.com)),
                      std::sqrt(std::max(0.0, to_double(polar)) / mass));
}

void shift_spring(Spring& spring, const Row& by) {
    for (SpringAnchor& anchor : spring.anchors) {
        for (std::size_t k = 0; k < 3; ++k) {
            auto& [value, bounds] = anchor.at.at(k);
            value += by[k];
            if (bounds) bounds = Bounds{bounds->low + by[k], bounds->high + by[k]};
        }
    }
}

}  // namespace

bool is_concentric(const Model& model) { return joints_diameter(model) == 0; }

double own_size(const Model& model) {
    double size = joints_diameter(model);
    if (size > 0) return size;
    for (const Link& link : model.links) {
        if (link.inertia) size = std::max(size, reach_of_mass(model, *link.inertia));
    }
    if (model.motion.path)
        size = std::max(size, length(from_first_joint(model, model.motion.path->point)));
    return std::isnormal(size) ? size : 1;
}

Row own_origin(const Model& model) {
    constexpr double near_sizes = 16;
    if (model.joints.empty()) return Row(3);
    const Row& first = model.joints.front().at;
    return length(to_xyz(first)) <= near_sizes * own_size(model) ? Row(3) : in_doubles(first);
}

Model shifted(Model model, const Row& by) {
    if (is_zero(by)) return model;
    const auto shift = [&](Row& point) { point = added(point, Scalar(1), by); };
    for (Joint& joint : model.joints) shift(joint.at);
    for (Link& link : model.links) {
        if (link.inertia) shift(link.inertia->com);
        if (!link.frame.empty()) shift(link.frame[0]);
    }
    shift(model.moment_about);
    if (model.motion.path) shift(model.motion.path->point);
    for (Spring& spring : model.springs) shift_spring(spring, by);
    for (MassLimits& limits : model.goals.masses) {
        if (limits.frame.empty()) limits.frame = {Row(3), unit_row(3, 0), unit_row(3, 2)};
        shift(limits.frame[0]);
    }
    // The displacement x → R x + t becomes x → R (x − by) + t + by.
    for (Matrix& displacement : model.way_back) {
        for (std::size_t i = 0; i < 3; ++i) {
            Row& row = displacement[i];
            row[3] += by[i] - row[0] * by[0] - row[1] * by[1] - row[2] * by[2];
        }
    }
    return model;
}

Model seen_from(Model model, const Row& origin) {
    return shifted(std::move(model), scaled(origin, Scalar(-1)));
}

}  // namespace poise
