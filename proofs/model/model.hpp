#pragma once

#include "proofs/common/claim.hpp"
#include "proofs/common/node.hpp"

namespace poise::proofs::model {

/// Checks a certificate that has the key `linkage`.
Claim check_model(const Node& top);

}  // namespace poise::proofs::model
