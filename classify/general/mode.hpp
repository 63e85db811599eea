#pragma once

#include "classify/general/verdicts.hpp"

namespace poise {

/// The names of the links' parameters, as in "mx_crank".
std::vector<std::string> parameter_labels(const Model& model);

/// Fills in all of a mode but its name, its mobility and the kind of its evidence: the conditions
/// as a designer would write them, the verdicts, and whether the model's own masses meet them.
std::array<BalanceProof, 2> describe(const ModelMode& of, bool explain, Mode& mode);

}  // namespace poise
