#pragma once

// Functions of an arm's coordinates, as sums of sines and cosines of sums of its angles, times
// powers of its slides. Such a sum is unique, so a function is zero only if it has no term.

#include <array>
#include <compare>
#include <cstdint>
#include <map>
#include <vector>

#include "algebra/exact/scalar.hpp"

namespace poise::arms {

constexpr std::size_t most_joints = 9;

/// The product of each coordinate to its power, and the cosine or sine of `multiples` · q.
struct Wave {
    std::array<std::int8_t, most_joints> powers{};
    /// The first that is not zero is positive.
    std::array<std::int8_t, most_joints> multiples{};
    bool sine = false;

    friend std::strong_ordering operator<=>(const Wave&, const Wave&) = default;
};

struct Harmonics {
    /// No coefficient is zero.
    std::map<Wave, Scalar> terms;

    Harmonics() = default;
    Harmonics(const Scalar& constant) { add({}, constant); }

    void add(Wave wave, const Scalar& coefficient);
    bool is_zero() const { return terms.empty(); }
    /// The term that depends on no coordinate.
    Scalar mean() const;

    friend Harmonics operator+(Harmonics a, const Harmonics& b);
    friend Harmonics operator-(Harmonics a, const Harmonics& b);
    /// Throws InputError past the limit on the number of terms.
    friend Harmonics operator*(const Harmonics& a, const Harmonics& b);
};

Harmonics cosine_of(std::size_t joint);
Harmonics sine_of(std::size_t joint);
Harmonics slide_of(std::size_t joint);
Harmonics derivative(const Harmonics& f, std::size_t joint);
/// The coefficients must be constants.
double value_at(const Harmonics& f, const std::vector<double>& q);

}  // namespace poise::arms
