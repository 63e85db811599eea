#include "proofs/model/rank.hpp"

#include <cln/integer.h>

#include <numeric>

#include "proofs/common/limits.hpp"

namespace poise::proofs::model {
namespace {

constexpr Residue prime = (Residue{1} << 61) - 1;

/// `a` must be less than twice the prime.
Residue reduced(Residue a) { return a >= prime ? a - prime : a; }

Residue integer_residue(const cln::cl_I& value) {
    static const cln::cl_I modulus = prime;
    spend(1 + cln::integer_length(value) / 1024);
    return cln::cl_I_to_UQ(cln::mod(value, modulus));
}

Echelon::Pivot pivot_of(const std::vector<Residue>& row, std::size_t origin, std::size_t column) {
    Echelon::Pivot pivot{origin, prime - inverse(row[column]), {}};
    for (std::size_t k = column; k < row.size(); ++k) {
        if (row[k] != 0) pivot.entries.emplace_back(k, row[k]);
    }
    return pivot;
}

}  // namespace

Residue residue(const cln::cl_RA& value) {
    const Residue above = integer_residue(cln::numerator(value));
    if (cln::denominator(value) == 1) return above;
    return product(above, inverse(integer_residue(cln::denominator(value))));
}

Residue sum(Residue a, Residue b) { return reduced(a + b); }

Residue product(Residue a, Residue b) {
    __extension__ using Wide = unsigned __int128;
    const Wide wide = static_cast<Wide>(a) * b;
    // 2^61 is 1 modulo the prime.
    return reduced((static_cast<Residue>(wide) & prime) + static_cast<Residue>(wide >> 61));
}

Residue inverse(Residue a) {
    spend(8);
    Residue result = 1;
    for (Residue power = prime - 2; power != 0; power /= 2) {
        if (power % 2 == 1) result = product(result, a);
        a = product(a, a);
    }
    return result;
}

std::size_t rank(Rows rows, Echelon* record) {
    const std::size_t width = rows.empty() ? 0 : rows[0].size();
    spend(rows.size() * width / 4);
    std::vector<std::size_t> origins(rows.size());
    std::iota(origins.begin(), origins.end(), 0);
    std::size_t done = 0;
    for (std::size_t column = 0; column < width; ++column) {
        std::size_t found = done;
        while (found < rows.size() && rows[found][column] == 0) ++found;
        if (found == rows.size()) continue;
        rows[done].swap(rows[found]);
        std::swap(origins[done], origins[found]);
        Echelon::Pivot pivot = pivot_of(rows[done], origins[done], column);
        for (std::size_t below = ++done; below < rows.size(); ++below) {
            std::vector<Residue>& row = rows[below];
            if (row[column] == 0) continue;
            spend(1 + pivot.entries.size() / 16);
            const Residue ratio = product(pivot.scale, row[column]);
            for (const auto& [k, value] : pivot.entries)
                row[k] = sum(row[k], product(ratio, value));
            if (record != nullptr) record->steps.push_back({pivot.row, origins[below], ratio});
        }
        if (record != nullptr) record->pivots.push_back(std::move(pivot));
    }
    return done;
}

}  // namespace poise::proofs::model
