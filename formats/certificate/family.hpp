#pragma once

#include <string>

#include "classify/member/classify.hpp"

namespace poise {

/// The certificate, in the format of docs/reference/certificates.md. Throws Undecided if a verdict
/// has no proof.
std::string certificate_text(const Classification& classification);

}  // namespace poise
