#pragma once

#include <string>

#include "classify/general.hpp"
#include "formats/document.hpp"

namespace poise {

std::string write_answer(const Model& model, const ModelAnswer& answer, Format format);

}  // namespace poise
