#pragma once

#include "proofs/common/claim.hpp"
#include "proofs/family/family.hpp"

namespace poise::proofs {

/// Checks a certificate's claim that one linkage has exactly the listed modes and verdicts.
Claim check_linkage(const Node& top, const Family& family);

}  // namespace poise::proofs
