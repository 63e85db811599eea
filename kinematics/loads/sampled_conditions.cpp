#include "kinematics/loads/sampled_conditions.hpp"

#include <algorithm>
#include <cmath>
#include <random>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "kinematics/model/centring.hpp"
#include "kinematics/model/inertia.hpp"
#include "kinematics/screws/momentum_rows.hpp"
#include "kinematics/screws/walk.hpp"

namespace poise {
namespace {

// Far above the rounding in the rows, and far below what a short range of motion leaves.
constexpr double rounding = 1e-11;
// Subspaces this close are the same, however little noise they show.
constexpr double same_subspace = 1e-9;

Eigen::Map<const Numbers> mapped(const std::vector<double>& x) { return {x.data(), std::ssize(x)}; }

/// Generously: what was dropped shows how far the sampled rows are from the true ones.
double error_in_rows(const SampledBalance& sampled) {
    // Even if nothing was dropped, the rows are doubles.
    constexpr double least_row_error = 1e-15;
    return 100 * std::max(sampled.largest_dropped(), least_row_error);
}

SampledBalance reduced(const Dense& rows, const Mechanism& mechanism) {
    const SingularValues svd = singular_values(rows);
    // The joints' rates have unit length, so the rows are of order 1 unless nothing moves.
    const double largest = std::max(svd.values[0], 1.0);
    SampledBalance result;
    result.rank = static_cast<std::size_t>(svd.rank(rounding * largest));
    for (long k = 0; k < rows.cols(); ++k) {
        result.values.push_back(svd.values[k] / largest);
        result.vectors.emplace_back(svd.vectors.col(k).begin(), svd.vectors.col(k).end());
    }
    result.fragile.resize(result.values.size());
    for (std::size_t link = 1; link < mechanism.links.size(); ++link) {
        for (const std::string& name : parameter_names(mechanism.planar ? 3 : 4)) {
            result.units.push_back(std::pow(mechanism.size, length_power(name)));
        }
    }
    return result;
}

Matrix as_matrix(const Mechanism& mechanism, const Displacement& displacement) {
    const Vector3 shift = mechanism.origin - displacement.rotation * mechanism.origin +
                          mechanism.size * displacement.shift;
    Matrix result = identity(4);
    for (long i = 0; i < (mechanism.planar ? 2 : 3); ++i) {
        Row& row = result[static_cast<std::size_t>(i)];
        for (long j = 0; j < 3; ++j)
            row[static_cast<std::size_t>(j)] = Rational::from_double(displacement.rotation(i, j));
        row[3] = Rational::from_double(shift[i]);
    }
    return result;
}

/// The rates to try at one pose: a basis, or with many freedoms a few random mixtures of it. Those
/// span as much over the whole walk, and keep the rows from growing with the square of the links.
Dense trial_rates(const Dense& motions, std::mt19937& random) {
    constexpr long most_rates = 8;
    if (motions.cols() <= most_rates) return motions;
    Dense weights(motions.cols(), most_rates);
    for (double& weight : weights.reshaped()) weight = about_zero(random);
    return motions * weights.colwise().normalized();
}

SampledMode sampled(const Mechanism& mechanism, const std::vector<Visit>& visits,
                    const std::vector<Displacement>& frames) {
    constexpr double still = 1e-4;
    SampledMode mode;
    mode.mobility = visits.front().motions.cols();
    mode.resting.assign(mechanism.pairs.size(), true);
    mode.translating.assign(frames.size(), true);
    Dense force;
    Dense moment;
    std::vector<Screw> twists;
    long next = 0;
    std::mt19937 random;
    for (const Visit& visit : visits) {
        const Dense rates = trial_rates(visit.motions, random);
        for (long k = 0; k < rates.cols(); ++k, next += 3) {
            link_twists(mechanism, visit.pose, rates.col(k), twists);
            const Dense rows = momentum_rows(mechanism, visit.pose, twists, frames);
            force.resize(3 * rates.cols() * std::ssize(visits), rows.cols());
            moment.resizeLike(force);
            moment.middleRows<3>(next) = rows.topRows<3>();
            force.middleRows<3>(next) = rows.bottomRows<3>();
            for (std::size_t link = 0; link < frames.size(); ++link) {
                if (angular(twists[link + 1]).norm() > still) mode.translating[link] = false;
            }
        }
        for (std::size_t k = 0; k < mechanism.pairs.size(); ++k) {
            const Pair& pair = mechanism.pairs[k];
            if (visit.motions.middleRows(pair.start, pair.count()).norm() > still)
                mode.resting[k] = false;
        }
    }
    Dense both(2 * force.rows(), force.cols());
    both << force, moment;
    mode.force = reduced(force, mechanism);
    mode.dynamic = reduced(both, mechanism);
    return mode;
}

/// The mechanism with every joint shifted and tilted by about this much.
Mechanism shaken(Mechanism mechanism, double amount) {
    std::mt19937 random;
    const auto small = [&] {
        Vector3 x;
        for (double& entry : x) entry = about_zero(random);
        if (mechanism.planar) x[2] = 0;
        return Vector3(amount * x.normalized());
    };
    for (Pair& pair : mechanism.pairs) {
        const Matrix3 tilt =
            rotation_by(mechanism.planar ? Vector3::UnitZ() : small().normalized(), small().sum());
        const Displacement change{tilt, pair.at + small() - tilt * pair.at};
        pair.at = change(pair.at);
        for (Screw& each : pair.screws) each = change.carry(each);
    }
    return mechanism;
}

/// A value that is due to a missed special geometry grows in step with the miss. One that is small
/// because a link is short, or hardly moves, stays as it is.
void probe(const Mechanism& mechanism, const std::vector<Visit>& visits,
           const std::vector<Displacement>& frames, double tolerance, SampledMode& mode) {
    const double amount = 100 * std::max(tolerance, rounding);
    const Mechanism other = shaken(mechanism, amount);
    std::vector<Visit> near;
    for (const Visit& visit : visits) {
        if (auto again = revisit(other, visit, amount)) near.push_back(std::move(*again));
    }
    if (2 * near.size() < visits.size()) return;
    const SampledMode changed = sampled(other, near, frames);
    for (const auto part : {&SampledMode::force, &SampledMode::dynamic}) {
        SampledBalance& own = mode.*part;
        for (std::size_t k = 0; k < own.values.size(); ++k)
            own.fragile[k] = (changed.*part).values[k] > 15 * own.values[k];
        // A special geometry leaves a gap, which the last values before it may not show themselves.
        for (std::size_t k = own.rank; k > 0 && own.values[k - 1] < 10 * amount; --k) {
            if (own.fragile[k - 1]) own.rank = k - 1;
        }
    }
}

bool have_same_conditions(const SampledMode& a, const SampledMode& b) {
    if (a.mobility != b.mobility || a.dynamic.rank != b.dynamic.rank || a.resting != b.resting)
        return false;
    double outside = 0;
    for (std::size_t i = 0; i < a.dynamic.rank; ++i) {
        for (std::size_t j = b.dynamic.rank; j < b.dynamic.vectors.size(); ++j)
            outside =
                std::hypot(outside, mapped(a.dynamic.vectors[i]).dot(mapped(b.dynamic.vectors[j])));
    }
    // Subspaces this far apart differ, however noisy they are.
    constexpr double distinct_subspace = 1e-3;
    return outside <
           std::clamp(noise_of(a.dynamic) + noise_of(b.dynamic), same_subspace, distinct_subspace);
}

}  // namespace

SampledModes sampled_modes(const Model& model, const std::vector<Matrix>& frames, double tolerance,
                           bool probing) {
    const Centring centring = centred(model);
    const Mechanism mechanism = mechanism_of(centring.model);
    std::vector<Displacement> placed;
    placed.reserve(frames.size());
    for (const Matrix& frame : frames)
        placed.push_back(mechanism.frame(product(centring.from_world, frame)));
    const SingularValues svd = singular_values(circuit_matrix(mechanism, model_pose(mechanism)));
    const long rank = svd.rank(rank_threshold(tolerance));
    SampledModes result{mechanism.freedoms - rank,
                        mechanism.freedoms - mechanism.equations(),
                        rank == 0 ? 1 : svd.values[rank - 1],
                        {}};
    Branches branches = walks(mechanism, 60 + 10 * frames.size(), tolerance);
    result.branches = branches.walks.size();
    result.along_tangents = branches.along_tangents;
    for (std::vector<Visit>& visits : branches.walks) {
        if (visits.empty()) {
            ++result.lost_branches;
            continue;
        }
        if (visits[0].motions.cols() == result.instant_mobility) {
            // Two branches that miss each other are the square root of the miss apart.
            const auto [least, most] = std::ranges::minmax_element(visits, {}, &Visit::regularity);
            result.regularity =
                std::min(result.regularity, std::pow(least->regularity / most->regularity, 2));
        }
        keep_regular(visits);
        SampledMode mode = sampled(mechanism, visits, placed);
        if (probing) probe(mechanism, visits, placed, tolerance, mode);
        const auto same = [&](const SampledMode& other) {
            return have_same_conditions(mode, other);
        };
        if (std::ranges::any_of(result.modes, same)) continue;
        visits.resize(std::min<std::size_t>(visits.size(), 24));
        const Pose pose = std::ranges::max(visits, {}, &Visit::regularity).pose;
        for (std::size_t link = 1; link < pose.links.size(); ++link)
            mode.displacements.push_back(
                centring.displacement_in_world(as_matrix(mechanism, pose.links[link])));
        result.modes.push_back(std::move(mode));
    }
    return result;
}

std::string mode_name(const Model& model, const SampledMode& mode,
                      const std::vector<SampledMode>& all) {
    const auto own = [&](const auto& items, std::vector<bool> SampledMode::*flags) {
        std::vector<std::string> names;
        for (std::size_t k = 0; k < items.size(); ++k) {
            const auto has = [&](const SampledMode& each) { return (each.*flags)[k]; };
            if (has(mode) && !std::ranges::all_of(all, has)) names.push_back(items[k].name);
        }
        return listed(names);
    };
    if (const std::string joints = own(model.joints, &SampledMode::resting); !joints.empty())
        return joints + " at rest";
    if (const std::string links = own(model.links, &SampledMode::translating); !links.empty())
        return links + " not turning";
    return std::ranges::count(mode.translating, true) == 0 ? "all links turning"
                                                           : "the rest moving";
}

double noise_of(const SampledBalance& sampled) {
    return sampled.rank == 0 ? 0 : error_in_rows(sampled) / sampled.least_kept();
}

NearestRow nearest_row(const SampledBalance& sampled, const Row& row) {
    Numbers given(std::ssize(row));
    for (std::size_t k = 0; k < row.size(); ++k)
        given[static_cast<long>(k)] = to_double(row[k]) * sampled.units[k];
    given.stableNormalize();
    Numbers nearest = Numbers::Zero(given.size());
    double weight = 0;
    for (std::size_t k = 0; k < sampled.rank; ++k) {
        const double part = mapped(sampled.vectors[k]).dot(given);
        nearest += part * mapped(sampled.vectors[k]);
        weight = std::hypot(weight, part / sampled.values[k]);
    }
    return {{nearest.begin(), nearest.end()}, error_in_rows(sampled) * weight};
}

bool is_within_rounding(const SampledBalance& sampled, double distance) {
    // A subspace is known only to the rounding over its least singular value.
    constexpr double row_rounding = 1e-13;
    return distance <= std::max(same_subspace, row_rounding / sampled.least_kept());
}

double distance(const SampledBalance& sampled, const Matrix& rows) {
    double largest = 0;
    for (const Row& exact : rows) {
        // Scaled exactly first, since cleared denominators can pass the range of a double.
        std::vector<Rational> entries;
        for (const Scalar& entry : exact) entries.push_back(approximate(entry, 64));
        const Rational top =
            abs(std::ranges::max(entries, {}, [](const Rational& x) { return abs(x); }));
        Numbers row(std::ssize(entries));
        for (std::size_t k = 0; k < entries.size(); ++k) {
            row[static_cast<long>(k)] = (entries[k] / top).to_double() * sampled.units[k];
        }
        double outside = 0;
        for (std::size_t k = sampled.rank; k < sampled.vectors.size(); ++k)
            outside = std::hypot(outside, mapped(sampled.vectors[k]).dot(row));
        largest = std::max(largest, outside / row.norm());
    }
    return largest;
}

double sampled_momentum(const SampledBalance& sampled, const std::vector<double>& parameters) {
    const Numbers x = mapped(parameters).cwiseQuotient(mapped(sampled.units)).stableNormalized();
    double momentum = 0;
    for (std::size_t k = 0; k < sampled.values.size(); ++k)
        momentum = std::hypot(momentum, sampled.values[k] * mapped(sampled.vectors[k]).dot(x));
    return momentum;
}

}  // namespace poise
