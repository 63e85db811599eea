#include "classify/conditions.hpp"

#include <algorithm>

#include "algebra/errors.hpp"
#include "algebra/rank.hpp"
#include "algebra/toric.hpp"

namespace poise {
namespace {

using Rates = std::array<Laurent, 2>;

/// A box that holds the part's terms, whatever the inertias and the symbols' values.
Polygon box_of(const MomentumPart& part, const Rates& rates) {
    std::vector<Point> corners;
    for (std::size_t angle = 0; angle < rates.size(); ++angle) {
        std::vector<Point> support;
        for (const Laurent& entry : part.per_rate[angle]) {
            for (const auto& term : entry.terms()) support.push_back(term.first);
        }
        const Polygon sum = minkowski_sum(convex_hull(support), newton_polygon(rates[angle]));
        corners.insert(corners.end(), sum.begin(), sum.end());
    }
    return bounding_box(corners);
}

/// The functional applied to the part, without multiplying the part out.
Row applied(const Laurent& functional, const MomentumPart& part, const Rates& rates) {
    Row row(part.per_rate[0].size());
    for (std::size_t angle = 0; angle < rates.size(); ++angle) {
        Laurent shifted;
        for (const auto& [p, weight] : functional.terms()) {
            for (const auto& [q, rate] : rates[angle].terms()) shifted.add(p - q, weight * rate);
        }
        for (std::size_t k = 0; k < row.size(); ++k) {
            row[k] += pairing(part.per_rate[angle][k], shifted);
        }
    }
    return row;
}

/// Whether the factor divides the part for these inertias.
bool vanishes(const MomentumPart& part, const Laurent& factor, const Row& inertias) {
    const Rates rates = rates_along(factor);
    Laurent value;
    for (std::size_t angle = 0; angle < rates.size(); ++angle) {
        const Laurent sum = dot(part.per_rate[angle], {inertias.begin(), inertias.end()});
        value = std::move(value) + sum * rates[angle];
    }
    return toric_divide(value, factor).remainder.is_zero();
}

/// Adds the terms that are new. Returns those that are new but have no pivot safe in the region.
std::vector<RemainderTerm> admit(Conditions& conditions, std::vector<RemainderTerm> terms,
                                 const std::optional<Region>& region) {
    for (std::size_t before = terms.size() + 1; terms.size() < before;) {
        before = terms.size();
        std::erase_if(terms, [&](const RemainderTerm& term) {
            const Row rest = residual(conditions.dynamic, term.row);
            if (is_zero(rest)) return true;
            if (!insert(conditions.dynamic, rest, simplest_first(rest, region))) return false;
            conditions.terms.push_back(term);
            return true;
        });
    }
    return terms;
}

/// A remainder coefficient that may be wanted, by how many of the dividend's terms it can involve.
struct Candidate {
    std::size_t part = 0;
    const LinearDivision* division = nullptr;
    Point monomial;
    long reach = 0;
};

/// The search for a basis. It takes the simplest remainder coefficients first, and stops as soon as
/// division shows that the conditions so far suffice.
struct Search {
    const std::vector<MomentumPart>& momentum;
    const Laurent& factor;
    const Region& region;
    Conditions found;

    void take(bool linear) {
        const Rates rates = rates_along(factor);
        std::vector<std::array<LinearDivision, 2>> divisions(momentum.size());
        std::vector<Candidate> candidates;
        for (std::size_t k = 0; k < momentum.size(); ++k) {
            if (momentum[k].linear != linear) continue;
            const Polygon box = box_of(momentum[k], rates);
            divisions[k] = {division_within(box, factor, {{1, 0}, {0, 1}}),
                            division_within(box, factor, {{0, 1}, {1, 0}})};
            for (const LinearDivision& division : divisions[k]) add(k, division, candidates);
        }
        std::ranges::stable_sort(candidates, {}, &Candidate::reach);
        std::vector<RemainderTerm> waiting;
        std::optional<std::size_t> tested;
        bool sufficient = false;
        for (auto next = candidates.begin(); next != candidates.end();) {
            for (const long reach = next->reach; next != candidates.end() && next->reach == reach;
                 ++next) {
                Laurent functional = remainder_functional(*next->division, next->monomial);
                Row row = applied(functional, momentum[next->part], rates);
                waiting.push_back({next->part, next->monomial, std::move(functional), std::move(row)});
            }
            waiting = admit(found, std::move(waiting), region);
            Conditions general = found;
            admit(general, waiting, std::nullopt);
            if (!sufficient && tested != general.terms.size()) {
                tested = general.terms.size();
                sufficient = suffice(general.dynamic, linear);
            }
            if (sufficient && holds_throughout(general, waiting)) {
                found = std::move(general);
                return;
            }
        }
        throw Undecided("no conditions were found that hold throughout the case");
    }

    static void add(std::size_t part, const LinearDivision& division, std::vector<Candidate>& to) {
        for (const Point monomial : division.left) {
            const long reach = std::ranges::count_if(
                division.cancelled, [&](Point top) { return division.order(monomial, top); });
            to.push_back({part, &division, monomial, reach});
        }
    }

    /// Conditions found for general values hold for all if they have no pole and keep their rank.
    bool holds_throughout(const Conditions& general, const std::vector<RemainderTerm>& waiting) const {
        if (waiting.empty()) return true;
        for (const Row& row : general.dynamic.rows) {
            if (!is_nonzero(common_denominator(row), region)) return false;
        }
        Matrix rest;
        for (const RemainderTerm& term : waiting) rest.push_back(residual(found.dynamic, term.row));
        return keeps_rank(rest, general.terms.size() - found.terms.size(), region);
    }

    bool suffice(const Echelon& conditions, bool linear) const {
        for (const Row& solution : null_space(conditions, momentum.front().per_rate[0].size())) {
            const Row inertias = primitive(solution);
            for (const MomentumPart& part : momentum) {
                if (part.linear == linear && !vanishes(part, factor, inertias)) return false;
            }
        }
        return true;
    }
};

}  // namespace

Conditions vanishing_conditions(const std::vector<MomentumPart>& momentum, const Laurent& factor,
                                const Region& region) {
    Search search{momentum, factor, region, {}};
    search.take(true);
    search.found.force = search.found.dynamic;
    search.take(false);
    return search.found;
}

}  // namespace poise
