#include <algorithm>
#include <numeric>

#include "algebra/text/spelling.hpp"
#include "render/markup/document.hpp"

namespace poise {
namespace {

constexpr std::size_t text_width = 80;
/// Stands for a space at which no line may break, as within a short formula.
constexpr char tie = '\x02';
constexpr std::size_t short_formula = 30;

std::string plain(const std::string& text) {
    std::string result;
    for (Span& span : spans(text)) {
        if (span.formula && width_of(span.text) <= short_formula) {
            std::ranges::replace(span.text, ' ', tie);
        }
        result += span.text;
    }
    return result;
}

std::string joined(const std::vector<std::string>& lines, const std::string& margin = "") {
    std::string text;
    for (const std::string& line : lines) text.append(margin).append(line).append("\n");
    return text;
}

std::string as_text(const Heading& heading) {
    const std::vector<std::string> lines = wrapped(plain(heading.text), text_width);
    if (heading.level > 2 || lines.empty()) return joined(lines);
    const std::size_t length = width_of(std::ranges::max(lines, {}, width_of));
    return joined(lines) + std::string(length, heading.level == 1 ? '=' : '-') + "\n";
}

std::string as_text(const Paragraph& paragraph) {
    return joined(wrapped(plain(paragraph.text), text_width));
}

std::string as_text(const Formulas& formulas) {
    std::string text;
    for (const std::string& line : formulas.lines)
        text += joined(wrapped_formula(line, text_width - 2), "  ");
    return text;
}

/// Narrows the widest columns, but none below its `least`, until the table fits the page.
void narrow(std::vector<std::size_t>& widths, const std::vector<std::size_t>& least) {
    const std::size_t count = widths.size();
    while (std::accumulate(widths.begin(), widths.end(), 2 * count) > text_width) {
        std::size_t widest = count;
        for (std::size_t k = 0; k < count; ++k) {
            if (widths[k] > least[k] && (widest == count || widths[k] > widths[widest])) widest = k;
        }
        if (widest == count) return;
        --widths[widest];
    }
}

/// Words are split only where nothing else makes the table fit.
std::vector<std::size_t> column_widths(const Table& table) {
    const std::size_t count = table.rows.front().size();
    std::vector<std::size_t> widths(count);
    std::vector<std::size_t> least(count);
    for (const auto& row : table.rows) {
        for (std::size_t k = 0; k < count; ++k) {
            widths[k] = std::max(widths[k], width_of(plain(row[k])));
            for (const std::string& word : wrapped(plain(row[k]), 0))
                least[k] = std::max(least[k], width_of(word));
        }
    }
    narrow(widths, least);
    narrow(widths, std::vector<std::size_t>(count, 2));
    return widths;
}

std::string as_text(const Table& table) {
    const std::vector<std::size_t> widths = column_widths(table);
    std::string text;
    for (const auto& row : table.rows) {
        std::vector<std::string> lines;
        std::size_t start = 0;
        for (std::size_t k = 0; k < row.size(); ++k) {
            const std::vector<std::string> cell = wrapped(plain(row[k]), widths[k]);
            lines.resize(std::max(lines.size(), cell.size()));
            for (std::size_t line = 0; line < cell.size(); ++line) {
                lines[line].append(start - width_of(lines[line]), ' ').append(cell[line]);
            }
            start += widths[k] + 2;
        }
        text += joined(lines, "  ");
    }
    return text;
}

}  // namespace

std::string write_text(const Document& document) {
    std::string text;
    for (const Block& block : document) {
        // Formulas and tables stay with the sentence that leads to them.
        const bool follows = text.ends_with(":\n") && !std::holds_alternative<Heading>(block) &&
                             !std::holds_alternative<Paragraph>(block);
        if (!text.empty() && !follows) text += "\n";
        text += std::visit([](const auto& each) { return as_text(each); }, block);
    }
    std::ranges::replace(text, tie, ' ');
    return text;
}

}  // namespace poise
