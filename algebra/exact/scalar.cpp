#include "algebra/exact/scalar.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <stdexcept>
#include <tuple>

#include "algebra/exact/flint.hpp"
#include "algebra/exact/polynomial.hpp"
#include "base/deadline.hpp"

namespace poise {
namespace {

/// A context is slow to make, never changes and owns no memory, so all rings of a size share one.
const fmpz_mpoly_ctx_struct* context_of(std::size_t size) {
    static std::mutex guard;
    static std::map<std::size_t, fmpz_mpoly_ctx_struct> contexts;
    const std::lock_guard lock(guard);
    const auto [place, is_new] = contexts.try_emplace(size);
    if (is_new) fmpz_mpoly_ctx_init(&place->second, static_cast<long>(size), ORD_LEX);
    return &place->second;
}

RingPtr united(const RingPtr& a, const RingPtr& b) {
    std::vector<VariablePtr> all;
    std::ranges::set_union(a->variables(), b->variables(), std::back_inserter(all), comes_before);
    if (all.size() == a->variables().size()) return a;
    if (all.size() == b->variables().size()) return b;
    return std::make_shared<const Ring>(std::move(all));
}

FractionPtr lifted(const FractionPtr& x, const RingPtr& ring) {
    // FLINT's contexts know only the number of variables, so an equal ring serves as it is.
    if (x->ring->variables().size() == ring->variables().size()) return x;
    std::vector<long> places;
    for (const VariablePtr& variable : x->ring->variables()) {
        places.push_back(std::ranges::lower_bound(ring->variables(), variable, comes_before) -
                         ring->variables().begin());
    }
    const auto result = std::make_shared<Fraction>(ring);
    const auto move_over = [&](fmpz_mpoly_struct* to, const fmpz_mpoly_struct* from) {
        fmpz_mpoly_compose_fmpz_mpoly_gen(to, from, places.data(), x->ring->context(),
                                          ring->context());
    };
    move_over(&result->value->num, x->top());
    move_over(&result->value->den, x->bottom());
    return result;
}

FractionPtr constant_in(const RingPtr& ring, const Rational& value) {
    const auto result = std::make_shared<Fraction>(ring);
    fmpz_mpoly_q_set_fmpq(result->value, raw(value), ring->context());
    return result;
}

bool has_squared_root(const Fraction& x) {
    const auto& variables = x.ring->variables();
    // Square roots are sorted first.
    for (std::size_t k = 0; k < variables.size() && variables[k]->kind == Variable::Kind::sqrt;
         ++k) {
        for (const auto* part : {x.top(), x.bottom()}) {
            if (fmpz_mpoly_degree_si(part, static_cast<long>(k), x.ring->context()) > 1)
                return true;
        }
    }
    return false;
}

Scalar without_squared_roots(const Scalar& polynomial) {
    Scalar sum;
    for (const Term& term : terms(polynomial)) {
        Scalar product = term.coefficient;
        for (const auto& [variable, exponent] : term.powers) {
            const bool root = variable->kind == Variable::Kind::sqrt;
            if (root) product *= pow(variable->argument, exponent / 2);
            product *= pow(Scalar(*variable), root ? exponent % 2 : exponent);
        }
        sum += product;
    }
    return sum;
}

template <auto operation>
Scalar combine(const Scalar& a, const Scalar& b) {
    check_time();
    FractionPtr x = FlintAccess::fraction(a);
    FractionPtr y = FlintAccess::fraction(b);
    if (!x) {
        x = constant_in(y->ring, a.rational());
    } else if (!y) {
        y = constant_in(x->ring, b.rational());
    } else if (x->ring != y->ring) {
        std::tie(x, y) = in_one_ring(a, b);
    }
    const auto result = std::make_shared<Fraction>(x->ring);
    operation(result->value, x->value.get(), y->value.get(), x->ring->context());
    Scalar value = FlintAccess::scalar(result);
    if (!has_squared_root(*result)) return value;
    return without_squared_roots(numerator(value)) / without_squared_roots(denominator(value));
}

Scalar times(const Fraction& x, const Rational& factor) {
    const auto result = std::make_shared<Fraction>(x.ring);
    fmpz_mpoly_q_mul_fmpq(result->value, x.value.get(), raw(factor), x.ring->context());
    return FlintAccess::scalar(result);
}

bool is_one(const Scalar& x) { return x.is_rational() && fmpq_is_one(raw(x.rational())) != 0; }

}  // namespace

Ring::Ring(std::vector<VariablePtr> sorted)
    : variables_(std::move(sorted)), context_(context_of(variables_.size())) {}

bool comes_before(const VariablePtr& a, const VariablePtr& b) {
    return a != b && std::tie(a->kind, a->name) < std::tie(b->kind, b->name);
}

Scalar FlintAccess::scalar(FractionPtr fraction) {
    const auto* context = fraction->ring->context();
    Scalar result;
    if (fmpz_mpoly_is_fmpz(fraction->top(), context) != 0 &&
        fmpz_mpoly_is_fmpz(fraction->bottom(), context) != 0) {
        fmpz_mpoly_get_fmpz(fmpq_numref(raw(result.rational_)), fraction->top(), context);
        fmpz_mpoly_get_fmpz(fmpq_denref(raw(result.rational_)), fraction->bottom(), context);
    } else {
        result.fraction_ = std::move(fraction);
    }
    return result;
}

Scalar to_scalar(const fmpz_mpoly_struct* polynomial, const RingPtr& ring) {
    const auto result = std::make_shared<Fraction>(ring);
    fmpz_mpoly_set(&result->value->num, polynomial, ring->context());
    return FlintAccess::scalar(result);
}

std::pair<FractionPtr, FractionPtr> in_one_ring(const Scalar& a, const Scalar& b) {
    const FractionPtr& x = FlintAccess::fraction(a);
    const FractionPtr& y = FlintAccess::fraction(b);
    const RingPtr ring = united(x->ring, y->ring);
    return {lifted(x, ring), lifted(y, ring)};
}

Scalar::Scalar(const Variable& variable) {
    const auto ring =
        std::make_shared<const Ring>(std::vector{std::make_shared<const Variable>(variable)});
    const auto fraction = std::make_shared<Fraction>(ring);
    fmpz_mpoly_q_gen(fraction->value, 0, ring->context());
    fraction_ = fraction;
}

const Rational& Scalar::rational() const {
    if (fraction_) throw std::logic_error("the value is not rational");
    return rational_;
}

std::size_t Scalar::size() const {
    if (!fraction_) return is_zero() ? 0 : 1;
    const auto* context = fraction_->ring->context();
    return static_cast<std::size_t>(fmpz_mpoly_length(fraction_->top(), context) +
                                    fmpz_mpoly_length(fraction_->bottom(), context));
}

Scalar operator+(const Scalar& a, const Scalar& b) {
    if (a.is_zero()) return b;
    if (b.is_zero()) return a;
    if (a.is_rational() && b.is_rational()) return a.rational_ + b.rational_;
    return combine<fmpz_mpoly_q_add>(a, b);
}

Scalar operator-(const Scalar& a, const Scalar& b) {
    if (b.is_zero()) return a;
    if (a.is_rational() && b.is_rational()) return a.rational_ - b.rational_;
    return combine<fmpz_mpoly_q_sub>(a, b);
}

Scalar operator*(const Scalar& a, const Scalar& b) {
    if (a.is_zero() || b.is_zero()) return {};
    if (a.is_rational() && b.is_rational()) return a.rational_ * b.rational_;
    if (is_one(b)) return a;
    if (is_one(a)) return b;
    if (a.is_rational()) return times(*b.fraction_, a.rational_);
    if (b.is_rational()) return times(*a.fraction_, b.rational_);
    return combine<fmpz_mpoly_q_mul>(a, b);
}

Scalar operator/(const Scalar& a, const Scalar& b) {
    if (a.is_rational() && b.is_rational()) return a.rational_ / b.rational_;
    if (b.is_rational()) return a * (1 / b.rational_);
    return a.is_zero() ? a : combine<fmpz_mpoly_q_div>(a, b);
}

bool operator==(const Scalar& a, const Scalar& b) {
    if (a.is_zero() || b.is_zero()) return a.is_zero() && b.is_zero();
    if (a.is_rational() != b.is_rational()) return false;
    if (a.is_rational()) return a.rational_ == b.rational_;
    const auto [x, y] = in_one_ring(a, b);
    return fmpz_mpoly_q_equal(x->value.get(), y->value.get(), x->ring->context()) != 0;
}

Scalar symbol(const std::string& name) { return Scalar(Variable{Variable::Kind::symbol, name, 0}); }

Scalar pow(const Scalar& base, long exponent) {
    if (base.is_rational()) return pow(base.rational(), exponent);
    if (exponent < 0) return 1 / pow(base, -exponent);
    Scalar result = 1;
    for (long k = 0; k < exponent; ++k) result *= base;
    return result;
}

std::vector<Scalar> share_variables(std::vector<Scalar> values) {
    RingPtr ring;
    for (const Scalar& value : values) {
        if (const auto& x = FlintAccess::fraction(value))
            ring = ring ? united(ring, x->ring) : x->ring;
    }
    for (Scalar& value : values) {
        if (const auto& x = FlintAccess::fraction(value))
            value = FlintAccess::scalar(lifted(x, ring));
    }
    return values;
}

}  // namespace poise
