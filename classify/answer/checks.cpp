#include "classify/answer/checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/elementary.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"
#include "classify/family/placement.hpp"
#include "kinematics/loads/loads.hpp"

namespace poise {
namespace {

/// The rows with the values of the assembly angles put in.
Matrix in_numbers(Matrix rows, const Mode& mode) {
    for (Row& row : rows) {
        for (Scalar& entry : row) entry = substitute(entry, mode.assembly);
    }
    return rows;
}

std::vector<Miss> misses(const Balance& balance, const Mode& mode, const Row& parameters) {
    // Rounded assembly angles leave an error far below this.
    const Rational rounding = mode.has_assembly_angles ? pow(Rational(10), -40) : 0;
    const Matrix rows = in_numbers(balance.conditions, mode);
    std::vector<Miss> result;
    for (std::size_t k = 0; k < rows.size(); ++k) {
        const Scalar value = dot(rows[k], parameters);
        if (decided_sign(value) == Sign::zero) continue;
        Rational terms;
        for (std::size_t j = 0; j < parameters.size(); ++j)
            terms = terms + abs(approximate(rows[k][j] * parameters[j], 64));
        const Rational share = abs(approximate(value, 64)) / terms;
        if (share > rounding) result.push_back({k, value, share.to_double()});
    }
    return result;
}

/// The design's peak shaking, as a fraction of what its masses would cause at the linkage's size
/// and its fastest joint's rate.
double relative_shaking(const Model& design, bool dynamic, double tolerance) {
    constexpr int steps = 90;
    Simulator simulator(design, tolerance);
    const Loads loads = loads_of(simulator);
    double fastest = 0;
    for (int k = 0; k < steps; ++k) {
        for (const JointSample& joint : simulator.at(simulator.duration() * k / steps).joints) {
            fastest = std::max(fastest, joint.rate * joint.rate + std::abs(joint.acceleration));
        }
    }
    const double size = loads.circumstances.size;
    double moment = 0;
    for (const Link& link : design.links) {
        if (link.inertia)
            moment +=
                to_double(link.inertia->mass) * size * size + to_double(link.inertia->tensor[2][2]);
    }
    return std::max(loads.shaking_force.peak * size, dynamic ? loads.shaking_moment.peak : 0) /
           (moment * fastest);
}

CrossCheck compared(const SampledBalance& sampled, const Balance& balance, const Mode& mode,
                    double tolerance) {
    CrossCheck check{sampled.rank, sampled.least_kept(), sampled.largest_dropped(), 1, {}, false};
    if (!sampled.units.empty())
        check.distance = distance(sampled, in_numbers(balance.conditions, mode));
    check.agrees =
        check.rank == balance.conditions.size() &&
        (balance.evidence == Evidence::numeric || is_within_rounding(sampled, check.distance));
    if (!balance.design) return check;
    try {
        check.shaking =
            relative_shaking(balance.design->model, &balance == &mode.dynamic, tolerance);
    } catch (const InputError&) {
        // The motion is beyond floating point, which the missing figure shows.
        check.agrees = false;
    }
    check.agrees = check.agrees && check.shaking <= 100 * std::max(tolerance, default_tolerance);
    return check;
}

/// The joints between the three bars of a flat triangle, where the fourth bar is degenerate. They
/// cannot turn, but are free to first order in every pose, so floating point finds no regular one.
std::vector<std::size_t> shaky_joints(const Linkage& linkage) {
    const Row& bars = linkage.dimensions;
    const auto is_coaxial = [&](const Scalar& bar) {
        return sign(bar) == Sign::zero ||
               (linkage.family->angular && sign(pi() - bar) == Sign::zero);
    };
    const auto is_flat = [](const Slack& slack) { return sign(slack.value) == Sign::zero; };
    if (std::ranges::count_if(bars, is_coaxial) != 1 ||
        std::ranges::none_of(slacks(linkage), is_flat))
        return {};
    // Bar k lies between the joints k and k + 1.
    const auto bar =
        static_cast<std::size_t>(std::ranges::find_if(bars, is_coaxial) - bars.begin());
    const std::size_t first = (bar + 2) % bars.size();
    const std::size_t second = (bar + 3) % bars.size();
    return {std::min(first, second), std::max(first, second)};
}

/// Holds such joints in a design, and says so.
void hold_shaky_joints(Model& design, Answer& answer) {
    const std::vector<std::size_t> shaky = shaky_joints(*answer.linkage);
    if (shaky.empty()) return;
    for (const std::size_t k : shaky) design.joints[k].held = true;
    answer.notes.push_back(
        fmt::format("Three bars form a flat triangle, which is rigid but shaky. Floating point "
                    "cannot tell that from a motion, so the joints {} and {} are held in the "
                    "design, and in any cross-check.",
                    design.joints[shaky[0]].name, design.joints[shaky[1]].name));
}

}  // namespace

void check_masses(Answer& answer, const Row& parameters) {
    for (CaseAnswer& each : answer.cases) {
        for (Mode& mode : each.modes) {
            for (Balance* balance : {&mode.force, &mode.dynamic})
                balance->misses = misses(*balance, mode, parameters);
        }
    }
}

void mark_unproved(Answer& answer) {
    if (answer.evidence == Evidence::proved) answer.evidence = Evidence::exact;
    for (CaseAnswer& each : answer.cases) {
        for (Mode& mode : each.modes) {
            for (Evidence* evidence : {&mode.force.evidence, &mode.dynamic.evidence}) {
                if (*evidence == Evidence::proved) *evidence = Evidence::exact;
            }
        }
    }
}

void add_motions(Answer& answer) {
    for (CaseAnswer& each : answer.cases) {
        for (Mode& mode : each.modes) {
            if (!mode.force.design) continue;
            Model& model = mode.force.design->model;
            hold_shaky_joints(model, answer);
            model.motion = trial_motion(model);
            if (mode.dynamic.design) mode.dynamic.design->model.motion = model.motion;
        }
    }
}

void cross_check(const SampledMode& sampled, Mode& mode, double tolerance) {
    mode.force.cross_check = compared(sampled.force, mode.force, mode, tolerance);
    mode.dynamic.cross_check = compared(sampled.dynamic, mode.dynamic, mode, tolerance);
}

void cross_check(Answer& answer) {
    if (!answer.linkage || !is_constant(*answer.linkage)) {
        throw InputError(option("cross_check") +
                         " runs one linkage, so give all its dimensions as numbers");
    }
    for (CaseAnswer& each : answer.cases) {
        for (Mode& mode : each.modes) {
            if (!mode.force.design) continue;
            const Design& design = *mode.force.design;
            const auto found =
                sampled_modes(design.model, {design.frames.begin(), design.frames.end()}).modes;
            cross_check(found.size() == 1 ? found.front() : SampledMode(), mode, default_tolerance);
        }
    }
}

}  // namespace poise
