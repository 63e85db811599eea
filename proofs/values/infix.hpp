#pragma once

#include <map>
#include <string>
#include <vector>

#include "proofs/common/node.hpp"
#include "proofs/values/proviso.hpp"

/// Reads infix text. GiNaC's own parser has no bounds, and misreads some signs.
namespace poise::proofs {

/// What the texts of one claim share.
struct Scope {
    std::map<std::string, GiNaC::ex, std::less<>> symbols;  ///< A new name is added when met.
    std::vector<Proviso> provisos;                          ///< What the symbols must satisfy.
};

/// The value of the text at `node`. A division or a root that is undefined is rejected, and one
/// that may be, depending on the symbols, adds a proviso.
Real read_expression(const Node& node, Scope& scope);

/// p - q, for the text p > q at `node`.
Real read_relation(const Node& node, Scope& scope);

}  // namespace poise::proofs
