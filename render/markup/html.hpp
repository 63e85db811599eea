#pragma once

#include <string>

#include "formats/syntax/escape.hpp"
#include "render/markup/document.hpp"

namespace poise {

/// Plain infix as MathML. Each term is an element of its own, so that lines can break between them.
std::string mathml(const std::string& formula);
/// Text that may hold `math`.
std::string html_text(const std::string& text);
/// Part of a page. Each heading is one level lower than the document says.
std::string write_html(const Document& document);

}  // namespace poise
