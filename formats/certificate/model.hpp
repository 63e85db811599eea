#pragma once

#include <string>

#include "classify/certificate/model.hpp"

namespace poise {

/// The certificate, as docs/reference/model-certificates.md specifies it.
std::string certificate_text(const Model& model, const ModelProof& proof);

}  // namespace poise
