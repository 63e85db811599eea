#pragma once

// Is this certificate right?

#include <string>
#include <utility>
#include <vector>

#include "verbs/context.hpp"

namespace poise::verbs {

struct VerifyRequest {
    /// Whether to refuse a claim that rests on an unproved hypothesis.
    bool strict = false;
};

struct Verification {
    /// Why the certificate is not accepted, or else empty.
    std::string refusal{};
    /// Whether it proves a claim, which the other members give as proofs::Claim does.
    bool valid = false;
    std::string title{};
    std::vector<std::string> statements{};
    std::vector<std::string> provisos{};
    std::vector<std::string> hypotheses{};
    std::vector<std::pair<std::string, std::string>> point{};
};

/// Throws InputError, with the certificate's `name`, if the text is no certificate.
Verification verify(const std::string& text, const std::string& name, const VerifyRequest& request,
                    const Context& context);

}  // namespace poise::verbs
