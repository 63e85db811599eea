#include "proofs/values/compare.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <set>

#include "proofs/common/limits.hpp"
#include "proofs/values/interval.hpp"

namespace poise::proofs {
namespace {

using GiNaC::ex;
using GiNaC::is_exactly_a;
using GiNaC::numeric;

Sign operator*(Sign a, Sign b) {
    if (a == Sign::zero || b == Sign::zero) return Sign::zero;
    if (std::max(a, b) >= Sign::symbolic) return std::max(a, b);
    return a == b ? Sign::positive : Sign::negative;
}

bool has_symbol(const ex& e) {
    spend(1);
    return GiNaC::is_a<GiNaC::symbol>(e) || std::any_of(e.begin(), e.end(), has_symbol);
}

bool is_arctangent(const ex& e) { return GiNaC::is_the_function<GiNaC::atan_SERIAL>(e); }

/// Writes a sum as a map from each product of the factors that `kept` picks to its coefficient.
template <class Predicate>
GiNaC::exmap collect(const ex& sum, const Predicate& kept) {
    std::map<ex, GiNaC::exvector, GiNaC::ex_is_less> groups;
    for (const ex& term : operands<GiNaC::add>(sum)) {
        ex key = 1;
        ex rest = 1;
        for (const ex& factor : operands<GiNaC::mul>(term)) (kept(factor) ? key : rest) *= factor;
        groups[key].push_back(rest);
    }
    GiNaC::exmap result;
    for (const auto& [key, terms] : groups) result[key] = GiNaC::add(terms);
    return result;
}

/// Whether `e` is a rational combination of pi and arctangents that adds up to zero.
bool is_zero_angle(const ex& e) {
    const auto angles = collect(e, [](const ex& x) { return !is_exactly_a<numeric>(x); });
    numeric scale = 1;
    for (const auto& [angle, multiple] : angles) {
        if (!angle.is_equal(GiNaC::Pi) && !is_arctangent(angle)) return false;
        scale = GiNaC::lcm(scale, GiNaC::ex_to<numeric>(multiple).denom());
        if (scale > limits::degree.most) return false;
    }
    // x + i y has the argument scale * e, up to a multiple of pi.
    Real x{1};
    Real y{0};
    for (const auto& [angle, multiple] : angles) {
        if (!is_arctangent(angle)) continue;
        const numeric count = GiNaC::ex_to<numeric>(multiple) * scale;
        if (abs(count) > limits::degree.most) return false;
        const Real slope = real(angle.op(0) * count.csgn());
        for (numeric k = 0; k < abs(count); ++k) {
            const Real next = x - y * slope;
            y = y + x * slope;
            x = next;
        }
    }
    // The only multiple of pi between -3 and 3 is zero.
    const auto range = enclose(e * scale, 128);
    return y.above.is_zero() && range && range->low > -3 && range->high < 3;
}

Sign sign_of_constant(const ex& e) {
    if (e.is_zero()) return Sign::zero;
    for (const long bits : {128, 1024, 8192}) {
        if (const auto range = enclose(e, bits)) {
            if (cln::plusp(range->low)) return Sign::positive;
            if (cln::minusp(range->high)) return Sign::negative;
        }
        if (bits == 1024 && is_zero_angle(e)) return Sign::zero;
    }
    return Sign::unsettled;
}

Sign sign_of_sum(const ex& e);

/// Whether a factor that holds symbols is positive for all their values.
bool is_positive_factor(const ex& e) {
    if (GiNaC::is_a<GiNaC::symbol>(e)) return true;
    if (is_exactly_a<GiNaC::power>(e) || is_arctangent(e)) {
        return sign_of_sum(e.op(0)) == Sign::positive;
    }
    return is_exactly_a<GiNaC::add>(e) && sign_of_sum(e) == Sign::positive;
}

/// A sum has a sign if its terms, gathered by their symbolic factors, share it.
Sign sign_of_sum(const ex& e) {
    std::set<Sign> signs;
    for (const auto& [symbolic, constant] : collect(e, has_symbol)) {
        const bool positive =
            symbolic.is_equal(1) ||
            std::ranges::all_of(operands<GiNaC::mul>(symbolic), is_positive_factor);
        signs.insert(sign_of_constant(constant) * (positive ? Sign::positive : Sign::symbolic));
    }
    signs.erase(Sign::zero);
    if (signs.contains(Sign::unsettled)) return Sign::unsettled;
    if (signs.empty()) return Sign::zero;
    return signs.size() == 1 ? *signs.begin() : Sign::symbolic;
}

}  // namespace

Real cleared(const Real& value) {
    const bool positive = sign_of_sum(value.below) == Sign::positive;
    return Real{value.above} * Real{positive ? ex(1) : value.below};
}

Sign sign_of(const Real& value) { return sign_of_sum(value.above) * sign_of_sum(value.below); }

bool is_positive_multiple(const Real& a, const Real& b) {
    const Real x = cleared(a);
    const Real y = cleared(b);
    // If y = k x for a single term k, then k is the ratio of a term of y to one of x.
    for (const auto& [x_symbolic, x_constant] : collect(x.above, has_symbol)) {
        const Real p = real(x_symbolic * x_constant);
        for (const auto& [y_symbolic, y_constant] : collect(y.above, has_symbol)) {
            const Real q = real(y_symbolic * y_constant);
            if ((y * p - x * q).above.is_zero() && sign_of(p * q) == Sign::positive) return true;
        }
    }
    return false;
}

}  // namespace poise::proofs
