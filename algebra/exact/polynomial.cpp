#include "algebra/exact/polynomial.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/flint.hpp"
#include "algebra/exact/vanishes.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

using Context = const fmpz_mpoly_ctx_struct;
using Polynomial = OwnedIn<fmpz_mpoly_struct, Context, fmpz_mpoly_init, fmpz_mpoly_clear>;
using Factors =
    OwnedIn<fmpz_mpoly_factor_struct, Context, fmpz_mpoly_factor_init, fmpz_mpoly_factor_clear>;

/// Calls `visit` with each term's coefficient and its exponents of all the ring's variables.
template <class Visit>
void for_each_term(const fmpz_mpoly_struct* polynomial, const Ring& ring, Visit visit) {
    std::vector<long> exponents(ring.variables().size());
    for (long k = 0; k < fmpz_mpoly_length(polynomial, ring.context()); ++k) {
        Rational coefficient;
        fmpz_mpoly_get_term_coeff_fmpz(fmpq_numref(raw(coefficient)), polynomial, k,
                                       ring.context());
        fmpz_mpoly_get_term_exp_si(exponents.data(), polynomial, k, ring.context());
        visit(coefficient, exponents);
    }
}

std::vector<int> used_variables(const Fraction& x) {
    std::vector<int> used(x.ring->variables().size());
    fmpz_mpoly_q_used_vars(used.data(), x.value.get(), x.ring->context());
    return used;
}

Scalar evaluate(const fmpz_mpoly_struct* polynomial, const Ring& ring,
                const std::vector<Scalar>& values) {
    Scalar sum;
    for_each_term(polynomial, ring, [&](const Rational& coefficient, const auto& exponents) {
        Scalar product = coefficient;
        for (std::size_t k = 0; k < values.size(); ++k) {
            if (exponents[k] != 0) product *= pow(values[k], exponents[k]);
        }
        sum += product;
    });
    return sum;
}

/// The fast way, for whole numbers.
Rational evaluate_at_integers(const fmpz_mpoly_struct* polynomial, const Ring& ring,
                              const std::vector<Scalar>& values) {
    std::vector<fmpz*> integers;
    integers.reserve(values.size());
    for (const Scalar& value : values) {
        // FLINT reads these only, though its signature does not say so.
        integers.push_back(const_cast<fmpz*>(fmpq_numref(raw(value.rational()))));
    }
    Rational result;
    if (fmpz_mpoly_evaluate_all_fmpz(fmpq_numref(raw(result)), polynomial, integers.data(),
                                     ring.context()) == 0) {
        throw Undecided("a polynomial is too large to evaluate");
    }
    return result;
}

Scalar value_of(const Variable& variable, const Substitution& values) {
    if (const auto found = values.find(variable.name); found != values.end()) return found->second;
    const Scalar argument = substitute(variable.argument, values);
    return argument == variable.argument ? Scalar(variable) : apply(variable.kind, argument);
}

Rational content(const Scalar& polynomial) {
    Rational result;
    for (const Term& term : terms(polynomial)) result = gcd(result, term.coefficient);
    return result;
}

}  // namespace

Scalar numerator(const Scalar& x) {
    const FractionPtr& fraction = FlintAccess::fraction(x);
    return fraction ? to_scalar(fraction->top(), fraction->ring) : x.rational().numerator();
}

Scalar denominator(const Scalar& x) {
    const FractionPtr& fraction = FlintAccess::fraction(x);
    return fraction ? to_scalar(fraction->bottom(), fraction->ring) : x.rational().denominator();
}

std::vector<Term> terms(const Scalar& polynomial) {
    if (polynomial.is_zero()) return {};
    if (polynomial.is_rational()) return {{polynomial.rational(), {}}};
    const Fraction& x = *FlintAccess::fraction(polynomial);
    const Rational divisor = denominator(polynomial).rational();
    std::vector<Term> result;
    for_each_term(x.top(), *x.ring, [&](const Rational& coefficient, const auto& exponents) {
        Term& term = result.emplace_back(Term{coefficient / divisor, {}});
        for (std::size_t k = 0; k < exponents.size(); ++k) {
            if (exponents[k] != 0) term.powers.emplace_back(x.ring->variables()[k], exponents[k]);
        }
    });
    return result;
}

Scalar to_scalar(const Term& term) {
    Scalar product = term.coefficient;
    for (const auto& [variable, exponent] : term.powers)
        product *= pow(Scalar(*variable), exponent);
    return product;
}

std::vector<VariablePtr> variables(const Scalar& x) {
    const FractionPtr& fraction = FlintAccess::fraction(x);
    if (!fraction) return {};
    const std::vector<int> used = used_variables(*fraction);
    std::vector<VariablePtr> result;
    for (std::size_t k = 0; k < used.size(); ++k) {
        if (used[k] != 0) result.push_back(fraction->ring->variables()[k]);
    }
    return result;
}

std::vector<std::string> symbols(const Scalar& x) {
    std::set<std::string> names;
    for (const VariablePtr& variable : variables(x)) {
        if (variable->kind == Variable::Kind::symbol) names.insert(variable->name);
        for (const std::string& name : symbols(variable->argument)) names.insert(name);
    }
    return {names.begin(), names.end()};
}

bool is_constant(const Scalar& x) { return std::ranges::all_of(variables(x), &Variable::constant); }

std::vector<Scalar> coefficients(const Scalar& x, const std::string& variable) {
    const FractionPtr& fraction = FlintAccess::fraction(x);
    if (!fraction) return {x};
    const auto& all = fraction->ring->variables();
    const auto found = std::ranges::find(all, variable, &Variable::name);
    if (found == all.end()) return {x};
    const long place = found - all.begin();
    Context* context = fraction->ring->context();
    if (fmpz_mpoly_degree_si(fraction->bottom(), place, context) > 0) {
        throw std::logic_error(variable + " is in a denominator");
    }
    const Scalar divisor = denominator(x);
    const auto degree = static_cast<ulong>(fmpz_mpoly_degree_si(fraction->top(), place, context));
    std::vector<Scalar> result;
    Polynomial coefficient(context);
    for (ulong power = 0; power <= degree; ++power) {
        fmpz_mpoly_get_coeff_vars_ui(coefficient, fraction->top(), &place, &power, 1, context);
        result.push_back(to_scalar(coefficient, fraction->ring) / divisor);
    }
    return result;
}

Scalar substitute(const Scalar& x, const Substitution& values) {
    const FractionPtr& fraction = FlintAccess::fraction(x);
    if (!fraction) return x;
    const Ring& ring = *fraction->ring;
    const std::vector<int> used = used_variables(*fraction);
    std::vector<Scalar> point(used.size());
    for (std::size_t k = 0; k < used.size(); ++k) {
        if (used[k] != 0) point[k] = value_of(*ring.variables()[k], values);
    }
    const auto whole = [](const Scalar& v) { return v.is_rational() && v.rational().is_integer(); };
    if (std::ranges::all_of(point, whole)) {
        return evaluate_at_integers(fraction->top(), ring, point) /
               evaluate_at_integers(fraction->bottom(), ring, point);
    }
    point = share_variables(std::move(point));
    const Scalar below = evaluate(fraction->bottom(), ring, point);
    if (vanishes(below)) throw std::domain_error("division by zero");
    return evaluate(fraction->top(), ring, point) / below;
}

Scalar gcd(const Scalar& a, const Scalar& b) {
    if (a.is_zero()) return b;
    if (b.is_zero()) return a;
    if (a.is_rational() || b.is_rational()) return gcd(content(a), content(b));
    const auto [x, y] = in_one_ring(a, b);
    Polynomial divisor(x->ring->context());
    if (fmpz_mpoly_gcd(divisor, x->top(), y->top(), x->ring->context()) == 0) {
        throw Undecided("two polynomials are too large to compare");
    }
    return to_scalar(divisor, x->ring);
}

std::optional<Scalar> exact_quotient(const Scalar& a, const Scalar& b) {
    if (a.is_rational() || b.is_rational()) {
        const Scalar quotient = a / b;
        return denominator(quotient) == 1 ? std::optional(quotient) : std::nullopt;
    }
    const auto [x, y] = in_one_ring(a, b);
    Polynomial quotient(x->ring->context());
    if (fmpz_mpoly_divides(quotient, x->top(), y->top(), x->ring->context()) == 0) return {};
    return to_scalar(quotient, x->ring);
}

Factorization factorization(const Scalar& x) {
    const FractionPtr& fraction = FlintAccess::fraction(x);
    if (!fraction) return {x.rational(), {}};
    Context* context = fraction->ring->context();
    Factorization result{1, {}};
    for (const long side : {1L, -1L}) {
        Factors factors(context);
        if (fmpz_mpoly_factor(factors, side > 0 ? fraction->top() : fraction->bottom(), context) ==
            0) {
            throw Undecided("a polynomial is too large to factor");
        }
        fmpz_mpoly_factor_sort(factors, context);
        Rational number;
        fmpz_mpoly_factor_get_constant_fmpq(raw(number), factors, context);
        result.number = result.number * pow(number, side);
        Polynomial base(context);
        for (long k = 0; k < fmpz_mpoly_factor_length(factors, context); ++k) {
            fmpz_mpoly_factor_get_base(base, factors, k, context);
            result.powers.emplace_back(to_scalar(base, fraction->ring),
                                       side * fmpz_mpoly_factor_get_exp_si(factors, k, context));
        }
    }
    return result;
}

std::vector<Scalar> irreducible_factors(const Scalar& x) {
    std::vector<Scalar> result;
    for (const auto& [factor, power] : factorization(numerator(x)).powers) result.push_back(factor);
    return result;
}

Scalar common_denominator(const std::vector<Scalar>& values) {
    Scalar multiple = 1;
    for (const Scalar& value : values) {
        if (!value.is_zero() && !(value.is_rational() && value.rational().is_integer()))
            multiple *= denominator(multiple / denominator(value));
    }
    return multiple;
}

std::vector<Scalar> primitive(std::vector<Scalar> values) {
    const auto first = std::ranges::find_if_not(values, &Scalar::is_zero);
    if (first == values.end()) return values;
    const Scalar multiple = common_denominator(values);
    Scalar divisor;
    for (Scalar& value : values) {
        if (value.is_zero()) continue;
        value *= multiple;
        if (divisor != 1) divisor = gcd(divisor, numerator(value));
    }
    if (terms(numerator(*first / divisor)).front().coefficient.sign() < 0) divisor = -divisor;
    if (divisor == 1) return values;
    for (Scalar& value : values) value /= divisor;
    return values;
}

}  // namespace poise
