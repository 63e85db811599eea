#include "render/markup/html.hpp"

#include <fmt/core.h>

namespace poise {
namespace {

std::string as_html(const Heading& heading) {
    return fmt::format("<h{0}>{1}</h{0}>\n", heading.level + 1, html_text(heading.text));
}

std::string as_html(const Paragraph& paragraph) {
    return "<p>" + html_text(paragraph.text) + "</p>\n";
}

std::string as_html(const Formulas& formulas) {
    std::string text = "<div class='formulas'>\n";
    for (const std::string& line : formulas.lines) text += fmt::format("<p>{}</p>\n", mathml(line));
    return text + "</div>\n";
}

/// Writes the powers as superscripts in the units of a header, as in "kg m^2".
std::string with_powers(std::string html) {
    for (std::size_t at = 0; (at = html.find("m^", at)) != std::string::npos; ++at) {
        if (html[at + 2] == '2' || html[at + 2] == '3')
            html.replace(at + 1, 2, html[at + 2] == '2' ? "²" : "³");
    }
    return html;
}

std::string as_html(const Table& table) {
    std::string text = "<div class='table'><table>\n";
    for (const auto& row : table.rows) {
        const bool header = &row == &table.rows.front();
        text += "<tr>";
        for (const std::string& cell : row)
            text += fmt::format("<{0}>{1}</{0}>", header ? "th" : "td",
                                header ? with_powers(html_text(cell)) : html_text(cell));
        text += "</tr>\n";
    }
    return text + "</table></div>\n";
}

}  // namespace

std::string html_text(const std::string& text) {
    std::string result;
    for (const Span& span : spans(text))
        result += span.formula ? mathml(span.text) : markup_text(span.text);
    return result;
}

std::string write_html(const Document& document) {
    std::string text;
    for (const Block& block : document)
        text += std::visit([](const auto& each) { return as_html(each); }, block);
    return text;
}

}  // namespace poise
