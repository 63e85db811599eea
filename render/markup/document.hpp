#pragma once

// An answer's layout, apart from its format.

#include <string>
#include <variant>
#include <vector>

namespace poise {

enum class Format { text, json, markdown, latex };

/// Marks a formula in plain infix within a string. All other text is written as it reads.
std::string math(const std::string& formula);

struct Heading {
    int level = 1;
    std::string text;
};
struct Paragraph {
    std::string text;
};
/// Formulas in plain infix, one to a line.
struct Formulas {
    std::vector<std::string> lines;
};
/// The first row is the header.
struct Table {
    std::vector<std::vector<std::string>> rows;
};
using Block = std::variant<Heading, Paragraph, Formulas, Table>;
using Document = std::vector<Block>;

/// Fits 80 columns.
std::string write_text(const Document& document);
std::string write_markdown(const Document& document);
/// A whole file for pdflatex.
std::string write_latex(const Document& document);
/// The document in any format but JSON.
std::string write(const Document& document, Format format);

/// A run of plain text, or a formula.
struct Span {
    bool formula = false;
    std::string text;
};
std::vector<Span> spans(const std::string& text);

/// Lines of at most `width` columns, broken at spaces. Those after the first start with `indent`.
/// A word that fits no line is split with a backslash. A width of 0 gives each word, whole.
std::vector<std::string> wrapped(const std::string& text, std::size_t width,
                                 const std::string& indent = "");
/// The same for a formula, which is broken before its signs.
std::vector<std::string> wrapped_formula(const std::string& formula, std::size_t width);

/// A figure below this share of the one that it is compared with is only rounding.
constexpr double negligible_share = 1e-9;

/// The value to six digits. What is only rounding beside `scale` is written as 0.
std::string figure(double value, double scale = 0);

}  // namespace poise
