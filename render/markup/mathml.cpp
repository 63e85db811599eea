#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "algebra/text/tokens.hpp"
#include "render/markup/html.hpp"

namespace poise {
namespace {

using Kind = Token::Kind;

std::string mathml_word(const std::string& name) {
    static const std::map<std::string, std::string> signs{
        {"alpha", "α"}, {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"}, {"theta", "θ"},
        {"phi", "φ"},   {"psi", "ψ"},  {"pi", "π"},    {"deg", "°"},   {"atan", "arctan"}};
    const auto sign = signs.find(name);
    return "<mi>" + (sign == signs.end() ? markup_text(name) : sign->second) + "</mi>";
}

/// Parameters such as mx_input, and z1, get subscripts.
std::string mathml_name(const std::string& name) {
    if (name == "z1" || name == "z2")
        return "<msub><mi>z</mi><mn>" + name.substr(1) + "</mn></msub>";
    const std::size_t bar = name.find('_');
    if (bar == std::string::npos || bar == 0 || bar + 1 == name.size()) return mathml_word(name);
    return fmt::format("<msub><mi class='symbol' mathvariant='normal'>{}</mi>{}</msub>",
                       markup_text(name.substr(0, bar)), mathml_word(name.substr(bar + 1)));
}

/// An exponent becomes a power of ten, since 2e-5 would read as a difference.
std::string mathml_number(const std::string& number) {
    const std::size_t mark = number.find_first_of("eE");
    if (mark == std::string::npos) return "<mn>" + number + "</mn>";
    const std::size_t digits =
        std::min(number.find_first_not_of("+-0", mark + 1), number.size() - 1);
    return fmt::format("<mn>{}</mn><mo>×</mo><msup><mn>10</mn><mn>{}{}</mn></msup>",
                       number.substr(0, mark), number[mark + 1] == '-' ? "−" : "",
                       number.substr(digits));
}

std::string run_together(const std::vector<std::string>& pieces) {
    std::string text;
    for (const std::string& piece : pieces) text += piece;
    return text;
}

/// A sign between two terms, before which a line may break.
std::string between(const std::string& sign) { return "<mo form='infix'>" + sign + "</mo>"; }

struct Typesetter {
    std::vector<Token> tokens;
    std::size_t next = 0;

    const Token& ahead(std::size_t k = 0) const {
        return tokens[std::min(next + k, tokens.size() - 1)];
    }
    bool skip(const char* text) {
        const bool found = ahead().text == text;
        next += found ? 1 : 0;
        return found;
    }

    /// Up to the closing bracket, which it passes, or the end.
    std::vector<std::string> group() {
        std::vector<std::string> pieces;
        while (ahead().kind != Kind::end && !skip(")")) add_power(pieces);
        return pieces;
    }

    /// What follows, without its brackets if it has any.
    std::string argument() {
        std::vector<std::string> pieces;
        if (skip("(")) {
            pieces = group();
        } else if (ahead().kind != Kind::end) {
            if (skip("-")) pieces.emplace_back("<mo>−</mo>");
            if (ahead().kind != Kind::end) pieces.push_back(single());
        }
        return "<mrow>" + run_together(pieces) + "</mrow>";
    }

    void add_power(std::vector<std::string>& pieces) {
        const bool divisor = next > 0 && tokens[next - 1].text == "/";
        std::vector<std::string> base;
        if (skip("(")) {
            base = group();
            base.insert(base.begin(), "<mo stretchy='false'>(</mo>");
            base.emplace_back("<mo stretchy='false'>)</mo>");
        } else if (!divisor && ahead().kind == Kind::number && ahead(1).text == "/" &&
                   ahead(2).kind == Kind::number && ahead(3).text != "^") {
            base = {fmt::format("<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>",
                                mathml_number(ahead().text), mathml_number(ahead(2).text))};
            next += 3;
        } else {
            base = {single()};
        }
        if (skip("^"))
            base = {"<msup><mrow>" + run_together(base) + "</mrow>" + argument() + "</msup>"};
        pieces.insert(pieces.end(), base.begin(), base.end());
    }

    std::string single() {
        const bool after_value =
            next > 0 && (tokens[next - 1].kind != Kind::mark || tokens[next - 1].text == ")");
        const Token& token = tokens[next++];
        if (token.text == "sqrt") return "<msqrt>" + argument() + "</msqrt>";
        if (token.text == "or" || token.text == "and") return between(token.text);
        if (token.kind == Kind::name) return mathml_name(token.text);
        if (token.kind == Kind::number) return mathml_number(token.text);
        if (token.text == "*")
            return ahead().kind == Kind::number ? "<mo>·</mo>" : "<mspace width='0.2em'></mspace>";
        if (token.text == "-") return after_value ? between("−") : "<mo form='prefix'>−</mo>";
        if (token.text == "!" && skip("=")) return between("≠");
        if (token.text == "<" && skip("=")) return between("≤");
        if (token.text == ">" && skip("=")) return between("≥");
        if (token.text == "/") return "<mo lspace='0' rspace='0'>/</mo>";
        return between(markup_text(token.text));
    }
};

}  // namespace

std::string mathml(const std::string& formula) {
    Typesetter typesetter{tokenize(formula)};
    std::vector<std::string> pieces;
    while (typesetter.ahead().kind != Kind::end) typesetter.add_power(pieces);
    std::string text = "<math>";
    for (const std::string& piece : pieces) {
        if (piece.starts_with("<mo form='infix'>")) text += "</math><wbr><math>";
        text += piece;
    }
    return text + "</math>";
}

}  // namespace poise
