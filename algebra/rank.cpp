#include "algebra/rank.hpp"

#include <algorithm>
#include <optional>

#include "algebra/echelon.hpp"

namespace poise {
namespace {

/// The zeros of a polynomial that is linear in a symbol, with a coefficient that never vanishes.
std::optional<Substitution> zeros(const Scalar& factor) {
    for (const std::string& name : symbols(factor)) {
        const Row parts = coefficients(factor, name);
        if (parts.size() != 2 || !is_strict(sign(parts[1]))) continue;
        // Elsewhere the symbol would not be positive, and signs could not be trusted.
        const Scalar value = -parts[0] / parts[1];
        if (sign(value) == Sign::positive) return Substitution{{name, value}};
    }
    return std::nullopt;
}

/// A factor to split the region on: of the simplest entry whose doubtful factors all have `zeros`.
std::optional<Scalar> splitting_factor(const Matrix& rows, const Region& region) {
    Row entries;
    for (const Row& row : rows) {
        std::ranges::remove_copy_if(row, std::back_inserter(entries), &Scalar::is_zero);
    }
    std::ranges::stable_sort(entries, {}, &Scalar::size);
    for (const Scalar& entry : entries) {
        Row doubtful = irreducible_factors(entry);
        std::erase_if(doubtful, [&](const Scalar& x) { return is_nonzero(x, region); });
        const auto solvable = [](const Scalar& x) { return zeros(x).has_value(); };
        if (!doubtful.empty() && std::ranges::all_of(doubtful, solvable)) return doubtful.front();
    }
    return std::nullopt;
}

}  // namespace

bool keeps_rank(Matrix rows, std::size_t rank, const Region& region) {
    std::erase_if(rows, is_zero);
    if (rank == 0) return true;
    for (const Row& row : rows) {
        Echelon step;
        if (!insert(step, row, simplest_first(row, region))) continue;
        if (rank == 1) return true;
        Matrix rest;
        for (const Row& other : rows) rest.push_back(residual(step, other));
        return keeps_rank(std::move(rest), rank - 1, region);
    }
    const auto factor = splitting_factor(rows, region);
    const auto locus = factor ? zeros(*factor) : std::nullopt;
    if (!factor || !locus) return false;
    if (const auto part = restricted(region, *locus)) {
        Matrix there = rows;
        for (Row& row : there) {
            for (Scalar& entry : row) entry = substitute(entry, *locus);
        }
        if (!keeps_rank(std::move(there), rank, *part)) return false;
    }
    Region elsewhere = region;
    elsewhere.nonzero.push_back(*factor);
    return keeps_rank(std::move(rows), rank, elsewhere);
}

}  // namespace poise
