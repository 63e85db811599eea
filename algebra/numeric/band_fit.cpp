// The fit follows the central path of a logarithmic barrier. Newton's steps are solved by Givens
// rotations, since the normal equations would square a condition number of up to 1e13.

#include "algebra/numeric/band_fit.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/deadline.hpp"

namespace poise {
namespace {

using Series = std::vector<double>;
constexpr std::size_t widest_stencil = 7;
/// The weights of one difference. Its terms nearly cancel, so they are kept in extended precision.
using Stencil = std::array<long double, widest_stencil>;

std::vector<Stencil> stencils(const Series& times, std::size_t order) {
    const long double mean_step =
        (times.back() - times.front()) / static_cast<double>(times.size() - 1);
    std::vector<Stencil> rows(times.size() - order);
    for (std::size_t k = 0; k < rows.size(); ++k) {
        for (std::size_t i = 0; i <= order; ++i) {
            long double weight = 1;
            long double factor = 0;
            for (std::size_t j = 0; j <= order; ++j) {
                if (j == i) continue;
                const long double gap = static_cast<long double>(times[k + i]) - times[k + j];
                weight *= ++factor * mean_step / gap;
            }
            rows[k].at(i) = weight;
        }
    }
    return rows;
}

long double applied(const Stencil& row, const Series& values, std::size_t first,
                    std::size_t order) {
    long double sum = 0;
    for (std::size_t i = 0; i <= order; ++i) sum += row[i] * values[first + i];
    return sum;
}

/// Minimises weight² |roughness|² / 2 − Σ log(1 − shift²), where each shift is in its own slack.
class BarrierFit {
  public:
    BarrierFit(const Series& times, const Series& values, const Series& slack, std::size_t order,
               const Series& weights)
        : order_(order), rows_(stencils(times, order)), shifts_(values.size()) {
        const double unit = std::ranges::max(slack);
        const double span = times.back() - times.front();
        for (std::size_t k = 0; k < rows_.size(); ++k) {
            const double share = (times[k + order] - times[k]) / span *
                                 static_cast<double>(times.size()) / static_cast<double>(order);
            const long double scale = std::sqrt(share) / unit * (weights.empty() ? 1 : weights[k]);
            given_.push_back(scale * applied(rows_[k], values, k, order));
            for (std::size_t i = 0; i <= order; ++i) rows_[k].at(i) *= scale * slack[k + i];
        }
    }

    const Series& shifts() const { return shifts_; }

    double mean_square() const {
        double sum = 0;
        for (std::size_t k = 0; k < rows_.size(); ++k) sum += std::pow(roughness(k), 2);
        return sum / static_cast<double>(rows_.size());
    }

    /// Takes one damped step of Newton's, and says whether it was near the minimum.
    bool step(double weight) {
        constexpr double share_of_way_to_edge = 0.8;
        const Series change = direction(weight);
        double length = 1;
        double decrement = 0;
        for (std::size_t k = 0; k < change.size(); ++k) {
            const double room = 1 - (change[k] < 0 ? -shifts_[k] : shifts_[k]);
            length = std::min(length, share_of_way_to_edge * room / std::abs(change[k]));
            decrement += std::pow(stiffness(k) * change[k], 2);
        }
        if (!std::isfinite(decrement)) return true;
        for (std::size_t k = 0; k < change.size(); ++k) shifts_[k] += length * change[k];
        return length == 1 && decrement < 1 + 0.002 * static_cast<double>(change.size());
    }

  private:
    using Line = std::array<double, widest_stencil>;

    double roughness(std::size_t k) const {
        return static_cast<double>(given_[k] + applied(rows_[k], shifts_, k, order_));
    }

    /// The root of the barrier's second derivative.
    double stiffness(std::size_t k) const {
        const double square = shifts_[k] * shifts_[k];
        return std::sqrt(2 + 2 * square) / (1 - square);
    }

    Series direction(double weight) const {
        const std::size_t count = shifts_.size();
        std::vector<Line> upper(count);
        Series right(count);
        for (std::size_t k = 0; k < count; ++k) {
            upper[k][0] = stiffness(k);
            right[k] = -2 * shifts_[k] / (1 - shifts_[k] * shifts_[k]) / upper[k][0];
        }
        for (std::size_t k = 0; k < rows_.size(); ++k) {
            Line line{};
            for (std::size_t i = 0; i <= order_; ++i)
                line[i] = weight * static_cast<double>(rows_[k][i]);
            double rest = -weight * roughness(k);
            for (std::size_t i = 0; i <= order_; ++i) {
                Line& pivot = upper[k + i];
                const double size = std::sqrt(pivot[0] * pivot[0] + line[i] * line[i]);
                const auto rotate = [c = pivot[0] / size, s = line[i] / size](double& a,
                                                                              double& b) {
                    const double turned = c * a + s * b;
                    b = c * b - s * a;
                    a = turned;
                };
                for (std::size_t j = i; j <= order_; ++j) rotate(pivot[j - i], line[j]);
                rotate(right[k + i], rest);
            }
        }
        for (std::size_t k = count; k-- > 0;) {
            for (std::size_t i = 1; i <= order_ && k + i < count; ++i)
                right[k] -= upper[k][i] * right[k + i];
            right[k] /= upper[k][0];
        }
        return right;
    }

    std::size_t order_;
    std::vector<Stencil> rows_;
    /// The roughness of the values as they are.
    std::vector<long double> given_;
    Series shifts_;
};

}  // namespace

Series differences(const Series& times, const Series& values, std::size_t order) {
    Series result;
    for (const Stencil& row : stencils(times, order))
        result.push_back(static_cast<double>(applied(row, values, result.size(), order)));
    return result;
}

Series band_fit(const Series& times, const Series& values, const Series& slack, std::size_t order,
                const Series& weights) {
    // Beyond this weight, double precision no longer gives a step its direction.
    constexpr double heaviest = 1e13;
    constexpr int most_newton_steps = 300;
    // The path is left once the roughness outweighs the barrier. Its very end would hug the band's
    // edges, and so flatten every peak.
    constexpr double last_pull = 2;
    BarrierFit fit(times, values, slack, order, weights);
    double weight = std::min(1 / std::sqrt(fit.mean_square()), heaviest);
    for (int k = 0; k < most_newton_steps; ++k) {
        check_time();
        if (!fit.step(weight)) continue;
        if (weight >= heaviest || weight * weight * fit.mean_square() > last_pull) break;
        weight *= 2;
    }
    Series result = values;
    for (std::size_t k = 0; k < result.size(); ++k) result[k] += slack[k] * fit.shifts()[k];
    return result;
}

}  // namespace poise
