#include "algebra/text/tokens.hpp"

#include <algorithm>
#include <array>

namespace poise {
namespace {

struct Typeset {
    std::string_view sign;
    std::string_view plain;
};

constexpr std::array<Typeset, 20> typeset{
    {{"\u2212", "-"},         {"\u2013", "-"},         {"\u00d7", "*"},         {"\u00b7", "*"},
     {"\u22c5", "*"},         {"\u2219", "*"},         {"\u2022", "*"},         {"\u00b5m", "um"},
     {"\u207b\u00b9", "^-1"}, {"\u207b\u00b2", "^-2"}, {"\u207b\u00b3", "^-3"}, {"\u2009", ""},
     {"\u00f7", "/"},         {"\u00b0", "deg"},       {"\u00ba", "deg"},       {"\u03c0", "pi"},
     {"\u00b2", "^2"},        {"\u00b3", "^3"},        {"\u00a0", ""},          {"\u202f", ""}}};

const Typeset* typeset_at(std::string_view text) {
    const auto* found =
        std::ranges::find_if(typeset, [&](const Typeset& t) { return text.starts_with(t.sign); });
    return found == typeset.end() ? nullptr : found;
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }

/// Letters of Latin and Greek, with or without accents.
std::size_t letter_length(std::string_view text) {
    const auto c = static_cast<unsigned char>(text.front());
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_') return 1;
    // 0xCB leads the accents that stand alone, which look like "^" and the degree sign.
    const bool two_bytes =
        c >= 0xC3 && c <= 0xCF && c != 0xCB && text.size() > 1 && is_continuation(text[1]);
    return two_bytes && typeset_at(text) == nullptr ? 2 : 0;
}

std::size_t name_length(std::string_view text) {
    std::size_t end = 0;
    while (end < text.size()) {
        const std::size_t step = is_digit(text[end]) ? 1 : letter_length(text.substr(end));
        if (step == 0) break;
        end += step;
    }
    return end;
}

std::size_t number_length(std::string_view text) {
    const auto digits_from = [&](std::size_t at) {
        return std::min(text.find_first_not_of("0123456789", at), text.size());
    };
    const auto holds = [&](std::size_t at, std::string_view any) {
        return at < text.size() && any.find(text[at]) != std::string_view::npos;
    };
    std::size_t end = digits_from(0);
    if (holds(end, ".")) end = digits_from(end + 1);
    if (text.substr(0, end) == ".") return 0;
    if (end == 0 || !holds(end, "eE")) return end;
    const std::size_t exponent = end + (holds(end + 1, "+-") ? 2 : 1);
    return digits_from(exponent) > exponent ? digits_from(exponent) : end;
}

}  // namespace

std::vector<Token> tokenize(std::string_view text) {
    std::vector<Token> tokens;
    std::size_t column = 1;
    while (!text.empty()) {
        std::size_t length = 1;
        if (const Typeset* sign = typeset_at(text)) {
            length = sign->sign.size();
            for (Token& token : tokenize(sign->plain)) {
                if (token.kind != Token::Kind::end)
                    tokens.push_back({token.kind, token.text, column});
            }
        } else if (text.find_first_of(" \t\r\n") != 0) {
            Token::Kind kind = Token::Kind::mark;
            if (const std::size_t digits = number_length(text); digits > 0) {
                kind = Token::Kind::number;
                length = digits;
            } else if (letter_length(text) > 0) {
                kind = Token::Kind::name;
                length = name_length(text);
            } else if (static_cast<unsigned char>(text.front()) >= 0x80U) {
                while (length < text.size() && is_continuation(text[length])) ++length;
            }
            tokens.push_back({kind, std::string(text.substr(0, length)), column});
        }
        column += length - static_cast<std::size_t>(
                               std::ranges::count_if(text.substr(0, length), is_continuation));
        text.remove_prefix(length);
    }
    tokens.push_back({Token::Kind::end, "", column});
    return tokens;
}

}  // namespace poise
