#pragma once

#include <functional>
#include <vector>

namespace poise {

using Residuals = std::function<std::vector<double>(const std::vector<double>&)>;

struct NearestRoot {
    std::vector<double> x;
    /// The length of the residuals there.
    double miss = 0;
};

/// A root near the start, for unknowns of the size of angles. Where the descent stalls above the
/// tolerance, it sets out again from seeded points ever farther off, and returns the best that it
/// finds. Unknowns that the residuals do not depend on keep their values.
NearestRoot nearest_root(const Residuals& residuals, const std::vector<double>& start,
                         double tolerance);

}  // namespace poise
