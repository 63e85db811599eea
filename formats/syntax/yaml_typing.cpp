#include "formats/syntax/yaml_typing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <sstream>
#include <string_view>

namespace poise::reading {
namespace {

struct OddSpace {
    std::string_view sign;
    std::string_view name;
};

constexpr std::array<OddSpace, 9> odd_spaces{{{"\u00a0", "a no-break space (U+00A0)"},
                                              {"\u202f", "a narrow no-break space (U+202F)"},
                                              {"\u2007", "a no-break figure space (U+2007)"},
                                              {"\ufeff", "a zero-width no-break space (U+FEFF)"},
                                              {"\u200b", "a zero-width space (U+200B)"},
                                              {"\u2002", "an en space (U+2002)"},
                                              {"\u2003", "an em space (U+2003)"},
                                              {"\u2009", "a thin space (U+2009)"},
                                              {"\u3000", "an ideographic space (U+3000)"}}};

/// The line without its comment, and with the insides of double quotes blanked out.
std::string structure_of(std::string line) {
    bool in_quotes = false;
    for (std::size_t k = 0; k < line.size(); ++k) {
        if (line[k] == '"') in_quotes = !in_quotes;
        if (in_quotes) line[k] = '"';
        if (line[k] == '#' && (k == 0 || line[k - 1] == ' ' || line[k - 1] == '\t')) line.resize(k);
    }
    return line;
}

bool separates(const std::string& line, std::size_t start, std::size_t end) {
    constexpr std::string_view before = " \t:,-[]{}\"";
    constexpr std::string_view after = " \t:,[]{}#\"";
    const bool doubled = line.compare(end, end - start, line, start, end - start) == 0;
    return start == 0 || end == line.size() || doubled ||
           before.find(line[start - 1]) != std::string_view::npos ||
           after.find(line[end]) != std::string_view::npos;
}

/// The code of an escape such as \ud83e at this place, or zero.
unsigned escaped_code(const std::string& text, std::size_t at) {
    if (at + 6 > text.size() || text.compare(at, 2, "\\u") != 0) return 0;
    unsigned code = 0;
    const char* const end = text.data() + at + 6;
    return std::from_chars(end - 4, end, code, 16).ptr == end ? code : 0;
}

}  // namespace

std::optional<TypingFault> indenting_tab(const std::string& text, int last_line) {
    std::istringstream stream(text);
    long open = 0;
    std::string whole;
    for (int number = 1; number <= last_line && std::getline(stream, whole); ++number) {
        const std::string line = structure_of(whole);
        const std::size_t start = line.find_first_not_of(" \t-");
        if (open <= 0 && start != std::string::npos && line.find('\t') < start)
            return TypingFault{number, "a tab indents this line, which YAML forbids. Use spaces."};
        for (const char c : line) {
            if (c == '[' || c == '{') ++open;
            if (c == ']' || c == '}') --open;
        }
    }
    return std::nullopt;
}

std::optional<TypingFault> odd_space(const std::string& text) {
    std::istringstream stream(text);
    std::string whole;
    for (int number = 1; std::getline(stream, whole); ++number) {
        const std::string line = structure_of(whole);
        for (const auto& [sign, name] : odd_spaces) {
            std::size_t at = line.find(sign);
            while (at != std::string::npos && !separates(line, at, at + sign.size()))
                at = line.find(sign, at + 1);
            if (at == std::string::npos) continue;
            return TypingFault{number, fmt::format("this line holds {}, which YAML takes for a "
                                                   "letter. Replace it with an ordinary space.",
                                                   name)};
        }
    }
    return std::nullopt;
}

std::string with_plain_spaces(const std::string& text) {
    std::string result;
    for (std::string_view rest = text; !rest.empty();) {
        const auto* odd = std::ranges::find_if(
            odd_spaces, [&](const OddSpace& space) { return rest.starts_with(space.sign); });
        result += odd == odd_spaces.end() ? rest.front() : ' ';
        rest.remove_prefix(odd == odd_spaces.end() ? 1 : odd->sign.size());
    }
    return result;
}

std::string with_joined_surrogates(const std::string& text) {
    std::string result;
    for (std::size_t k = 0; k < text.size();) {
        const unsigned high = escaped_code(text, k);
        const unsigned low = escaped_code(text, k + 6);
        if (high >> 10U == 0x36 && low >> 10U == 0x37) {
            result += fmt::format("\\U{:08X}", 0x10000 + ((high & 0x3FFU) << 10U) + (low & 0x3FFU));
            k += 12;
        } else {
            // An escaped backslash starts no escape.
            const std::size_t length = text[k] == '\\' ? 2 : 1;
            result.append(text, k, length);
            k += length;
        }
    }
    return result;
}

}  // namespace poise::reading
