#include "proofs/model/series.hpp"

#include <algorithm>

#include "proofs/common/limits.hpp"

namespace poise::proofs::model {
namespace {

using Integer = cln::cl_I;

std::size_t words(const Integer& a) { return cln::integer_length(a) / 64; }

Integer times(const Integer& a, const Integer& b) {
    if (cln::zerop(a) || cln::zerop(b)) return 0;
    const std::size_t m = words(a), n = words(b);
    spend(1 + (m + n) / 16 + m * n / 256);
    return a * b;
}

/// Counts the work of multiplying two series beforehand, which is faster than term by term.
/// Returns the length of their product.
std::size_t count_product(const Series& a, const Series& b) {
    const std::size_t size = std::min(a.above.size(), b.above.size());
    std::size_t m = 0, n = 0;
    for (std::size_t k = 0; k < size; ++k) {
        m += words(a.above[k]);
        n += words(b.above[k]);
    }
    spend(size * size / 2 + size * (m + n) / 32 + m * n / 512);
    return size;
}

Integer common_multiple(const Integer& a, const Integer& b) {
    if (a == b) return a;
    const std::size_t size = words(a) + words(b);
    spend(2 + 2 * size + size * size / 64);
    return cln::lcm(a, b);
}

/// Counts a stored coefficient as work, so that the limit on work also bounds the memory.
void store(const Integer& a) { spend(1 + 2 * words(a)); }

}  // namespace

bool Series::vanishes(std::size_t count) const {
    for (std::size_t k = 0; k < std::min(count, above.size()); ++k) {
        if (!cln::zerop(above[k])) return false;
    }
    return true;
}

std::vector<Residue> Series::residues(std::size_t count) const {
    spend(count);
    std::vector<Residue> result(count);
    const Residue scale = below == 1 ? 1 : inverse(residue(below));
    for (std::size_t k = 0; k < std::min(count, above.size()); ++k) {
        if (!cln::zerop(above[k])) result[k] = product(scale, residue(above[k]));
    }
    return result;
}

Series series_of(const std::vector<Number>& coefficients) {
    spend(1 + coefficients.size());
    Series result;
    if (std::ranges::all_of(coefficients, [](const Number& c) { return cln::zerop(c); })) {
        return result;
    }
    for (const Number& c : coefficients) {
        result.below = common_multiple(result.below, cln::denominator(c));
    }
    for (const Number& c : coefficients) {
        const Integer scale = cln::exquo(result.below, cln::denominator(c));
        store(result.above.emplace_back(times(cln::numerator(c), scale)));
    }
    return result;
}

void add(Series& sum, const Number& scale, const Series& s) {
    if (cln::zerop(scale) || s.above.empty()) return;
    const Integer below = times(cln::denominator(scale), s.below);
    const Integer common = common_multiple(sum.below, below);
    const Integer old_scale = cln::exquo(common, sum.below);
    const Integer new_scale = times(cln::numerator(scale), cln::exquo(common, below));
    sum.below = common;
    sum.above.resize(s.above.size());
    for (std::size_t k = 0; k < s.above.size(); ++k) {
        if (old_scale != 1) sum.above[k] = times(old_scale, sum.above[k]);
        sum.above[k] = sum.above[k] + (new_scale == 1 ? s.above[k] : times(new_scale, s.above[k]));
        store(sum.above[k]);
    }
}

Series operator*(const Series& a, const Series& b) {
    const std::size_t size = count_product(a, b);
    Series result{std::vector<Integer>(size), times(a.below, b.below)};
    for (std::size_t m = 0; m < size; ++m) {
        if (cln::zerop(a.above[m])) continue;
        for (std::size_t n = 0; m + n < size; ++n) {
            result.above[m + n] = result.above[m + n] + a.above[m] * b.above[n];
        }
    }
    std::ranges::for_each(result.above, store);
    return result;
}

Series wedge(const Series& u, const Series& v) {
    const std::size_t size = count_product(u, v);
    Series result{std::vector<Integer>(size), times(u.below, v.below)};
    // The terms u_m t^m and v_n t^n give (m - n) u_m v_n t^(m + n).
    for (std::size_t n = 0; n < size; ++n) {
        if (cln::zerop(u.above[n]) && cln::zerop(v.above[n])) continue;
        for (std::size_t m = n + 1; m + n < size; ++m) {
            const Integer minor = u.above[m] * v.above[n] - u.above[n] * v.above[m];
            result.above[m + n] = result.above[m + n] + Integer(m - n) * minor;
        }
    }
    std::ranges::for_each(result.above, store);
    return result;
}

}  // namespace poise::proofs::model
