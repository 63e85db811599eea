#pragma once

// Arithmetic modulo primes of 62 bits, and the way back to fractions.

#include <cstdint>
#include <functional>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise {

using Residue = std::uint64_t;
using Residues = std::vector<Residue>;

class Modulus {
  public:
    /// The prime lies between 2^60 and 2^62.
    explicit Modulus(Residue prime);

    Residue prime() const { return prime_; }
    /// Throws Undecided if the prime divides the denominator.
    Residue of(const Rational& x) const;
    Residue sum(Residue a, Residue b) const { return a + b >= prime_ ? a + b - prime_ : a + b; }
    Residue negative(Residue a) const { return a == 0 ? 0 : prime_ - a; }
    Residue product(Residue a, Residue b) const {
        // Barrett's reduction, whose quotient falls short by at most two.
        const Wide whole = Wide{a} * b;
        const auto quotient =
            static_cast<Residue>((Wide{static_cast<Residue>(whole >> 60U)} * inverse_) >> 64U);
        return sum(sum(static_cast<Residue>(whole) - quotient * prime_, 0), 0);
    }
    /// The rows of the reduced echelon form that are not zero.
    Grid<Residue> reduced(const Grid<Residue>& rows) const;

  private:
    __extension__ using Wide = unsigned __int128;

    Residue prime_;
    /// 2^124 over the prime.
    Residue inverse_;
};

/// The rational matrix whose image modulo each prime is given, from as many primes as it takes for
/// one more to confirm it. Throws Undecided if the images disagree in shape, or too many are
/// needed.
Matrix reconstructed(const std::function<Grid<Residue>(const Modulus&)>& image);

}  // namespace poise
