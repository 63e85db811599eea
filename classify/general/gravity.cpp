#include "classify/general/gravity.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "algebra/exact/elementary.hpp"
#include "base/errors.hpp"
#include "classify/answer/labels.hpp"
#include "classify/family/placement.hpp"
#include "classify/general/mode.hpp"
#include "kinematics/loads/sampled_energy.hpp"

namespace poise {
namespace {

using Indices = std::vector<std::size_t>;

/// The mass and the first moments lead each link's parameters.
template <class T>
void add_leading(std::vector<T>& all, const std::vector<T>& own, const LinkFrame& frame) {
    all.insert(all.end(), own.begin(), own.begin() + static_cast<long>(frame.order()));
}

/// The columns, from the best to solve for to the worst: stiffnesses, first moments, masses.
Indices preferred_columns(const Model& model) {
    const std::size_t order = model.planar ? 3 : 4;
    const std::size_t of_links = model.links.size() * order;
    Indices columns = leftmost(of_links + model.springs.size()).columns;
    std::ranges::stable_sort(columns, {}, [&](std::size_t k) {
        return k >= of_links ? 0 : k % order != 0 ? 1 : 2;
    });
    return columns;
}

Row point_of(const SpringAnchor& anchor) {
    return {anchor.at[0].value, anchor.at[1].value, anchor.at[2].value};
}

bool has_rational_energy(const Model& model) {
    return is_rational(model.gravity) &&
           std::ranges::all_of(model.springs, [](const Spring& spring) {
               return is_rational(point_of(spring.anchors[0])) &&
                      is_rational(point_of(spring.anchors[1]));
           });
}

/// The energy of a unit of each reduced parameter, as a polynomial in the pose.
std::vector<Sparse> energies(const Model& model, const std::vector<LinkFrame>& frames,
                             const NaturalEquations& equations) {
    const std::size_t axes = model.planar ? 2 : 3;
    std::vector<Sparse> result;
    for (std::size_t link = 0; link < frames.size(); ++link) {
        const Grid<Sparse> pose = displaced(equations, link, placement(frames[link]));
        for (std::size_t k = 0; k <= axes; ++k) {
            Sparse& energy = result.emplace_back();
            for (std::size_t i = 0; i < axes; ++i)
                add(energy, -model.gravity[i].rational(), pose[i][k == 0 ? axes : k - 1]);
        }
    }
    const auto coordinate = [&](const SpringAnchor& anchor, std::size_t i) {
        const Row at = point_of(anchor);
        if (anchor.link == ground) return constant(at[i].rational());
        const auto& row = equations.displacements[link_index(model, anchor.link)][i];
        Sparse sum = row[3];
        for (std::size_t k = 0; k < axes; ++k) add(sum, at[k].rational(), row[k]);
        return sum;
    };
    for (const Spring& spring : model.springs) {
        Sparse& energy = result.emplace_back();
        for (std::size_t i = 0; i < axes; ++i) {
            Sparse span = coordinate(spring.anchors[1], i);
            add(span, -1, coordinate(spring.anchors[0], i));
            add_product(energy, {1, 2}, span, span);
        }
    }
    return result;
}

/// The order is doubled until that adds no condition, and the `least` rank is reached.
Echelon series_energy(const std::vector<Sparse>& energy, const Indices& columns,
                      const NaturalEquations& equations, std::size_t least, std::size_t& order) {
    constexpr std::size_t highest_order = 512;
    const auto rows_to = [&](std::size_t last, const Modulus& modulus) {
        const Series series = SeriesMotion(equations, modulus).up_to(last);
        if (series.size() <= last) throw Undecided("the series of the motion breaks off");
        Grid<Residue> terms;
        for (const std::size_t k : columns) terms.push_back(evaluated(energy[k], series, modulus));
        Grid<Residue> rows = transposed(terms);
        rows.erase(rows.begin());
        return modulus.reduced(rows);
    };
    const auto rank_at = [&](std::size_t last) {
        return rows_to(last, Modulus(counting_prime)).size();
    };
    std::size_t enough = 4 + least;
    for (std::size_t rank = rank_at(enough), next = rank_at(2 * enough);
         next != rank || rank < least; rank = std::exchange(next, rank_at(2 * enough))) {
        enough *= 2;
        if (enough > highest_order)
            throw Undecided("the series do not reach the conditions that were sampled");
    }
    order = 2 * enough;
    Echelon echelon;
    for (const Row& ordered : reconstructed([&](const Modulus& m) { return rows_to(enough, m); }))
        add_row(ordered, columns, echelon);
    return echelon;
}

class Balancer {
  public:
    Balancer(const ModelMode& of, Model model)
        : of_(of), model_(std::move(model)), columns_(preferred_columns(model_)) {
        for (std::size_t k = 0; k < of.frames.size(); ++k) {
            add_leading(squares_, squared_scales(of.frames[k]), of.frames[k]);
            add_leading(own_, parameters_in(of.frames[k], model_.links[k].inertia), of.frames[k]);
        }
        for (const Spring& spring : model_.springs) {
            squares_.emplace_back(1);
            own_.push_back(spring.stiffness.value);
        }
        for (const Scalar& square : squares_) scales_.push_back(std::sqrt(to_double(square)));
    }

    void fill(GravityBalance& result) const {
        const auto sampled = sampled_energy(model_, of_.frames, of_.displacements, of_.tolerance);
        if (of_.equations != nullptr && has_rational_energy(model_))
            return exactly(sampled, result);
        if (!sampled) throw Undecided("the motion could not be followed");
        numerically(*sampled, result);
    }

  private:
    void exactly(const std::optional<SampledBalance>& sampled, GravityBalance& result) const {
        const Echelon echelon =
            series_energy(energies(model_, of_.frames, *of_.equations), columns_, *of_.equations,
                          sampled ? sampled->rank : 0, result.order);
        if (sampled && !leaves_no_momentum(*sampled, echelon, scales_))
            throw Undecided("the samples along the motion do not confirm the series");
        result.evidence = sampled ? Evidence::series : Evidence::exact;
        result.misses.emplace();
        for (std::size_t k = 0; k < echelon.rows.size(); ++k) {
            Row& row = result.conditions.emplace_back(echelon.rows[k]);
            const Scalar& lead = squares_[echelon.pivots[k]];
            if (const Scalar value = dot(row, own_); decided_sign(value) != Sign::zero)
                result.misses->push_back(
                    {k, value * sqrt(lead), std::abs(to_double(value)) / terms(row)});
            for (std::size_t j = 0; j < row.size(); ++j) {
                if (!row[j].is_zero()) row[j] = row[j] * sqrt(lead / squares_[j]);
            }
        }
    }

    void numerically(const SampledBalance& sampled, GravityBalance& result) const {
        const double noise = std::max(least_noise, noise_of(sampled));
        if (noise > most_noise) throw Undecided("the sampled energy has no clear rank");
        const Echelon echelon = echelon_of(sampled, columns_, noise);
        double size = 0;
        for (std::size_t j = 0; j < own_.size(); ++j)
            size += std::abs(to_double(own_[j])) * scales_[j] / sampled.units[j];
        result.conditions = echelon.rows;
        result.misses.emplace();
        for (std::size_t k = 0; k < echelon.rows.size(); ++k) {
            Row reduced = echelon.rows[k];
            for (std::size_t j = 0; j < reduced.size(); ++j)
                reduced[j] = reduced[j] * Rational::from_double(scales_[j]);
            const double value = to_double(dot(reduced, own_));
            if (std::abs(value) >
                noise * (terms(reduced) + size * sampled.units[echelon.pivots[k]]))
                result.misses->push_back(
                    {k, Rational::from_double(value), std::abs(value) / terms(reduced)});
        }
    }

    /// The sum of the sizes of a condition's terms, for the model's own values.
    double terms(const Row& reduced) const {
        double sum = 0;
        for (std::size_t j = 0; j < own_.size(); ++j)
            sum += std::abs(to_double(reduced[j]) * to_double(own_[j]));
        return sum;
    }

    const ModelMode& of_;
    Model model_;
    Indices columns_;
    /// For each parameter: its true value over its reduced one, the square of that, and the model's
    /// own reduced value.
    std::vector<double> scales_;
    Row squares_;
    Row own_;
};

}  // namespace

std::optional<GravityBalance> gravity_balance(const ModelMode& of) {
    if (is_zero(of.model.gravity) && of.model.springs.empty()) return std::nullopt;
    GravityBalance result;
    Model model = of.model;
    const std::vector<std::string> names = parameter_labels(model);
    for (std::size_t k = 0; k < names.size(); ++k) {
        if (k % of.frames[0].parameters() < of.frames[0].order())
            result.parameters.push_back(names[k]);
    }
    model.springs.clear();
    const std::vector<std::string> labels = labels_of(of.model).springs;
    for (std::size_t k = 0; k < labels.size(); ++k) {
        const Spring& spring = of.model.springs[k];
        if (!spring.free_length.value.is_zero()) {
            result.left_out.push_back(spring.name);
            continue;
        }
        model.springs.push_back(spring);
        result.parameters.push_back("k_" + labels[k]);
        result.stiffnesses.emplace_back(spring.name, result.parameters.back());
    }
    const bool has_values =
        is_zero(model.gravity) ||
        std::ranges::any_of(model.links, [](const Link& link) { return link.inertia.has_value(); });
    try {
        Balancer(of, std::move(model)).fill(result);
    } catch (const Undecided& error) {
        result.undecided = error.what();
    }
    if (!has_values || !result.left_out.empty() || !result.undecided.empty()) result.misses.reset();
    return result;
}

}  // namespace poise
