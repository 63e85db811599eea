#include "algebra/exact/infix.hpp"

#include <algorithm>

#include "algebra/exact/polynomial.hpp"

namespace poise {
namespace {

void append(std::string& sum, bool negative, const std::string& magnitude) {
    if (!sum.empty()) sum += negative ? " - " : " + ";
    if (sum.empty() && negative) sum += "-";
    sum += magnitude;
}

std::string magnitude(const Term& term) {
    const Rational size = abs(term.coefficient);
    std::string text;
    if (size.numerator() != 1 || term.powers.empty()) text = size.numerator().to_string();
    for (const auto& [variable, exponent] : term.powers) {
        text += (text.empty() ? "" : "*") + variable->name;
        if (exponent != 1) text += "^" + std::to_string(exponent);
    }
    return size.is_integer() ? text : text + "/" + size.denominator().to_string();
}

std::string sum_of(std::vector<Term> all) {
    // "2 - x" reads better than "-x + 2".
    const auto first = std::ranges::find_if(all, [](const Term& t) { return t.coefficient > 0; });
    if (first != all.end()) std::rotate(all.begin(), first, first + 1);
    std::string text;
    for (const Term& term : all) append(text, term.coefficient < 0, magnitude(term));
    return text.empty() ? "0" : text;
}

std::string as_factor(const Scalar& polynomial) {
    const std::vector<Term> all = terms(polynomial);
    return all.size() > 1 ? "(" + sum_of(all) + ")" : sum_of(all);
}

bool leads_negative(const Scalar& x) { return terms(numerator(x)).front().coefficient < 0; }

}  // namespace

std::string infix(const Scalar& x) {
    const Scalar below = denominator(x);
    if (below.is_rational()) return sum_of(terms(x));
    const std::vector<Term> divisor = terms(below);
    const bool single =
        divisor.size() == 1 && divisor[0].coefficient == 1 && divisor[0].powers.size() == 1;
    return as_factor(numerator(x)) + "/" + (single ? sum_of(divisor) : "(" + sum_of(divisor) + ")");
}

std::string infix_sum(const std::vector<Scalar>& coefficients,
                      const std::vector<std::string>& names) {
    std::string text;
    for (std::size_t k = 0; k < names.size(); ++k) {
        if (coefficients[k].is_zero()) continue;
        const bool negative = leads_negative(coefficients[k]);
        const Scalar size = negative ? -coefficients[k] : coefficients[k];
        std::string part = denominator(size).is_rational() ? as_factor(size) : infix(size);
        if (!names[k].empty()) part = size == 1 ? names[k] : part.append("*").append(names[k]);
        append(text, negative, part);
    }
    return text.empty() ? "0" : text;
}

std::string infix_relation(const Scalar& x, const std::string& relation) {
    if (!denominator(x).is_rational()) return infix(x) + " " + relation + " 0";
    Scalar right;
    Rational content;
    for (const Term& term : terms(x)) {
        if (term.coefficient < 0) right -= to_scalar(term);
        content = gcd(content, term.coefficient);
    }
    if (content == 0) content = 1;
    return infix((x + right) / content) + " " + relation + " " + infix(right / content);
}

}  // namespace poise
