// From a model in world form to an arm in its links' frames.

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "design/arms/arm.hpp"
#include "design/arms/chain.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::arms {
namespace {

constexpr long bits = 160;
/// The digits kept of values that cannot stay exact.
constexpr long kept_digits = 13;

Row less(const Row& a, const Row& b) { return added(a, Scalar(-1), b); }
Row square_to(const Row& z, const Row& v) { return added(v, -dot(z, v), z); }

/// Works in rationals, and notes whether anything had to be rounded.
struct Surveyor {
    const Model& model;
    double tolerance;
    bool rounded;
    double size = 0;

    Scalar number(const Scalar& x) {
        rounded = rounded || !x.is_rational();
        return x.is_rational() ? x : Scalar(approximate(x, bits));
    }
    Row numbers(Row row) {
        for (Scalar& x : row) x = number(x);
        return row;
    }
    Row unit(const Row& v) {
        const Rational square = dot(v, v).rational();
        if (const auto root = exact_root(square)) return scaled(v, Scalar(1 / *root));
        rounded = true;
        // One step of Newton's method doubles the digits of the root.
        const Rational guess = Rational::from_double(std::sqrt(square.to_double()));
        return scaled(v, Scalar(2 / (guess + square / guess)));
    }
    bool negligible(const Row& v, double scale) {
        if (norm(v) > tolerance * scale) return false;
        rounded = rounded || !is_zero(v);
        return true;
    }
    Inertia inertia(const Stage& stage) {
        std::vector<Inertia> parts{point_mass(0, numbers(stage.joint.at))};
        for (const std::string& name : stage.links) {
            const auto& given = model.links[link_index(model, name)].inertia;
            if (!given) continue;
            parts.push_back({number(given->mass), numbers(given->com),
                             tensor_of(numbers(entries_of(given->tensor)))});
        }
        Inertia sum = combined(parts);
        if (model.planar) sum.tensor = diagonal({0, 0, sum.tensor[2][2]});
        return sum;
    }

    Scalar settled(const Scalar& x, double scale) const {
        if (!rounded) return x;
        const double magnitude = std::abs(to_double(x));
        if (magnitude <= tolerance * scale) return 0;
        const Rational step =
            pow(Rational(10), std::lround(std::log10(std::max(scale, magnitude))) - kept_digits);
        return (x.rational() / step + Rational(1, 2)).floor() * step;
    }
    Row settled(Row row, double scale) const {
        for (Scalar& x : row) x = settled(x, scale);
        return row;
    }
    /// Rounds the tangent of half the angle, so that the turn stays on the unit circle.
    Turn turn(const Scalar& cosine, const Scalar& sine) const {
        if (!rounded) return {cosine, sine};
        if (settled(cosine, 1).is_zero()) return {0, static_cast<long>(sign(sine))};
        const long side = static_cast<long>(sign(cosine));
        const Scalar t = settled(sine / (1 + cosine * side), 0.5);
        return {(1 - t * t) / (1 + t * t) * side, 2 * t / (1 + t * t)};
    }
};

/// Axes are rows.
struct Frame {
    Row origin;
    Row x;
    Row z;

    Matrix axes() const { return {x, cross(z, x), z}; }
    Row local(const Row& point) const { return product(axes(), less(point, origin)); }
};

/// The direction from which the first angle counts: level, with gravity along -y.
Row level(Surveyor& surveyor, const Row& z, const Row& gravity) {
    Row side = cross(z, gravity);
    if (!surveyor.negligible(side, norm(gravity))) return side;
    const Row x = square_to(z, unit_row(3, 0));
    return norm(x) > 0.5 ? x : square_to(z, unit_row(3, 1));
}

/// The x axis of link i: the common normal, or else the user's, or else towards its mass.
Row heading(Surveyor& surveyor, const std::vector<Frame>& frames, std::size_t i, const Row& before,
            const Link& link, const Row& com) {
    const Frame& own = frames[i];
    if (i + 1 < frames.size()) {
        Row reach = square_to(own.z, less(frames[i + 1].origin, own.origin));
        const Row normal = cross(own.z, frames[i + 1].z);
        if (!surveyor.negligible(normal, 1)) {
            const bool behind =
                to_double(dot(normal, reach)) < -surveyor.tolerance * surveyor.size * norm(normal);
            return scaled(normal, Scalar(behind ? -1 : 1));
        }
        if (!surveyor.negligible(reach, surveyor.size)) return reach;
    }
    if (!link.frame.empty()) {
        Row chosen = square_to(own.z, surveyor.numbers(link.frame[1]));
        if (norm(chosen) > norm(link.frame[1]) / 2) return chosen;
    }
    // `before` is square to this axis too.
    const Row lever = square_to(own.z, less(com, own.origin));
    return square_to(own.z,
                     surveyor.negligible(cross(lever, before), surveyor.size) ? before : lever);
}

Rotor rotor_of(Surveyor& surveyor, const Stage& stage, const Chain& chain,
               const std::vector<Frame>& frames) {
    const Inertia body = surveyor.inertia(stage);
    const Row at = surveyor.numbers(stage.joint.at);
    const Row axis = surveyor.unit(surveyor.numbers(stage.joint.axes[0]));
    Rotor rotor{stage.joint.name, stage.parent, stage.leader, surveyor.number(stage.ratio)};
    rotor.mass = body.mass;
    rotor.axial = dot(axis, product(body.tensor, axis));
    rotor.across = (body.tensor[0][0] + body.tensor[1][1] + body.tensor[2][2] - rotor.axial) / 2;
    Matrix uneven = body.tensor;
    for (std::size_t k = 0; k < 3; ++k) {
        uneven[k] = added(uneven[k], (rotor.across - rotor.axial) * axis[k], axis);
        uneven[k][k] -= rotor.across;
    }
    if (!surveyor.negligible(square_to(axis, less(body.com, at)), surveyor.size) ||
        !surveyor.negligible(entries_of(uneven), norm(entries_of(body.tensor)))) {
        throw InputError("rotor " + quoted(rotor.name) +
                         ": its mass is not symmetric about its axle. Put its centre of mass on "
                         "the axle, with equal inertias across it, as \"rotors\" does.");
    }
    rotor.fixed = surveyor.model.links[link_index(surveyor.model, stage.links[0])].fixed;
    if (!stage.parent) return rotor;
    const std::size_t carrier = *stage.parent;
    rotor.at = frames[carrier].local(body.com);
    rotor.axis = product(frames[carrier].axes(), axis);
    bool serves = carrier <= stage.leader && !slides(chain.arm[stage.leader].joint) &&
                  surveyor.negligible(cross(axis, frames[stage.leader].z), 1);
    for (std::size_t k = carrier + 1; k < stage.leader; ++k)
        serves = serves && slides(chain.arm[k].joint);
    if (serves) rotor.sense = static_cast<int>(sign(dot(axis, frames[stage.leader].z)));
    return rotor;
}

Segment segment_of(const Surveyor& surveyor, const Stage& stage, const Frame& before,
                   const Frame& own, const Inertia& inertia) {
    Segment segment{stage.joint.name, stage.links[0], slides(stage.joint)};
    segment.fixed = surveyor.model.links[link_index(surveyor.model, segment.link)].fixed;
    segment.offset = surveyor.settled(before.local(own.origin), surveyor.size);
    segment.twist = surveyor.turn(dot(before.z, own.z), dot(cross(before.z, own.z), before.x));
    const Scalar cosine = dot(before.x, own.x);
    const Scalar sine = dot(cross(before.x, own.x), own.z);
    if (segment.slides) {
        segment.swing = surveyor.turn(cosine, sine);
    } else {
        segment.angle = std::atan2(to_double(surveyor.settled(sine, 1)), to_double(cosine));
    }
    const Row entries = entries_of(congruent(inertia.tensor, own.axes()));
    segment.inertia = {surveyor.settled(inertia.mass, to_double(inertia.mass)),
                       surveyor.settled(own.local(inertia.com), surveyor.size),
                       tensor_of(surveyor.settled(entries, norm(entries)))};
    segment.pose = transposed<Scalar>({own.x, cross(own.z, own.x), own.z, own.origin});
    segment.pose.push_back({0, 0, 0, 1});
    return segment;
}

}  // namespace

Arm arm_of(const Model& model, double tolerance) {
    const Chain chain = chain_of(model);
    // Below this, the rounding of the values themselves would count.
    constexpr double least_tolerance = 1e-11;
    Surveyor surveyor{model, std::max(tolerance, least_tolerance), model.rounded};
    std::vector<Frame> frames;
    std::vector<Inertia> inertias;
    for (const Stage& stage : chain.arm) {
        const Row origin = surveyor.numbers(stage.joint.at);
        frames.push_back({origin, {}, surveyor.unit(surveyor.numbers(stage.joint.axes[0]))});
        inertias.push_back(surveyor.inertia(stage));
        surveyor.size = std::max({surveyor.size, norm(less(origin, frames[0].origin)),
                                  norm(less(inertias.back().com, origin))});
    }
    if (surveyor.size == 0) surveyor.size = 1;
    const Row gravity = surveyor.numbers(model.gravity);
    Frame base = frames[0];
    base.x = surveyor.unit(level(surveyor, base.z, gravity));
    for (std::size_t i = 0; i < frames.size(); ++i) {
        const Link& link = model.links[link_index(model, chain.arm[i].links[0])];
        frames[i].x = surveyor.unit(
            heading(surveyor, frames, i, i == 0 ? base.x : frames[i - 1].x, link, inertias[i].com));
    }
    if (slides(chain.arm[0].joint)) base.x = frames[0].x;

    Arm arm;
    arm.planar = model.planar;
    for (const Stage& stage : chain.rotors) {
        arm.rotors.push_back(rotor_of(surveyor, stage, chain, frames));
        if (!stage.parent) continue;
        const Inertia body = surveyor.inertia(stage);
        Inertia& sum = inertias[*stage.parent];
        sum = combined({sum, point_mass(body.mass, body.com)});
        if (model.planar) sum.tensor = diagonal({0, 0, sum.tensor[2][2]});
    }
    for (Rotor& rotor : arm.rotors) {
        for (Scalar* x : {&rotor.axial, &rotor.across, &rotor.mass})
            *x = surveyor.settled(*x, to_double(*x));
        rotor.at = surveyor.settled(rotor.at, surveyor.size);
        rotor.axis = surveyor.settled(rotor.axis, 1);
    }
    for (std::size_t i = 0; i < frames.size(); ++i) {
        arm.segments.push_back(segment_of(surveyor, chain.arm[i], i == 0 ? base : frames[i - 1],
                                          frames[i], inertias[i]));
    }
    arm.gravity = surveyor.settled(product(base.axes(), gravity), norm(gravity));
    arm.slack = surveyor.rounded ? surveyor.tolerance : 0;
    return arm;
}

}  // namespace poise::arms
