// Floating point climbs towards the inside of the region, and exact arithmetic tests the simple
// fractions near where it ends.

#include <algorithm>
#include <cmath>
#include <random>
#include <stdexcept>

#include "algebra/exact/sign.hpp"
#include "algebra/numeric/inequalities.hpp"
#include "base/deadline.hpp"

namespace poise {
namespace {

/// The spacing of doubles near 1, below which a share or a step changes nothing.
constexpr double unit_rounding = 1e-16;
/// A symbol stays between this and its inverse, so that a polynomial's powers stay finite.
constexpr double largest_symbol = 1e60;

using Suits = std::function<bool(const Substitution&)>;

/// A value or a variable, ready to be evaluated in floating point many times.
class Estimate {
  public:
    Estimate(const Scalar& x, const std::vector<std::string>& names)
        : above_(products(numerator(x), names)), below_(products(denominator(x), names)) {}

    /// The value over the size of its terms, so from -1 to 1.
    double share(const std::vector<double>& at) const {
        double size = 0;
        for (const Product& product : above_) size += std::abs(product_at(product, at));
        return sum_at(above_, at) / std::copysign(size, sum_at(below_, at));
    }

  private:
    struct Factor {
        Variable::Kind kind;
        std::size_t symbol;
        /// One for a function, and none for a symbol.
        std::vector<Estimate> argument;
        double exponent;
    };
    struct Product {
        double number;
        std::vector<Factor> factors;
    };

    static std::vector<Product> products(const Scalar& polynomial,
                                         const std::vector<std::string>& names) {
        std::vector<Product> result;
        for (const Term& term : terms(polynomial)) {
            Product product{term.coefficient.to_double(), {}};
            for (const auto& [variable, power] : term.powers) {
                const auto exponent = static_cast<double>(power);
                if (variable->constant) {
                    product.number *= std::pow(to_double(Scalar(*variable)), exponent);
                    continue;
                }
                const auto place = std::ranges::find(names, variable->name) - names.begin();
                product.factors.push_back(
                    {variable->kind, static_cast<std::size_t>(place), {}, exponent});
                if (variable->kind != Variable::Kind::symbol)
                    product.factors.back().argument.emplace_back(variable->argument, names);
            }
            result.push_back(std::move(product));
        }
        return result;
    }

    static double factor_at(const Factor& factor, const std::vector<double>& at) {
        using enum Variable::Kind;
        if (factor.argument.empty()) return at.at(factor.symbol);
        const Estimate& inner = factor.argument.front();
        const double x = sum_at(inner.above_, at) / sum_at(inner.below_, at);
        if (factor.kind == sqrt) return std::sqrt(std::max(x, 0.0));
        if (factor.kind == sin) return std::sin(x);
        if (factor.kind == cos) return std::cos(x);
        return factor.kind == tan ? std::tan(x) : std::atan(x);
    }

    static double product_at(const Product& product, const std::vector<double>& at) {
        double value = product.number;
        for (const Factor& factor : product.factors)
            value *= std::pow(factor_at(factor, at), factor.exponent);
        return value;
    }

    static double sum_at(const std::vector<Product>& sum, const std::vector<double>& at) {
        double value = 0;
        for (const Product& product : sum) value += product_at(product, at);
        return value;
    }

    std::vector<Product> above_;
    std::vector<Product> below_;
};

struct Climber {
    std::vector<Estimate> estimates{};
    std::mt19937 random{};

    /// A random number from -1 to 1. The engine's own output is the same everywhere.
    double drawn() { return 2 * static_cast<double>(random()) / std::mt19937::max() - 1; }

    /// The least share by which an inequality holds, less the others that fail.
    double height(const std::vector<double>& at) const {
        double least = 1;
        double failing = 0;
        for (const Estimate& estimate : estimates) {
            const double own = estimate.share(at);
            const double share = std::isfinite(own) ? own : -1;
            least = std::min(least, share);
            // A share flattens out towards -1, where this still has a slope.
            if (share < 0) failing += std::log1p(std::max(share, -1 + unit_rounding));
        }
        return least < 0 ? failing : least;
    }

    /// Random steps in the logarithms, which lengthen after a gain and shorten after a loss.
    double climb(std::vector<double>& at) {
        constexpr int most_steps = 1500;
        // Far enough inside for a short fraction to be near.
        constexpr double well_inside = 0.02;
        double best = height(at);
        double step = 1;
        for (int k = 0; k < most_steps && best < well_inside && step > unit_rounding / 10; ++k) {
            std::vector<double> next = at;
            for (double& x : next)
                x = std::clamp(x * std::exp(step * drawn()), 1 / largest_symbol, largest_symbol);
            const double reached = height(next);
            step = std::min(step * (reached > best ? 2 : 0.87), 8.0);
            if (reached <= best) continue;
            best = reached;
            at = std::move(next);
        }
        return best;
    }
};

bool holds(const Inequality& inequality, const Scalar& value) {
    const Sign found = sign(value);
    return found == Sign::positive || (found == Sign::zero && !inequality.strict);
}

bool is_solution(const Substitution& point, const Inequalities& system, const Suits& suits) {
    try {
        const auto is_met = [&](const Inequality& each) {
            return holds(each, substitute(each.value, point));
        };
        return std::ranges::all_of(system, is_met) && suits(point);
    } catch (const std::domain_error&) {
        return false;
    }
}

/// The first solution among ever closer and longer fractions.
std::optional<Substitution> rounded_solution(const std::vector<double>& at,
                                             const Inequalities& system,
                                             const std::vector<std::string>& names,
                                             const Suits& suits) {
    Substitution last;
    for (long bits = 1; bits <= 54; bits += 1 + bits / 8) {
        Substitution point;
        for (std::size_t k = 0; k < names.size(); ++k) {
            const Rational x = Rational::from_double(at[k]);
            const Rational room = x * pow(Rational(2), -bits);
            point[names[k]] = simplest_between(x - room, x + room);
        }
        if (point != last && is_solution(point, system, suits)) return point;
        last = std::move(point);
    }
    return std::nullopt;
}

/// A symbol's value in the others, where two opposite inequalities make an equation linear in it.
std::optional<Substitution> forced_value(const Inequalities& system) {
    for (const Inequality& each : system) {
        if (each.strict || std::ranges::count(system, Inequality{-each.value, false}) == 0)
            continue;
        for (const std::string& name : symbols(each.value)) {
            const std::vector<Scalar> parts = coefficients(numerator(each.value), name);
            if (parts.size() != 2) continue;
            const Scalar value = -parts[0] / parts[1];
            if (std::ranges::count(symbols(value), name) == 0) return Substitution{{name, value}};
        }
    }
    return std::nullopt;
}

std::optional<Substitution> point_with(const Substitution& forced, Inequalities system,
                                       std::vector<std::string> names, const Suits& suits) {
    const std::string& name = forced.begin()->first;
    const Scalar& value = forced.begin()->second;
    try {
        for (Inequality& each : system) each.value = substitute(each.value, forced);
    } catch (const std::domain_error&) {
        return std::nullopt;
    }
    system.push_back({value});
    std::erase(names, name);
    const auto whole = [&](Substitution point) {
        const Scalar own = substitute(value, point);
        point[name] = own;
        return point;
    };
    const auto rest = point_meeting(system, names,
                                    [&](const Substitution& point) { return suits(whole(point)); });
    return rest ? std::optional(whole(*rest)) : std::nullopt;
}

}  // namespace

std::optional<Substitution> point_meeting(const Inequalities& system,
                                          const std::vector<std::string>& names,
                                          const Suits& suits) {
    if (const auto forced = forced_value(system)) return point_with(*forced, system, names, suits);
    if (names.empty())
        return is_solution({}, system, suits) ? std::optional(Substitution()) : std::nullopt;
    Climber climber;
    for (const Inequality& each : system) {
        if (!holds(each, each.value)) climber.estimates.emplace_back(each.value, names);
    }
    constexpr int most_starts = 40;
    // A solution on the edge, or in a region thinner than rounding, shows no positive height.
    constexpr double near_edge = -1e-9;
    for (int start = 0; start < most_starts; ++start) {
        check_time();
        std::vector<double> at(names.size());
        for (std::size_t k = 0; k < at.size(); ++k)
            at[k] = start == 0 ? 1.1 + 1.3 * static_cast<double>(k)
                               : std::exp(0.5 * start * climber.drawn());
        if (climber.climb(at) < near_edge) continue;
        if (auto point = rounded_solution(at, system, names, suits)) return point;
    }
    return std::nullopt;
}

}  // namespace poise
