#include "proofs/values/real.hpp"

#include <ginac/ginac.h>

#include "proofs/common/limits.hpp"

namespace poise::proofs {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

/// A bound on the terms that `e` brings to an expanded product. A root counts as its radicand,
/// which it becomes when squared. Numbers and powers are held to their limits on the way.
std::size_t terms_of(const ex& e) {
    spend(2);
    if (GiNaC::is_exactly_a<numeric>(e)) {
        const auto& number = GiNaC::ex_to<numeric>(e);
        const auto bits =
            static_cast<std::size_t>(number.numer().int_length() + number.denom().int_length());
        respect(limits::bits, bits);
        return 1 + bits / 2048;  // A long number costs as much as several terms.
    }
    const bool is_sum = GiNaC::is_exactly_a<GiNaC::add>(e);
    std::size_t result = is_sum ? 0 : 1;
    if (GiNaC::is_exactly_a<GiNaC::power>(e)) {
        const numeric exponent = abs(GiNaC::ex_to<numeric>(e.op(1)));
        // Each power is checked as soon as it is made, so none is too large for a long.
        respect(limits::degree, static_cast<std::size_t>(exponent.numer().to_long()));
        respect(limits::degree, static_cast<std::size_t>(exponent.denom().to_long()));
        const std::size_t base = terms_of(e.op(0));
        for (numeric k = 0; base > 1 && k < exponent; ++k)
            respect(limits::expansion, result *= base);
        return result;
    }
    for (const ex& operand : e) {
        result = is_sum ? result + terms_of(operand) : result * terms_of(operand);
        respect(limits::expansion, result);
    }
    return result;
}

ex times(const ex& a, const ex& b) {
    const std::size_t terms = terms_of(a) * terms_of(b);
    respect(limits::expansion, terms);
    spend(100 * terms);
    ex result = (a * b).expand();
    terms_of(result);
    return result;
}

Real fraction(const ex& above, const ex& below) {
    if (above.is_zero()) return {};
    if (GiNaC::is_exactly_a<numeric>(below)) return {times(above, 1 / below), 1};
    return {above, below};
}

/// The root of a positive integer, split at small primes so that sqrt(8) meets 2 sqrt(2).
ex integer_root(numeric n) {
    ex result = 1;
    for (int prime = 2; prime < 1000 && n > 1; ++prime) {
        spend(1 + static_cast<std::size_t>(n.int_length()) / 256);
        for (; GiNaC::irem(n, prime).is_zero(); n /= prime) {
            spend(10 + static_cast<std::size_t>(n.int_length()) / 256);
            result *= GiNaC::sqrt(ex(prime));
        }
    }
    return result * GiNaC::sqrt(ex(n));
}

}  // namespace

Real real(const ex& e) { return {times(e, 1), 1}; }

Real operator+(const Real& a, const Real& b) {
    if (a.below.is_equal(b.below)) return {times(a.above + b.above, 1), a.below};
    return fraction(times(a.above, b.below) + times(b.above, a.below), times(a.below, b.below));
}

Real operator-(const Real& a, const Real& b) { return a + Real{-b.above, b.below}; }

Real operator*(const Real& a, const Real& b) {
    return fraction(times(a.above, b.above), times(a.below, b.below));
}

Real operator/(const Real& a, const Real& b) { return a * Real{b.below, b.above}; }

Real raised(const Real& base, int power) {
    Real result{1};
    for (int k = 0; k < power; ++k) result = result * base;
    return result;
}

Real square_root(const Real& a) {
    const ex value = a.above / a.below;
    if (!GiNaC::is_exactly_a<numeric>(value)) return real(GiNaC::sqrt(value));
    const auto& number = GiNaC::ex_to<numeric>(value);
    return real(integer_root(number.numer()) * integer_root(number.denom()) / number.denom());
}

Real sine(const Real& a) { return real(GiNaC::sin(a.above / a.below)); }

Real cosine(const Real& a) { return real(GiNaC::cos(a.above / a.below)); }

Real arctangent(const Real& a) {
    // GiNaC never stops expanding the root of a product with a factor that it knows to be negative.
    // It knows that of no factor but the arctangent of a negative value, so none is ever made.
    const ex x = a.above / a.below;
    return real(x.info(GiNaC::info_flags::negative) ? -GiNaC::atan(-x) : ex(GiNaC::atan(x)));
}

}  // namespace poise::proofs
