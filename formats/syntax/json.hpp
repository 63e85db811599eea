#pragma once

// For this folder's sources only: the JSON library is slow to compile.

#include <nlohmann/json.hpp>
#include <string>

#include "kinematics/model/model.hpp"

namespace poise {

using Json = nlohmann::ordered_json;

/// A small integer as a number, and any other value as exact text, or rounded if asked.
Json to_json(const Scalar& value, bool rounded = false);
Json to_json(const Model& model);
struct Loads;
Json to_json(const Model& model, const Loads& loads);

/// Indented, with whatever fits in `width` columns kept on one line.
std::string write_json(const Json& value, std::size_t width = 100);

}  // namespace poise
