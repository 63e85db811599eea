#include "kinematics/assembly/truss.hpp"

#include <algorithm>
#include <numbers>

#include "kinematics/model/xyz.hpp"

namespace poise::assembling {
namespace {

using Complex = std::complex<double>;
using Bars = std::array<TrussBar, 3>;

/// At a given angle, the shift lies on one circle for each bar. This is its centre.
Complex centre(const TrussBar& bar, double angle) {
    return bar.fixed - std::polar(1.0, angle) * bar.floating;
}

/// Two terms that are equal where the three circles share a point. The point is their radical
/// centre, and the terms say that it lies on the first, with the denominator cleared.
std::array<double, 2> closure_terms(const Bars& bars, double angle) {
    const Complex u = centre(bars[1], angle) - centre(bars[0], angle);
    const Complex v = centre(bars[2], angle) - centre(bars[0], angle);
    const double first = bars[0].length * bars[0].length;
    const double power_u = std::norm(u) + first - bars[1].length * bars[1].length;
    const double power_v = std::norm(v) + first - bars[2].length * bars[2].length;
    const double area = (std::conj(u) * v).imag();
    return {std::norm(power_u * v - power_v * u), 4 * first * area * area};
}

/// Their difference has harmonics up to the third, so it is a sextic in exp(i angle), over that
/// number's cube. Unlike the half-angle tangent, this has no trouble at 180 degrees. Negligible
/// harmonics are dropped, and none is left if the truss closes at every angle.
std::vector<Complex> closure_polynomial(const Bars& bars, double tolerance) {
    constexpr std::size_t count = 7;
    std::vector<Complex> coefficients(count);
    double scale = 0;
    for (std::size_t sample = 0; sample < count; ++sample) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(sample) / count;
        const auto [left, right] = closure_terms(bars, angle);
        scale += left + right;
        for (std::size_t k = 0; k < count; ++k)
            coefficients[k] +=
                (left - right) * std::polar(1.0, (3 - static_cast<double>(k)) * angle);
    }
    const auto negligible = [&](Complex c) { return std::abs(c) <= tolerance * scale; };
    if (scale <= tolerance * tolerance || std::ranges::all_of(coefficients, negligible)) return {};
    // A leading coefficient that is only rounding would give huge, false roots.
    constexpr double least_leading = 1e-14;
    while (coefficients.size() > 1 && std::abs(coefficients.back()) <= least_leading * scale) {
        coefficients.pop_back();
        coefficients.erase(coefficients.begin());
    }
    return coefficients;
}

/// All complex roots at once, by the Weierstrass-Durand-Kerner iteration, so none is stepped over.
std::vector<Complex> all_roots(const std::vector<Complex>& coefficients) {
    // A relative change that is down to rounding.
    constexpr double settled_roots = 1e-14;
    std::vector<Complex> roots;
    for (Complex start = 1; roots.size() + 1 < coefficients.size();)
        roots.push_back(start *= Complex(0.4, 0.9));
    double change = 1;
    for (int round = 0; round < 500 && change > settled_roots; ++round) {
        change = 0;
        for (Complex& root : roots) {
            Complex value = 0;
            for (std::size_t k = coefficients.size(); k-- > 0;)
                value = value * root + coefficients[k];
            Complex slope = coefficients.back();
            for (const Complex& other : roots) slope *= other == root ? 1 : root - other;
            root -= value / slope;
            change = std::max(change, std::abs(value / slope / root));
        }
    }
    return roots;
}

/// The errors in the bars' lengths at a pose, and their slopes in the shift and the angle.
struct BarErrors {
    Xyz errors;
    std::array<Xyz, 3> slopes;

    double determinant() const { return dot(slopes[0], cross(slopes[1], slopes[2])); }
};

BarErrors bar_errors(const Bars& bars, const TrussPose& pose) {
    std::array<Xyz, 3> slopes;
    std::array<double, 3> errors{};
    for (std::size_t k = 0; k < 3; ++k) {
        const Complex bar = pose.shift - centre(bars[k], pose.angle);
        const Complex along = bar / std::abs(bar);
        const Complex arm = std::polar(1.0, pose.angle) * bars[k].floating;
        errors[k] = std::abs(bar) - bars[k].length;
        slopes[k] = {along.real(), along.imag(), (std::conj(arm) * along).imag()};
    }
    return {{errors[0], errors[1], errors[2]}, slopes};
}

/// Whether the bars fit all the way from one pose to the other. Rounding scatters a root of high
/// order much further than a double one, so distance alone cannot tell.
bool are_one_root(const Bars& bars, const TrussPose& a, const TrussPose& b, double tolerance) {
    const double apart =
        std::abs(a.shift - b.shift) + std::abs(std::polar(1.0, a.angle) - std::polar(1.0, b.angle));
    const double slope = std::max(std::abs(bar_errors(bars, a).determinant()),
                                  std::abs(bar_errors(bars, b).determinant()));
    return apart * slope <= 4 * tolerance && std::pow(apart, 4) <= tolerance;
}

/// Newton's method on the three lengths. Empty unless the bars come to fit.
std::optional<TrussPose> polished(const Bars& bars, TrussPose pose, double tolerance) {
    // The lengths are of the order of 1, so no fit is closer than this.
    constexpr double length_rounding = 1e-15;
    std::optional<TrussPose> best;
    double least = tolerance;
    for (int round = 0; round < 60 && least > length_rounding; ++round) {
        const BarErrors fit = bar_errors(bars, pose);
        const double error = length(fit.errors);
        if (error < least) {
            best = pose;
            least = error;
        }
        const auto& [a, b, c] = fit.slopes;
        const auto [x, y, z] = fit.errors;
        const Xyz step =
            1 / fit.determinant() * (x * cross(b, c) + y * cross(c, a) + z * cross(a, b));
        // Towards a multiple root the error may rise for a while, but a long step leaves the root.
        constexpr double longest_polish = 1e-3;
        if (!std::isfinite(length(step)) || (best && length(step) > longest_polish)) break;
        pose = {std::remainder(pose.angle - step.z, 2 * std::numbers::pi),
                pose.shift - Complex(step.x, step.y)};
    }
    return best;
}

/// Where two bars' circles meet, or come nearest to it.
std::vector<Complex> crossings(const TrussBar& a, const TrussBar& b, double angle) {
    const Complex between = centre(b, angle) - centre(a, angle);
    const double apart = std::abs(between);
    if (apart == 0) return {};
    const double along = (apart * apart + a.length * a.length - b.length * b.length) / (2 * apart);
    const double aside = std::sqrt(std::max(0.0, a.length * a.length - along * along));
    return {centre(a, angle) + Complex(along, aside) * between / apart,
            centre(a, angle) + Complex(along, -aside) * between / apart};
}

/// Equal triangles on equal bars make parallelograms, which move at one angle.
bool can_translate(const Bars& bars, double tolerance) {
    const std::size_t far =
        std::abs(bars[1].fixed - bars[0].fixed) > std::abs(bars[2].fixed - bars[0].fixed) ? 1 : 2;
    const double angle = std::arg((bars[far].fixed - bars[0].fixed) *
                                  std::conj(bars[far].floating - bars[0].floating));
    return std::ranges::all_of(bars, [&](const TrussBar& bar) {
        return std::abs(centre(bar, angle) - centre(bars[0], angle)) <= tolerance &&
               std::abs(bar.length - bars[0].length) <= tolerance;
    });
}

}  // namespace

Candidates<TrussPose> truss_poses(const Bars& bars, double tolerance) {
    const std::vector<Complex> polynomial = closure_polynomial(bars, tolerance);
    if (polynomial.empty() || can_translate(bars, tolerance)) return {{}, true};
    std::vector<TrussPose> fits;
    // The reference pose is exact if it fits, so it should stand for any that are one with it.
    if (length(bar_errors(bars, {}).errors) <= tolerance) fits.emplace_back();
    // Rounding moves a multiple root off the unit circle, so every root is tried. Two poses may
    // share an angle, so every crossing is tried too.
    for (const Complex& root : all_roots(polynomial)) {
        const double angle = std::arg(root);
        for (std::size_t k = 1; k < 3; ++k) {
            for (const Complex& shift : crossings(bars[0], bars[k], angle)) {
                if (const auto pose = polished(bars, {angle, shift}, tolerance))
                    fits.push_back(*pose);
            }
        }
    }
    Candidates<TrussPose> poses;
    for (const TrussPose& fit : fits) {
        const auto repeats = [&](const TrussPose& pose) {
            return are_one_root(bars, pose, fit, tolerance);
        };
        if (std::ranges::none_of(poses.found, repeats)) poses.found.push_back(fit);
    }
    return poses;
}

}  // namespace poise::assembling
