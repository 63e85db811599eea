#pragma once

// The points of a sweep.

#include <string>
#include <vector>

#include "classify/family/linkage.hpp"
#include "formats/saving/sweep_table.hpp"

namespace poise::verbs {

constexpr long most_sweep_points = 1'000'000;

/// Equal, exact steps, with both ends.
struct Range {
    std::string name;
    Scalar first;
    Scalar last;
    Unit unit;
    long count = 0;

    Scalar at(long k) const { return first + (last - first) * Rational(k, count - 1); }
};
/// From its ends as a user writes them. Throws InputError.
Range read_range(const std::string& name, const std::string& first, const std::string& last,
                 long count);

/// The last range changes fastest.
struct SweepGrid {
    std::vector<Range> ranges;
    Assignments fixed;

    std::size_t size() const;
    /// In SI units.
    std::vector<double> coordinates(std::size_t point) const;
    /// As a user would give them.
    Assignments values(std::size_t point) const;
    std::vector<SweepAxis> axes() const;
};
/// Throws InputError unless there are one or two ranges, and not too many points.
SweepGrid grid_of(const std::vector<Range>& ranges, const Assignments& fixed);

}  // namespace poise::verbs
