#pragma once

#include <string>

namespace poise {

/// Any text, safe to set in LaTeX's text mode.
std::string latex_text(const std::string& text);
/// Plain infix, for LaTeX's math mode. It has no tall brackets, so lines may break anywhere.
std::string latex_math(const std::string& formula);

}  // namespace poise
