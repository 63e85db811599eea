#include "proofs/values/interval.hpp"

#include <cln/float.h>
#include <cln/integer.h>
#include <cln/real.h>
#include <ginac/ginac.h>

#include <algorithm>

#include "proofs/common/limits.hpp"
#include "proofs/values/polynomial.hpp"

namespace poise::proofs {
namespace {

using cln::cl_RA;

cl_RA two_to(long bits) { return cln::ash(1, bits); }

Interval rounded(const cl_RA& low, const cl_RA& high, long bits) {
    const std::size_t size = std::max(bit_size(low), bit_size(high));
    respect(limits::bits, size);
    spend(10 + size / 8);
    const cl_RA scale = two_to(bits);
    return {cln::floor1(low * scale) / scale, cln::ceiling1(high * scale) / scale};
}

Interval times(const Interval& a, const Interval& b, long bits) {
    const auto [low, high] =
        std::minmax({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
    return rounded(low, high, bits);
}

std::optional<Interval> power(Interval base, const GiNaC::numeric& exponent, long bits) {
    // Nested square roots give exponents whose denominators are powers of two.
    GiNaC::numeric whole = exponent;
    for (; !whole.is_integer(); whole *= 2) {
        if (whole.denom().is_odd() || cln::minusp(base.low)) return std::nullopt;
        const auto root = [&](const cl_RA& x) -> cl_RA {
            return cln::isqrt(cln::floor1(x * two_to(2 * bits))) / two_to(bits);
        };
        base = rounded(root(base.low), root(base.high) + 1 / two_to(bits), bits);
    }
    if (whole.is_negative()) {
        if (!cln::plusp(base.low * base.high)) return std::nullopt;
        base = rounded(1 / base.high, 1 / base.low, bits);
    }
    Interval result{1, 1};
    for (GiNaC::numeric k = 0; k < abs(whole); ++k) result = times(result, base, bits);
    return result;
}

/// f(x) for a function whose slope is at most 1, as those of sin, cos and atan are. CLN evaluates
/// it with 128 bits to spare, so one unit in the last kept place covers its error.
template <class Function>
Interval gentle(const Function& f, const Interval& x, long bits) {
    const auto size = static_cast<long>(cln::integer_length(cln::floor1(x.low))) + bits + 128;
    spend(static_cast<std::size_t>(size * (1 + size / 512)));
    const cln::cl_F at = cln::cl_float(x.low, static_cast<cln::float_format_t>(size));
    const cl_RA value = cln::rational(f(at));
    const cl_RA radius = x.high - x.low + 1 / two_to(bits);
    return rounded(value - radius, value + radius, bits);
}

std::optional<Interval> combine(const GiNaC::ex& e, const std::vector<Interval>& parts, long bits) {
    using namespace GiNaC;
    if (is_exactly_a<add>(e) || is_exactly_a<mul>(e)) {
        Interval result = parts[0];
        for (std::size_t k = 1; k < parts.size(); ++k) {
            const Interval& part = parts[k];
            result = is_exactly_a<mul>(e)
                         ? times(result, part, bits)
                         : rounded(result.low + part.low, result.high + part.high, bits);
        }
        return result;
    }
    if (is_exactly_a<GiNaC::power>(e) && e.op(1).info(info_flags::rational)) {
        return power(parts[0], ex_to<numeric>(e.op(1)), bits);
    }
    if (is_ex_the_function(e, sin)) {
        return gentle([](const cln::cl_F& x) { return cln::sin(x); }, parts[0], bits);
    }
    if (is_ex_the_function(e, cos)) {
        return gentle([](const cln::cl_F& x) { return cln::cos(x); }, parts[0], bits);
    }
    if (is_ex_the_function(e, atan)) {
        return gentle([](const cln::cl_R& x) { return cln::atan(x); }, parts[0], bits);
    }
    if (e.is_equal(Pi)) {
        return gentle([](const cln::cl_F& x) { return cln::pi(x); }, {0, 0}, bits);
    }
    return std::nullopt;
}

}  // namespace

std::optional<Interval> enclose(const GiNaC::ex& e, long bits) {
    if (GiNaC::is_exactly_a<GiNaC::numeric>(e)) {
        const auto& number = GiNaC::ex_to<GiNaC::numeric>(e);
        if (!number.is_rational()) return std::nullopt;
        const cl_RA value = cln::the<cl_RA>(number.to_cl_N());
        return Interval{value, value};
    }
    std::vector<Interval> parts;
    for (const GiNaC::ex& operand : e) {
        const auto part = enclose(operand, bits);
        if (!part) return std::nullopt;
        parts.push_back(*part);
    }
    return combine(e, parts, bits);
}

}  // namespace poise::proofs
