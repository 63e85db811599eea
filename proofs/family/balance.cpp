#include "proofs/family/balance.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace poise::proofs {
namespace {

/// The entry (j, k) of a link's symmetric P, with j <= k.
struct Unknown {
    std::size_t link;
    std::size_t j;
    std::size_t k;
};

using Place = std::array<std::size_t, 2>;  ///< A row and a column of the momentum.
using Terms = std::map<Monomial, Polynomial>;

std::vector<Unknown> unknowns_of(const Geometry& geometry) {
    std::vector<Unknown> result;
    for (std::size_t link = 0; link < geometry.frames.size(); ++link) {
        for (std::size_t k = 0; k < geometry.size(); ++k) {
            for (std::size_t j = 0; j <= k; ++j) result.push_back({link, j, k});
        }
    }
    return result;
}

/// The entries of the momentum, above its diagonal, that must vanish.
std::vector<Place> places_of(const Question& question) {
    const std::size_t size = question.geometry.size();
    std::vector<Place> result;
    for (std::size_t column = question.balance == Balance::force ? size - 1 : 1; column < size;
         ++column) {
        for (std::size_t row = 0; row < column; ++row) result.push_back({row, column});
    }
    return result;
}

/// An entry of the momentum is linear in the unknowns. This is its coefficient for each.
Vector momentum_form(const Question& question, const Place& place) {
    const auto [row, column] = place;
    Vector result;
    for (const auto& [link, j, k] : unknowns_of(question.geometry)) {
        const Matrix& frame = question.geometry.frames[link];
        result.push_back(momentum(frame[j], frame[k], row, column, question.factor));
        if (j != k) result.back() += momentum(frame[k], frame[j], row, column, question.factor);
    }
    return result;
}

/// The entry at `unknown` of the sum of its link's squares.
Polynomial entry_of(const Squares& squares, const Unknown& unknown) {
    Polynomial result;
    for (const Square& square : squares[unknown.link]) {
        const Polynomial outer =
            expanded(square.vector[unknown.j]) * expanded(square.vector[unknown.k]);
        if (!outer.is_zero()) result += outer * expanded(square.weight);
    }
    return result;
}

void check_definite(const std::vector<Square>& squares, const Facts& facts) {
    for (std::size_t k = 0; k < squares.size(); ++k) {
        const auto& [node, weight, vector] = squares[k];
        node.require(signs_of(weight, facts).is_positive(), "rule 3: the weight must be positive");
        node.require(!signs_of(vector[k], facts).zero,
                     "rule 3: the k-th vector must have a nonzero k-th entry");
        for (std::size_t later = k + 1; later < vector.size(); ++later) {
            node.require(expanded(vector[later]).is_zero(),
                         "rule 3: the k-th vector must have zeros after its k-th entry");
        }
    }
}

/// Checks that the squares' trace against any positive definite matrices is positive.
void check_positive(const Node& node, const Squares& squares, const Facts& facts) {
    const auto nonzero = [&](const Product& entry) { return !signs_of(entry, facts).zero; };
    bool strict = false;
    for (const auto& link : squares) {
        for (const Square& square : link) {
            const Signs weight = signs_of(square.weight, facts);
            square.node.require(!weight.negative, "rule 4: the weight must not be negative");
            strict = strict || (!weight.zero && std::ranges::any_of(square.vector, nonzero));
        }
    }
    node.require(strict, "rule 4: some square must have a positive weight and a nonzero entry");
}

/// The functional's value on p times the monomial `shift`.
Polynomial evaluate(const Terms& functional, const Terms& p, const Monomial& shift = {}) {
    Polynomial result;
    for (const auto& [monomial, value] : p) {
        const auto found = functional.find({monomial[z1] + shift[z1], monomial[z2] + shift[z2]});
        if (found != functional.end()) result += found->second * value;
    }
    return result;
}

/// Whether the functional vanishes on every multiple of f that fits in the box of `parts`.
bool kills_multiples(const Terms& functional, const Polynomial& f, const Vector& parts) {
    std::optional<Box> box;
    for (const Polynomial& part : parts) {
        if (!part.is_zero()) box = box ? hull(*box, bounding_box(part)) : bounding_box(part);
    }
    if (!box) return true;
    const Box inner = bounding_box(f);
    const Terms terms = coefficients(f);
    for (int x = box->low[z1] - inner.low[z1]; x + inner.high[z1] <= box->high[z1]; ++x) {
        for (int y = box->low[z2] - inner.low[z2]; y + inner.high[z2] <= box->high[z2]; ++y) {
            if (!evaluate(functional, terms, {x, y}).is_zero()) return false;
        }
    }
    return true;
}

Place read_place(const Node& node, const Question& question) {
    const std::vector<Node> indices = node.items(2);
    const Place place{static_cast<std::size_t>(indices[0].integer()),
                      static_cast<std::size_t>(indices[1].integer())};
    node.require(std::ranges::count(places_of(question), place) == 1,
                 "rule 4: the entry must be above the diagonal, and for force in the last column");
    return place;
}

/// The sum of the multipliers' functionals: a linear form in the unknowns that balance makes zero.
Vector vanishing_form(const Node& node, const Question& question) {
    Vector result(unknowns_of(question.geometry).size());
    std::map<Place, Vector> forms;
    for (const Node& multiplier : node.items()) {
        multiplier.allow_keys({"entry", "part", "terms"});
        const Place place = read_place(multiplier["entry"], question);
        const auto power = static_cast<int>(multiplier["part"].choice({"real", "imaginary"}));
        const Terms functional = coefficients(read_laurent(multiplier["terms"], question.symbols));
        if (!forms.contains(place)) forms[place] = momentum_form(question, place);

        Vector parts;
        for (const Polynomial& p : forms[place]) parts.push_back(coefficient(p, unit, power));
        multiplier.require(kills_multiples(functional, question.factor, parts),
                           "rule 4: the functional must vanish on the multiples of the factor");
        for (std::size_t k = 0; k < result.size(); ++k) {
            result[k] += evaluate(functional, coefficients(parts[k]));
        }
    }
    return result;
}

}  // namespace

void check_witness(const Node& node, const Question& question, const Facts& facts) {
    const std::size_t size = question.geometry.size();
    const Squares squares = read_squares(node, question.symbols, size);
    for (std::size_t link = 0; link < squares.size(); ++link) {
        node[link_names[link]].require(
            squares[link].size() == size,
            "rule 3: a link must have as many squares as its frame has columns");
        check_definite(squares[link], facts);
    }
    const std::vector<Unknown> unknowns = unknowns_of(question.geometry);
    for (const Place& place : places_of(question)) {
        const Vector form = momentum_form(question, place);
        Polynomial total;
        for (std::size_t k = 0; k < unknowns.size(); ++k) {
            if (!form[k].is_zero()) total += form[k] * entry_of(squares, unknowns[k]);
        }
        node.require(quotient(total, question.factor).has_value(),
                     fmt::format("rule 3: the momentum's entry [{}, {}] must vanish on the mode",
                                 place[0], place[1]));
    }
}

void check_obstruction(const Node& node, const Question& question, const Facts& facts) {
    node.allow_keys({"multipliers", "squares"});
    const Squares squares =
        read_squares(node["squares"], question.symbols, question.geometry.size());
    check_positive(node["squares"], squares, facts);
    const Vector form = vanishing_form(node["multipliers"], question);
    const std::vector<Unknown> unknowns = unknowns_of(question.geometry);
    for (std::size_t k = 0; k < unknowns.size(); ++k) {
        const Unknown& unknown = unknowns[k];
        // An entry off the diagonal occurs twice in trace(Y P).
        const Polynomial count = constant(unknown.j == unknown.k ? 1 : 2);
        node.require(form[k] == count * entry_of(squares, unknown),
                     fmt::format("rule 4: the functionals must add up to the squares, but differ "
                                 "at entry [{}, {}] of the {}",
                                 unknown.j, unknown.k, link_names[unknown.link]));
    }
}

}  // namespace poise::proofs
