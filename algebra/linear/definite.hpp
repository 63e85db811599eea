#pragma once

#include <optional>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise {

/// The matrix weight · v vᵀ.
struct Square {
    Scalar weight;
    Row vector;
};

/// A symmetric matrix as a sum of squares, by elimination from the last index to the first. Each
/// vector ends in a 1, further right than the one before. The weights' signs are the eigenvalues'.
/// Empty if a zero pivot has a row that is not zero, which makes the matrix indefinite.
std::optional<std::vector<Square>> sum_of_squares(Matrix symmetric);

enum class Definiteness { definite, semidefinite, neither, unknown };

/// Whether a symmetric matrix is positive definite, or singular and positive semidefinite, for all
/// positive values of its symbols.
Definiteness definiteness(const Matrix& symmetric);

}  // namespace poise
