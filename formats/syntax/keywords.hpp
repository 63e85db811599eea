#pragma once

#include <string>

#include "formats/syntax/yaml_tree.hpp"

namespace poise::reading {

/// The text with a plain minus for each typeset one.
std::string plain_minus(const std::string& text);

/// Puts a model's keys and keywords in lower case, and leaves its user's names as they are. Throws
/// InputError if that makes two keys the same.
void lower_keywords(YamlNode& model, const std::string& path);

}  // namespace poise::reading
