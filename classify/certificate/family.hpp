#pragma once

// A theorem's reasons in the form of docs/reference/certificates.md: polynomials only, and factored
// wherever the checker needs a sign.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "classify/family/theorem.hpp"

namespace poise {

using Product = std::vector<Scalar>;

struct FactoredSquare {
    Product weight;
    std::vector<Product> vector;
};
using FactoredSquares = std::array<std::vector<FactoredSquare>, moving_links>;

struct Multiplier {
    std::size_t row = 0;
    std::size_t column = 0;
    bool imaginary = false;
    Laurent terms;
};

struct ModeProof {
    Laurent factor;
    FactoredSquares force_witness;
    std::optional<Scalar> threshold;
    /// The design's squares, for a verdict with a threshold.
    FactoredSquares dynamic_witness;
    std::vector<Multiplier> multipliers;
    FactoredSquares obstruction;
};

struct CaseProof {
    Pattern pattern;
    std::vector<Laurent> closure;
    /// A degenerate case's hold nothing.
    std::vector<ModeProof> modes;
};

/// Throws Undecided if a verdict is undecided, or its reasons do not fit the format.
CaseProof proof_of(const CaseTheorem& theorem);

}  // namespace poise
