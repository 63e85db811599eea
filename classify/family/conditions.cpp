#include "classify/family/conditions.hpp"

#include <algorithm>
#include <map>

#include "algebra/linear/rank.hpp"
#include "algebra/toric/toric.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

using Rates = std::array<Laurent, 2>;

/// A box that holds the part's terms, whatever the inertias and the symbols' values.
Polygon box_of(const MomentumPart& part, const Rates& rates) {
    std::vector<Point> corners;
    for (std::size_t angle = 0; angle < rates.size(); ++angle) {
        const Polygon sum = minkowski_sum(part.support[angle], newton_polygon(rates[angle]));
        corners.insert(corners.end(), sum.begin(), sum.end());
    }
    return bounding_box(corners);
}

/// The functional without denominators, which would cost a gcd in every product.
Laurent cleared(const Laurent& functional) {
    Row values;
    values.reserve(functional.terms().size());
    for (const auto& term : functional.terms()) values.push_back(term.second);
    return functional * common_denominator(values);
}

/// The functional applied to the part, without multiplying the part out.
Row applied(const Laurent& functional, const MomentumPart& part, const Rates& rates) {
    Row row(part.per_rate[0].size());
    for (std::size_t angle = 0; angle < rates.size(); ++angle) {
        if (part.support[angle].empty()) continue;
        Laurent shifted;
        // Only the weights within the part's own polygon meet a term.
        for (const Point p : lattice_points(part.support[angle])) {
            Scalar weight;
            for (const auto& [q, rate] : rates[angle].terms()) {
                if (const Scalar own = functional[p + q]; !own.is_zero()) weight += own * rate;
            }
            shifted.add(p, weight);
        }
        for (std::size_t k = 0; k < row.size(); ++k) {
            row[k] += pairing(part.per_rate[angle][k], shifted);
        }
    }
    return row;
}

/// Whether the factor divides the part for these inertias.
bool vanishes(const MomentumPart& part, const Laurent& factor, const Rates& rates,
              const Row& inertias) {
    Laurent value;
    for (std::size_t angle = 0; angle < rates.size(); ++angle) {
        value.add_product(weighted_sum(part.per_rate[angle], inertias), rates[angle]);
    }
    return divides(factor, std::move(value));
}

/// A remainder coefficient that may be wanted.
struct Candidate {
    std::size_t part = 0;
    const LinearDivision* division = nullptr;
    Point monomial;
    /// How many lines in from the edge of the box it lies, and how many steps of the division come
    /// before it. Its size grows fast with both.
    std::pair<long, long> cost;
};

void add_candidates(std::size_t part, const LinearDivision& division, std::vector<Candidate>& to) {
    const auto height = [&](Point p) {
        return p.x * division.order.first.x + p.y * division.order.first.y;
    };
    for (const Point monomial : division.left) {
        const long steps = division.cancelled.end() -
                           std::ranges::upper_bound(division.cancelled, monomial, division.order);
        const long top = std::max(height(division.left.back()),
                                  steps > 0 ? height(division.cancelled.back()) : height(monomial));
        to.push_back({part, &division, monomial, {top - height(monomial), steps}});
    }
}

/// A term, and what is left of its row beyond the conditions found so far.
struct Waiting {
    RemainderTerm term;
    Row rest;
};

/// Adds the terms that are new. Returns those that are new but have no pivot safe in the region.
std::vector<Waiting> admit(Conditions& conditions, std::vector<Waiting> terms,
                           const std::optional<Region>& region) {
    for (std::size_t before = 0; before != conditions.terms.size() + 1;) {
        before = conditions.terms.size() + 1;
        for (Waiting& each : terms) {
            each.rest = residual(conditions.dynamic, std::move(each.rest));
            if (!insert(conditions.dynamic, each.rest, simplest_first(each.rest, region))) continue;
            conditions.terms.push_back(std::move(each.term));
            each.rest.assign(each.rest.size(), 0);
        }
        std::erase_if(terms, [](const Waiting& each) { return is_zero(each.rest); });
    }
    return terms;
}

std::vector<MomentumPart> substitute(std::vector<MomentumPart> momentum,
                                     const Substitution& values) {
    for (MomentumPart& part : momentum) {
        for (std::vector<Laurent>& entries : part.per_rate) {
            for (Laurent& entry : entries) entry = substitute(entry, values);
        }
    }
    return momentum;
}

/// The momentum at one point of the region, where a row costs little. A row that follows from the
/// conditions there almost surely does so everywhere. If it does not, the conditions found without
/// it fail the final division, so nothing rests on the choice of the point.
struct Probe {
    Substitution point;
    std::vector<MomentumPart> momentum;
    Laurent factor;
    Rates rates;
    Echelon known;
    std::size_t learnt = 0;

    Probe(const std::vector<MomentumPart>& general, const Laurent& general_factor) {
        long value = 2;
        const auto choose = [&](const Laurent& f) {
            for (const auto& term : f.terms()) {
                if (term.second.is_rational()) continue;
                for (const VariablePtr& variable : variables(term.second)) {
                    if (point.emplace(variable->name, value).second) value = 2 * value + 1;
                }
            }
        };
        choose(general_factor);
        for (const MomentumPart& part : general) {
            for (const auto& entries : part.per_rate) std::ranges::for_each(entries, choose);
        }
        if (point.empty()) return;
        momentum = substitute(general, point);
        factor = substitute(general_factor, point);
        rates = rates_along(factor);
    }

    bool is_new(const Candidate& candidate) const {
        // With no symbols, the row itself costs no more.
        if (point.empty()) return true;
        LinearDivision division = *candidate.division;
        division.divisor = factor;
        const Laurent functional = remainder_functional(division, candidate.monomial);
        return !is_zero(residual(known, applied(functional, momentum[candidate.part], rates)));
    }

    void learn(const std::vector<RemainderTerm>& terms) {
        for (; !point.empty() && learnt < terms.size(); ++learnt) {
            Row row = terms[learnt].row;
            for (Scalar& entry : row) entry = poise::substitute(entry, point);
            insert(known, row, leftmost(row.size()));
        }
    }
};

/// The search for a basis. It takes the simplest remainder coefficients first, and stops as soon as
/// division shows that the conditions so far suffice.
struct Search {
    const std::vector<MomentumPart>& momentum;
    const Laurent& factor;
    const Rates rates;
    const Region& region;
    Probe probe;
    Conditions found;
    std::vector<Waiting> waiting;
    /// Inertias already shown to balance this kind of momentum, and the last that did not.
    Matrix passed;
    Row failed;

    void take(bool linear) {
        passed.clear();
        failed.clear();
        std::map<Polygon, std::array<LinearDivision, 2>> divisions;
        std::vector<Candidate> candidates;
        for (std::size_t k = 0; k < momentum.size(); ++k) {
            if (momentum[k].linear != linear) continue;
            const Polygon box = box_of(momentum[k], rates);
            if (!divisions.contains(box))
                divisions[box] = {division_within(box, factor, {{1, 0}, {0, 1}}),
                                  division_within(box, factor, {{0, 1}, {1, 0}})};
            for (const LinearDivision& each : divisions[box]) add_candidates(k, each, candidates);
        }
        std::ranges::stable_sort(candidates, {}, &Candidate::cost);
        for (auto next = candidates.begin(); next != candidates.end(); ++next) {
            const bool grew = consider(*next);
            const long depth = next->cost.first;
            const bool last_on_line = next + 1 == candidates.end() || next[1].cost.first != depth;
            const bool promising =
                waiting.empty() ? grew || last_on_line : last_on_line && depth > 0;
            if (promising && finish(linear)) return;
        }
        throw Undecided("no conditions were found that hold throughout the case");
    }

    /// Says whether the candidate gave a new condition.
    bool consider(const Candidate& candidate) {
        probe.learn(found.terms);
        if (!probe.is_new(candidate)) return false;
        Laurent functional = cleared(remainder_functional(*candidate.division, candidate.monomial));
        Row row = applied(functional, momentum[candidate.part], rates);
        Row rest = residual(found.dynamic, row);
        if (is_zero(rest)) return false;
        const std::size_t before = found.terms.size();
        std::vector<Waiting> fresh;
        fresh.push_back(
            {{candidate.part, candidate.monomial, std::move(functional), std::move(row)},
             std::move(rest)});
        std::ranges::move(admit(found, std::move(fresh), region), std::back_inserter(waiting));
        if (found.terms.size() == before) return false;
        waiting = admit(found, std::move(waiting), region);
        return true;
    }

    /// Completes the basis with waiting terms, if that gives conditions that suffice.
    bool finish(bool linear) {
        if (waiting.empty()) {
            if (!suffice(found.dynamic, linear)) return false;
            found.steady = found.dynamic;
            return true;
        }
        Conditions general = found;
        admit(general, waiting, std::nullopt);
        if (!suffice(general.dynamic, linear) || !holds_throughout(general, linear)) return false;
        general.steady = found.dynamic;
        found = std::move(general);
        waiting.clear();
        return true;
    }

    /// Conditions found for general values hold for all if they have no pole and keep their rank.
    bool holds_throughout(const Conditions& general, bool linear) const {
        for (const Row& row : general.dynamic.rows) {
            if (!is_nonzero(common_denominator(row), region)) return false;
        }
        Matrix rests;
        for (const Waiting& each : waiting) rests.push_back(each.rest);
        const std::size_t rank = general.terms.size();
        const auto has_rank = [&](const Substitution& locus) {
            if (locus.empty()) return false;
            const auto part = restricted(region, locus);
            if (!part) return true;
            const Conditions there =
                vanishing_conditions(substitute(momentum, locus), substitute(factor, locus), *part);
            return (linear ? there.force : there.dynamic).rows.size() == rank;
        };
        return std::ranges::all_of(doubtful_loci(rests, rank - found.terms.size(), region),
                                   has_rank);
    }

    bool suffice(const Echelon& conditions, bool linear) {
        if (!failed.empty() && is_zero(product(conditions.rows, failed))) return false;
        for (Row& solution : null_space(conditions, momentum.front().per_rate[0].size())) {
            if (std::ranges::find(passed, solution) != passed.end()) continue;
            failed = primitive(solution);
            for (const MomentumPart& part : momentum) {
                if (part.linear == linear && !vanishes(part, factor, rates, failed)) return false;
            }
            failed.clear();
            passed.push_back(std::move(solution));
        }
        return true;
    }
};

}  // namespace

Conditions vanishing_conditions(const std::vector<MomentumPart>& momentum, const Laurent& factor,
                                const Region& region) {
    Search search{momentum, factor, rates_along(factor), region, {momentum, factor}, {}, {},
                  {},       {}};
    search.take(true);
    search.found.force = search.found.dynamic;
    search.take(false);
    return std::move(search.found);
}

}  // namespace poise
