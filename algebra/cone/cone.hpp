#pragma once

// Small dense cone programs in floating point:
//
//     minimise c·x   subject to   G x + s = h,   A x = b,   s in a product of cones.
//
// The dual is to maximise −h·z − b·y subject to Gᵀz + Aᵀy + c = 0, with z in the same cones.

#include <cstddef>
#include <vector>

namespace poise {

using Reals = std::vector<double>;

struct Cone {
    enum class Kind {
        /// `size` entries, none negative.
        linear,
        /// `size` entries, the first no less than the length of the rest.
        second_order,
        /// A positive semidefinite matrix of order `size`: its upper triangle, row by row, with the
        /// entries off the diagonal times √2, which makes dot products traces.
        semidefinite
    };
    Kind kind = Kind::linear;
    std::size_t size = 0;

    std::size_t entries() const {
        return kind == Kind::semidefinite ? size * (size + 1) / 2 : size;
    }
};

/// The matrices are lists of rows. Rows and columns may be dependent.
struct ConeProgram {
    Reals c;
    std::vector<Cone> cones;
    std::vector<Reals> g;
    Reals h;
    std::vector<Reals> a;
    Reals b;
};

struct ConeSolution {
    enum class Status {
        optimal,
        /// Gᵀz + Aᵀy = 0 and h·z + b·y = −1, so no x meets the constraints.
        infeasible,
        /// G x + s = 0, A x = 0 and c·x = −1, so there is no lower bound.
        unbounded,
        /// None of these was reached to the tolerance, and the vectors are empty.
        unsettled
    };
    Status status = Status::unsettled;
    Reals x;
    Reals s;
    Reals y;
    Reals z;
    /// For an optimum, c·x and the dual's value.
    double objective = 0;
    double lower_bound = 0;
};

/// The method reaches this on any well scaled program, with digits to spare.
constexpr double cone_tolerance = 1e-8;

/// Solves the program by an interior-point method on the self-dual embedding. The tolerance bounds
/// the residuals and the gap, once c and h are scaled to unit length. Throws std::invalid_argument
/// if the sizes do not fit or an entry is not finite.
ConeSolution solve(const ConeProgram& program, double tolerance = cone_tolerance);

}  // namespace poise
