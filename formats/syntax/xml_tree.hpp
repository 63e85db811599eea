#pragma once

// An XML document as plain values, with each element's place in the text.

#include <map>
#include <string>
#include <vector>

#include "algebra/linear/matrix.hpp"

namespace poise::importing {

struct XmlNode {
    /// The tag is in lower case, as are the attributes' names.
    std::string tag;
    std::map<std::string, std::string> attributes;
    /// The element's text, without the space around it.
    std::string text;
    std::vector<XmlNode> children;
    std::string path;
    int line = 0;
    /// The offsets of its first character, and of those after its opening and its closing tag.
    std::size_t begin = 0;
    std::size_t content = 0;
    std::size_t end = 0;
    /// The last one that stands directly in it.
    std::string comment{};

    /// The start of a message, as in `arm.urdf:12: <link> "forearm": `.
    std::string place() const;
    [[noreturn]] void fail(const std::string& rule) const;

    std::vector<const XmlNode*> all(const std::string& name) const;
    /// Null if there is none. Throws InputError if there are several.
    const XmlNode* child(const std::string& name) const;
    const XmlNode& need(const std::string& name) const;

    bool has(const std::string& key) const { return attributes.contains(key); }
    std::string get(const std::string& key, const std::string& otherwise = "") const;
    const std::string& at(const std::string& key) const;
    /// Exactly as written: an attribute's numbers, or with an empty key those of the text.
    Row numbers(const std::string& key, std::size_t least, std::size_t most) const;
    /// The attribute's numbers, as many as the default has.
    Row numbers_or(const std::string& key, const Row& otherwise) const;
    Scalar number(const std::string& key = "") const { return numbers(key, 1, 1)[0]; }
    Scalar number_or(const std::string& key, const Scalar& otherwise) const;
    /// The position of an attribute's value, or of the text, among these words, in any case.
    std::size_t choice(const std::string& key, const std::vector<std::string>& words) const;
    bool truth(const std::string& key = "") const;
};

/// The root of a text that `plain_lines` gave. Throws InputError, also for xacro's macros.
XmlNode read_xml(const std::string& lines, const std::string& path);

}  // namespace poise::importing
