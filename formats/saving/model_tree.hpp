#pragma once

// For this folder's sources only: a model's world form as a tree, which every format lays out.

#include <functional>

#include "formats/syntax/json.hpp"

namespace poise {

/// Writes each of the model's numbers with `number`.
Json model_tree(const Model& model, const std::function<Json(const Scalar&)>& number);

}  // namespace poise
