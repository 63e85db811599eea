#include "algebra/toric/splitting.hpp"

#include <algorithm>
#include <bit>

#include "algebra/exact/sign.hpp"
#include "algebra/exact/solve.hpp"
#include "algebra/toric/toric.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

/// The terms along an edge, as a polynomial in z1, are a multiple of the product of these. Each is
/// 1 + r z1.
std::vector<Laurent> edge_factors(const Laurent& f, const Edge& edge) {
    Laurent along;
    for (long k = 0; k <= edge.count; ++k) along.add({k, 0}, f[edge.start + k * edge.step]);
    std::vector<Laurent> result;
    for (const Laurent& factor :
         edge.count == 1 ? std::vector{along} : irreducible_factors(along)) {
        if (factor.terms().rbegin()->first.x != 1) throw Undecided("an edge has irrational roots");
        for (Division step = toric_divide(along, factor); step.remainder.is_zero();
             step = toric_divide(step.quotient, factor)) {
            result.push_back(factor * (1 / factor[{}]));
        }
    }
    return result;
}

/// The products of `count` of the factors.
std::vector<Laurent> products(const std::vector<Laurent>& factors, long count) {
    std::vector<Laurent> result;
    for (unsigned chosen = 0; chosen < 1U << factors.size(); ++chosen) {
        if (std::popcount(chosen) != count) continue;
        Laurent product(1);
        for (std::size_t k = 0; k < factors.size(); ++k) {
            if ((chosen >> k & 1U) != 0) product = product * factors[k];
        }
        if (std::ranges::count(result, product) == 0) result.push_back(product);
    }
    return result;
}

/// A factor filled in round its boundary, and what must vanish for the walk to agree with itself.
struct Candidate {
    std::map<Point, Scalar> terms;
    std::vector<Scalar> equations;
};

Candidate extended(Candidate candidate, const Edge& edge, const Laurent& along) {
    const Scalar start = candidate.terms.at(edge.start);
    for (long k = 1; k <= edge.count; ++k) {
        const Scalar value = start * along[{k, 0}];
        const auto [place, is_new] = candidate.terms.try_emplace(edge.start + k * edge.step, value);
        if (!is_new) candidate.equations.push_back(place->second - value);
    }
    return candidate;
}

std::vector<Candidate> candidates(const std::map<Point, std::vector<Laurent>>& factors_by_step,
                                  const Polygon& summand) {
    std::vector<Candidate> result{{{{summand.front(), 1}}, {}}};
    for (const Edge& edge : edges(summand)) {
        std::vector<Candidate> longer;
        for (const Laurent& along : products(factors_by_step.at(edge.step), edge.count)) {
            for (const Candidate& part : result) longer.push_back(extended(part, edge, along));
        }
        result = std::move(longer);
    }
    if (result.front().terms.size() != lattice_points(summand).size()) {
        throw Undecided("a summand of the Newton polygon has an inner point");
    }
    return result;
}

std::vector<Substitution> loci(const Laurent& f, Candidate candidate,
                               const std::vector<std::string>& symbols) {
    const auto never_zero = [](const Scalar& x) { return is_strict(sign(x)); };
    if (std::ranges::any_of(candidate.equations, never_zero)) return {};
    Laurent factor;
    for (const auto& [exponent, coefficient] : candidate.terms) factor.add(exponent, coefficient);
    // Within a fixed polygon, the steps of the division do not depend on which terms cancel.
    const LinearDivision division = division_within(newton_polygon(f), factor, {});
    for (const Point monomial : division.left) {
        candidate.equations.push_back(pairing(remainder_functional(division, monomial), f));
    }
    return positive_solutions(candidate.equations, symbols);
}

}  // namespace

std::vector<Splitting> splittings(const Laurent& f, const std::vector<std::string>& symbols) {
    const Polygon polygon = newton_polygon(f);
    std::map<Point, std::vector<Laurent>> factors_by_step;
    std::vector<Splitting> result;
    for (const std::vector<Polygon>& decomposition : minkowski_decompositions(polygon)) {
        if (decomposition.size() == 2) result.push_back({decomposition, {}});
    }
    if (result.empty()) return result;
    for (const Edge& edge : edges(polygon)) {
        if (!is_strict(sign(f[edge.start]))) throw Undecided("a corner coefficient may vanish");
        factors_by_step[edge.step] = edge_factors(f, edge);
    }
    for (Splitting& splitting : result) {
        const Polygon smaller = std::ranges::min(
            splitting.decomposition, {}, [](const Polygon& p) { return lattice_points(p).size(); });
        for (const Candidate& candidate : candidates(factors_by_step, smaller)) {
            for (const Substitution& locus : loci(f, candidate, symbols)) {
                if (std::ranges::count(splitting.loci, locus) == 0) splitting.loci.push_back(locus);
            }
        }
    }
    return result;
}

}  // namespace poise
