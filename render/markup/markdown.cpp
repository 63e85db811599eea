#include <string_view>

#include "render/markup/document.hpp"

namespace poise {
namespace {

constexpr std::size_t markdown_width = 100;

std::string markdown_text(const std::string& text) {
    constexpr std::string_view special = "\\`*_[]<>|#&~$!";
    std::string result;
    for (const Span& span : spans(text)) {
        if (span.formula) {
            result += "`" + span.text + "`";
            continue;
        }
        for (const char c : span.text) {
            if (special.find(c) != std::string_view::npos) result += '\\';
            result += c;
        }
    }
    return result;
}

std::string as_markdown(const Heading& heading) {
    return std::string(static_cast<std::size_t>(heading.level), '#') + " " +
           markdown_text(heading.text) + "\n";
}

// On one line, since a break before a sign would start a list.
std::string as_markdown(const Paragraph& paragraph) { return markdown_text(paragraph.text) + "\n"; }

std::string as_markdown(const Formulas& formulas) {
    std::string text = "```\n";
    for (const std::string& formula : formulas.lines) {
        for (const std::string& line : wrapped_formula(formula, markdown_width))
            text += line + "\n";
    }
    return text + "```\n";
}

std::string as_markdown(const Table& table) {
    std::string text;
    for (const auto& row : table.rows) {
        const bool header = text.empty();
        for (const std::string& cell : row) text += "| " + markdown_text(cell) + " ";
        text += "|\n";
        for (std::size_t k = 0; header && k < row.size(); ++k)
            text += k + 1 < row.size() ? "|---" : "|---|\n";
    }
    return text;
}

}  // namespace

std::string write_markdown(const Document& document) {
    std::string text;
    for (const Block& block : document) {
        if (!text.empty()) text += "\n";
        text += std::visit([](const auto& each) { return as_markdown(each); }, block);
    }
    return text;
}

}  // namespace poise
