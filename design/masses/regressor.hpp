#pragma once

// A model's loads over its motion, as affine functions of a design's unknowns.

#include <vector>

#include "design/masses/bodies.hpp"

namespace poise {

struct Figure {
    Criterion criterion;
    /// For a peak, a vector's components at one place and time after another. For a mean, rows
    /// whose length is the RMS. For the added mass, that one row.
    Dense rows;
    long components = 1;

    double at(const Numbers& x) const;
    /// For a peak, each of those vectors' lengths.
    Numbers lengths(const Numbers& x) const;
};

/// The simulator is the `bare_model`'s. It is sampled at the `ticks_of` about this many steps.
std::vector<Figure> figures_of(const Model& model, Simulator& simulator,
                               const std::vector<DesignBody>& bodies,
                               const std::vector<Criterion>& criteria, long steps);

}  // namespace poise
