#include "kinematics/loop/momentum.hpp"

#include <algorithm>

#include "kinematics/model/inertia.hpp"

namespace poise {
namespace {

using PoseMatrix = Grid<Trigonometric>;
constexpr std::array<Point, 2> angles{{{1, 0}, {0, 1}}};

PoseMatrix rate_of(PoseMatrix pose, Point angle) {
    for (auto& row : pose) {
        for (Trigonometric& entry : row) entry = euler_derivative(entry, angle);
    }
    return pose;
}

/// Appends one link's share for one angle to the real and imaginary parts of an entry.
void append(std::array<MomentumPart, 2>& parts, const PoseMatrix& pose, const PoseMatrix& rate,
            std::size_t angle) {
    const std::size_t r = parts[0].entries[0].row;
    const std::size_t c = parts[0].entries[0].column;
    const auto add = [&](std::size_t i, std::size_t j, Trigonometric& sum) {
        sum.add_product(rate[r][i], pose[c][j]);
        sum.add_product(pose[r][i], rate[c][j], true);
    };
    for (const auto& [i, j] : upper_entries(pose.size())) {
        Trigonometric sum;
        add(i, j, sum);
        if (i != j) add(j, i, sum);
        parts[0].per_rate[angle].push_back(std::move(sum.real));
        parts[1].per_rate[angle].push_back(std::move(sum.imaginary));
    }
}

Polygon support_of(const std::vector<Laurent>& entries) {
    std::vector<Point> points;
    for (const Laurent& entry : entries) {
        for (const auto& term : entry.terms()) points.push_back(term.first);
    }
    return convex_hull(std::move(points));
}

}  // namespace

std::vector<MomentumPart> momentum(const std::vector<PoseMatrix>& poses) {
    const std::size_t size = poses.front().size();
    std::vector<std::array<PoseMatrix, 2>> rates;
    rates.reserve(poses.size());
    for (const PoseMatrix& pose : poses)
        rates.push_back({rate_of(pose, angles[0]), rate_of(pose, angles[1])});
    std::vector<MomentumPart> result;
    for (std::size_t column = size - 1; column > 0; --column) {
        for (std::size_t row = 0; row < column; ++row) {
            const bool linear = column == size - 1;
            std::array parts{MomentumPart{{{row, column}}, false, linear, {}, {}},
                             MomentumPart{{{row, column}}, true, linear, {}, {}}};
            for (std::size_t link = 0; link < poses.size(); ++link) {
                for (std::size_t angle = 0; angle < angles.size(); ++angle)
                    append(parts, poses[link], rates[link][angle], angle);
            }
            for (MomentumPart& part : parts) {
                part.support = {support_of(part.per_rate[0]), support_of(part.per_rate[1])};
                result.push_back(std::move(part));
            }
        }
    }
    return result;
}

void tilt(std::vector<MomentumPart>& parts, const Scalar& cos, const Scalar& sin) {
    for (const bool imaginary : {false, true}) {
        const auto in_first_row = [&](std::size_t column) -> MomentumPart& {
            return *std::ranges::find_if(parts, [&](const MomentumPart& part) {
                const MomentumEntry& entry = part.entries.front();
                return entry.row == 0 && entry.column == column && part.imaginary == imaginary;
            });
        };
        MomentumPart& about_y = in_first_row(2);
        const MomentumPart& about_z = in_first_row(1);
        about_y.entries = {{0, 2, sin}, {0, 1, cos}};
        for (std::size_t angle = 0; angle < angles.size(); ++angle) {
            std::vector<Laurent>& entries = about_y.per_rate[angle];
            entries = added(scaled(entries, Laurent(sin)), Laurent(cos), about_z.per_rate[angle]);
            std::ranges::copy(about_z.support[angle], std::back_inserter(about_y.support[angle]));
            about_y.support[angle] = convex_hull(about_y.support[angle]);
        }
    }
}

std::array<Laurent, 2> rates_along(const Laurent& f) {
    return {euler_derivative(f, angles[1]), Laurent() - euler_derivative(f, angles[0])};
}

}  // namespace poise
