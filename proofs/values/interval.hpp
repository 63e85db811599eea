#pragma once

#include <cln/rational.h>
#include <ginac/ex.h>

#include <optional>

namespace poise::proofs {

struct Interval {
    cln::cl_RA low;
    cln::cl_RA high;
};

/// An interval that holds the real constant `e`, rounded outwards at each step to `bits` binary
/// places. There is none if a divisor or a radicand cannot be told from zero at that precision.
std::optional<Interval> enclose(const GiNaC::ex& e, long bits);

}  // namespace poise::proofs
