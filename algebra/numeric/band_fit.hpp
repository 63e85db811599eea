#pragma once

// A smooth curve through a band about some samples.

#include <cstddef>
#include <vector>

namespace poise {

/// The divided differences of this order, at rising times. They are scaled to be the plain
/// differences where the times are equally spaced.
std::vector<double> differences(const std::vector<double>& times, const std::vector<double>& values,
                                std::size_t order);

/// Values that are each within its positive `slack` of the given one, and whose derivative of this
/// order has nearly the least integral of its square. There must be more samples than the order.
/// Any `weights` multiply the differences, one each.
std::vector<double> band_fit(const std::vector<double>& times, const std::vector<double>& values,
                             const std::vector<double>& slack, std::size_t order,
                             const std::vector<double>& weights = {});

}  // namespace poise
