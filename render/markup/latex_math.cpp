#include "render/markup/latex_math.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "algebra/text/tokens.hpp"

namespace poise {
namespace {

using Kind = Token::Kind;

// In the order of Unicode, from U+03B1. Omicron has no command.
constexpr std::array greek{"alpha", "beta", "gamma", "delta",    "epsilon", "zeta", "eta",
                           "theta", "iota", "kappa", "lambda",   "mu",      "nu",   "xi",
                           "",      "pi",   "rho",   "varsigma", "sigma",   "tau",  "upsilon",
                           "phi",   "chi",  "psi",   "omega"};

/// Reads one character of UTF-8.
unsigned next_code(const std::string& text, std::size_t& at) {
    unsigned code = static_cast<unsigned char>(text[at++]);
    const int more = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : code >= 0xC0 ? 1 : 0;
    if (more > 0) code &= 0x3FU >> more;
    for (int k = 0; k < more && at < text.size(); ++k) {
        code = code << 6U | (static_cast<unsigned char>(text[at++]) & 0x3FU);
    }
    return code;
}

std::string word(const std::string& name) {
    if (!name.empty() && std::ranges::count(greek, name) != 0) return "\\" + name + " ";
    if (name.size() == 1 && name != "_") return name;
    return "\\text{" + latex_text(name) + "}";
}

/// Parameters such as mx_input, and z1, get subscripts.
std::string name_in_math(const std::string& name) {
    if (name == "z1" || name == "z2") return "z_" + name.substr(1);
    const std::size_t bar = name.find('_');
    if (bar == std::string::npos || bar == 0 || bar + 1 == name.size()) return word(name);
    return "{\\mathit{" + latex_text(name.substr(0, bar)) + "}_{" + word(name.substr(bar + 1)) +
           "}}";
}

/// An exponent becomes a power of ten, since 2e-5 would read as a difference.
std::string number_in_math(const std::string& number) {
    const std::size_t mark = number.find_first_of("eE");
    if (mark == std::string::npos) return number;
    const std::size_t digits =
        std::min(number.find_first_not_of("+-0", mark + 1), number.size() - 1);
    return fmt::format("{}\\times 10^{{{}{}}}{{}}", number.substr(0, mark),
                       number[mark + 1] == '-' ? "-" : "", number.substr(digits));
}

struct Translator {
    std::vector<Token> tokens;
    std::size_t next = 0;

    /// Up to the closing bracket or the end.
    std::string group() {
        std::string text;
        while (tokens[next].kind != Kind::end && tokens[next].text != ")") text += piece();
        return text;
    }

    /// What follows, without its brackets if it has any.
    std::string argument() {
        if (tokens[next].text != "(") return tokens[next].kind == Kind::end ? "" : piece();
        ++next;
        std::string text = group();
        if (tokens[next].kind != Kind::end) ++next;
        return text;
    }

    std::string piece() {
        static const std::map<std::string, std::string> functions{
            {"sin", "\\sin"}, {"cos", "\\cos"}, {"tan", "\\tan"}, {"atan", "\\arctan"}};
        if (tokens[next].text == "(") return "(" + argument() + ")";
        const Token& token = tokens[next++];
        if (token.text == "^") return "^{" + argument() + "}";
        if (token.text == "sqrt") return "\\sqrt{" + argument() + "}";
        if (token.text == "!") return "\\not";
        if (token.text == "or") return "\\text{ or }";
        if (token.text == "deg") return "{}^{\\circ}";
        if (token.text == "*")
            return tokens[next].kind == Kind::number ? "\\cdot " : "\\,\\allowbreak ";
        if (functions.contains(token.text)) return functions.at(token.text);
        if (token.kind == Kind::name) return name_in_math(token.text);
        if (token.kind == Kind::number) return number_in_math(token.text);
        const bool safe = token.text.find_first_of("+-/=<>,") == 0;
        return safe ? token.text : "\\text{" + latex_text(token.text) + "}";
    }
};

}  // namespace

std::string latex_text(const std::string& text) {
    static const std::map<unsigned, std::string> escapes{{'\\', "\\textbackslash{}"},
                                                         {'^', "\\textasciicircum{}"},
                                                         {'~', "\\textasciitilde{}"},
                                                         {'<', "\\textless{}"},
                                                         {'>', "\\textgreater{}"},
                                                         {'|', "\\textbar{}"},
                                                         {'"', "''"},
                                                         {'[', "{[}"},
                                                         {']', "{]}"}};
    constexpr unsigned alpha = 0x3B1;
    // From U+00C0 on, the letters that LaTeX sets in its default fonts.
    constexpr std::string_view latin =
        "++++++++++++++++-++++++-++++++-+++++++++++++++++-++++++-++++++-+";
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        const bool starts_word = at == 0 || text[at - 1] == ' ' || text[at - 1] == '(';
        const unsigned code = next_code(text, at);
        const std::size_t digits =
            std::min(text.find_first_not_of("0123456789", at), text.size()) - at;
        if (code == '^' && digits > 0) {
            result += "\\textsuperscript{" + text.substr(at, digits) + "}";
            at += digits;
        } else if (code == '"' && starts_word && at < text.size() && text[at] != ' ') {
            result += "``";
        } else if (code == '-' && text[at] == '-') {
            // Two hyphens, as in an option, would be set as one dash.
            result += "-{}";
        } else if (escapes.contains(code)) {
            result += escapes.at(code);
        } else if (code < 0x7F) {
            if (std::string_view("#$%&_{}").find(static_cast<char>(code)) != std::string_view::npos)
                result += '\\';
            result += static_cast<char>(code);
        } else if (code >= alpha && code - alpha < greek.size() && *greek.at(code - alpha) != 0) {
            result += fmt::format("\\ensuremath{{\\{}}}", greek.at(code - alpha));
        } else if (code >= 0xC0 && code <= 0xFF && latin[code - 0xC0] == '+') {
            result += {'\xC3', static_cast<char>(code - 0x40)};
        } else {  // pdflatex stops at a character that its fonts lack.
            result += fmt::format("\\texttt{{U+{:04X}}}", code);
        }
    }
    return result;
}

std::string latex_math(const std::string& formula) {
    Translator translator{tokenize(formula)};
    std::string text = translator.group();
    while (translator.tokens[translator.next].kind != Kind::end) {
        ++translator.next;
        text += ")" + translator.group();
    }
    return text;
}

}  // namespace poise
