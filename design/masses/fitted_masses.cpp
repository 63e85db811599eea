#include "design/masses/fitted_masses.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/exact/sign.hpp"
#include "design/masses/point_masses.hpp"
#include "kinematics/model/frames.hpp"
#include "kinematics/model/parts.hpp"
#include "kinematics/screws/mechanism.hpp"

namespace poise {
namespace {

using std::numbers::pi;
constexpr double steel = 7850;

Row exact(Xyz x) {
    return {Rational::from_double(x[0]), Rational::from_double(x[1]), Rational::from_double(x[2])};
}

/// Where one body's masses are measured from.
struct Bench {
    const DesignBody& body;
    const LinkFrame& frame;
    Vector3 joint;
    double density;

    Vector3 axis(std::size_t k) const { return to_vector(frame.axes[k]); }

    PlacedMass placed(double mass, const Vector3& at) const {
        const Vector3 arm = at - joint;
        const double radius = std::hypot(axis(0).dot(arm), axis(1).dot(arm));
        // A length below this share of the body's chart is the solver's error.
        constexpr double solver_noise = 1e-7;
        const double least = solver_noise * body.chart.topLeftCorner<3, 3>().norm();
        const auto clean = [least](double x) { return std::abs(x) > least ? x : 0; };
        return {mass,
                {at[0], at[1], at[2]},
                clean(radius),
                std::atan2(clean(axis(1).dot(arm)), clean(axis(0).dot(arm))),
                clean(axis(2).dot(arm))};
    }

    /// The farthest that the disc's rim gets beyond the region, along the ray from its centre.
    double overhang(const PlacedMass& mass, double radius, double thickness) const {
        constexpr int around = 360;
        if (body.limits.within.empty()) return 0;
        double most = 0;
        // A flat region has an axis of no length, which must not divide.
        constexpr double least_width = 1e-100;
        for (int k = 0; k < 2 * around; ++k) {
            const double angle = 2 * pi * k / around;
            const double side = frame.planar ? 0 : (k < around ? thickness : -thickness) / 2;
            const Vector3 arm = to_vector(mass.at) +
                                radius * (std::cos(angle) * axis(0) + std::sin(angle) * axis(1)) +
                                side * axis(2) - body.chart.col(3).head<3>();
            double share = 0;
            for (long i = 0; i < 3; ++i)
                share = std::hypot(share, arm.dot(body.frame.rotation.col(i)) /
                                              std::max(body.chart.col(i).norm(), least_width));
            most = std::max(most, arm.norm() * (1 - 1 / std::max(share, 1.0)));
        }
        return most;
    }

    CutDisc disc(const PlacedMass& mass, double radius) const {
        const double thickness = mass.mass / (pi * density * radius * radius);
        return {radius, thickness, overhang(mass, radius, thickness),
                mass.radius < radius && std::abs(mass.height) < thickness / 2};
    }
    /// A disc of the given thickness, or else half as thick as its radius.
    CutDisc disc(const PlacedMass& mass) const {
        const double volume = mass.mass / (pi * density);
        return disc(mass, body.limits.thickness
                              ? std::sqrt(volume / to_double(*body.limits.thickness))
                              : std::cbrt(2 * volume));
    }

    /// One disc with the same mass, centre and polar moment.
    std::optional<PlacedMass> one_disc(const std::vector<PlacedMass>& masses) const {
        if (masses.size() < 2 || (!frame.planar && body.axle == nullptr)) return std::nullopt;
        double mass = 0;
        Vector3 moment = Vector3::Zero();
        for (const PlacedMass& each : masses) {
            mass += each.mass;
            moment += each.mass * to_vector(each.at);
        }
        double polar = 0;
        Vector3 products = Vector3::Zero();
        for (const PlacedMass& each : masses) {
            const Vector3 arm = to_vector(each.at) - moment / mass;
            polar += each.mass * arm.cross(axis(2)).squaredNorm();
            products += each.mass * arm.dot(axis(2)) * arm.cross(axis(2));
        }
        constexpr double negligible_couple = 1e-4;
        // Masses in several planes may make a couple, which no disc does.
        if (!(polar > 0) || products.norm() > negligible_couple * polar) return std::nullopt;
        PlacedMass all = placed(mass, moment / mass);
        all.disc = disc(all, std::sqrt(2 * polar / mass));
        const bool flywheel = body.axle != nullptr && unbalance(masses).amount == 0;
        if (flywheel) all.radius = all.angle = 0;
        return all.disc.overhang == 0 || flywheel ? std::optional(all) : std::nullopt;
    }

    Unbalance unbalance(const std::vector<PlacedMass>& masses) const {
        // What the solver leaves of opposite masses' moments.
        constexpr double rounding = 1e-6;
        double x = 0;
        double y = 0;
        double gross = 0;
        for (const PlacedMass& each : masses) {
            x += each.mass * each.radius * std::cos(each.angle);
            y += each.mass * each.radius * std::sin(each.angle);
            gross += each.mass * each.radius;
        }
        const auto clean = [&](double part) {
            return std::abs(part) > rounding * gross ? part : 0;
        };
        return {std::hypot(clean(x), clean(y)), std::atan2(clean(y), clean(x))};
    }
};

void add_errors(const Study& study, const Numbers& x, const Numbers& error, PlacedMass& mass) {
    constexpr double negligible = 1e-10;
    const auto added_by = [&](const Criterion& criterion) {
        const double added = (study.figure(criterion).rows.leftCols(x.size()) * error).norm();
        return added > negligible * study.yardstick(criterion).value ? added : 0;
    };
    mass.force_error = added_by(rms_force);
    mass.moment_error = added_by(rms_moment);
    const MassProblem& problem = study.problem();
    mass.objective_error = std::max({0.0, problem.value(x + error) - problem.value(x),
                                     problem.value(x - error) - problem.value(x)});
}

}  // namespace

std::vector<LinkMasses> link_masses(const Model& model, const Study& study, const Numbers& x) {
    const std::vector<LinkFrame> frames = link_frames(in_doubles(model));
    std::vector<LinkMasses> links;
    for (const DesignBody& body : study.bodies()) {
        const MassLimits& limits = body.limits;
        const LinkFrame& frame = frames[body.link];
        const auto own = [&](const Joint& joint) { return joins(joint, limits.link); };
        const Joint& joint = std::ranges::min(model.joints, {}, [&](const Joint& each) {
            return std::tuple(!own(each), each.name != limits.of,
                              (to_vector(each.at) - to_vector(frame.origin)).norm());
        });
        const Bench bench{body, frame, to_vector(joint.at),
                          limits.density ? to_double(*limits.density) : steel};
        LinkMasses& link = links.emplace_back(LinkMasses{limits.link, limits.whole, joint.name,
                                                         frame.x_is, frame.z_is, bench.density});
        if (frame.origin_is != joint.name && frame.x_is.starts_with("towards"))
            link.x_is = "from " + frame.origin_is + " " + frame.x_is;
        if (!model.links[body.link].frame.empty()) {
            link.x_is = "the x of its frame";
            link.z_is = "that frame's";
        }
        for (const Vector4& part : point_masses(body, body.unpacked(x))) {
            PlacedMass& mass = link.masses.emplace_back(bench.placed(
                body.mass_unit * part[3] * part[3], (body.chart * part).head<3>() / part[3]));
            mass.disc = bench.disc(mass);
            Numbers error = Numbers::Zero(x.size());
            body.pack(part * part.transpose() / 100, error);
            add_errors(study, x, error, mass);
        }
        link.one_disc = bench.one_disc(link.masses);
        if (body.axle != nullptr) link.unbalance = bench.unbalance(link.masses);
    }
    return links;
}

Model with_masses(const Model& model, const std::vector<LinkMasses>& links, bool discs) {
    Model design = in_doubles(model);
    const std::vector<LinkFrame> frames = link_frames(design);
    for (const LinkMasses& own : links) {
        const std::size_t index = link_index(design, own.link);
        std::optional<Inertia>& inertia = design.links[index].inertia;
        std::vector<Inertia> parts{own.whole ? point_mass(0, Row(3))
                                             : inertia.value_or(point_mass(0, Row(3)))};
        const bool cut = discs && !own.whole;
        for (const PlacedMass& mass :
             cut&& own.one_disc ? std::vector{*own.one_disc} : own.masses) {
            const Row size =
                exact({mass.mass, cut ? mass.disc.radius : 0, cut ? mass.disc.thickness : 0});
            parts.push_back(
                disc(size[0], {exact(mass.at), frames[index].axes[2], size[1], 0, size[2]}));
        }
        inertia = parts.size() == 1 ? parts[0] : combined(parts);
        if (design.planar) inertia->tensor = flat_tensor(inertia->tensor[2][2]);
    }
    return in_doubles(std::move(design));
}

}  // namespace poise
