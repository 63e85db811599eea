#include "classify/general/symbolic_sums.hpp"

#include <algorithm>
#include <tuple>

#include "algebra/exact/infix.hpp"
#include "algebra/linear/noisy.hpp"

namespace poise::symbolic {
namespace {

std::size_t written_length(const Matrix& rows) {
    constexpr std::size_t a_name = 12;
    std::size_t length = 0;
    for (const Row& row : rows) {
        for (const Scalar& x : row) length += x.is_zero() ? 0 : a_name + infix(x).size();
    }
    return length;
}

/// Each row solved for its first moment that the fewest other rows have.
Matrix with_unit_leads(Matrix rows, std::size_t per_link) {
    for (Row& row : rows) {
        const auto rarity = [&](std::size_t k) {
            const auto has = [k](const Row& other) { return !other[k].is_zero(); };
            return std::tuple(row[k].is_zero(), k % per_link == 0,
                              std::ranges::count_if(rows, has));
        };
        row = scaled(row, 1 / row[std::ranges::min(leftmost(row.size()).columns, {}, rarity)]);
    }
    return rows;
}

}  // namespace

Sum& Sum::add(const Scalar& symbol, const Scalar& number, const Sum& other) {
    symbols = added(std::move(symbols), symbol, other.symbols);
    numbers = added(std::move(numbers), number, other.numbers);
    if (std::ranges::max(symbols, {}, &Scalar::size).size() > 200) throw TooLong();
    return *this;
}

Sum Constants::reduced(Sum sum) const {
    for (std::size_t k = 0; k < rows.size(); ++k)
        sum.add(-sum.symbols[pivots[k]], -sum.numbers[pivots[k]], rows[k]);
    return sum;
}

bool Constants::spans(const Sum& sum) const {
    return std::ranges::all_of(reduced(sum).numbers,
                               [&](const Scalar& x) { return is_negligible(x, noise); });
}

void Constants::insert(const Sum& relation, const std::vector<long>& uses) {
    if (spans(relation)) return;
    Sum sum = reduced(relation);
    const std::size_t pivot =
        std::ranges::min(leftmost(uses.size()).columns, {}, [&](std::size_t k) {
            return std::tuple(is_negligible(sum.numbers[k], noise) || sum.symbols[k].is_zero(),
                              sum.symbols[k].size(), uses[k]);
        });
    sum = {scaled(sum.symbols, 1 / sum.symbols[pivot]),
           scaled(sum.numbers, 1 / sum.numbers[pivot])};
    for (Sum& row : rows) row.add(-row.symbols[pivot], -row.numbers[pivot], sum);
    rows.push_back(std::move(sum));
    pivots.push_back(pivot);
}

// Fewer terms can mean longer coefficients, so the sparser rows are taken only if they are
// shorter.
Matrix tidied(const Matrix& rows, std::size_t per_link) {
    Matrix sparse = with_unit_leads(sparsified(rows, 0, {}), per_link);
    return written_length(sparse) < written_length(rows) ? sparse : rows;
}

}  // namespace poise::symbolic
