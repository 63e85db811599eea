#pragma once

// A YAML document as plain values, with every scalar still the text that was written.

#include <string>
#include <vector>

namespace poise::reading {

struct YamlNode {
    enum class Kind { empty, scalar, list, map };
    Kind kind = Kind::empty;
    /// The node's line, counted from 1, or 0 for what is not in a file.
    int line = 0;
    /// Its key, if it is an entry of a map.
    std::string key;
    std::string text;
    std::vector<YamlNode> children;
};

/// The text's tree, with aliases expanded. Throws InputError for bad syntax, a duplicate key, a
/// second document or a passed limit.
YamlNode read_yaml(const std::string& text, const std::string& path);

/// The start of a message, as in "arm.yaml:12: ".
std::string location(const std::string& path, int line);
/// The text in UTF-8, with no byte order mark, and "\n" for every kind of line end. Throws
/// InputError for control characters.
std::string plain_lines(const std::string& text, const std::string& path);

}  // namespace poise::reading
