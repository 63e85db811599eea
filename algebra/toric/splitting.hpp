#pragma once

// Where a Laurent polynomial with symbolic coefficients factors over the complex numbers.
//
// By Ostrowski's theorem a factor's Newton polygon is a Minkowski summand of the polynomial's. The
// factor's terms along each edge divide the polynomial's, so a choice of the edges' roots fixes the
// whole factor if its polygon has no inner point. The remainder of a division gives the equations.

#include <string>
#include <vector>

#include "algebra/toric/laurent.hpp"

namespace poise {

struct Splitting {
    std::vector<Polygon> decomposition;
    /// The positive values of the symbols for which the polynomial factors in this way.
    std::vector<Substitution> loci;
};

/// One for each decomposition of the Newton polygon into two. Throws Undecided unless the corner
/// coefficients never vanish, the edges' roots are rational in the symbols, and one summand of each
/// decomposition has no inner point.
std::vector<Splitting> splittings(const Laurent& f, const std::vector<std::string>& symbols);

}  // namespace poise
