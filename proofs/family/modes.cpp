#include "proofs/family/modes.hpp"

#include <algorithm>

namespace poise::proofs {
namespace {

/// f without its monomial factor in z, so that its bounding box starts at the origin.
Polynomial at_origin(const Polynomial& f) {
    const Box box = bounding_box(f);
    return f * variable(z1, -box.low[z1]) * variable(z2, -box.low[z2]);
}

/// Whether the bounding box is the same for every geometry of the case.
bool box_is_firm(const Polynomial& f, const Facts& facts) {
    const Box box = bounding_box(f);
    const auto holds_nonzero = [&](std::size_t z, int power) {
        return std::ranges::any_of(coefficients(coefficient(f, z, power)), [&](const auto& term) {
            return is_nonzero(term.second, facts);
        });
    };
    return holds_nonzero(z1, box.low[z1]) && holds_nonzero(z1, box.high[z1]) &&
           holds_nonzero(z2, box.low[z2]) && holds_nonzero(z2, box.high[z2]);
}

/// The resultant in y of two polynomials, both taken to have the given degree, which is at most 2.
Polynomial resultant(const Polynomial& a, const Polynomial& b, std::size_t y, int degree) {
    const auto minor = [&](int j, int k) {
        return coefficient(a, y, j) * coefficient(b, y, k) -
               coefficient(a, y, k) * coefficient(b, y, j);
    };
    if (degree == 0) return constant(1);
    if (degree == 1) return minor(1, 0);
    return minor(2, 0) * minor(2, 0) - minor(2, 1) * minor(1, 0);
}

/// p(y) p(1/y), which is |p|^2 on the unit circle, since p has real coefficients.
Polynomial squared_modulus(const Polynomial& p, std::size_t y) {
    Polynomial mirrored;
    for (const auto& [powers, value] : p.terms) {
        Powers flipped = powers;
        flipped[y] = -flipped[y];
        mirrored.terms.emplace(flipped, value);
    }
    return p * mirrored;
}

/// Whether f = A z + B is irreducible, and gives a z on the unit circle for each y on it.
bool is_real_graph(const Polynomial& f, std::size_t z, std::size_t y, const Facts& facts) {
    const Box box = bounding_box(f);
    if (box.width(z) != 1 || box.width(y) > 2) return false;
    const Polynomial a = coefficient(f, z, 1);
    const Polynomial b = coefficient(f, z, 0);
    return is_nonzero(resultant(a, b, y, box.width(y)), facts) &&
           squared_modulus(a, y) == squared_modulus(b, y);
}

/// Puts (1 + i t) / (1 - i t) for z in a quadratic, clears the denominator, and calls t z again.
Polynomial in_half_tangent(const Polynomial& f, std::size_t z) {
    const Polynomial above = constant(1) + variable(unit) * variable(z);
    const Polynomial below = constant(1) - variable(unit) * variable(z);
    return coefficient(f, z, 0) * (below * below) + coefficient(f, z, 1) * (above * below) +
           coefficient(f, z, 2) * (above * above);
}

/// Whether f meets the biquadratic lemma wherever at most one change-point form vanishes.
bool is_irreducible_biquadratic(const Polynomial& f, const Pattern& pattern, const Facts& facts) {
    const Box box = bounding_box(f);
    if (box.width(z1) != 2 || box.width(z2) != 2) return false;
    auto terms = coefficients(in_half_tangent(in_half_tangent(f, z1), z2));
    const Polynomial& a = terms[{2, 2}];
    const Polynomial& b = terms[{2, 0}];
    const Polynomial& c = terms[{0, 2}];
    const Polynomial& d = terms[{1, 1}];
    const Polynomial& e = terms[{0, 0}];
    if (terms.size() != 5 || !is_nonzero(d, facts)) return false;

    std::vector<Sum> unused(even_sums.begin(), even_sums.end());
    for (const Polynomial* corner : {&a, &b, &c, &e}) {
        const auto match = std::ranges::find_if(unused, [&](const Sum& sum) {
            const auto rest = quotient(*corner, value_of(sum, pattern));
            return rest && is_nonzero(*rest, facts);
        });
        if (match == unused.end()) return false;
        unused.erase(match);
    }
    const Polynomial ae = a * e;
    const Polynomial bc = b * c;
    const Polynomial middle = d * d - constant(4) * (ae + bc);
    return is_nonzero(middle * middle - constant(64) * ae * bc, facts);
}

/// Whether two factors, with firm boxes at the origin, are proportional nowhere on the case.
bool always_differ(const Polynomial& f, const Polynomial& g, const Facts& facts) {
    const Box f_box = bounding_box(f);
    const Box g_box = bounding_box(g);
    if (f_box.width(z1) != g_box.width(z1) || f_box.width(z2) != g_box.width(z2)) return true;
    auto g_terms = coefficients(g);
    for (const auto& [monomial, value] : coefficients(f)) {
        // The coefficients of this difference are 2 x 2 minors of those of f and g.
        for (const auto& minor : coefficients(value * g - g_terms[monomial] * f)) {
            if (is_nonzero(minor.second, facts)) return true;
        }
    }
    return false;
}

/// Checks that the loop closes nowhere but on the factors' curves.
void check_closure(const Node& node, const Product& factors, const Pattern& pattern,
                   const Geometry& geometry, const Facts& facts) {
    const std::vector<Node> multipliers = node.items(geometry.closure.size());
    Polynomial sum;
    for (std::size_t k = 0; k < multipliers.size(); ++k) {
        sum += read_laurent(multipliers[k], pattern.symbols.size()) * geometry.closure[k];
    }
    const auto rest = quotient(sum, expanded(factors));
    node.require(rest && !rest->is_zero() && is_nonzero(at_origin(*rest), facts),
                 "rule 1: the closure must combine to the product of the modes' factors, times a "
                 "monomial and a nonzero value");
}

}  // namespace

std::vector<Polynomial> check_modes(const Node& node, const Pattern& pattern,
                                    const Geometry& geometry, const Facts& facts) {
    const std::vector<Node> modes = node["modes"].items();
    node["modes"].require(!modes.empty(), "rule 1: a case must have a mode");
    // The polygon inequalities give the loop a real motion, which can only lie on its one factor.
    const bool may_be_biquadratic =
        pattern.kind == Kind::general && pattern.family.loop != Loop::bennett && modes.size() == 1;

    std::vector<Polynomial> factors;
    for (const Node& mode : modes) {
        const Node place = mode["factor"];
        Polynomial factor = read_laurent(place, pattern.symbols.size());
        place.require(!factor.is_zero(), "rule 1: a factor must not be zero");
        const Polynomial f = at_origin(factor);
        for (const Polynomial& equation : geometry.closure) {
            place.require(quotient(equation, f).has_value(),
                          "rule 1: each closure equation must be a multiple of the factor");
        }
        place.require(box_is_firm(f, facts),
                      "rule 2: each side of the bounding box must hold a nonzero coefficient");
        place.require(is_real_graph(f, z1, z2, facts) || is_real_graph(f, z2, z1, facts) ||
                          (may_be_biquadratic && is_irreducible_biquadratic(f, pattern, facts)),
                      "rule 2: the factor must be irreducible and hold a real motion");
        for (const Polynomial& earlier : factors) {
            place.require(always_differ(f, at_origin(earlier), facts),
                          "rule 1: no two factors may be proportional anywhere on the case");
        }
        factors.push_back(std::move(factor));
    }
    check_closure(node["closure"], factors, pattern, geometry, facts);
    return factors;
}

}  // namespace poise::proofs
