#pragma once

// The points of a sweep.

#include <string>
#include <vector>

#include "classify/family/linkage.hpp"
#include "render/picture/sweep.hpp"

namespace poise::cli {

/// Equal, exact steps, with both ends.
struct Range {
    std::string name;
    Scalar first;
    Scalar last;
    Unit unit;
    long count = 0;

    Scalar at(long k) const { return first + (last - first) * Rational(k, count - 1); }
};

/// The last range changes fastest.
struct SweepGrid {
    std::vector<Range> ranges;
    Assignments fixed;

    std::size_t size() const;
    /// In SI units.
    std::vector<double> coordinates(std::size_t point) const;
    /// As a command line would give them.
    Assignments values(std::size_t point) const;
    std::vector<SweepAxis> axes() const;
};
/// Values of the form "1..4:200" are ranges. Throws InputError unless there are one or two.
SweepGrid grid_of(const Assignments& assignments);

struct Shard {
    std::size_t begin = 0;
    std::size_t end = 0;
};
/// The points of the shard "K/N", which follow those of the shard before it. All of them for "".
Shard shard_of(const std::string& shard, std::size_t points);

}  // namespace poise::cli
