#pragma once

// A model in world form, written to be read again.

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "kinematics/model/model.hpp"

namespace poise {

std::string model_yaml(const Model& model);
std::string model_json(const Model& model);

/// The number, as a decimal where that is exact, so that 1.76 comes back as it was written.
std::string exact_text(const Scalar& x);
/// The value on one line, in YAML's flow style, with each key and string as `text` writes it.
std::string flow_text(const nlohmann::ordered_json& value, std::string (*text)(const std::string&));

}  // namespace poise
