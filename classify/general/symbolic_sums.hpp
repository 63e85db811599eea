#pragma once

// Sums of a linkage's unit vectors with symbols for coefficients, and their elimination.

#include <exception>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise::symbolic {

/// Formulas of some hundred terms help nobody, and may go on growing for hours.
struct TooLong : std::exception {};

/// A sum of the links' unit vectors and of origins that slide: in symbols, and in the model's own
/// numbers, which choose the pivots. A link's columns are its origin's and then its axes'.
struct Sum {
    Row symbols;
    Row numbers;

    /// Throws TooLong.
    Sum& add(const Scalar& symbol, const Scalar& number, const Sum& other);
};

/// Independent sums that stay constant, each with a column that the others lack.
struct Constants {
    double noise = 0;
    std::vector<Sum> rows;
    std::vector<std::size_t> pivots;

    Sum reduced(Sum sum) const;
    bool spans(const Sum& sum) const;
    /// `uses` counts the relations that each column occurs in. A rare one keeps the formulas short.
    void insert(const Sum& relation, const std::vector<long>& uses);
};

/// The same conditions, in the shorter of two forms.
Matrix tidied(const Matrix& rows, std::size_t per_link);

}  // namespace poise::symbolic
