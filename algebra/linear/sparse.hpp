#pragma once

// Polynomials of low degree in many unknowns and their rates, and the linear algebra of them.

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "algebra/exact/rational.hpp"

namespace poise {

/// Factors in falling order, padded with zeros: 2i is unknown i, counted from 1, and 2i + 1 its
/// rate.
using Monomial = std::array<std::uint16_t, 6>;
/// No coefficient is zero.
using Sparse = std::map<Monomial, Rational>;

inline Monomial unknown(std::size_t index) { return {static_cast<std::uint16_t>(2 * index)}; }
inline std::size_t unknown_of(std::uint16_t factor) { return factor / 2U; }
inline bool is_rate(std::uint16_t factor) { return factor % 2 == 1; }
std::size_t degree(const Monomial& monomial);

Sparse constant(const Rational& value);
Rational constant_term(const Sparse& p);
/// sum += factor · shift · p.
void add(Sparse& sum, const Rational& factor, const Sparse& p, const Monomial& shift = {});
/// sum += factor · a · b.
void add_product(Sparse& sum, const Rational& factor, const Sparse& a, const Sparse& b);
Sparse times(const Monomial& shift, const Sparse& p);
/// The derivative in time of a polynomial without rates.
Sparse rate(const Sparse& p);
/// Those of this degree in these unknowns.
std::vector<Monomial> monomials(const std::vector<std::size_t>& unknowns, std::size_t degree);

/// A weight for each of a span's members, in the order in which they were added.
using Weights = std::map<std::size_t, Rational>;

class LinearSpan {
  public:
    /// A polynomial is its `rest` plus the weighted members. The rest is linear in the polynomial.
    struct Reduction {
        Sparse rest;
        Weights weights;
    };
    Reduction reduced(Sparse p) const;
    /// If the new member depends on the others, returns weights with which they all add up to zero.
    std::optional<Weights> add(Sparse member);
    std::size_t rank() const { return rows_.size(); }

  private:
    /// The reduced rows by leading monomial, each with the weights that give it.
    std::map<Monomial, Reduction> rows_;
    std::size_t members_ = 0;
};

}  // namespace poise
