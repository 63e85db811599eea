#pragma once

// The interior-point method behind cone.hpp, for a program with no equalities.

#include "algebra/cone/jordan.hpp"

namespace poise {

/// Minimise c·x with G x + s = h. G has orthonormal columns, and c and h have length 1 or 0.
struct ReducedProgram {
    Eigen::VectorXd c;
    Eigen::MatrixXd g;
    Eigen::VectorXd h;
};

/// For a status other than `optimal`, only the direction of the vectors counts.
struct ReducedSolution {
    ConeSolution::Status status = ConeSolution::Status::unsettled;
    Eigen::VectorXd x;
    Eigen::VectorXd s;
    Eigen::VectorXd z;
};

ReducedSolution solve_embedding(const ReducedProgram& program, const Jordan& cones,
                                double tolerance);

}  // namespace poise
