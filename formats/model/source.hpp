#pragma once

// A model's file, parsed once, from which models are read at any values of its parameters.

#include <optional>
#include <string>

#include "formats/model/file.hpp"
#include "formats/syntax/yaml_tree.hpp"

namespace poise {

struct BarPlan;

struct ModelSource {
    /// It names the source in messages, and locates the tables that it reads.
    std::string path;
    reading::YamlNode tree;
    /// The text of a URDF, MJCF or SDF file, whose tree is then an empty map.
    std::optional<std::string> robot{};
};

/// `name` is a path, "-" for standard input, or a family's name. All three throw InputError.
ModelSource load_source(const std::string& name);
ModelSource parse_source(const std::string& text, const std::string& path);
/// With `bars`, the source is read as a chain for `synthesize`, which needs no ground.
ModelFile read_source(const ModelSource& source, const Assignments& values,
                      BarPlan* bars = nullptr);

}  // namespace poise
