#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "base/errors.hpp"
#include "design/masses/bodies.hpp"
#include "kinematics/loads/sampled_conditions.hpp"
#include "kinematics/model/frames.hpp"
#include "kinematics/model/inertia.hpp"
#include "kinematics/model/parts.hpp"
#include "kinematics/model/whereabouts.hpp"
#include "kinematics/motion/spins.hpp"

namespace poise {
namespace {

/// Writes rows for one body. A `Vector4` is an affine function of a point of the world.
struct Rows {
    const DesignBody& body;
    long unknowns;

    Numbers in_chart(const Matrix4& dual, double constant = 0) const {
        Numbers row = Numbers::Zero(unknowns + 1);
        body.pack(dual, row);
        row[unknowns] = constant;
        return row;
    }
    /// ∫ a b dm, in kilograms.
    Numbers moment(const Vector4& a, const Vector4& b) const {
        return in_chart(body.mass_unit * body.chart.transpose() * a * b.transpose() * body.chart);
    }
    Numbers mass_less(const Scalar& value) const {
        return in_chart(Vector4::UnitW().asDiagonal(), -to_double(value) / body.mass_unit);
    }
    /// The coordinate along a direction, from a point.
    static Vector4 along(const Vector3& direction, const Vector3& from) {
        Vector4 function;
        function << direction, -direction.dot(from);
        return function;
    }
    Vector4 coordinate(long k, const Scalar& less) const {
        return along(body.frame.rotation.col(k), body.frame(to_double(less) * Vector3::Unit(k)));
    }
    /// ∫ (|x|² − x xᵀ) dm, for these three coordinates.
    Numbers tensor(const std::array<Vector4, 3>& x, std::size_t i, std::size_t j) const {
        if (i != j) return -moment(x.at(i), x.at(j));
        return moment(x.at((i + 1) % 3), x.at((i + 1) % 3)) +
               moment(x.at((i + 2) % 3), x.at((i + 2) % 3));
    }
};

void add_centre(const Rows& rows, std::vector<Requirement>& all) {
    const MassLimits& limits = rows.body.limits;
    Requirement centre{"com of " + limits.link};
    std::array<Vector4, 3> central{Vector4::Zero(), Vector4::Zero(), Vector4::Zero()};
    for (std::size_t k = 0; k < 3; ++k) {
        const auto& range = limits.com.at(k);
        if (!range) continue;
        central.at(k) = rows.coordinate(static_cast<long>(k), range->low);
        const Numbers above = rows.moment(central.at(k), Vector4::UnitW());
        if (range->low == range->high) {
            centre.zero.push_back(above);
            continue;
        }
        centre.not_negative.push_back(above);
        centre.not_negative.emplace_back(
            -rows.moment(rows.coordinate(static_cast<long>(k), range->high), Vector4::UnitW()));
    }
    if (!centre.zero.empty() || !centre.not_negative.empty()) all.push_back(std::move(centre));
    if (!limits.inertia) return;
    Requirement inertia{"inertia of " + limits.link};
    inertia.bounds_size = &rows.body;
    for (std::size_t i = rows.body.coordinates.size() == 3 ? 2 : 0; i < 3; ++i) {
        for (std::size_t j = i; j < 3; ++j)
            inertia.zero.emplace_back(rows.tensor(central, i, j))[rows.unknowns] =
                -to_double((*limits.inertia)[i][j]);
    }
    all.push_back(std::move(inertia));
}

/// Marks a limit that Poise chose.
void by_default(Requirement& requirement, const Narrowing& narrowing) {
    requirement.name = "the default " + requirement.name;
    requirement.narrowing = narrowing;
}

void add_limits(const Rows& rows, std::vector<Requirement>& all) {
    const DesignBody* body = &rows.body;
    const MassLimits& limits = body->limits;
    const bool one_mass = limits.min_mass && limits.min_mass == limits.max_mass;
    if (one_mass)
        all.push_back({"mass of " + limits.link, {rows.mass_less(*limits.min_mass)}, {}, body});
    if (limits.min_mass && !one_mass)
        all.push_back({"min_mass of " + limits.link, {}, {rows.mass_less(*limits.min_mass)}});
    if (limits.max_mass && !one_mass) {
        all.push_back(
            {"max_mass of " + limits.link, {}, {-rows.mass_less(*limits.max_mass)}, body});
        if (limits.default_max_mass)
            by_default(all.back(), {Narrowing::Kind::default_max_mass, limits.link,
                                    to_double(*limits.max_mass)});
    }
    if (!limits.within.empty()) {
        all.push_back({"within of " + limits.link,
                       {},
                       {rows.in_chart(Vector4(-1, -1, -1, 1).asDiagonal())},
                       nullptr,
                       body});
        if (limits.default_within)
            by_default(all.back(),
                       {Narrowing::Kind::default_within, limits.link, to_double(limits.within[0])});
    }
    add_centre(rows, all);
}

/// The link may be at any angle about the axis, so the body must be the same at all of them.
Requirement symmetry(const Rows& rows, const Vector3& point, const Vector3& axis) {
    const Vector4 z = Rows::along(axis, point);
    const Vector4 x = Rows::along(axis.unitOrthogonal(), point);
    const Vector4 y = Rows::along(axis.cross(axis.unitOrthogonal()), point);
    Requirement result{"the symmetry of " + rows.body.limits.link + " about its idle spin",
                       {rows.moment(x, Vector4::UnitW()), rows.moment(y, Vector4::UnitW())}};
    result.narrowing = Narrowing{Narrowing::Kind::symmetric, rows.body.limits.link};
    if (rows.body.coordinates.size() == 4) {
        result.zero.insert(result.zero.end(),
                           {rows.moment(x, z), rows.moment(y, z), rows.moment(x, y),
                            rows.moment(x, x) - rows.moment(y, y)});
    }
    return result;
}

/// The body's `parameter_names` about a point, with the world's axes.
std::vector<Numbers> parameter_rows(const Rows& rows, const Vector3& origin) {
    const std::array x{Rows::along(Vector3::UnitX(), origin), Rows::along(Vector3::UnitY(), origin),
                       Rows::along(Vector3::UnitZ(), origin)};
    const Vector4 one = Vector4::UnitW();
    if (rows.body.coordinates.size() == 3)
        return {rows.moment(one, one), rows.moment(x[0], one), rows.moment(x[1], one),
                rows.tensor(x, 2, 2)};
    return {rows.moment(one, one),  rows.moment(x[0], one), rows.moment(x[1], one),
            rows.moment(x[2], one), rows.tensor(x, 0, 0),   rows.tensor(x, 1, 1),
            rows.tensor(x, 2, 2),   rows.tensor(x, 0, 1),   rows.tensor(x, 0, 2),
            rows.tensor(x, 1, 2)};
}

/// Exact balance in every motion of the mode, and not only in the model's own. At a change point,
/// in every mode.
Requirement exact_balance(const Model& model, const std::vector<DesignBody>& bodies,
                          double tolerance) {
    const Row& origin = model.joints.front().at;
    Matrix frame = identity(4);
    for (std::size_t k = 0; k < 3; ++k) frame[k][3] = origin[k];
    std::vector frames(model.links.size(), frame);
    for (std::size_t k = 0; k < model.way_back.size(); ++k)
        frames[k] = product(model.way_back[k], frame);
    const auto modes = sampled_modes(model.way_back.empty() ? model : moved(model, model.way_back),
                                     frames, tolerance, true)
                           .modes;
    if (modes.empty())
        throw Undecided("the conditions of exact balance could not be sampled along the motion");
    const bool dynamic = model.goals.balance == ExactBalance::dynamic;
    const long unknowns = unknowns_of(bodies);
    const std::size_t per_link = model.planar ? 4 : 10;
    Dense parameters = Dense::Zero(unknowns + 1, std::ssize(modes[0].force.units));
    const Model bare = bare_model(model);
    for (std::size_t link = 0; link < bare.links.size(); ++link) {
        const Row own = parameters_about(bare.links[link].inertia.value_or(point_mass(0, origin)),
                                         origin, model.planar);
        for (std::size_t k = 0; k < per_link; ++k)
            parameters(unknowns, static_cast<long>(link * per_link + k)) = to_double(own[k]);
    }
    for (const DesignBody& body : bodies) {
        auto column = static_cast<long>(body.link * per_link);
        for (const Numbers& row : parameter_rows({body, unknowns}, to_vector(origin)))
            parameters.col(column++) += row;
    }
    // Joints at one point look the same at every scale, so the sampler's units know nothing of the
    // masses' size.
    if (is_concentric(model) && std::ranges::none_of(model.joints, travels)) {
        const std::vector<std::string> names = parameter_names(model.planar ? 3 : 4);
        const double size = own_size(model);
        for (long k = 0; k < parameters.cols(); ++k)
            parameters.col(k) /=
                std::pow(size, length_power(names[static_cast<std::size_t>(k) % per_link]));
    }
    Requirement result{dynamic ? "dynamic balance" : "force balance"};
    if (modes.size() > 1) {
        result.name += " in every mode found through the pose";
        result.narrowing = Narrowing{Narrowing::Kind::every_mode};
    }
    for (const SampledMode& mode : modes) {
        const SampledBalance& sampled = dynamic ? mode.dynamic : mode.force;
        const Eigen::Map<const Numbers> units(sampled.units.data(), parameters.cols());
        for (std::size_t k = 0; k < sampled.rank; ++k) {
            const Eigen::Map<const Numbers> row(sampled.vectors[k].data(), units.size());
            result.zero.emplace_back(parameters * row.cwiseQuotient(units));
        }
    }
    return result;
}

/// Rows that vanish only because their body is flat or a point are rounding, and are left out.
void normalise(std::vector<Numbers>& rows, bool together) {
    constexpr double rounding = 1e-14;
    double largest = 0;
    for (const Numbers& row : rows) largest = std::max(largest, row.norm());
    std::erase_if(rows, [&](const Numbers& row) { return row.norm() <= rounding * largest; });
    for (Numbers& row : rows) row /= together ? largest : row.norm();
}

}  // namespace

std::vector<Requirement> requirements_of(const Model& model, const std::vector<DesignBody>& bodies,
                                         const std::vector<std::string>& spinning,
                                         double tolerance) {
    const Mechanism mechanism = mechanism_of(model);
    std::vector<Spin> spins =
        spinning.empty() ? std::vector<Spin>() : idle_spins(mechanism, tolerance);
    std::erase_if(spins, [&](const Spin& spin) {
        return std::ranges::count(spinning, spin.control.name) == 0;
    });
    std::vector<Requirement> all;
    for (const DesignBody& body : bodies) {
        const Rows rows{body, unknowns_of(bodies)};
        add_limits(rows, all);
        for (const Spin& spin : spins) {
            if (std::ranges::count(spin.links, body.link + 1) == 0) continue;
            const Vector3& point = spin.control.point.at;
            all.push_back(symmetry(rows, mechanism.origin + mechanism.size * point,
                                   (spin.control.other.at - point).normalized()));
        }
    }
    for (Requirement& each : all) {
        normalise(each.zero, false);
        normalise(each.not_negative, false);
    }
    if (model.goals.balance != ExactBalance::none)
        normalise(all.emplace_back(exact_balance(model, bodies, tolerance)).zero, true);
    return all;
}

}  // namespace poise
