#include "kinematics/series/series.hpp"

#include <algorithm>
#include <random>

#include "base/deadline.hpp"

namespace poise {
namespace {

/// t (a′ b − a b′).
Residues wronskian(const Residues& a, const Residues& b, const Modulus& modulus) {
    Residues result(a.size());
    for (std::size_t j = 0; j < b.size(); ++j) {
        for (std::size_t i = 0; b[j] != 0 && i + j < a.size(); ++i) {
            if (a[i] == 0) continue;
            const Residue weight = modulus.sum(i, modulus.negative(j));
            result[i + j] =
                modulus.sum(result[i + j], modulus.product(weight, modulus.product(a[i], b[j])));
        }
    }
    return result;
}

/// Adds one link's share of an entry of Ṫ P Tᵀ − T P Ṫᵀ, from two rows of its pose, to a row for
/// each order. `units` are the P for each parameter, whose columns begin at `start`.
void add_share(const Grid<Residue>& upper, const Grid<Residue>& lower,
               const std::vector<Matrix>& units, std::size_t start, const Modulus& modulus,
               Grid<Residue>& rows) {
    for (std::size_t i = 0; i < upper.size(); ++i) {
        for (std::size_t j = 0; j < lower.size(); ++j) {
            const Residues term = wronskian(upper[i], lower[j], modulus);
            for (std::size_t p = 0; p < units.size(); ++p) {
                if (units[p][i][j].is_zero()) continue;
                const Residue factor = modulus.of(units[p][i][j].rational());
                for (std::size_t k = 0; k < term.size(); ++k) {
                    Residue& entry = rows[k][start + p];
                    entry = modulus.sum(entry, modulus.product(factor, term[k]));
                }
            }
        }
    }
}

Residue convolved(const Series& x, std::size_t first, std::size_t second, std::size_t order,
                  const Modulus& modulus) {
    Residue sum = 0;
    for (std::size_t k = 1; k < order; ++k)
        sum = modulus.sum(sum, modulus.product(x[k][first], x[order - k][second]));
    return sum;
}

/// The same for ∫ first d(second).
Residue integrated(const Series& x, std::size_t first, std::size_t second, std::size_t order,
                   const Modulus& modulus) {
    Residue sum = 0;
    for (std::size_t k = 1; k < order; ++k)
        sum = modulus.sum(sum,
                          modulus.product(k, modulus.product(x[order - k][first], x[k][second])));
    return modulus.product(sum, modulus.of(Rational(1, static_cast<long>(order))));
}

}  // namespace

SeriesMotion::SeriesMotion(const NaturalEquations& equations, const Modulus& modulus)
    : modulus_(modulus),
      unknowns_(equations.unknowns),
      mobility_(unknowns_),
      series_{Residues(1 + unknowns_)} {
    series_[0][0] = 1;
    Grid<Residue> rows;
    for (const Sparse& equation : equations.equations) {
        if (equation.empty()) continue;
        Residues& row = rows.emplace_back(1 + unknowns_);
        std::vector<Product> products;
        for (const auto& [factors, value] : equation) {
            if (factors[1] == 0) {
                row[unknown_of(factors[0])] = modulus.of(value);
            } else {
                const std::size_t last = is_rate(factors[0]) ? 0 : 1;
                products.push_back({unknown_of(factors.at(1 - last)), unknown_of(factors.at(last)),
                                    modulus.of(value), is_rate(factors.at(last))});
            }
        }
        // A linear equation has no right side, and so needs no record.
        if (products.empty()) continue;
        row.resize(row.size() + products_.size());
        row.push_back(1);
        products_.push_back(std::move(products));
    }
    for (Residues& row : rows) row.resize(1 + unknowns_ + products_.size());
    for (const Residues& row : modulus.reduced(rows)) {
        auto& entries = rows_.emplace_back();
        for (std::size_t k = 0; k < row.size(); ++k) {
            if (row[k] != 0) entries.emplace_back(k, row[k]);
        }
        if (entries.front().first <= unknowns_) --mobility_;
    }
}

bool SeriesMotion::extend() {
    check_time();
    std::mt19937_64 random(modulus_.prime() + series_.size());
    Residues values(1 + unknowns_);
    std::generate(values.begin() + 1, values.end(), [&] { return random() % modulus_.prime(); });
    for (const auto& equation : products_) {
        Residue& total = values.emplace_back();
        for (const auto& [first, second, coefficient, rate] : equation) {
            total = modulus_.sum(
                total, modulus_.product(coefficient,
                                        (rate ? integrated : convolved)(series_, first, second,
                                                                        series_.size(), modulus_)));
        }
    }
    for (const auto& row : rows_) {
        const std::size_t pivot = row.front().first;
        Residue sum = 0;
        for (const auto& [k, entry] : row)
            sum = modulus_.sum(sum, modulus_.product(entry, values[k]));
        if (pivot > unknowns_ && sum != 0) return false;
        values[pivot] = modulus_.sum(values[pivot], modulus_.negative(sum));
    }
    values.resize(1 + unknowns_);
    series_.push_back(std::move(values));
    return true;
}

Series SeriesMotion::up_to(std::size_t order) {
    while (series_.size() <= order) {
        if (!extend()) return series_;
    }
    return {series_.begin(), series_.begin() + static_cast<long>(order) + 1};
}

Residues evaluated(const Sparse& polynomial, const Series& motion, const Modulus& modulus) {
    Residues result(motion.size());
    for (const auto& [factors, coefficient] : polynomial) {
        const Residue factor = modulus.of(coefficient);
        const std::size_t first = unknown_of(factors[0]);
        for (std::size_t k = 0; k < motion.size(); ++k) {
            const Residue term = factors[1] == 0
                                     ? motion[k][first]
                                     : convolved(motion, first, unknown_of(factors[1]), k, modulus);
            result[k] = modulus.sum(result[k], modulus.product(factor, term));
        }
    }
    return result;
}

MomentumForm momentum_form(const NaturalEquations& equations,
                           const std::vector<LinkFrame>& frames) {
    MomentumForm form;
    for (const LinkFrame& frame : frames) {
        form.poses.push_back(displaced(equations, form.poses.size(), placement(frame)));
        std::vector<Matrix>& units = form.units.emplace_back();
        for (const Row& unit : identity(frame.parameters()))
            units.push_back(pseudo_inertia(frame, unit));
    }
    return form;
}

Grid<Residue> momentum_series(const MomentumForm& form, const Series& motion, bool dynamic,
                              const Modulus& modulus) {
    const std::size_t size = form.poses.front().size();
    const std::size_t per_link = form.units.front().size();
    std::vector<Grid<Residues>> poses(form.poses.size(), Grid<Residues>(size));
    for (std::size_t link = 0; link < poses.size(); ++link) {
        for (std::size_t row = 0; row < size; ++row) {
            for (const Sparse& entry : form.poses[link][row])
                poses[link][row].push_back(evaluated(entry, motion, modulus));
        }
    }
    Grid<Residue> all;
    for (const auto& [upper, lower] : momentum_entries(size == 3, dynamic)) {
        Grid<Residue> rows(motion.size(), Residues(poses.size() * per_link));
        for (std::size_t link = 0; link < poses.size(); ++link)
            add_share(poses[link][upper], poses[link][lower], form.units[link], link * per_link,
                      modulus, rows);
        all.insert(all.end(), rows.begin() + 1, rows.end());
    }
    return all;
}

}  // namespace poise
