#include <fmt/core.h>

#include <array>

#include "render/markup/document.hpp"
#include "render/markup/latex_math.hpp"

namespace poise {
namespace {

constexpr const char* preamble = R"(\documentclass{article}
\usepackage{amsmath,booktabs,longtable}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\raggedright
\newcommand{\formula}[1]{{\leftskip=3em\parskip=0.3ex\hspace*{-1.5em}$#1$\par}}
\begin{document}
)";

std::string marked_up(const std::string& text) {
    std::string result;
    for (const Span& span : spans(text)) {
        result += span.formula ? "$" + latex_math(span.text) + "$" : latex_text(span.text);
    }
    return result;
}

std::string as_latex(const Heading& heading) {
    constexpr std::array levels{"section", "subsection", "subsubsection"};
    return fmt::format("\\{}*{{{}}}\n", levels.at(static_cast<std::size_t>(heading.level) - 1),
                       marked_up(heading.text));
}

std::string as_latex(const Paragraph& paragraph) { return marked_up(paragraph.text) + "\n"; }

std::string as_latex(const Formulas& formulas) {
    std::string text;
    for (const std::string& line : formulas.lines) text += "\\formula{" + latex_math(line) + "}\n";
    return text;
}

std::string as_latex(const Table& table) {
    std::string text =
        "\\begin{longtable}[l]{" + std::string(table.rows.front().size(), 'l') + "}\n\\toprule\n";
    for (const auto& row : table.rows) {
        // The empty group keeps a first cell from being read as an option of the break before it.
        for (const std::string& cell : row)
            text += (&cell == &row.front() ? "{}" : " & ") + marked_up(cell);
        text += &row == &table.rows.front() ? " \\\\\n\\midrule\n" : " \\\\\n";
    }
    return text + "\\bottomrule\n\\end{longtable}\n";
}

}  // namespace

std::string write_latex(const Document& document) {
    std::string text = preamble;
    for (const Block& block : document) {
        text += "\n" + std::visit([](const auto& each) { return as_latex(each); }, block);
    }
    return text + "\n\\end{document}\n";
}

}  // namespace poise
