// Checks of a principal vector linkage that do not rest on the equations that gave it.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "base/errors.hpp"
#include "classify/general/classify.hpp"
#include "classify/general/conditions.hpp"
#include "design/bars/synthesis.hpp"
#include "kinematics/loads/simulator.hpp"
#include "kinematics/model/transform.hpp"

namespace poise {
namespace {

constexpr std::size_t poses = 100;
/// The classifier's walk along the motion grows with the cube of this.
constexpr std::size_t most_joints_to_walk = 40;

/// A point of a part, as a complex mean of two of the model's joints on it.
struct Tracked {
    double mass = 0;
    std::array<std::size_t, 2> joints{};
    std::complex<double> fraction{};
};

std::complex<double> flat(Xyz point) { return {point.x, point.y}; }

/// Each link's centre of mass, by its first joint and the one farthest from that.
std::vector<Tracked> centres_of(const Model& model) {
    const auto at = [&](std::size_t joint) { return flat(to_xyz(model.joints[joint].at)); };
    std::vector<Tracked> centres;
    for (const Link& link : model.links) {
        std::vector<std::size_t> own;
        for (std::size_t k = 0; k < model.joints.size(); ++k) {
            if (std::ranges::count(model.joints[k].links, link.name) != 0) own.push_back(k);
        }
        const std::size_t far =
            std::ranges::max(own, {}, [&](std::size_t k) { return std::abs(at(k) - at(own[0])); });
        const Inertia& inertia = link.inertia.value();
        const auto arm = flat(to_xyz(inertia.com)) - at(own[0]);
        const auto span = at(far) - at(own[0]);
        centres.push_back({to_double(inertia.mass), {own[0], far}, span == 0.0 ? 0 : arm / span});
    }
    return centres;
}

void check_drift(const Synthesis& synthesis, double drift) {
    double size = 0;
    for (const LinkagePin& pin : synthesis.linkage.pins)
        size = std::max(size, length(to_xyz(total(pin.reach))));
    // The drift allowed is a share of the size, plus the rounding of a centre far from the origin.
    constexpr double most_drift = 1e-9;
    constexpr double rounding = 1e-14;
    if (drift <= most_drift * size + rounding * length(to_xyz(synthesis.linkage.centre))) return;
    throw Undecided(
        fmt::format("the linkage fails its check: its centre of mass moves by {:.3g} m", drift));
}

/// Nothing if the motion stops, or passes a change point.
std::optional<SynthesisChecks> simulated(const Synthesis& synthesis, const Model& design,
                                         double tolerance) {
    const std::vector<Tracked> centres = centres_of(design);
    const auto pivot = flat(to_xyz(synthesis.linkage.centre));
    SynthesisChecks checks{.poses = poses};
    Simulator simulator(design, tolerance);
    for (std::size_t k = 1; k <= poses; ++k) {
        const Sample& sample = simulator.at(simulator.duration() * static_cast<double>(k) / poses);
        std::complex<double> moment;
        for (const auto& [mass, joints, fraction] : centres) {
            const auto from = flat(sample.joints[joints[0]].at);
            moment += mass * (from - pivot + fraction * (flat(sample.joints[joints[1]].at) - from));
        }
        checks.drift = std::max(checks.drift, std::abs(moment) / to_double(synthesis.mass));
        checks.shaking_force = std::max(checks.shaking_force, std::abs(flat(sample.shaking_force)));
    }
    if (!simulator.circumstances().change_points.empty()) return std::nullopt;
    checks.redundant_constraints = simulator.circumstances().redundant_constraints;
    return checks;
}

/// Joints of the chain that fix its shape.
std::vector<std::string> free_joints(const FloatingChain& chain, double tolerance) {
    std::vector<std::string> names;
    if (chain.elements == chain.model.links.size()) {
        for (const Joint& joint : chain.model.joints) names.push_back(joint.name);
        return names;
    }
    Model pinned = chain.model;
    pinned.joints.push_back(
        {"", JointType::fixed, {ground, pinned.links[0].name}, pinned.joints[0].at, {}});
    for (const Drive& drive : trial_motion(pinned, tolerance).drives) names.push_back(drive.joint);
    return names;
}

/// The whole swings about S, while each joint swings at a frequency of its own.
Motion swings(const std::string& pivot, const std::vector<std::string>& joints, double amplitude) {
    const Rational short_amplitude =
        simplest_between(Rational::from_double(0.8 * amplitude), Rational::from_double(amplitude));
    Motion motion;
    motion.drives.push_back({pivot, Sine{Rational(1, 2), 1, 0, 0}});
    for (const std::string& joint : joints)
        motion.drives.push_back(
            {joint, Sine{short_amplitude, std::ssize(motion.drives) + 1, 0, 0}});
    return motion;
}

SynthesisChecks with_motion(const Synthesis& synthesis, Model& design, double room,
                            double tolerance) {
    const FloatingChain& chain = synthesis.chain;
    const std::string& pivot = synthesis.linkage.pins[synthesis.linkage.pivot].name;
    const std::vector<std::string> joints = free_joints(chain, tolerance);
    // In a tree, these swings cannot add up to a flat parallelogram. A loop may need smaller ones.
    double amplitude = room / static_cast<double>(chain.elements);
    std::string trouble = "it passes a change point.";
    for (int attempt = 0; attempt < 6; ++attempt, amplitude /= 4) {
        design.motion = swings(pivot, joints, amplitude);
        try {
            if (const auto checks = simulated(synthesis, design, tolerance)) return *checks;
        } catch (const InputError& error) {
            trouble = error.what();
        }
    }
    throw InputError(
        "the linkage cannot be driven from this pose. Give the chain further from "
        "where its links or bars line up. The simulator says: " +
        trouble);
}

bool is_satisfied(const Model& design, double tolerance, SynthesisChecks& checks) {
    const Answer answer = classify(design, {.tolerance = tolerance}).answer;
    if (answer.cases.empty() || answer.cases[0].modes.size() != 1) return false;
    const Mode& mode = answer.cases[0].modes[0];
    checks.mobility = mode.mobility;
    checks.conditions = mode.force.conditions.size();
    checks.exact = mode.force.evidence != Evidence::numeric;
    return mode.force.misses && mode.force.misses->empty();
}

/// The classifier's exact conditions, without its walk and its verdicts. Even where the principal
/// points are rounded, the parallelograms on them are still exact.
bool meets_series(const Model& design, bool rounded, SynthesisChecks& checks) {
    const NaturalEquations equations = natural_equations(design);
    const std::vector<LinkFrame> frames = link_frames(design);
    const Matrix rows = series_conditions(equations, frames, nullptr).force.rows;
    checks.mobility =
        static_cast<long>(SeriesMotion(equations, Modulus(counting_prime)).mobility());
    checks.conditions = rows.size();
    Row own;
    for (std::size_t k = 0; k < frames.size(); ++k)
        std::ranges::copy(parameters_in(frames[k], design.links[k].inertia), back_inserter(own));
    const Row units = parameter_units(frames, Rational::from_double(extent(design)));
    const double mass = total_mass(design);
    // Rounded values may miss a condition by this share of its typical terms.
    constexpr double rounding = 1e-12;
    return std::ranges::all_of(rows, [&](const Row& row) {
        const Scalar miss = dot(row, own);
        double typical = 0;
        for (std::size_t k = 0; k < row.size(); ++k)
            typical += mass * std::abs(to_double(row[k] * units[k]));
        return miss.is_zero() || (rounded && std::abs(to_double(miss)) < rounding * typical);
    });
}

/// Each joint turns all that lies beyond it, as a ball joint would.
std::vector<Move> random_moves(const FloatingChain& chain, const std::vector<Xyz>& given,
                               std::mt19937& random) {
    const auto draw = [&] { return std::ldexp(static_cast<double>(random()), -31) - 1; };
    std::vector<Move> moves(chain.elements);
    for (std::size_t link = 1; link < chain.elements; ++link) {
        const std::size_t joint = chain.towards[link][0];
        const Xyz at = moves[link].moved(given[joint]);
        const Xyz axis = direction(Xyz{draw(), draw(), draw()});
        const Move turn = Move::turn(at, axis, 3 * draw());
        for (std::size_t k = 0; k < chain.elements; ++k) {
            if (k == link || chain.towards[link][k] != joint) moves[k] = turn * moves[k];
        }
    }
    return moves;
}

}  // namespace

SynthesisChecks checked_in_motion(const Synthesis& synthesis, Model& design, double room,
                                  double tolerance) {
    SynthesisChecks checks = with_motion(synthesis, design, room, tolerance);
    check_drift(synthesis, checks.drift);
    const bool rounded = synthesis.linkage.rounded;
    checks.exact = !rounded;
    // With a loop, it is the conditions in symbols that can take long.
    const bool closed = synthesis.chain.elements < synthesis.chain.model.links.size();
    const bool met = closed || design.joints.size() > most_joints_to_walk
                         ? meets_series(design, rounded, checks)
                         : is_satisfied(rounded ? in_doubles(design) : design, tolerance, checks);
    if (!met)
        throw Undecided("the linkage fails its check: classify does not find it force balanced");
    return checks;
}

SynthesisChecks checked_with_parallelograms_imposed(const Synthesis& synthesis) {
    const FloatingChain& chain = synthesis.chain;
    const PrincipalLinkage& linkage = synthesis.linkage;
    std::vector<Xyz> given;
    given.reserve(linkage.pins.size());
    for (const LinkagePin& pin : linkage.pins) given.push_back(to_xyz(total(pin.reach)));
    std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same bytes every time
    SynthesisChecks checks{.poses = poses};
    for (std::size_t pose = 0; pose < poses; ++pose) {
        const std::vector<Move> moves = random_moves(chain, given, random);
        std::vector<Xyz> pins(given.size());
        for (std::size_t k = 0; k < chain.ends.size() + chain.elements; ++k)
            pins[k] = moves[std::ranges::min(linkage.pins[k].parts)].moved(given[k]);
        for (const auto& [corner, left, right, opposite] : linkage.parallelograms)
            pins[corner] = pins[left] + pins[right] - pins[opposite];
        Xyz moment;
        for (std::size_t k = 0; k < linkage.parts.size(); ++k) {
            const LinkagePart& part = linkage.parts[k];
            Xyz com = to_xyz(total(part.com));
            if (k < chain.elements) {
                com = moves[k].moved(com);
            } else {
                const auto [from, to] =
                    k < chain.model.links.size() ? baseline(chain, k) : part.ends;
                const Xyz span = given[to] - given[from];
                const double share =
                    length(span) == 0 ? 0 : dot(com - given[from], span) / dot(span, span);
                com = pins[from] + share * (pins[to] - pins[from]);
            }
            moment = moment + to_double(part.mass) * (com - pins[linkage.pivot]);
        }
        checks.drift = std::max(checks.drift, length(moment) / to_double(synthesis.mass));
    }
    check_drift(synthesis, checks.drift);
    return checks;
}

}  // namespace poise
