// Finds the principal points at which the whole linkage's first moment about S vanishes.

#include <algorithm>
#include <cmath>

#include "algebra/linear/echelon.hpp"
#include "base/errors.hpp"
#include "design/bars/principal_vectors.hpp"
#include "kinematics/model/xyz.hpp"

namespace poise {
namespace {

double largest(const Row& row) {
    double most = 0;
    for (const Scalar& x : row) most = std::max(most, std::abs(to_double(x)));
    return most;
}

/// The unknowns are the principal points, end to end in a row.
struct Equations {
    const FloatingChain& chain;
    const BarPlan& plan;

    PrincipalLinkage linkage(const Row& unknowns) const {
        Matrix points;
        for (std::size_t k = 0; k < chain.elements; ++k) points.push_back(share(unknowns, k));
        return linkage_on(chain, plan, points);
    }

    /// Zero exactly when S is the centre of mass in every pose.
    Reach moment(const Row& unknowns) const {
        const PrincipalLinkage built = linkage(unknowns);
        Reach sum(unknowns.size());
        for (const LinkagePart& part : built.parts) sum = added(sum, part.mass, part.com);
        return built.rounded ? in_doubles(sum) : sum;
    }

    /// Newton's step, with differences over `width`. For linear equations it is exact.
    std::optional<Row> step(const Row& unknowns, const Scalar& width) const {
        const Reach here = moment(unknowns);
        Matrix slopes;
        for (std::size_t k = 0; k < unknowns.size(); ++k) {
            const Row unit = unit_row(unknowns.size(), k);
            const bool idle = chain.model.planar && k % 3 == 2;
            slopes.push_back(idle ? unit : added(here, -1, moment(added(unknowns, width, unit))));
        }
        const auto weights = combination(slopes, here);
        if (!weights) return std::nullopt;
        return scaled(*weights, width);
    }
};

[[noreturn]] void refuse() {
    throw InputError(
        "no principal points were found that balance these bars. Make the bars lighter, or give "
        "their centres of mass as fractions from 0 to 1 of their lengths.");
}

/// The principal points, iterated from the points for massless bars. Each step is halved until it
/// helps.
Row iterated(const Equations& equations, Row points) {
    const FloatingChain& chain = equations.chain;
    double size = 0;
    for (const LinkagePin& pin : equations.linkage(points).pins)
        size = std::max(size, largest(pin.reach));
    if (size == 0 || chain.elements == 1) return points;
    const Scalar width = Rational::from_double(std::ldexp(1.0, std::ilogb(size) - 24));
    // A few units in the last place of a double.
    constexpr double last_digits = 1e-15;
    const double noise = last_digits * (size + largest(points));
    for (int round = 0; round < 60; ++round) {
        auto step = equations.step(points, width);
        if (!step) break;
        if (largest(*step) < 8 * noise) return in_doubles(added(points, 1, *step));
        const double before = largest(equations.moment(points));
        Row next = in_doubles(added(points, 1, *step));
        for (int halvings = 0; largest(equations.moment(next)) >= before; ++halvings) {
            if (largest(*step) < 100 * noise && halvings == 0) return points;
            if (halvings == 20) refuse();
            step = scaled(*step, Scalar(Rational(1, 2)));
            next = in_doubles(added(points, 1, *step));
        }
        points = std::move(next);
    }
    refuse();
}

}  // namespace

PrincipalLinkage principal_linkage(const FloatingChain& chain, const BarPlan& plan) {
    const auto solved = [](const Equations& equations, const Row& start) {
        const auto step = equations.step(start, 1);
        if (!step) refuse();
        return added(start, 1, *step);
    };
    const BarPlan massless;
    const Row start = solved({chain, massless}, Row(3 * chain.elements));
    const Equations equations{chain, plan};
    if (equations.linkage(start).rounded)
        return equations.linkage(iterated(equations, in_doubles(start)));
    PrincipalLinkage built = equations.linkage(solved(equations, start));
    built.rounded = built.rounded || chain.model.rounded;
    return built;
}

}  // namespace poise
