#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "classify/answer/answer.hpp"
#include "render/markup/document.hpp"

namespace poise {

std::string write_answer(const Answer& answer, Format format);

nlohmann::ordered_json answer_tree(const Answer& answer);
Document answer_document(const Answer& answer);
Document model_answer_document(const Answer& answer, const ModelOutline& model);
/// Each link's mass, centre and central inertia, in world coordinates.
Table design_table(const Model& design);
/// A row for each mode, with its verdicts and ranks.
Table summary(const Answer& answer);

/// Each row as "... = 0".
std::vector<std::string> equations(const Matrix& rows, const std::vector<std::string>& names);
/// Each starts with a first moment whose coefficient is 1, if it has one.
std::vector<std::string> led_equations(const Matrix& rows, const std::vector<std::string>& names);
/// The same for constants: in double precision; or exact where that is short, and else rounded.
std::vector<std::string> decimal_equations(const Matrix& rows,
                                           const std::vector<std::string>& names);
std::vector<std::string> short_equations(const Matrix& rows, const std::vector<std::string>& names);

/// The parts of the document on a model's own masses, and on the cross-check.
void add_masses(Document& document, const Answer& answer);
void add_misses(Document& document, const Answer& answer, const Mode& mode);
void add_cross_check(Document& document, const Answer& answer);

/// The parts of the document that `--explain` adds.
void add_derivation(Document& document, const Family& family, const CaseDerivation& derivation,
                    const std::vector<Mode>& modes);
void add_derivation(Document& document, const Mode& mode, const ModeDerivation& derivation);

}  // namespace poise
