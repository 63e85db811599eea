#include "algebra/exact/region.hpp"

#include <algorithm>

namespace poise {
namespace {

bool has_no_zero(Scalar polynomial, const Region& region) {
    for (const Scalar& known : region.nonzero) {
        while (const auto quotient = exact_quotient(polynomial, known)) polynomial = *quotient;
    }
    return is_strict(sign(polynomial));
}

}  // namespace

std::optional<Region> restricted(const Region& region, const Substitution& locus) {
    Region result;
    for (const Scalar& polynomial : region.nonzero) {
        const Scalar value = substitute(polynomial, locus);
        if (value.is_zero()) return std::nullopt;
        std::ranges::copy(irreducible_factors(value), std::back_inserter(result.nonzero));
    }
    for (std::vector<Scalar> set : region.excluded) {
        for (Scalar& polynomial : set) polynomial = substitute(polynomial, locus);
        if (std::ranges::all_of(set, &Scalar::is_zero)) return std::nullopt;
        result.excluded.push_back(std::move(set));
    }
    return result;
}

bool is_nonzero(const Scalar& x, const Region& region) {
    if (x.is_rational()) return !x.is_zero();
    return has_no_zero(numerator(x), region) && has_no_zero(denominator(x), region);
}

SignForm sign_form(const Scalar& x, const Region& region) {
    const auto [number, powers] = factorization(x);
    SignForm form{.sign = sign(number), .open = {}};
    for (const auto& [factor, power] : powers) {
        if (power % 2 == 0) {
            form.strict = form.strict && is_nonzero(factor, region);
        } else if (const Sign part = sign(factor); part == Sign::unknown) {
            form.open.push_back(factor);
        } else {
            form.sign = form.sign * part;
        }
    }
    return form;
}

bool is_positive(const Scalar& x, const Region& region, bool strictly,
                 const std::optional<Scalar>& assumed) {
    const SignForm form = sign_form(x, region);
    if (form.sign == Sign::zero) return !strictly;
    Sign result = form.sign;
    for (const Scalar& factor : form.open) {
        if (!assumed || !(factor / *assumed).is_rational()) return false;
        result = result * sign(factor / *assumed);
    }
    return result == Sign::positive && (form.strict || !strictly);
}

}  // namespace poise
