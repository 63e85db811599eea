#pragma once

#include "proofs/family.hpp"
#include "proofs/verify.hpp"

namespace poise::proofs {

/// Checks that the array `cases` classifies the whole family.
Claim check_table(const Node& cases, const Family& family);

}  // namespace poise::proofs
