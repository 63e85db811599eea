#pragma once

// What checking a certificate can come to.

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace poise::proofs {

/// The certificate breaks a rule. The message gives the JSON path and the rule.
struct Rejected : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The text is not JSON, has a later format, or passes one of the checker's limits.
struct Unreadable : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// What an accepted certificate proves, in plain, unwrapped sentences.
struct Claim {
    std::string title;                    ///< Names the linkage or the family.
    std::vector<std::string> statements;  ///< One for each case and each mode.
    std::vector<std::string> provisos;    ///< What the symbols, or a mobility, must satisfy.
    /// The provisos, unless the point shows that they can be met. If any is false, or nothing meets
    /// them all, the claim says nothing.
    std::vector<std::string> hypotheses{};
    /// A value for each symbol, at which all the provisos hold.
    std::vector<std::pair<std::string, std::string>> point{};
};

}  // namespace poise::proofs
