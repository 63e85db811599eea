#include "design/arms/dynamics.hpp"

namespace poise::arms {
namespace {

using Vector = std::vector<Harmonics>;

Vector lifted(const Row& row) { return {row.begin(), row.end()}; }
Grid<Harmonics> lifted(const Matrix& m) { return {lifted(m[0]), lifted(m[1]), lifted(m[2])}; }

/// A link's frame in the one before, as its joint moves.
struct Step {
    Grid<Harmonics> rotation;
    Vector origin;
};

std::vector<Step> steps_of(const Arm& arm) {
    std::vector<Step> steps;
    for (std::size_t i = 0; i < arm.segments.size(); ++i) {
        const Segment& segment = arm.segments[i];
        Step step{lifted(rest_rotation(segment)), lifted(segment.offset)};
        if (segment.slides) {
            step.origin = added(step.origin, slide_of(i), column(step.rotation, 2));
        } else {
            const Harmonics zero;
            const Grid<Harmonics> turn{{cosine_of(i), zero - sine_of(i), zero},
                                       {sine_of(i), cosine_of(i), zero},
                                       {zero, zero, Scalar(1)}};
            step.rotation = product(step.rotation, turn);
        }
        steps.push_back(std::move(step));
    }
    return steps;
}

/// Column i of M, from the momentum that a unit rate of joint i gives to all that it carries.
void fill_column(Grid<Harmonics>& inertia, const Arm& arm, const std::vector<Step>& steps,
                 const PseudoInertia<Harmonics>& lump, std::size_t i) {
    const Vector z = lifted(unit_row(3, 2));
    const bool slider = arm.segments[i].slides;
    Vector linear = slider ? scaled(z, lump.mass) : cross(z, lump.moment);
    Vector angular = slider ? cross(lump.moment, z) : lump.tensor[2];
    for (std::size_t j = i;; --j) {
        inertia[i][j] = arm.segments[j].slides ? linear[2] : angular[2];
        inertia[j][i] = inertia[i][j];
        if (j == 0) return;
        linear = product(steps[j].rotation, linear);
        angular = added(product(steps[j].rotation, angular), Harmonics(Scalar(1)),
                        cross(steps[j].origin, linear));
    }
}

/// A spin s adds J s (s/2 + axle · ω) to the energy, where ω is the carrier's.
void add_spin(Grid<Harmonics>& inertia, const Arm& arm, const std::vector<Step>& steps,
              const Rotor& rotor) {
    const std::size_t i = rotor.leader;
    inertia[i][i].add({}, rotor.axial * rotor.ratio * rotor.ratio);
    if (!rotor.carrier) return;
    Vector momentum = lifted(scaled(axle(arm, rotor), rotor.axial * rotor.ratio));
    for (std::size_t j = *rotor.carrier;; --j) {
        if (!arm.segments[j].slides) {
            inertia[i][j] = inertia[i][j] + momentum[2];
            inertia[j][i] = inertia[j][i] + momentum[2];
        }
        if (j == 0) return;
        momentum = product(steps[j].rotation, momentum);
    }
}

}  // namespace

Dynamics dynamics_of(const Arm& arm) {
    const std::size_t count = arm.segments.size();
    const std::vector<Step> steps = steps_of(arm);
    Dynamics result{Grid<Harmonics>(count, Vector(count)), {}};
    PseudoInertia<Harmonics> lump;
    for (std::size_t i = count; i-- > 0;) {
        const PseudoInertia<Scalar> own = lump_of(arm, i);
        lump = merged(std::move(lump), {own.mass, lifted(own.moment), lifted(own.tensor)});
        fill_column(result.inertia, arm, steps, lump, i);
        if (i > 0) lump = carried(lump, steps[i].rotation, steps[i].origin);
    }
    for (const Rotor& rotor : arm.rotors) add_spin(result.inertia, arm, steps, rotor);
    const Vector moment =
        added(product(steps[0].rotation, lump.moment), lump.mass, steps[0].origin);
    const Harmonics potential = Harmonics() - dot(lifted(arm.gravity), moment);
    for (std::size_t i = 0; i < count; ++i) result.gravity.push_back(derivative(potential, i));
    return result;
}

Harmonics velocity_term(const Grid<Harmonics>& inertia, std::size_t i, std::size_t j,
                        std::size_t k) {
    const Harmonics sum =
        derivative(inertia[i][j], k) + derivative(inertia[i][k], j) - derivative(inertia[j][k], i);
    return j == k ? sum * Harmonics(Scalar(1) / 2) : sum;
}

std::size_t term_count(const Dynamics& dynamics) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < dynamics.gravity.size(); ++i) {
        count += dynamics.gravity[i].terms.size();
        for (std::size_t j = 0; j <= i; ++j) count += dynamics.inertia[i][j].terms.size();
    }
    return count;
}

std::vector<Bearing> bearings_of(const Arm& arm, std::size_t joint) {
    const std::vector<Step> steps = steps_of(arm);
    std::vector<Bearing> bearings(joint);
    Vector axis = lifted(unit_row(3, 2));
    Vector point(3);
    for (std::size_t j = joint; j > 0; --j) {
        axis = product(steps[j].rotation, axis);
        point = added(product(steps[j].rotation, point), Harmonics(Scalar(1)), steps[j].origin);
        const bool parallel = axis[0].is_zero() && axis[1].is_zero();
        bearings[j - 1] = {parallel, axis[2].is_zero(),
                           parallel && point[0].is_zero() && point[1].is_zero()};
    }
    return bearings;
}

}  // namespace poise::arms
