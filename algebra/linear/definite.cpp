#include "algebra/linear/definite.hpp"

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "algebra/exact/vanishes.hpp"

namespace poise {

std::optional<std::vector<Square>> sum_of_squares(Matrix symmetric) {
    std::vector<Square> squares;
    for (std::size_t k = symmetric.size(); k-- > 0;) {
        const Scalar pivot = symmetric[k][k];
        if (sign(pivot) == Sign::zero) {
            if (!std::ranges::all_of(symmetric[k], vanishes)) return std::nullopt;
            continue;
        }
        const Row vector = scaled(symmetric[k], 1 / pivot);
        for (std::size_t row = 0; row <= k; ++row) {
            symmetric[row] = added(symmetric[row], -symmetric[row][k], vector);
        }
        squares.insert(squares.begin(), {pivot, vector});
    }
    return squares;
}

Definiteness definiteness(const Matrix& symmetric) {
    const auto squares = sum_of_squares(symmetric);
    if (!squares) return Definiteness::neither;
    // In the order of elimination: a weight means nothing once a pivot before it may vanish.
    for (auto square = squares->rbegin(); square != squares->rend(); ++square) {
        const Sign of_weight = sign(square->weight);
        if (of_weight == Sign::negative) return Definiteness::neither;
        if (of_weight == Sign::unknown) return Definiteness::unknown;
    }
    return squares->size() == symmetric.size() ? Definiteness::definite
                                               : Definiteness::semidefinite;
}

}  // namespace poise
