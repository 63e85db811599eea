#pragma once

#include <cln/rational.h>

#include <array>
#include <cstddef>
#include <map>
#include <optional>

namespace poise::proofs {

/// A term's powers: of z1, z2, the imaginary unit (0 or 1), and up to four symbols.
using Powers = std::array<int, 7>;
constexpr std::size_t z1 = 0, z2 = 1, unit = 2, first_symbol = 3;

/// A Laurent polynomial with rational coefficients, none of them zero. The symbols are positive and
/// z1 and z2 are on the unit circle, so a monomial never vanishes and may be divided by.
struct Polynomial {
    std::map<Powers, cln::cl_RA> terms;

    bool is_zero() const { return terms.empty(); }
    bool operator==(const Polynomial&) const = default;
};

Polynomial constant(const cln::cl_RA& value);
Polynomial variable(std::size_t slot, int power = 1);

Polynomial& operator+=(Polynomial& a, const Polynomial& b);
Polynomial operator+(Polynomial a, const Polynomial& b);
Polynomial operator-(Polynomial a, const Polynomial& b);
Polynomial operator*(const Polynomial& a, const Polynomial& b);

/// a / b if the division is exact. `b` must be real.
std::optional<Polynomial> quotient(Polynomial a, const Polynomial& b);

/// z dp/dz for the variable z in `slot`.
Polynomial euler_derivative(const Polynomial& p, std::size_t slot);

/// The factor of the given power of the variable in `slot`. For `unit`, power 0 gives the real part
/// of the coefficients and power 1 their imaginary part.
Polynomial coefficient(const Polynomial& p, std::size_t slot, int power);

/// The coefficient of each monomial in z1 and z2 that occurs.
using Monomial = std::array<int, 2>;
std::map<Monomial, Polynomial> coefficients(const Polynomial& p);

/// The least and greatest power of each variable.
struct Box {
    Powers low;
    Powers high;

    int width(std::size_t slot) const { return high[slot] - low[slot]; }
};

/// `p` must not be zero.
Box bounding_box(const Polynomial& p);
Box hull(const Box& a, const Box& b);

/// The number of bits in the numerator and the denominator together.
std::size_t bit_size(const cln::cl_RA& value);

}  // namespace poise::proofs
