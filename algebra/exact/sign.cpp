#include "algebra/exact/sign.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include "algebra/exact/flint.hpp"
#include "algebra/exact/infix.hpp"
#include "algebra/exact/polynomial.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

using Kind = Variable::Kind;

constexpr long first_bits = 64;
constexpr long exact_test_bits = 1024;
constexpr long most_bits = 1L << 16;

/// Arb's balls: fast, and enough for any value but zero.
struct Balls {
    long bits;

    struct Number : Owned<arb_struct, arb_init, arb_clear> {
        explicit Number(const Balls& /*field*/) {}
    };
    void set(arb_ptr x, const Rational& value) const { arb_set_fmpq(x, raw(value), bits); }
    void add(arb_ptr x, arb_ptr y) const { arb_add(x, x, y, bits); }
    void multiply(arb_ptr x, arb_ptr y) const { arb_mul(x, x, y, bits); }
    void divide(arb_ptr x, arb_ptr y) const { arb_div(x, x, y, bits); }
    void apply(const Variable& variable, arb_ptr x) const {
        const Kind kind = variable.kind;
        if (kind == Kind::pi) arb_const_pi(x, bits);
        if (kind == Kind::sqrt) arb_sqrtpos(x, x, bits);
        if (kind == Kind::sin) arb_sin(x, x, bits);
        if (kind == Kind::cos) arb_cos(x, x, bits);
        if (kind == Kind::tan) arb_tan(x, x, bits);
        if (kind == Kind::atan) arb_atan(x, x, bits);
    }
};

/// Calcium's exact fields, which can prove that a value is zero.
struct Fields {
    ca_ctx_struct* context;

    struct Number : OwnedIn<ca_struct, ca_ctx_struct, ca_init, ca_clear> {
        explicit Number(const Fields& field) : OwnedIn(field.context) {}
    };
    void set(ca_ptr x, const Rational& value) const { ca_set_fmpq(x, raw(value), context); }
    void add(ca_ptr x, ca_ptr y) const { ca_add(x, x, y, context); }
    void multiply(ca_ptr x, ca_ptr y) const { ca_mul(x, x, y, context); }
    void divide(ca_ptr x, ca_ptr y) const { ca_div(x, x, y, context); }
    void apply(const Variable& variable, ca_ptr x) const {
        const Kind kind = variable.kind;
        // To simplify a root Calcium factors the numbers under it, which is too slow for long ones.
        constexpr std::size_t most_characters = 100;
        const auto root = variable.name.size() > most_characters ? ca_sqrt_inert : ca_sqrt;
        if (kind == Kind::pi) ca_pi(x, context);
        if (kind == Kind::sqrt) root(x, x, context);
        if (kind == Kind::sin) ca_sin(x, x, context);
        if (kind == Kind::cos) ca_cos(x, x, context);
        if (kind == Kind::tan) ca_tan(x, x, context);
        if (kind == Kind::atan) ca_atan(x, x, context);
    }
};

/// Evaluates constants in Balls or in Fields, each variable once.
template <class Field>
class Evaluator {
  public:
    using Number = typename Field::Number;
    explicit Evaluator(Field field) : field_(field) {}

    void evaluate(Number& result, const Scalar& x) {
        Number below(field_);
        add_up(result, numerator(x));
        add_up(below, denominator(x));
        field_.divide(result, below);
    }

  private:
    void add_up(Number& sum, const Scalar& polynomial) {
        field_.set(sum, 0);
        Number product(field_);
        for (const Term& term : terms(polynomial)) {
            field_.set(product, term.coefficient);
            for (const auto& [variable, exponent] : term.powers) {
                Number& value = value_of(*variable);
                for (long k = 0; k < exponent; ++k) field_.multiply(product, value);
            }
            field_.add(sum, product);
        }
    }

    Number& value_of(const Variable& variable) {
        if (!variable.constant) throw std::logic_error(variable.name + " has no value");
        const auto [place, is_new] = known_.try_emplace(variable.name, field_);
        if (is_new) {
            evaluate(place->second, variable.argument);
            field_.apply(variable, place->second);
        }
        return place->second;
    }

    Field field_;
    std::map<std::string, Number> known_;
};

bool is_provably_zero(const Scalar& constant) {
    Owned<ca_ctx_struct, ca_ctx_init, ca_ctx_clear> context;
    const Fields field{context};
    Fields::Number value(field);
    Evaluator(field).evaluate(value, constant);
    return ca_check_is_zero(value, context) == T_TRUE;
}

Sign sign_of_constant(const Scalar& x) {
    bool tested = false;
    for (long bits = first_bits; bits <= most_bits; bits *= 4) {
        const Balls field{bits};
        Balls::Number ball(field);
        Evaluator(field).evaluate(ball, x);
        if (arb_is_positive(ball) != 0) return Sign::positive;
        if (arb_is_negative(ball) != 0) return Sign::negative;
        // Only a finite ball shows that no denominator is zero.
        if (bits < exact_test_bits || tested || arb_is_finite(ball) == 0) continue;
        if (is_provably_zero(numerator(x))) return Sign::zero;
        tested = true;
    }
    return Sign::unknown;
}

bool is_positive(const Variable& variable) {
    if (variable.kind == Kind::symbol) return true;
    return (variable.kind == Kind::sqrt || variable.kind == Kind::atan) &&
           sign(variable.argument) == Sign::positive;
}

/// The sign that the constant coefficients of all the monomials in the symbols share.
Sign sign_of_polynomial(const Scalar& polynomial) {
    struct Group {
        Scalar coefficient;
        bool positive = true;
    };
    std::map<std::string, Group> groups;
    for (Term term : terms(polynomial)) {
        std::string monomial;
        bool positive = true;
        for (const auto& [variable, exponent] : term.powers) {
            if (variable->constant) continue;
            monomial += variable->name + "^" + std::to_string(exponent) + " ";
            positive = positive && is_positive(*variable);
        }
        std::erase_if(term.powers, [](const auto& power) { return !power.first->constant; });
        groups[monomial] = {groups[monomial].coefficient + to_scalar(term), positive};
    }
    Sign shared = Sign::zero;
    for (const auto& [monomial, group] : groups) {
        const Sign part = sign(group.coefficient);
        if (part == Sign::zero) continue;
        if (!group.positive || (shared != Sign::zero && part != shared)) return Sign::unknown;
        shared = part;
    }
    return shared;
}

}  // namespace

Sign operator*(Sign a, Sign b) {
    if (a == Sign::zero || b == Sign::zero) return Sign::zero;
    if (a == Sign::unknown || b == Sign::unknown) return Sign::unknown;
    return a == b ? Sign::positive : Sign::negative;
}

Sign sign(const Scalar& x) {
    if (x.is_rational()) return static_cast<Sign>(x.rational().sign());
    if (is_constant(x)) return sign_of_constant(x);
    return sign_of_polynomial(numerator(x)) * sign_of_polynomial(denominator(x));
}

Rational approximate(const Scalar& constant, long bits) {
    if (constant.is_rational()) return constant.rational();
    for (long working = bits + first_bits; working <= 2 * most_bits; working *= 2) {
        const Balls field{working};
        Balls::Number ball(field);
        Evaluator(field).evaluate(ball, constant);
        if (arb_rel_accuracy_bits(ball) > bits + 2) {
            Owned<arf_struct, arf_init, arf_clear> middle;
            arf_set_round(middle, arb_midref(static_cast<arb_ptr>(ball)), bits + 2, ARF_RND_NEAR);
            Rational result;
            arf_get_fmpq(raw(result), middle);
            return result;
        }
        if (working == bits + first_bits && sign(constant) == Sign::zero) return 0;
    }
    throw Undecided("cannot tell " + infix(constant) + " from zero");
}

double to_double(const Scalar& constant) { return approximate(constant, first_bits).to_double(); }

}  // namespace poise
