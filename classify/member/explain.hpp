#pragma once

// The steps of a derivation, for a reader.

#include "classify/answer/answer.hpp"
#include "classify/family/theorem.hpp"

namespace poise {

CaseDerivation explain_case(const Family& family, const CaseTheorem& theorem,
                            const std::vector<Case>& cases);
ModeDerivation explain_mode(const Family& family, const CaseTheorem& theorem,
                            const ModeTheorem& mode);

}  // namespace poise
