#pragma once

#include <string>

namespace poise {

/// Any text, safe in an element or a quoted attribute of HTML, SVG or XML.
std::string markup_text(const std::string& text);

}  // namespace poise
