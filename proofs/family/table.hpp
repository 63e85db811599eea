#pragma once

#include "proofs/common/claim.hpp"
#include "proofs/family/family.hpp"

namespace poise::proofs {

/// Checks that the array `cases` classifies the whole family.
Claim check_table(const Node& cases, const Family& family);

}  // namespace poise::proofs
