#include "proofs/values/orthant.hpp"

#include <algorithm>

namespace poise::proofs {
namespace {

/// Enough to reach 2^40, and to part roots that differ in the ninth digit.
constexpr int most_cuts_deep = 48;
constexpr int most_cuts = 400;

bool all_coefficients_are_negative(const Polynomial& p) {
    return std::ranges::all_of(p.terms, [](const auto& term) { return cln::minusp(term.second); });
}

int degree_in(const Polynomial& p, std::size_t slot) {
    return p.is_zero() ? 0 : bounding_box(p).high[slot];
}

bool fails_evidently(const Bound& bound) {
    return all_coefficients_are_negative(bound.value) && (bound.strict || !bound.value.is_zero());
}

/// Whether it is seen to fail: by its coefficients, or because it is a quadratic with a negative
/// leading coefficient, which needs a discriminant that meets the same bound.
bool fails_everywhere(const Bound& bound) {
    const Polynomial& p = bound.value;
    if (fails_evidently(bound)) return true;
    for (std::size_t slot = first_symbol; slot < Powers().size(); ++slot) {
        if (degree_in(p, slot) != 2) continue;
        const Polynomial a = coefficient(p, slot, 2);
        const Polynomial b = coefficient(p, slot, 1);
        if (all_coefficients_are_negative(a) &&
            fails_everywhere({b * b - constant(4) * a * coefficient(p, slot, 0), bound.strict}))
            return true;
    }
    return false;
}

/// The positive values of a symbol, cut at 1.
enum class Piece { below, above, cut };

/// A positive multiple of the polynomial at 1 / (1 + x), at 1 + 2 x, or at 1.
Polynomial on_piece(const Polynomial& p, std::size_t slot, Piece piece) {
    const int degree = degree_in(p, slot);
    Polynomial step = constant(1);
    if (piece != Piece::cut) step += constant(piece == Piece::above ? 2 : 1) * variable(slot);
    Polynomial result;
    for (int k = 0; k <= degree; ++k)
        result = result * step + coefficient(p, slot, piece == Piece::above ? degree - k : k);
    return result;
}

/// Cuts the range of each symbol in turn, until some bound fails on each piece.
bool excludes_pieces(std::vector<Bound> bounds, std::size_t slot, int depth, int& cuts) {
    if (std::ranges::any_of(bounds, fails_evidently)) return true;
    std::erase_if(bounds, [](const Bound& bound) {
        return all_coefficients_are_negative(Polynomial() - bound.value);
    });
    if (bounds.empty() || depth == most_cuts_deep || ++cuts > most_cuts) return false;
    // A bound that is left has terms of both signs, so it holds a symbol.
    const auto occurs = [&](const Bound& bound) { return degree_in(bound.value, slot) > 0; };
    do {
        slot = slot + 1 < Powers().size() ? slot + 1 : first_symbol;
    } while (std::ranges::none_of(bounds, occurs));
    for (const Piece piece : {Piece::below, Piece::above, Piece::cut}) {
        // Strict bounds that hold on the cut hold beside it too.
        if (piece == Piece::cut && std::ranges::all_of(bounds, &Bound::strict)) continue;
        std::vector<Bound> there = bounds;
        for (Bound& bound : there) bound.value = on_piece(bound.value, slot, piece);
        if (!excludes_pieces(std::move(there), slot, depth + 1, cuts)) return false;
    }
    return true;
}

}  // namespace

bool excludes_orthant(const std::vector<Bound>& bounds) {
    int cuts = 0;
    return std::ranges::any_of(bounds, fails_everywhere) ||
           excludes_pieces(bounds, Powers().size(), 0, cuts);
}

}  // namespace poise::proofs
