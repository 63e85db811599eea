#pragma once

#include <cln/rational.h>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

/// Ranks modulo the prime 2^61 - 1. They never exceed the true ranks.
namespace poise::proofs::model {

using Residue = std::uint64_t;
using Rows = std::vector<std::vector<Residue>>;

/// The prime must not divide the denominator.
Residue residue(const cln::cl_RA& value);

Residue sum(Residue a, Residue b);
Residue product(Residue a, Residue b);

/// `a` must not be zero.
Residue inverse(Residue a);

/// What elimination did to a matrix. Rows are counted as in that matrix.
struct Echelon {
    /// `ratio` times one row was added to another.
    struct Step {
        std::size_t from;
        std::size_t to;
        Residue ratio;
    };
    struct Pivot {
        std::size_t row;
        Residue scale;                                         ///< -1 over the first entry.
        std::vector<std::pair<std::size_t, Residue>> entries;  ///< Those not zero, by column.
    };
    std::vector<Step> steps;
    std::vector<Pivot> pivots;
};

/// The rows must be equally long. The elimination is kept in `record`, if there is one.
std::size_t rank(Rows rows, Echelon* record = nullptr);

}  // namespace poise::proofs::model
