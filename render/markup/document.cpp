#include "render/markup/document.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <cmath>
#include <sstream>

#include "algebra/text/spelling.hpp"
#include "base/options.hpp"

namespace poise {
namespace {

// No model or command line can bring this character into a text.
constexpr char formula_mark = '\x01';

/// Where the last line is too long, carries its end over, after a backslash.
void split_last(std::vector<std::string>& lines, std::size_t width, const std::string& indent) {
    while (width > indent.size() + 1 && width_of(lines.back()) > width) {
        std::string& line = lines.back();
        std::size_t cut = width - 1;
        while (width_of(line.substr(0, cut + 1)) < width) ++cut;
        std::string rest = indent + line.substr(cut);
        line.replace(cut, std::string::npos, "\\");
        lines.push_back(std::move(rest));
    }
}

std::vector<std::string> filled(const std::vector<std::string>& words, std::size_t width,
                                const std::string& indent) {
    std::vector<std::string> lines;
    for (const std::string& word : words) {
        if (!lines.empty() && width_of(lines.back()) + 1 + width_of(word) <= width) {
            lines.back() += " " + word;
        } else {
            lines.push_back(lines.empty() ? word : indent + word);
            split_last(lines, width, indent);
        }
    }
    return lines;
}

std::vector<std::string> words_of(const std::string& text) {
    std::vector<std::string> words;
    std::istringstream stream(text);
    for (std::string word; stream >> word;) words.push_back(word);
    return words;
}

/// Each term with the sign before it: inside brackets too, if `deep`.
std::vector<std::string> terms_of(const std::string& formula, bool deep) {
    std::vector<std::string> terms;
    long depth = 0;
    for (const std::string& word : words_of(formula)) {
        const bool sign = word == "+" || word == "-";
        if (terms.empty() || (sign && (deep || depth <= 0))) {
            terms.push_back(word);
        } else {
            terms.back() += " " + word;
        }
        depth += std::ranges::count(word, '(') - std::ranges::count(word, ')');
    }
    return terms;
}

}  // namespace

std::string math(const std::string& formula) { return formula_mark + formula + formula_mark; }

std::vector<Span> spans(const std::string& text) {
    std::vector<Span> result(1);
    for (const char c : with_flags(text)) {
        if (c == formula_mark) {
            result.push_back({!result.back().formula, ""});
        } else {
            result.back().text += c;
        }
    }
    return result;
}

std::vector<std::string> wrapped(const std::string& text, std::size_t width,
                                 const std::string& indent) {
    return filled(words_of(text), width, indent);
}

std::vector<std::string> wrapped_formula(const std::string& formula, std::size_t width) {
    const std::string indent = "    ";
    const std::size_t room = width - indent.size();
    std::vector<std::string> pieces;
    for (const std::string& term : terms_of(formula, false)) {
        for (std::string piece :
             width_of(term) <= room ? std::vector{term} : terms_of(term, true)) {
            while (width_of(piece) > room) {
                const std::size_t cut = piece.find_last_of("*/", room);
                if (cut == std::string::npos || cut == 0) break;
                pieces.push_back(piece.substr(0, cut));
                piece.erase(0, cut);
            }
            pieces.push_back(piece);
        }
    }
    return filled(pieces, width, indent);
}

std::string write(const Document& document, Format format) {
    if (format == Format::latex) return write_latex(document);
    return format == Format::markdown ? write_markdown(document) : write_text(document);
}

std::string figure(double value, double scale) {
    return fmt::format("{:.6g}", std::abs(value) <= negligible_share * scale ? 0.0 : value);
}

}  // namespace poise
