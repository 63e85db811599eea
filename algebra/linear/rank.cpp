#include "algebra/linear/rank.hpp"

#include <algorithm>
#include <optional>

#include "algebra/linear/echelon.hpp"

namespace poise {
namespace {

/// The zeros of a polynomial that is linear in a symbol, with a coefficient that never vanishes.
std::optional<Substitution> linear_zeros(const Scalar& factor) {
    for (const std::string& name : symbols(factor)) {
        const Row parts = coefficients(factor, name);
        if (parts.size() != 2 || !is_strict(sign(parts[1]))) continue;
        // If the symbol were not positive there, signs could not be trusted.
        const Scalar value = -parts[0] / parts[1];
        if (sign(value) == Sign::positive) return Substitution{{name, value}};
    }
    return std::nullopt;
}

/// A factor to split the region on: of the simplest entry whose doubtful factors all are linear.
std::optional<Scalar> splitting_factor(const Matrix& rows, const Region& region) {
    Row entries;
    for (const Row& row : rows) {
        std::ranges::remove_copy_if(row, std::back_inserter(entries), &Scalar::is_zero);
    }
    std::ranges::stable_sort(entries, {}, &Scalar::size);
    for (const Scalar& entry : entries) {
        Row doubtful = irreducible_factors(entry);
        std::erase_if(doubtful, [&](const Scalar& x) { return is_nonzero(x, region); });
        const auto solvable = [](const Scalar& x) { return linear_zeros(x).has_value(); };
        if (!doubtful.empty() && std::ranges::all_of(doubtful, solvable)) return doubtful.front();
    }
    return std::nullopt;
}

Substitution composed(Substitution first, const Substitution& then) {
    for (auto& each : first) each.second = substitute(each.second, then);
    first.insert(then.begin(), then.end());
    return first;
}

void examine(Matrix rows, std::size_t rank, const Region& region, const Substitution& within,
             std::vector<Substitution>& doubtful) {
    if (rank == 0) return;
    std::erase_if(rows, is_zero);
    for (const Row& row : rows) {
        Echelon step;
        if (!insert(step, row, simplest_first(row, region))) continue;
        Matrix rest;
        for (std::size_t k = 0; rank > 1 && k < rows.size(); ++k)
            rest.push_back(residual(step, rows[k]));
        return examine(std::move(rest), rank - 1, region, within, doubtful);
    }
    const auto factor = splitting_factor(rows, region);
    const auto locus = factor ? linear_zeros(*factor) : std::nullopt;
    if (!factor || !locus) {
        if (std::ranges::count(doubtful, within) == 0) doubtful.push_back(within);
        return;
    }
    if (const auto part = restricted(region, *locus)) {
        Matrix there = rows;
        for (Row& row : there) {
            for (Scalar& entry : row) entry = substitute(entry, *locus);
        }
        examine(std::move(there), rank, *part, composed(within, *locus), doubtful);
    }
    Region elsewhere = region;
    elsewhere.nonzero.push_back(*factor);
    examine(std::move(rows), rank, elsewhere, within, doubtful);
}

}  // namespace

std::vector<Substitution> doubtful_loci(const Matrix& rows, std::size_t rank,
                                        const Region& region) {
    std::vector<Substitution> doubtful;
    examine(rows, rank, region, {}, doubtful);
    return doubtful;
}

}  // namespace poise
