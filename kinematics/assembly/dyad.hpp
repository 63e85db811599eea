#pragma once

// The closed-form solutions of one body on two pairs, and of two bodies on three.

#include <vector>

#include "kinematics/assembly/structure.hpp"

namespace poise::assembling {

/// Candidates that include every solution, unless there is a continuum of them. Some may be none:
/// the caller checks each against all the pairs.
template <class T>
struct Candidates {
    std::vector<T> found;
    bool continuum = false;
};

/// A body, and two of its pairs.
struct Bridge {
    std::size_t body = 0;
    const Pair* first = nullptr;
    const Pair* second = nullptr;
};

/// Whether the two pairs leave the body a finite number of places, an idle spin apart.
bool is_determined(const Structure& structure, const Bridge& bridge);

/// The places of such a body, given those of its neighbours at its first pair and its second.
Candidates<Move> bridge_places(const Structure& structure, const Bridge& bridge, const Move& first,
                               const Move& second);

/// The places of a body on a `pivot` with one freedom at which the bridge can reach it with its
/// second pair. `base` is the place of the pivot's other side, and `anchor` that of the bridge's.
Candidates<Move> pivoted_places(const Structure& structure, const Pair& pivot, const Move& base,
                                const Bridge& bridge, const Move& anchor);

}  // namespace poise::assembling
