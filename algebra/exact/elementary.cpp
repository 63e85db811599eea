#include "algebra/exact/elementary.hpp"

#include <cmath>
#include <optional>
#include <stdexcept>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"

namespace poise {
namespace {

using Kind = Variable::Kind;

Scalar opaque(Kind kind, const std::string& function, const Scalar& argument) {
    const std::string name = function + "(" + infix(argument) + ")";
    return Scalar(Variable{kind, name, argument, is_constant(argument)});
}

Scalar root_of_rational(const Rational& x) {
    if (const auto root = exact_root(x)) return *root;
    Rational inside = x.numerator() * x.denominator();
    Rational outside = 1 / x.denominator();
    // Only small squares are taken out: this is for the eye, and `sign` does not rely on it.
    for (long k = 2; k < 200; ++k) {
        while ((inside / (k * k)).is_integer()) {
            inside = inside / (k * k);
            outside = outside * k;
        }
    }
    return outside * opaque(Kind::sqrt, "sqrt", inside);
}

/// A direction in the plane, of any length.
struct Ray {
    Scalar x = 1;
    Scalar y;
};

Ray turned(const Ray& a, const Ray& b) { return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x}; }

/// The ray at this multiple of pi, if that is a whole number of 30 or 45 degrees.
std::optional<Ray> ray_of_turn(const Rational& half_turns) {
    const Rational reduced = half_turns - 2 * (half_turns / 2).floor();
    for (const long parts : {2L, 4L, 6L}) {
        const auto count = (reduced * parts).to_long();
        if (!count) continue;
        const Ray step{parts == 6 ? sqrt(3) : Scalar(parts == 4 ? 1 : 0), 1};
        Ray ray;
        for (long k = 0; k < *count; ++k) ray = turned(ray, step);
        return ray;
    }
    return std::nullopt;
}

/// A guide to how the number of terms grows when this part of an angle is expanded.
double growth(const Term& term) {
    if (term.powers.size() != 1 || term.powers[0].first->kind != Kind::atan) return 1;
    const auto size = static_cast<double>(term.powers[0].first->argument.size());
    return std::pow(size, abs(term.coefficient).to_double());
}

std::optional<Ray> ray_of_term(const Term& term) {
    if (term.powers.size() != 1 || term.powers[0].second != 1) return std::nullopt;
    const Variable& variable = *term.powers[0].first;
    if (variable.kind == Kind::pi) return ray_of_turn(term.coefficient);
    constexpr long most_turns = 8;
    const auto count = abs(term.coefficient).to_long();
    if (variable.kind != Kind::atan || !count || *count > most_turns) return std::nullopt;
    Ray ray;
    for (long k = 0; k < *count; ++k) {
        ray = turned(ray, {1, variable.argument * term.coefficient.sign()});
    }
    return ray;
}

/// The ray at an angle made of simple parts of pi and whole multiples of arctangents.
std::optional<Ray> ray_at(const Scalar& angle) {
    constexpr std::size_t most_terms = 5;
    if (!denominator(angle).is_rational() || angle.size() > most_terms) return std::nullopt;
    constexpr double most_growth = 256;
    double total_growth = 1;
    Ray ray;
    for (const Term& term : terms(angle)) {
        total_growth *= growth(term);
        if (total_growth > most_growth) return std::nullopt;
        const auto part = ray_of_term(term);
        if (!part) return std::nullopt;
        ray = turned(ray, *part);
    }
    return ray;
}

Scalar length(const Ray& ray) { return sqrt(ray.x * ray.x + ray.y * ray.y); }

}  // namespace

Scalar pi() { return Scalar(Variable{Kind::pi, "pi", 0, true}); }

Scalar sqrt(const Scalar& x) {
    const Sign of_x = sign(x);
    if (of_x == Sign::negative) throw std::domain_error("square root of a negative number");
    if (of_x == Sign::zero) return 0;
    if (x.is_rational()) return root_of_rational(x.rational());
    if (is_constant(x) && of_x == Sign::unknown) {
        throw std::domain_error("square root of a number that cannot be told from zero");
    }
    if (x.size() > 2 || !denominator(x).is_rational()) return opaque(Kind::sqrt, "sqrt", x);
    // In a single term, squares of positive variables come out.
    Term inside = terms(x).front();
    Scalar outside = 1;
    if (inside.coefficient.sign() > 0) outside = sqrt(std::exchange(inside.coefficient, 1));
    for (auto& [variable, exponent] : inside.powers) {
        if (sign(Scalar(*variable)) != Sign::positive) continue;
        outside *= pow(Scalar(*variable), exponent / 2);
        exponent %= 2;
    }
    const Scalar rest = to_scalar(inside);
    return rest == 1 ? outside : outside * opaque(Kind::sqrt, "sqrt", rest);
}

Scalar sin(const Scalar& x) {
    const auto ray = ray_at(x);
    return ray ? rationalized(ray->y / length(*ray)) : opaque(Kind::sin, "sin", x);
}

Scalar cos(const Scalar& x) {
    const auto ray = ray_at(x);
    return ray ? rationalized(ray->x / length(*ray)) : opaque(Kind::cos, "cos", x);
}

Scalar tan(const Scalar& x) {
    if (is_constant(x) && !is_strict(sign(cos(x)))) throw std::domain_error("tan has a pole there");
    const auto ray = ray_at(x);
    return ray ? rationalized(ray->y / ray->x) : opaque(Kind::tan, "tan", x);
}

Scalar atan(const Scalar& x) {
    if (x.is_zero()) return 0;
    const Sign of_x = sign(x);
    if (of_x == Sign::negative) return -atan(-x);
    if (of_x == Sign::positive && is_constant(x)) {
        if (x == 1) return pi() / 4;
        if (x * x == 3) return pi() / 3;
        if (3 * x * x == 1) return pi() / 6;
    }
    return opaque(Kind::atan, "atan", x);
}

Scalar apply(Kind function, const Scalar& argument) {
    switch (function) {
        case Kind::sqrt:
            return sqrt(argument);
        case Kind::sin:
            return sin(argument);
        case Kind::cos:
            return cos(argument);
        case Kind::tan:
            return tan(argument);
        case Kind::atan:
            return atan(argument);
        default:
            throw std::logic_error("not a function");
    }
}

Scalar rationalized(const Scalar& x) {
    constexpr std::size_t most_roots = 3;
    Scalar result = x;
    const std::vector<VariablePtr> below = variables(denominator(x));
    if (below.size() > most_roots) return result;
    for (const VariablePtr& root : below) {
        if (root->kind != Kind::sqrt) continue;
        const std::vector<Scalar> parts = coefficients(denominator(result), root->name);
        if (parts.size() != 2) continue;
        const Scalar conjugate = parts[0] - parts[1] * Scalar(*root);
        // Roots may be related, as in sqrt(6) + sqrt(2)*sqrt(3), whose conjugate is zero.
        if (!is_strict(sign(conjugate))) continue;
        result = (numerator(result) * conjugate) / (denominator(result) * conjugate);
    }
    return result;
}

}  // namespace poise
