#include "algebra/exact/solve.hpp"

#include <algorithm>
#include <stdexcept>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

struct Solver {
    const std::vector<std::string>& unknowns;
    std::vector<Substitution> found;

    void solve(std::vector<Scalar> equations, const Substitution& values) {
        std::erase_if(equations, [](const Scalar& x) { return x.is_zero(); });
        if (equations.empty()) {
            if (std::ranges::count(found, values) == 0) found.push_back(values);
            return;
        }
        if (std::ranges::any_of(equations, [](const Scalar& x) { return is_strict(sign(x)); }))
            return;
        const auto simplest = std::ranges::min_element(equations, {}, &Scalar::size);
        const std::vector<Scalar> factors = irreducible_factors(*simplest);
        equations.erase(simplest);
        for (const Scalar& factor : factors) {
            if (!is_strict(sign(factor))) solve_with(factor, equations, values);
        }
    }

    void solve_with(const Scalar& factor, std::vector<Scalar> equations,
                    const Substitution& values) {
        for (const std::string& unknown : unknowns) {
            const std::vector<Scalar> parts = coefficients(factor, unknown);
            if (parts.size() != 2) continue;
            eliminate({{unknown, -parts[0] / parts[1]}}, equations, values);
            // The other way for a linear equation to hold.
            equations.insert(equations.end(), parts.begin(), parts.end());
            solve(equations, values);
            return;
        }
        throw Undecided("cannot solve " + infix(factor) + " = 0");
    }

    void eliminate(const Substitution& step, std::vector<Scalar> equations, Substitution values) {
        for (auto& each : values) {
            Scalar& value = each.second;
            // A pole here belongs to the branch on which an earlier equation held the other way.
            if (substitute(denominator(value), step).is_zero()) return;
            value = substitute(value, step);
            if (sign(value) == Sign::negative || value.is_zero()) return;
        }
        for (Scalar& equation : equations) equation = numerator(substitute(equation, step));
        solve(std::move(equations), values);
    }
};

}  // namespace

std::vector<Substitution> positive_solutions(const std::vector<Scalar>& equations,
                                             const std::vector<std::string>& unknowns) {
    Substitution free;
    for (const std::string& unknown : unknowns) free[unknown] = symbol(unknown);
    std::vector<Scalar> polynomials;
    polynomials.reserve(equations.size());
    for (const Scalar& equation : equations) polynomials.push_back(numerator(equation));
    Solver solver{unknowns, {}};
    solver.solve(polynomials, free);
    return solver.found;
}

}  // namespace poise
