// Text as editors and spreadsheets save it.

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/errors.hpp"
#include "formats/syntax/yaml_tree.hpp"

namespace poise::reading {
namespace {

unsigned byte_at(const std::string& text, std::size_t k) {
    return static_cast<unsigned char>(text[k]);
}

void append_utf8(unsigned code, std::string& text) {
    constexpr std::array<unsigned, 4> ends{0x80, 0x800, 0x10000, 0x110000};
    constexpr std::array<unsigned, 4> leads{0, 0xC0, 0xE0, 0xF0};
    unsigned more = 0;
    while (code >= ends.at(more)) ++more;
    text += static_cast<char>(leads.at(more) | code >> (6 * more));
    while (more-- > 0) text += static_cast<char>(0x80U | (code >> (6 * more) & 0x3FU));
}

/// `high` is the place of the high byte in each pair.
std::string from_utf16(const std::string& text, std::size_t high, const std::string& path) {
    if (text.size() % 2 != 0) throw InputError(path + ": this UTF-16 file is cut short");
    const auto unit = [&](std::size_t k) {
        return 256U * byte_at(text, k + high) + byte_at(text, k + 1 - high);
    };
    std::string result;
    for (std::size_t k = 0; k < text.size(); k += 2) {
        unsigned code = unit(k);
        if (code >> 10U == 0x36 && k + 2 < text.size() && unit(k + 2) >> 10U == 0x37) {
            k += 2;
            code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(k) & 0x3FFU);
        }
        append_utf8(code, result);
    }
    return result;
}

/// The length of the UTF-8 character that starts here, or 0 if none does.
std::size_t character_length(const std::string& text, std::size_t k) {
    const unsigned lead = byte_at(text, k);
    const std::size_t length = lead < 0x80   ? 1
                               : lead < 0xC2 ? 0
                               : lead < 0xE0 ? 2
                               : lead < 0xF0 ? 3
                               : lead < 0xF5 ? 4
                                             : 0;
    for (std::size_t i = 1; i < length; ++i) {
        if (k + i >= text.size() || (byte_at(text, k + i) & 0xC0U) != 0x80U) return 0;
    }
    return length;
}

/// It differs from Unicode only from 0x80 to 0x9F. Five of those bytes mean nothing.
unsigned from_windows_1252(unsigned byte) {
    constexpr std::u16string_view upper = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    return byte >= 0x80 && byte < 0xA0 ? upper[byte - 0x80] : byte;
}

/// Text that is not UTF-8 is taken for Windows-1252, unless parts of it are UTF-8.
std::string from_bytes(const std::string& text, const std::string& path) {
    std::size_t stray = text.size();
    bool unicode = false;
    for (std::size_t k = 0; k < text.size();) {
        const std::size_t length = character_length(text, k);
        if (length == 0) stray = std::min(stray, k);
        unicode = unicode || length > 1;
        k += std::max<std::size_t>(length, 1);
    }
    if (stray == text.size()) return text;
    if (unicode) {
        const auto line = static_cast<int>(
            std::count(text.begin(), text.begin() + static_cast<long>(stray), '\n'));
        throw InputError(
            fmt::format("{}the byte 0x{:02X} is not UTF-8, though other characters in the file "
                        "are. Save it all in UTF-8.",
                        location(path, line + 1), byte_at(text, stray)));
    }
    std::string result;
    for (std::size_t k = 0; k < text.size(); ++k)
        append_utf8(from_windows_1252(byte_at(text, k)), result);
    return result;
}

/// Without a byte order mark, UTF-16 shows in the zero halves of its first two characters.
std::string in_utf8(const std::string& text, const std::string& path) {
    for (const std::size_t high : {0U, 1U}) {
        const bool marked = text.starts_with(high == 0 ? "\xFE\xFF" : "\xFF\xFE");
        const bool halves =
            text.size() >= 4 && text[high] == 0 && text[high + 2] == 0 && text[1 - high] != 0;
        if (marked || halves) return from_utf16(text, high, path);
    }
    return from_bytes(text, path);
}

}  // namespace

std::string plain_lines(const std::string& text, const std::string& path) {
    const std::string saved = in_utf8(text, path);
    std::string result;
    int line = 1;
    for (std::size_t k = saved.starts_with("\xEF\xBB\xBF") ? 3 : 0; k < saved.size(); ++k) {
        if (saved[k] == '\r' && saved[k + 1] == '\n') continue;
        const char c = saved[k] == '\r' ? '\n' : saved[k];
        if (static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\t') {
            throw InputError(fmt::format(
                "{}found the control character 0x{:02X}. Save the file as plain text in UTF-8.",
                location(path, line), static_cast<int>(c)));
        }
        line += c == '\n' ? 1 : 0;
        result += c;
    }
    return result;
}

}  // namespace poise::reading
