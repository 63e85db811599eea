#include "design/masses/bodies.hpp"

#include <algorithm>
#include <numbers>

#include <fmt/core.h>
#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "kinematics/model/whereabouts.hpp"
#include "kinematics/screws/mechanism.hpp"

namespace poise {
namespace {

/// Calls `visit` with each unknown's place, its row and column, and its factor in the packing.
template <class Visit>
void each_entry(const DesignBody& body, Visit visit) {
    long place = body.start;
    for (auto i = body.coordinates.begin(); i != body.coordinates.end(); ++i) {
        for (auto j = i; j != body.coordinates.end(); ++j)
            visit(place++, *i, *j, i == j ? 1 : std::numbers::sqrt2);
    }
}

Displacement frame_of(const MassLimits& limits) {
    Displacement frame;
    if (limits.frame.empty()) return frame;
    const Vector3 x = to_vector(limits.frame[1]).normalized();
    const Vector3 z = to_vector(limits.frame[2]).normalized();
    frame.rotation << x, z.cross(x), z;
    frame.shift = to_vector(limits.frame[0]);
    return frame;
}

/// The middle of the link's joints, and how far they are from it.
std::pair<Vector3, double> span_of(const Model& model, const std::string& link) {
    std::vector<Vector3> points;
    Vector3 middle = Vector3::Zero();
    for (const Joint& joint : model.joints) {
        if (joins(joint, link)) middle += points.emplace_back(to_vector(joint.at));
    }
    middle /= static_cast<double>(points.size());
    double reach = 0;
    for (const Vector3& point : points) reach = std::max(reach, 2 * (point - middle).norm());
    // Joints within this share of the linkage's size give the link no size of its own.
    constexpr double coincident = 1e-9;
    const double size = own_size(model);
    return {middle, reach > coincident * size ? reach : size};
}

/// In a region far larger than the linkage, the useful masses would be lost in rounding.
void check_region(const MassLimits& limits, const Model& model) {
    constexpr double most_sizes = 1000;
    // A rotor may be given as no more than a point mass close to its axis.
    const double size = std::max(own_size(model), is_concentric(model) ? 1.0 : 0.0);
    for (const Scalar& radius : limits.within) {
        if (to_double(radius) <= most_sizes * size) continue;
        throw InputError(
            fmt::format("within of {}: {} m passes the limit of {:g} times the linkage's size of "
                        "{:.3g} m. Is it in metres?",
                        limits.link, decimal(radius), most_sizes, size));
    }
}

/// The one hinge of a link that a gear turns, or that turns a gear.
const Joint* axle_of(const Model& model, const std::string& link) {
    const auto own = [&](const Joint& joint) { return joins(joint, link); };
    const Joint& joint = *std::ranges::find_if(model.joints, own);
    const auto couples = [&](const Gear& gear) {
        return gear.joint == joint.name ||
               std::ranges::count(gear.ratios, joint.name,
                                  &std::pair<std::string, Scalar>::first) != 0;
    };
    const bool shaft = std::ranges::count_if(model.joints, own) == 1 && joint.acting().is_pin() &&
                       std::ranges::any_of(model.gears, couples);
    return shaft ? &joint : nullptr;
}

}  // namespace

Matrix4 DesignBody::unpacked(const Numbers& x) const {
    Matrix4 moments = Matrix4::Zero();
    each_entry(*this, [&](long place, long i, long j, double factor) {
        moments(i, j) = moments(j, i) = x[place] / factor;
    });
    return moments;
}

void DesignBody::pack(const Matrix4& moments, Numbers& x) const {
    each_entry(*this, [&](long place, long i, long j, double factor) {
        x[place] = factor * (moments(i, j) + moments(j, i)) / 2;
    });
}

Numbers with_one(const Numbers& x) {
    Numbers result = Numbers::Ones(x.size() + 1);
    result.head(x.size()) = x;
    return result;
}

long unknowns_of(const std::vector<DesignBody>& bodies) {
    return bodies.empty() ? 0 : bodies.back().start + bodies.back().count();
}

std::vector<DesignBody> design_bodies(const Model& model) {
    const double total = total_mass(model);
    std::vector<DesignBody> bodies;
    for (const MassLimits& limits : model.goals.masses) {
        DesignBody body{link_index(model, limits.link),
                        limits,
                        {0, 1, 2, 3},
                        frame_of(limits),
                        Matrix4::Identity(),
                        total > 0 ? total : 1,
                        unknowns_of(bodies)};
        if (model.planar) std::erase(body.coordinates, 2);
        if (limits.max_mass && !limits.max_mass->is_zero())
            body.mass_unit = std::min(body.mass_unit, to_double(*limits.max_mass));
        if (limits.min_mass) body.mass_unit = std::max(body.mass_unit, to_double(*limits.min_mass));
        auto [centre, reach] = span_of(model, limits.link);
        body.reach = reach;
        body.linkage_mass = total > 0 ? total : 1;
        check_region(limits, model);
        if (!limits.within.empty()) {
            centre = limits.of.empty()
                         ? body.frame(to_vector(limits.centre))
                         : to_vector(std::ranges::find(model.joints, limits.of, &Joint::name)->at);
        }
        for (long k = 0; k < 3; ++k) {
            const double axis = limits.within.empty()
                                    ? reach
                                    : to_double(limits.within[std::min(static_cast<std::size_t>(k),
                                                                       limits.within.size() - 1)]);
            body.chart.col(k).head<3>() = axis * body.frame.rotation.col(k);
        }
        body.chart.col(3).head<3>() = centre;
        body.axle = axle_of(model, limits.link);
        bodies.push_back(std::move(body));
    }
    return bodies;
}

Model bare_model(Model model) {
    for (const MassLimits& limits : model.goals.masses) {
        if (limits.whole) model.links[link_index(model, limits.link)].inertia.reset();
    }
    return model;
}

}  // namespace poise
