#include "kinematics/series.hpp"

#include <algorithm>
#include <random>

#include "kinematics/inertia.hpp"

namespace poise {
namespace {

struct Monomial {
    std::size_t first = 0;
    std::size_t second = 0;
    Residue coefficient = 0;
};

std::size_t leading(const Residues& row) {
    return static_cast<std::size_t>(std::ranges::find_if(row, [](Residue x) { return x != 0; }) -
                                    row.begin());
}

/// The reduced form of the Jacobian, followed by the combinations of the equations that give it.
/// Column 0, which would be that of the number 1, is zero.
Grid<Residue> reduced_jacobian(const NaturalEquations& system, const Modulus& modulus) {
    const std::size_t count = system.equations.size();
    Grid<Residue> rows(count, Residues(1 + system.unknowns + count));
    for (std::size_t k = 0; k < count; ++k) {
        for (const auto& [unknowns, coefficient] : system.equations[k]) {
            if (unknowns.first == 0) rows[k][unknowns.second] = modulus.of(coefficient);
        }
        rows[k][1 + system.unknowns + k] = 1;
    }
    return modulus.reduced(rows);
}

/// What the orders so far contribute to each equation at the next.
Residues convolved(const Grid<Monomial>& products, const Series& x, const Modulus& modulus) {
    Residues sums;
    sums.reserve(products.size());
    for (const auto& equation : products) {
        Residue total = 0;
        for (const auto& [first, second, coefficient] : equation) {
            Residue sum = 0;
            for (std::size_t k = 1; k < x.size(); ++k) {
                sum = modulus.sum(sum, modulus.product(x[k][first], x[x.size() - k][second]));
            }
            total = modulus.sum(total, modulus.product(coefficient, sum));
        }
        sums.push_back(total);
    }
    return sums;
}

Residues evaluated(const Affine& form, const Series& motion, const Modulus& modulus) {
    Residues result(motion.size());
    for (const auto& [unknown, coefficient] : form) {
        const Residue factor = modulus.of(coefficient);
        for (std::size_t k = 0; k < motion.size(); ++k) {
            result[k] = modulus.sum(result[k], modulus.product(factor, motion[k][unknown]));
        }
    }
    return result;
}

/// t (a′ b − a b′).
Residues wronskian(const Residues& a, const Residues& b, const Modulus& modulus) {
    Residues result(a.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; a[i] != 0 && i + j < a.size(); ++j) {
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
               const std::vector<Grid<Residue>>& units, std::size_t start, const Modulus& modulus,
               Grid<Residue>& rows) {
    for (std::size_t i = 0; i < upper.size(); ++i) {
        for (std::size_t j = 0; j < lower.size(); ++j) {
            const Residues term = wronskian(upper[i], lower[j], modulus);
            for (std::size_t p = 0; p < units.size(); ++p) {
                for (std::size_t k = 0; units[p][i][j] != 0 && k < term.size(); ++k) {
                    Residue& entry = rows[k][start + p];
                    entry = modulus.sum(entry, modulus.product(units[p][i][j], term[k]));
                }
            }
        }
    }
}

std::vector<Grid<Residue>> unit_inertias(std::size_t size, const Modulus& modulus) {
    std::vector<Grid<Residue>> units(parameter_names(size).size(), Grid<Residue>(size));
    for (std::size_t p = 0; p < units.size(); ++p) {
        const Matrix inertia = pseudo_inertia(unit_row(units.size(), p));
        for (std::size_t i = 0; i < size; ++i) {
            for (const Scalar& entry : inertia[i])
                units[p][i].push_back(modulus.of(entry.rational()));
        }
    }
    return units;
}

}  // namespace

std::size_t exact_mobility(const NaturalEquations& equations, const Modulus& modulus) {
    const auto rank = std::ranges::count_if(
        reduced_jacobian(equations, modulus),
        [&](const Residues& row) { return leading(row) <= equations.unknowns; });
    return equations.unknowns - static_cast<std::size_t>(rank);
}

std::optional<Series> motion_series(const NaturalEquations& equations, std::size_t order,
                                    const Modulus& modulus) {
    Grid<Monomial> products;
    for (const Quadratic& equation : equations.equations) {
        products.emplace_back();
        for (const auto& [unknowns, coefficient] : equation) {
            if (unknowns.first != 0)
                products.back().push_back(
                    {unknowns.first, unknowns.second, modulus.of(coefficient)});
        }
    }
    const Grid<Residue> rows = reduced_jacobian(equations, modulus);
    std::mt19937_64 random(modulus.prime());
    Series motion{Residues(1 + equations.unknowns)};
    motion[0][0] = 1;
    while (motion.size() <= order) {
        Residues values(1 + equations.unknowns);
        std::generate(values.begin() + 1, values.end(), [&] { return random() % modulus.prime(); });
        std::ranges::copy(convolved(products, motion, modulus), std::back_inserter(values));
        for (const Residues& row : rows) {
            const std::size_t pivot = leading(row);
            Residue sum = 0;
            for (std::size_t k = pivot; k < row.size(); ++k) {
                if (row[k] != 0) sum = modulus.sum(sum, modulus.product(row[k], values[k]));
            }
            if (pivot > equations.unknowns && sum != 0) return std::nullopt;
            values[pivot] = modulus.sum(values[pivot], modulus.negative(sum));
        }
        motion.emplace_back(values.begin(), values.begin() + std::ssize(motion[0]));
    }
    return motion;
}

Grid<Residue> momentum_series(const NaturalEquations& equations, const Series& motion,
                              bool with_angular, const Modulus& modulus) {
    const std::size_t size = equations.poses.front().size();
    const auto units = unit_inertias(size, modulus);
    std::vector<Grid<Residues>> poses(equations.poses.size(), Grid<Residues>(size));
    for (std::size_t link = 0; link < poses.size(); ++link) {
        for (std::size_t row = 0; row < size; ++row) {
            for (const Affine& entry : equations.poses[link][row])
                poses[link][row].push_back(evaluated(entry, motion, modulus));
        }
    }
    Grid<Residue> all;
    for (const auto& [upper, lower] : upper_entries(size)) {
        if (upper == lower || (!with_angular && lower != size - 1)) continue;
        Grid<Residue> rows(motion.size(), Residues(poses.size() * units.size()));
        for (std::size_t link = 0; link < poses.size(); ++link) {
            add_share(poses[link][upper], poses[link][lower], units, link * units.size(), modulus,
                      rows);
        }
        all.insert(all.end(), rows.begin(), rows.end());
    }
    return all;
}

}  // namespace poise
