#include "design/arms/harmonics.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "algebra/exact/sign.hpp"
#include "base/errors.hpp"

namespace poise::arms {
namespace {

/// Enough for seven joints in general position.
constexpr std::size_t most_terms = 20000;

bool has_angle(const Wave& wave) { return wave.multiples != Wave().multiples; }

/// The wave with the sum or the difference of the angles.
Wave joined(const Wave& a, const Wave& b, int sense) {
    Wave wave;
    for (std::size_t k = 0; k < most_joints; ++k) {
        wave.powers[k] = static_cast<std::int8_t>(a.powers[k] + b.powers[k]);
        wave.multiples[k] = static_cast<std::int8_t>(a.multiples[k] + sense * b.multiples[k]);
    }
    wave.sine = a.sine != b.sine;
    return wave;
}

Harmonics single(const Wave& wave) {
    Harmonics f;
    f.add(wave, 1);
    return f;
}

}  // namespace

void Harmonics::add(Wave wave, const Scalar& coefficient) {
    if (coefficient.is_zero() || (wave.sine && !has_angle(wave))) return;
    const bool backwards = wave.multiples < Wave().multiples;
    if (backwards) {
        for (std::int8_t& multiple : wave.multiples) multiple = static_cast<std::int8_t>(-multiple);
    }
    const auto place = terms.try_emplace(wave).first;
    place->second =
        backwards && wave.sine ? place->second - coefficient : place->second + coefficient;
    if (place->second.is_zero()) terms.erase(place);
}

Scalar Harmonics::mean() const {
    const auto place = terms.find({});
    return place == terms.end() ? Scalar() : place->second;
}

Harmonics operator+(Harmonics a, const Harmonics& b) {
    for (const auto& [wave, coefficient] : b.terms) a.add(wave, coefficient);
    return a;
}

Harmonics operator-(Harmonics a, const Harmonics& b) {
    for (const auto& [wave, coefficient] : b.terms) a.add(wave, -coefficient);
    return a;
}

Harmonics operator*(const Harmonics& a, const Harmonics& b) {
    Harmonics result;
    for (const auto& [first, x] : a.terms) {
        for (const auto& [second, y] : b.terms) {
            if (!has_angle(first) || !has_angle(second)) {
                result.add(joined(first, second, 1), x * y);
                continue;
            }
            const Scalar half = x * (y / 2);
            result.add(joined(first, second, 1), first.sine && second.sine ? -half : half);
            result.add(joined(first, second, -1), !first.sine && second.sine ? -half : half);
        }
    }
    if (result.terms.size() > most_terms) {
        throw InputError("this arm passes the limit on the terms of one formula (" +
                         std::to_string(most_terms) + "). List some of its joints under \"hold\".");
    }
    return result;
}

Harmonics cosine_of(std::size_t joint) {
    Wave wave;
    wave.multiples.at(joint) = 1;
    return single(wave);
}

Harmonics sine_of(std::size_t joint) {
    Wave wave{.sine = true};
    wave.multiples.at(joint) = 1;
    return single(wave);
}

Harmonics slide_of(std::size_t joint) {
    Wave wave;
    wave.powers.at(joint) = 1;
    return single(wave);
}

Harmonics derivative(const Harmonics& f, std::size_t joint) {
    Harmonics result;
    for (const auto& [wave, coefficient] : f.terms) {
        Wave next = wave;
        if (wave.powers[joint] != 0) {
            --next.powers[joint];
            result.add(next, coefficient * long{wave.powers[joint]});
        } else if (wave.multiples[joint] != 0) {
            next.sine = !wave.sine;
            result.add(next, coefficient * ((wave.sine ? 1L : -1L) * wave.multiples[joint]));
        }
    }
    return result;
}

double value_at(const Harmonics& f, const std::vector<double>& q) {
    double sum = 0;
    for (const auto& [wave, coefficient] : f.terms) {
        double factor = to_double(coefficient);
        double angle = 0;
        for (std::size_t k = 0; k < q.size(); ++k) {
            factor *= std::pow(q[k], wave.powers.at(k));
            angle += wave.multiples.at(k) * q[k];
        }
        sum += factor * (wave.sine ? std::sin(angle) : std::cos(angle));
    }
    return sum;
}

}  // namespace poise::arms
