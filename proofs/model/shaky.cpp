#include "proofs/model/shaky.hpp"

#include <algorithm>
#include <random>
#include <utility>

namespace poise::proofs::model {
namespace {

// The trial has bounds of its own, so that it never takes a true certificate over the limit on
// work.
constexpr std::size_t most_trial_orders = 128;
constexpr std::size_t most_trial_products = 10'000'000;

using Residues = std::vector<Residue>;

/// A quadratic term of an equation.
struct Cross {
    std::size_t equation;
    std::size_t first;
    std::size_t second;
    Residue value;
};

std::vector<Cross> quadratic_terms(const std::vector<Terms>& equations) {
    std::vector<Cross> result;
    for (std::size_t k = 0; k < equations.size(); ++k) {
        for (const auto& [factors, value] : equations[k].terms) {
            if (factors.size() == 2)
                result.push_back({k, factors[0] / 2U, factors[1] / 2U, residue(value)});
        }
    }
    return result;
}

/// Changes the entries of x at the pivots so that J x + rest = 0. Returns whether that can be done.
bool solve_for(const Echelon& echelon, Residues rest, Residues& x) {
    for (const Echelon::Step& step : echelon.steps)
        rest[step.to] = sum(rest[step.to], product(step.ratio, rest[step.from]));
    for (auto pivot = echelon.pivots.rbegin(); pivot != echelon.pivots.rend(); ++pivot) {
        Residue total = std::exchange(rest[pivot->row], 0);
        x[pivot->entries[0].first] = 0;
        for (const auto& [column, value] : pivot->entries)
            total = sum(total, product(value, x[column]));
        x[pivot->entries[0].first] = product(pivot->scale, total);
    }
    return std::ranges::all_of(rest, [](Residue r) { return r == 0; });
}

}  // namespace

std::optional<std::size_t> blocked_order(const std::vector<Terms>& equations,
                                         const Echelon& echelon, std::size_t unknowns) {
    const std::vector<Cross> crosses = quadratic_terms(equations);
    std::size_t solving = echelon.steps.size();
    for (const Echelon::Pivot& pivot : echelon.pivots) solving += pivot.entries.size();
    // On a manifold every start goes on, so any one will do, and an irregular one shows the most.
    std::mt19937 random;
    std::vector<Residues> series;
    std::size_t products = 0;
    for (std::size_t order = 1; order <= most_trial_orders && products < most_trial_products;
         ++order) {
        Residues rest(equations.size());
        for (const Cross& cross : crosses) {
            Residue total = 0;
            for (std::size_t k = 0; k < series.size(); ++k) {
                total = sum(total, product(series[k][cross.first],
                                           series[series.size() - 1 - k][cross.second]));
            }
            rest[cross.equation] = sum(rest[cross.equation], product(cross.value, total));
        }
        Residues& next = series.emplace_back(unknowns);
        if (order == 1) std::ranges::generate(next, [&] { return random(); });
        if (!solve_for(echelon, std::move(rest), next)) return order;
        products += solving + order * crosses.size();
    }
    return std::nullopt;
}

}  // namespace poise::proofs::model
