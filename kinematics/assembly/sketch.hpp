#pragma once

// From points that are roughly in place to the nearest ones that have given distances.

#include <array>
#include <cstddef>
#include <vector>

namespace poise {

struct Sketch {
    using Place = std::array<double, 3>;
    struct Distance {
        std::array<std::size_t, 2> ends;
        double length;
    };
    /// Keeps a point in the plane through `through` that has this unit normal.
    struct Guide {
        std::size_t point;
        Place through;
        Place normal;
    };

    std::vector<Place> points;
    /// Which points may move.
    std::vector<bool> loose;
    std::vector<Distance> distances;
    std::vector<Guide> guides;
};

struct SolvedSketch {
    /// If they cannot meet every distance, the best that they can do near the sketch.
    std::vector<Sketch::Place> points;
    /// The distances that are missed most.
    std::vector<std::size_t> missed;
    bool closed = false;
};

/// A planar sketch stays exactly in its plane.
SolvedSketch solve_sketch(const Sketch& sketch);

}  // namespace poise
