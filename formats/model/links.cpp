#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/model/sections.hpp"
#include "formats/model/springs.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::reading {
namespace {

double length_of(const Row& v) { return std::sqrt(to_double(dot(v, v))); }

Row from_to(const Row& from, const Row& to) { return added(to, Scalar(-1), from); }

Row unit_vector(const Row& v, bool rounded) {
    constexpr long bits = 200;
    const Scalar length = sqrt(dot(v, v));
    return scaled(v, rounded ? Scalar(1 / approximate(length, bits)) : rationalized(1 / length));
}

/// A direction in the frame's xy plane, on the side of positive y.
Row frame_side(const Field& frame, const std::vector<Field>& points, const Anchors& world,
               const Model& model, const Row& x) {
    if (model.planar) return cross<Scalar>({0, 0, 1}, x);
    if (points.size() == 3) {
        return from_to(read_point(points[0], world), read_point(points[2], world));
    }
    for (const Joint& joint : model.joints) {
        if (points[0].is_text() && joint.name == points[0].text() && joint.axes.size() == 1) {
            return cross(joint.axes[0], x);
        }
    }
    frame.fail("the origin is no joint with one axis to serve as z. Add a third point, towards y.");
}

Inertia read_link(const Field& entry, const Model& model, bool sketched, Link& link) {
    Anchors anchors = anchors_of(model, entry.key());
    const auto frame = entry.find("frame");
    if (!frame) {
        anchors.names_only = sketched;
        return read_inertia(entry, anchors, {"frame", "fixed"});
    }
    link.frame = read_frame(*frame, anchors, model);
    const Matrix pose = pose_of(link.frame, model.rounded);
    for (auto& each : anchors.joints) {
        const Row from_origin = from_to(column(pose, 3), each.second);
        for (std::size_t k = 0; k < 3; ++k) each.second[k] = dot(from_origin, column(pose, k));
    }
    return placed(read_inertia(entry, anchors, {"frame", "fixed"}), pose);
}

}  // namespace

Matrix pose_of(const Matrix& frame, bool rounded) {
    const Row unit_x = unit_vector(frame[1], rounded);
    const Row unit_z = unit_vector(frame[2], rounded);
    Matrix pose = transposed<Scalar>({unit_x, cross(unit_z, unit_x), unit_z, frame[0]});
    pose.push_back({0, 0, 0, 1});
    return pose;
}

bool is_sketched(const Field& root, const Model& model, const std::string& link) {
    if (root.find("import")) return false;
    return std::ranges::any_of(model.joints, [&](const Joint& joint) {
        return joins(joint, link) && root.at("joints").at(joint.name).find("near");
    });
}

Matrix read_frame(const Field& frame, const Anchors& world, const Model& model) {
    const auto points =
        frame.items(2, model.planar ? 2 : 3,
                    model.planar ? "two joints or points, as in [A, B]"
                                 : "two or three joints or points, as in [A, B] or [A, B, C]");
    const Row origin = read_point(points[0], world);
    const Row x = from_to(origin, read_point(points[1], world));
    if (length_of(x) * largest_value < 1) {
        frame.fail("the first two points coincide, so x has no direction");
    }
    const Row side = frame_side(frame, points, world, model, x);
    const Row z = cross(x, side);
    // Directions at a smaller angle are parallel but for rounding.
    constexpr double least_sine = 1e-12;
    if (length_of(z) <= least_sine * length_of(x) * length_of(side)) {
        frame.fail(points.size() == 3
                       ? "the three points are in line, so y has no direction"
                       : "x runs along the first joint's axis. Add a third point, towards y.");
    }
    return {origin, x, model.planar ? Row{0, 0, 1} : z};
}

Anchors anchors_of(const Model& model, const std::string& link) {
    Anchors anchors;
    for (const Joint& joint : model.joints) {
        if (joins(joint, link)) {
            anchors.joints.emplace_back(joint.name, joint.at);
        }
    }
    return anchors;
}

void check_plausible(const Field& link, const Inertia& inertia, const Model& model) {
    // A flywheel on a short crank is some ten times its link's size. A slip of units is 30 or more.
    constexpr double absurd = 25;
    if (inertia.mass.is_zero() || link.find("parts")) return;
    double size = 0;
    const Anchors anchors = anchors_of(model, link.key());
    for (const auto& each : anchors.joints) {
        size = std::max({size, length_of(from_to(each.second, inertia.com)),
                         length_of(from_to(each.second, anchors.joints[0].second))});
    }
    // A slider or a wheel has no size of its own, so the whole linkage stands in for it.
    const auto elsewhere = [&](const auto& each) {
        return each.second != anchors.joints[0].second;
    };
    if (std::ranges::none_of(anchors.joints, elsewhere)) {
        if (model.joints.size() == 1) return;
        for (const Joint& joint : model.joints) {
            size = std::max(size, length_of(from_to(joint.at, inertia.com)));
        }
    }
    const double moment = principal_moments_of(inertia.tensor)[2];
    const double radius = std::sqrt(moment / to_double(inertia.mass));
    if (size == 0 || radius <= absurd * size) return;
    link.warn(
        fmt::format("the inertia {:.6g} kg m^2 puts the mass {:.3g} m from its centre, which is "
                    "{:.0f} times the "
                    "link's size of {:.3g} m. Is it in kg m^2?",
                    moment, radius, radius / size, size));
}

void read_links(const Field& root, Model& model) {
    const auto section = root.find("links");
    if (!section) return;
    for (const Field& entry : section->entries("link")) {
        Link& link = *std::ranges::find(model.links, entry.key(), &Link::name);
        Inertia inertia = read_link(entry, model, is_sketched(root, model, entry.key()), link);
        if (model.planar) inertia.tensor = flat_tensor(inertia.tensor[2][2]);
        check_plausible(entry, inertia, model);
        link.inertia = std::move(inertia);
    }
}

}  // namespace poise::reading
