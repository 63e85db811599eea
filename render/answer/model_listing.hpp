#pragma once

#include <string>

#include "kinematics/model/model.hpp"
#include "render/markup/document.hpp"

namespace poise {

/// The model in world form: YAML as text, JSON, or tables.
std::string write_model(const Model& model, Format format);

}  // namespace poise
