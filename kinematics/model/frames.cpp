#include "kinematics/model/frames.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/linear/echelon.hpp"
#include "kinematics/model/inertia.hpp"
#include "kinematics/model/parts.hpp"

namespace poise {
namespace {

double length_of(const Row& v) {
    return std::hypot(to_double(v[0]), to_double(v[1]), to_double(v[2]));
}

Row nearly_unit(const Row& v, bool precise) {
    if (const auto length = exact_root(dot(v, v).rational())) return scaled(v, Scalar(1 / *length));
    const Rational inverse = Rational::from_double(1 / length_of(v));
    return scaled(v, Scalar(precise ? inverse
                                    : simplest_between(inverse * Rational(19, 20),
                                                       inverse * Rational(21, 20))));
}

struct Direction {
    Row vector;
    std::string name;
    /// Below this length it is rounding.
    double least = 0;
};

/// What may give a link's frame its directions, the best first.
std::vector<Direction> directions(const Model& model, const Link& link, const Joint& origin,
                                  double size) {
    constexpr double rounding = 1e-7;
    std::vector<Direction> points;
    std::vector<Direction> axes;
    for (const Joint& joint : model.joints) {
        const auto side = static_cast<std::size_t>(std::ranges::find(joint.links, link.name) -
                                                   joint.links.begin());
        if (side == joint.links.size()) continue;
        if (!joint.kind().is_slider()) {
            points.push_back(
                {added(joint.at, Scalar(-1), origin.at), "towards " + joint.name, rounding * size});
        }
        if (joint.axes.empty()) continue;
        const Row& axis = joint.axes[std::min(side, joint.axes.size() - 1)];
        axes.push_back({axis, "along the axis of " + joint.name, rounding * length_of(axis)});
    }
    points.insert(points.end(), axes.begin(), axes.end());
    for (std::size_t k = 0; k < 3; ++k)
        points.push_back({unit_row(3, k), std::string("the world's ") + "xyz"[k], 0.1});
    return points;
}

/// The first direction that is not along this vector, less its part along it.
Direction first_across(const std::vector<Direction>& candidates, const Row& along) {
    for (Direction each : candidates) {
        if (!is_zero(along))
            each.vector = added(each.vector, -dot(each.vector, along) / dot(along, along), along);
        if (length_of(each.vector) > each.least) return each;
    }
    return candidates.back();
}

LinkFrame frame_of(const Model& model, const Link& link, const Joint& origin, double size) {
    const std::vector<Direction> candidates = directions(model, link, origin, size);
    Direction x;
    Direction z{{0, 0, 1}, ""};

    const bool own = !link.frame.empty() && std::ranges::all_of(link.frame, is_rational);
    if (own) {
        x = {link.frame[1], "as in the file"};
        z = {link.frame[2], x.name};
    } else if (model.planar || (origin.axes.size() == 1 && origin.kind().turns == 1)) {
        if (!model.planar) z = {origin.axes[0], "along the axis of " + origin.name};
        x = first_across(candidates, z.vector);
    } else {
        x = first_across(candidates, Row(3));
        const Direction y = first_across(candidates, x.vector);
        z = {cross(x.vector, y.vector), "so that y is " + y.name};
    }
    const Row unit_x = nearly_unit(x.vector, model.rounded);
    const Row unit_z = nearly_unit(z.vector, model.rounded);
    return {model.planar,
            own ? link.frame[0] : origin.at,
            {unit_x, cross(unit_z, unit_x), unit_z},
            own ? x.name : origin.name,
            x.name,
            z.name};
}

Row squared_lengths(const LinkFrame& frame) {
    Row squares;
    for (std::size_t k = 0; k + 1 < frame.order(); ++k)
        squares.push_back(dot(frame.axes[k], frame.axes[k]));
    return squares;
}

}  // namespace

std::vector<std::optional<std::size_t>> parent_joints(const Model& model) {
    std::vector<std::optional<std::size_t>> parents(model.links.size());
    std::vector<std::string> reached{ground};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (std::size_t k = 0; k < model.joints.size(); ++k) {
            const auto& [first, second] = model.joints[k].links;
            if (travels(model.joints[k]) || (first != reached[next] && second != reached[next]))
                continue;
            const std::string& other = first == reached[next] ? second : first;
            if (std::ranges::count(reached, other) != 0) continue;
            reached.push_back(other);
            parents[link_index(model, other)] = k;
        }
    }
    return parents;
}

double extent(const Model& model) {
    double longest = 0;
    for (const Joint& joint : model.joints) {
        for (const Scalar& x : added(joint.at, Scalar(-1), model.joints.front().at))
            longest = std::max(longest, std::abs(to_double(x)));
    }
    return longest == 0 ? 1 : longest;
}

std::vector<std::size_t> pivots_of(const Model& model) {
    std::vector<std::size_t> pivots;
    for (const auto& parent : parent_joints(model)) {
        const std::string& link = model.links[pivots.size()].name;
        const auto any = std::ranges::min_element(model.joints, {}, [&](const Joint& joint) {
            return std::pair(!joins(joint, link), travels(joint));
        });
        pivots.push_back(parent.value_or(static_cast<std::size_t>(any - model.joints.begin())));
    }
    return pivots;
}

std::vector<LinkFrame> link_frames(const Model& model) {
    const double size = extent(model);
    std::vector<LinkFrame> frames;
    for (const std::size_t pivot : pivots_of(model))
        frames.push_back(frame_of(model, model.links[frames.size()], model.joints[pivot], size));
    return frames;
}

Matrix placement(const LinkFrame& frame) {
    Matrix columns(frame.axes.begin(), frame.axes.end() - (frame.planar ? 1 : 0));
    columns.push_back(frame.origin);
    Matrix pose = transposed(columns);
    pose.resize(frame.order() - 1);
    pose.push_back(unit_row(frame.order(), frame.order() - 1));
    return pose;
}

Matrix rigid_placement(const LinkFrame& frame) {
    LinkFrame unit = frame;
    unit.planar = false;
    for (Row& axis : unit.axes) axis = nearly_unit(axis, true);
    return placement(unit);
}

Row components(const LinkFrame& frame, const Row& vector) {
    Row result = squared_lengths(frame);
    for (std::size_t k = 0; k < result.size(); ++k)
        result[k] = dot(frame.axes[k], vector) / result[k];
    return result;
}

Row squared_scales(const LinkFrame& frame) {
    const Row s = squared_lengths(frame);
    if (frame.planar) return {1, s[0], s[0], 1};
    return {1, s[0], s[1], s[2], 1, 1, 1, s[0] * s[1], s[0] * s[2], s[1] * s[2]};
}

Matrix pseudo_inertia(const LinkFrame& frame, const Row& parameters) {
    Matrix p = pseudo_inertia(parameters);
    for (std::size_t k = 0; k + 1 < p.size(); ++k) {
        if (!p[k][k].is_zero()) p[k][k] /= dot(frame.axes[k], frame.axes[k]);
    }
    return p;
}

Matrix dual_matrix(const LinkFrame& frame, const Row& row) {
    const Row& y = row;
    Matrix dual = frame.planar
                      ? Matrix{{y[3], 0, y[1] / 2}, {0, y[3], y[2] / 2}, {y[1] / 2, y[2] / 2, y[0]}}
                      : Matrix{{y[5] + y[6], -y[7] / 2, -y[8] / 2, y[1] / 2},
                               {-y[7] / 2, y[4] + y[6], -y[9] / 2, y[2] / 2},
                               {-y[8] / 2, -y[9] / 2, y[4] + y[5], y[3] / 2},
                               {y[1] / 2, y[2] / 2, y[3] / 2, y[0]}};
    for (std::size_t k = 0; k + 1 < dual.size(); ++k) {
        if (!dual[k][k].is_zero()) dual[k][k] *= dot(frame.axes[k], frame.axes[k]);
    }
    return dual;
}

Row parameters_in(const LinkFrame& frame, const std::optional<Inertia>& inertia) {
    if (!inertia) return Row(frame.parameters());
    Matrix p = congruent(pseudo_inertia(parameters_about(*inertia, Row(3), frame.planar)),
                         inverse(placement(frame)));
    const Row squares = squared_lengths(frame);
    for (std::size_t k = 0; k < squares.size(); ++k) p[k][k] *= squares[k];
    return parameters_of(from_matrix(p), frame.planar);
}

Inertia inertia_of(const LinkFrame& frame, const Row& parameters) {
    Inertia result =
        about_centre(from_matrix(congruent(pseudo_inertia(frame, parameters), placement(frame))));
    if (frame.planar) result.tensor = flat_tensor(result.tensor[2][2]);
    return result;
}

Row link_part(const Row& row, std::size_t link, std::size_t per_link) {
    const auto first = row.begin() + static_cast<long>(link * per_link);
    return {first, first + static_cast<long>(per_link)};
}

}  // namespace poise
