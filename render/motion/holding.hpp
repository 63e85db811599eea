#pragma once

// Holding torques, and the springs that were found to lower them, as they are written.

#include <nlohmann/json_fwd.hpp>
#include <ostream>
#include <string>
#include <vector>

#include "design/springs/springs.hpp"
#include "kinematics/loads/holding.hpp"
#include "render/markup/document.hpp"

namespace poise {

/// With the loads of the model's motion first, if they are given.
std::string write_holding(const Model& model, const Holding& holding, const Loads* loads,
                          Format format);
Document holding_document(const Model& model, const Holding& holding, const Loads* loads);
nlohmann::ordered_json holding_tree(const Model& model, const Holding& holding, const Loads* loads);
nlohmann::ordered_json spring_design_tree(const Model& start, const SpringDesign& design);
/// A row for each pose.
void write_poses(std::ostream& out, const Model& model, const Holding& holding);
std::string write_spring_design(const Model& start, const SpringDesign& design, Format format);
Document spring_design_document(const Model& start, const SpringDesign& design);

}  // namespace poise
