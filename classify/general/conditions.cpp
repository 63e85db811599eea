#include "classify/general/conditions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/linear/noisy.hpp"
#include "base/errors.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise {
namespace {

using Indices = std::vector<std::size_t>;

/// The columns, from the best to solve for to the worst: inertias, first moments, masses.
Indices preferred_columns(const std::vector<LinkFrame>& frames) {
    const auto names = parameter_names(frames.front().order());
    Indices columns = leftmost(frames.size() * names.size()).columns;
    std::ranges::stable_sort(columns, std::greater(),
                             [&](std::size_t k) { return length_power(names[k % names.size()]); });
    return columns;
}

struct Expansion {
    MomentumForm form;
    Indices columns;

    /// The reduced force conditions and the reduced dynamic ones, with the columns in their order.
    std::array<Grid<Residue>, 2> conditions(SeriesMotion& motion, std::size_t order,
                                            const Modulus& modulus) const {
        const Series series = motion.up_to(order);
        if (series.size() <= order)
            throw Undecided(
                fmt::format("the joints seem to move, but their series has no solution at order {}",
                            series.size()));
        const std::size_t size = form.poses.front().size();
        const auto entries = momentum_entries(size == 3, true);
        std::array<Grid<Residue>, 2> rows;
        for (const Residues& own : momentum_series(form, series, true, modulus)) {
            const bool linear = entries[rows[1].size() / order].second == size - 1;
            Residues& row = rows[1].emplace_back(own.size());
            for (std::size_t k = 0; k < row.size(); ++k) row[k] = own[columns[k]];
            if (linear) rows[0].push_back(row);
        }
        return {modulus.reduced(rows[0]), modulus.reduced(rows[1])};
    }
};

}  // namespace

void add_row(const Row& ordered, const Indices& columns, Echelon& echelon) {
    Row& row = echelon.rows.emplace_back(ordered.size());
    for (std::size_t k = 0; k < row.size(); ++k) row[columns[k]] = ordered[k];
    const auto pivot = std::ranges::find_if_not(ordered, &Scalar::is_zero) - ordered.begin();
    echelon.pivots.push_back(columns[static_cast<std::size_t>(pivot)]);
}

bool leaves_no_momentum(const SampledBalance& sampled, const Echelon& conditions,
                        const std::vector<double>& scales) {
    constexpr double rounding = 1e-8;
    return conditions.rows.size() >= sampled.rank &&
           std::ranges::all_of(null_space(conditions, scales.size()), [&](const Row& solution) {
               std::vector<double> parameters = scales;
               for (std::size_t k = 0; k < scales.size(); ++k)
                   parameters[k] *= to_double(solution[k]);
               return sampled_momentum(sampled, parameters) < rounding;
           });
}

Echelon echelon_of(const SampledBalance& sampled, const Indices& columns, double noise) {
    Matrix rows(sampled.rank);
    for (std::size_t k = 0; k < rows.size(); ++k) {
        for (const double x : sampled.vectors[k]) rows[k].emplace_back(Rational::from_double(x));
    }
    // The noise chooses the pivots. But it is that of the worst row, and would wipe small
    // coefficients from rows that are known far better.
    constexpr double unrounded = 1e-15;
    const Indices pivots = row_reduce(rows, columns, noise).value().pivots;
    Echelon echelon = row_reduce(rows, pivots, std::min(noise, unrounded)).value();
    for (std::size_t k = 0; k < echelon.rows.size(); ++k) {
        const Row scaled_row = echelon.rows[k];
        Row& row = echelon.rows[k];
        for (std::size_t j = 0; j < row.size(); ++j) {
            row[j] = Rational::from_double(to_double(row[j]) * sampled.units[echelon.pivots[k]] /
                                           sampled.units[j]);
        }
        const double own = std::clamp(nearest_row(sampled, row).noise * norm(scaled_row),
                                      least_noise, std::max(least_noise, noise));
        for (std::size_t j = 0; j < row.size(); ++j) {
            if (is_negligible(scaled_row[j], own)) row[j] = 0;
        }
    }
    return echelon;
}

ModeConditions series_conditions(const NaturalEquations& equations,
                                 const std::vector<LinkFrame>& frames, const SampledMode* sampled) {
    constexpr std::size_t highest_order = 256;
    using Ranks = std::array<std::size_t, 2>;
    const Expansion expansion{momentum_form(equations, frames), preferred_columns(frames)};
    const Modulus counting(counting_prime);
    SeriesMotion motion(equations, counting);
    const auto ranks_at = [&](std::size_t order) {
        const auto rows = expansion.conditions(motion, order, counting);
        return Ranks{rows[0].size(), rows[1].size()};
    };
    const Ranks least =
        sampled != nullptr ? Ranks{sampled->force.rank, sampled->dynamic.rank} : Ranks{};
    std::size_t order = 4 + least[1] / momentum_entries(equations.planar, true).size();
    Ranks ranks = ranks_at(order);
    for (Ranks next = ranks_at(2 * order);
         next != ranks || ranks[0] < least[0] || ranks[1] < least[1]; next = ranks_at(2 * order)) {
        order *= 2;
        if (order > highest_order)
            throw Undecided(
                "the series do not reach the conditions that were sampled along the motion. If a "
                "slider's or an axis's \"at\" is far from the other joints, bring it closer.");
        ranks = next;
    }
    const Matrix rows = reconstructed([&](const Modulus& modulus) {
        SeriesMotion own(equations, modulus);
        auto [force, dynamic] = expansion.conditions(own, order, modulus);
        force.insert(force.end(), dynamic.begin(), dynamic.end());
        return force;
    });
    if (rows.size() != ranks[0] + ranks[1]) throw Undecided("a rank differs between two primes");
    ModeConditions result;
    result.order = 2 * order;
    for (std::size_t k = 0; k < rows.size(); ++k)
        add_row(rows[k], expansion.columns, k < ranks[0] ? result.force : result.dynamic);
    return result;
}

bool confirms(const SampledMode& sampled, const ModeConditions& conditions,
              const std::vector<LinkFrame>& frames) {
    std::vector<double> scales;
    for (const LinkFrame& frame : frames) {
        for (const Scalar& square : squared_scales(frame))
            scales.push_back(std::sqrt(to_double(square)));
    }
    return leaves_no_momentum(sampled.force, conditions.force, scales) &&
           leaves_no_momentum(sampled.dynamic, conditions.dynamic, scales);
}

ModeConditions numeric_conditions(const SampledMode& sampled,
                                  const std::vector<LinkFrame>& frames) {
    ModeConditions result;
    result.noise = std::max({least_noise, noise_of(sampled.force), noise_of(sampled.dynamic)});
    if (result.noise > most_noise) {
        throw Undecided(
            fmt::format("the sampled momentum has no clear rank: its singular values go on from "
                        "{:.0e} to {:.0e}. "
                        "Give the joints as fractions, for an exact answer.",
                        sampled.dynamic.least_kept(), sampled.dynamic.largest_dropped()));
    }
    result.force = echelon_of(sampled.force, preferred_columns(frames), result.noise);
    result.dynamic = echelon_of(sampled.dynamic, preferred_columns(frames), result.noise);
    return result;
}

Row parameter_units(const std::vector<LinkFrame>& frames, const Scalar& length) {
    Row units;
    for (const LinkFrame& frame : frames) {
        for (const std::string& name : parameter_names(frame.order()))
            units.push_back(pow(length, length_power(name)));
    }
    return units;
}

}  // namespace poise
