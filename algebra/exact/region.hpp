#pragma once

#include <optional>
#include <vector>

#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"

namespace poise {

/// The positive values of some symbols, less some loci.
struct Region {
    /// Irreducible polynomials, none of which vanishes.
    std::vector<Scalar> nonzero;
    /// Sets of polynomials, none of which vanishes all together.
    std::vector<std::vector<Scalar>> excluded;
};

/// The part of the region on a locus, or nothing if the locus evidently misses it.
std::optional<Region> restricted(const Region& region, const Substitution& locus);

/// Whether `x` evidently has neither zero nor pole anywhere in the region.
bool is_nonzero(const Scalar& x, const Region& region);

/// What decides the sign of a value: it is `sign` times the product of `open` times squares.
struct SignForm {
    Sign sign = Sign::zero;
    /// The irreducible factors of odd power whose sign varies, or is not evident.
    std::vector<Scalar> open;
    /// Whether the squares vanish nowhere in the region.
    bool strict = true;
};
SignForm sign_form(const Scalar& x, const Region& region);

/// Whether `x` is evidently positive, or with `strictly` false not negative, throughout the region.
/// An irreducible polynomial `assumed` is taken to be so itself.
bool is_positive(const Scalar& x, const Region& region, bool strictly,
                 const std::optional<Scalar>& assumed = std::nullopt);

}  // namespace poise
