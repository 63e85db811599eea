#include "algebra/numeric/nearest_root.hpp"

#include <cmath>
#include <random>

#include "algebra/numeric/dense.hpp"

namespace poise {
namespace {

/// The search ends at a residual of rounding, or where so much damping leaves no step.
constexpr double solved_residual = 1e-16;
constexpr double most_damping = 1e6;
constexpr double least_damping = 1e-3;
/// A step must lower the residual by this share to count as progress.
constexpr double least_gain = 1e-6;
/// The slopes are finite differences, so singular values and slopes this small are zero.
constexpr double slope_rank_threshold = 1e-8;
constexpr double least_slope = 1e-7;

Numbers residuals_at(const Residuals& residuals, const std::vector<double>& x) {
    const std::vector<double> values = residuals(x);
    return Eigen::Map<const Numbers>(values.data(), std::ssize(values));
}

Numbers slope_along(const Residuals& residuals, std::vector<double> x, std::size_t k) {
    constexpr double step = 1e-6;
    x[k] += step;
    const Numbers ahead = residuals_at(residuals, x);
    x[k] -= 2 * step;
    return (ahead - residuals_at(residuals, x)) / (2 * step);
}

/// Levenberg and Marquardt's method, with a damping that vanishes with the residuals.
NearestRoot damped_descent(const Residuals& residuals, std::vector<double> x,
                           const std::vector<std::size_t>& active) {
    constexpr int most_steps = 200;
    const long count = std::ssize(active);
    Numbers now = residuals_at(residuals, x);
    double damping = 1;
    for (int step = 0; step < most_steps && damping < most_damping && now.norm() > solved_residual;
         ++step) {
        Dense slopes = Dense::Zero(now.size() + count, count);
        for (long k = 0; k < count; ++k) {
            slopes.col(k).head(now.size()) =
                slope_along(residuals, x, active[static_cast<std::size_t>(k)]);
            slopes(now.size() + k, k) = std::sqrt(damping * now.norm());
        }
        Numbers target = Numbers::Zero(slopes.rows());
        target.head(now.size()) = now;
        const Numbers change = least_squares(slopes, target, slope_rank_threshold);
        std::vector<double> next = x;
        for (long k = 0; k < count; ++k) next[active[static_cast<std::size_t>(k)]] -= change[k];
        const Numbers then = residuals_at(residuals, next);
        const bool better = then.norm() < now.norm() * (1 - least_gain);
        damping = better ? std::max(damping / 2, least_damping) : damping * 10;
        if (!better) continue;
        x = next;
        now = then;
    }
    return {x, now.norm()};
}

}  // namespace

NearestRoot nearest_root(const Residuals& residuals, const std::vector<double>& start,
                         double tolerance) {
    constexpr int most_starts = 30;
    std::mt19937 random(1);
    const auto scatter = [&] { return static_cast<double>(random()) / 0x1p31 - 1; };
    std::vector<double> generic = start;
    for (double& x : generic) x += scatter();
    std::vector<std::size_t> active;
    for (std::size_t k = 0; k < start.size(); ++k) {
        if (slope_along(residuals, generic, k).norm() > least_slope) active.push_back(k);
    }
    NearestRoot best = damped_descent(residuals, start, active);
    for (int attempt = 1; attempt <= most_starts && best.miss > tolerance; ++attempt) {
        std::vector<double> x = start;
        for (const std::size_t k : active) x[k] += scatter() * attempt / 10;
        const NearestRoot found = damped_descent(residuals, x, active);
        if (found.miss < best.miss) best = found;
    }
    return best;
}

}  // namespace poise
