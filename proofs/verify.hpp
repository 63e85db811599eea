#pragma once

#include <string_view>

#include "proofs/common/claim.hpp"

/// The certificate checker. It follows docs/reference/certificates.md and
/// docs/reference/model-certificates.md, and shares nothing with the prover.
namespace poise::proofs {

/// Checks the text of a certificate. Throws Rejected or Unreadable unless it proves its claim.
/// GiNaC is not thread-safe, so only one thread may call this at a time.
Claim verify(std::string_view certificate);

}  // namespace poise::proofs
