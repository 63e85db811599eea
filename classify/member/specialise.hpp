#pragma once

// A case's theorem, evaluated for one linkage in it.

#include "classify/answer/answer.hpp"
#include "classify/family/theorem.hpp"

namespace poise {

/// The linkage that stands for a whole case: its dimensions are the case's symbols.
Linkage typical_linkage(const Family& family, const Pattern& pattern);

/// A row on the link parameters, in the case's symbols and at unit scale, as a row for this
/// linkage.
Row specialised(Row row, const CaseTheorem& theorem, const Linkage& linkage);

Mode specialised_mode(const CaseTheorem& theorem, std::size_t index, const Linkage& linkage);

}  // namespace poise
