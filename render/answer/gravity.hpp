#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "classify/general/gravity.hpp"
#include "render/markup/document.hpp"

namespace poise {

/// A model's answer, with the gravity balance of each of its modes, or of none.
std::string write_answer(const Answer& answer, const std::vector<GravityBalance>& gravity,
                         Format format);
nlohmann::ordered_json answer_tree(const Answer& answer,
                                   const std::vector<GravityBalance>& gravity);
Document answer_document(const Answer& answer, const std::vector<GravityBalance>& gravity);

}  // namespace poise
