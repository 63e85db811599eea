// An arm's formulas as plain infix, in a fixed order.

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/text/spelling.hpp"
#include "render/design/decoupling.hpp"

namespace poise::arms {
namespace {

/// The term may start with a minus.
void append(std::string& sum, const std::string& term) {
    if (sum.empty()) {
        sum = term;
    } else if (term.starts_with('-')) {
        sum.append(" - ").append(term, 1);
    } else {
        sum.append(" + ").append(term);
    }
}

std::string times(const std::string& a, const std::string& b) {
    if (a.empty() || b.empty()) return a + b;
    return a == "1" ? b : a == "-1" ? "-" + b : a + "*" + b;
}

std::string wave_text(const Wave& wave) {
    std::string powers;
    std::string angle;
    for (std::size_t k = 0; k < most_joints; ++k) {
        const std::string q = indexed("q", k);
        if (wave.powers[k] != 0)
            powers =
                times(powers, wave.powers[k] == 1 ? q : fmt::format("{}^{}", q, +wave.powers[k]));
        if (wave.multiples[k] != 0) append(angle, times(std::to_string(wave.multiples[k]), q));
    }
    return angle.empty() ? powers
                         : times(powers, fmt::format("{}({})", wave.sine ? "sin" : "cos", angle));
}

/// The formula with its terms' common factors in front, as in "2*l_1*(c_2*m_2 + l_2*m_3)".
std::string as_factor(const Scalar& x, int digits) {
    if (x.is_rational()) return digits == 0 ? infix(x) : decimal(x, digits);
    const std::vector<Term> all = terms(x);
    if (all.size() == 1) return infix(x);
    Term common = all.front();
    for (const Term& term : all) {
        common.coefficient = gcd(common.coefficient, term.coefficient);
        for (auto& power : common.powers) {
            const auto same = std::ranges::find_if(term.powers, [&](const auto& each) {
                return each.first->name == power.first->name;
            });
            power.second = same == term.powers.end() ? 0 : std::min(power.second, same->second);
        }
    }
    const Scalar front = to_scalar(common) * all.front().coefficient.sign();
    const Rational below = common.coefficient.denominator();
    return times(infix(front * below), "(" + infix(x / front) + ")") +
           (below == 1 ? "" : "/" + below.to_string());
}

/// Lower orders first, and among those the earlier joints.
bool reads_before(const Wave& a, const Wave& b) {
    const auto order = [](const Wave& wave) {
        int sum = 0;
        for (std::size_t k = 0; k < most_joints; ++k)
            sum += wave.powers[k] + std::abs(wave.multiples[k]);
        return sum;
    };
    if (order(a) != order(b)) return order(a) < order(b);
    return std::tie(b.powers, b.multiples, a.sine) < std::tie(a.powers, a.multiples, b.sine);
}

std::string text_of(const Harmonics& f, int digits) {
    std::vector<Wave> waves;
    waves.reserve(f.terms.size());
    for (const auto& term : f.terms) waves.push_back(term.first);
    std::ranges::sort(waves, reads_before);
    std::string text;
    for (const Wave& wave : waves) {
        const Scalar& x = f.terms.at(wave);
        const bool bare = wave == Wave() && !x.is_rational();
        append(text, bare ? infix(x) : times(as_factor(x, digits), wave_text(wave)));
    }
    return text.empty() ? "0" : text;
}

std::string velocity_text(const Grid<Harmonics>& inertia, std::size_t i, int digits) {
    std::string text;
    for (std::size_t j = 0; j < inertia.size(); ++j) {
        for (std::size_t k = j; k < inertia.size(); ++k) {
            const Harmonics term = velocity_term(inertia, i, j, k);
            if (term.is_zero()) continue;
            const std::string factor = text_of(term, digits);
            const bool single = term.terms.size() == 1 && term.mean().size() <= 2;
            append(text, times(single ? factor : fmt::format("({})", factor),
                               j == k ? indexed("w", j) + "^2"
                                      : times(indexed("w", j), indexed("w", k))));
        }
    }
    return text.empty() ? "0" : text;
}

}  // namespace

std::vector<Formula> formulas_of(const Dynamics& dynamics, int digits) {
    const std::size_t count = dynamics.gravity.size();
    std::vector<Formula> list;
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t j = i; j < count; ++j) {
            list.push_back(
                {fmt::format("M_{}{}", i + 1, j + 1), text_of(dynamics.inertia[i][j], digits)});
        }
    }
    for (std::size_t i = 0; i < count; ++i)
        list.push_back({indexed("v", i), velocity_text(dynamics.inertia, i, digits)});
    for (std::size_t i = 0; i < count; ++i)
        list.push_back({indexed("g", i), text_of(dynamics.gravity[i], digits)});
    return list;
}

std::vector<Formula> remaining_formulas(const Dynamics& dynamics, int digits) {
    Dynamics rest = dynamics;
    for (std::size_t i = 0; i < rest.gravity.size(); ++i) {
        Harmonics& entry = rest.inertia[i][i];
        if ((entry - entry.mean()).is_zero()) entry = {};
    }
    std::vector<Formula> list = formulas_of(rest, digits);
    std::erase_if(list, [](const Formula& formula) { return formula.text == "0"; });
    return list;
}

std::string expanded(const Scalar& x) {
    const Scalar below = denominator(x);
    std::vector<std::string> parts;
    for (const Term& term : terms(numerator(x))) parts.push_back(infix(to_scalar(term) / below));
    std::ranges::stable_partition(parts, [](const std::string& part) { return part[0] != '-'; });
    std::string text;
    for (const std::string& part : parts) append(text, part);
    return text.empty() ? "0" : text;
}

std::string demand_text(const Demand& demand) {
    const std::string start = demand.unknown + " = ";
    if (demand.divisor == 1 || demand.value.is_zero()) return start + expanded(demand.value);
    const std::string over = "/" + infix(demand.divisor);
    if (denominator(demand.value).is_rational()) return start + as_factor(demand.value, 0) + over;
    return start + "-(" + expanded(-demand.value) + ")" + over;
}

std::string existence_text(const Existence& existence) {
    const std::string moment = indexed("Jz", existence.link);
    const std::string difference = expanded(existence.difference);
    if (existence.product.is_zero() && difference.find('-') == std::string::npos)
        return moment + " >= " + difference;
    return moment + "^2 >= (" + difference + ")^2" +
           (existence.product.is_zero() ? "" : " + 4*(" + expanded(existence.product) + ")^2");
}

std::optional<Scalar> constant_inertia(const Decoupling& design, std::size_t joint) {
    const Harmonics& entry = design.dynamics.inertia[joint][joint];
    return (entry - entry.mean()).is_zero() ? std::optional(entry.mean()) : std::nullopt;
}

}  // namespace poise::arms
