#pragma once

#include <string>
#include <utility>
#include <vector>

#include "render/markup/document.hpp"

namespace poise {

/// What the checker found to follow from a certificate. proofs::Claim describes the members.
struct CheckedClaim {
    std::string title;
    std::vector<std::string> statements;
    std::vector<std::string> provisos;
    std::vector<std::string> hypotheses;
    std::vector<std::pair<std::string, std::string>> point;
    /// Why it is not accepted all the same, or else empty.
    std::string refusal;
};

std::string write_claim(const CheckedClaim& claim, Format format);
/// Why a certificate was rejected, as JSON.
std::string rejection_json(const std::string& reason);

}  // namespace poise
