#pragma once

// Exact values as plain infix text, which `parse_value` reads back. The same value always gives the
// same text.

#include <string>
#include <vector>

#include "algebra/exact/scalar.hpp"

namespace poise {

std::string infix(const Scalar& x);

/// The sum of each coefficient times its name, as in "2*x - (a + b)*y". An empty name stands for 1.
std::string infix_sum(const std::vector<Scalar>& coefficients,
                      const std::vector<std::string>& names);

/// `x relation 0`, with the negative terms moved to the right and common numbers cancelled, as in
/// "d^2 > 2*l^2".
std::string infix_relation(const Scalar& x, const std::string& relation);

}  // namespace poise
