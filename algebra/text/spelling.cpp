#include "algebra/text/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cctype>
#include <numeric>
#include <string_view>

#include "algebra/exact/sign.hpp"

namespace poise {
namespace {

/// Levenshtein's, ignoring case.
std::size_t edit_distance(const std::string& a, const std::string& b) {
    const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t corner = row[0]++;
        for (std::size_t k = 1; k <= b.size(); ++k) {
            const std::size_t replaced = corner + (lower(letter) == lower(b[k - 1]) ? 0 : 1);
            corner = row[k];
            row[k] = std::min({replaced, row[k] + 1, row[k - 1] + 1});
        }
    }
    return row.back();
}

/// The bytes of the first character, or 0 unless it is printable and in well-formed UTF-8.
std::size_t printable_length(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0) return std::iscntrl(lead) != 0 ? 0 : 1;
    if (length == 1 || length > 4 || length > text.size()) return 0;
    unsigned code = lead & (0x7FU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if (std::countl_one(static_cast<unsigned char>(byte)) != 1) return 0;
        code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    constexpr std::array<unsigned, 3> least{0xA0, 0x800, 0x10000};
    const bool surrogate = code >= 0xD800 && code < 0xE000;
    return code >= least[length - 2] && code < 0x110000 && !surrogate ? length : 0;
}

}  // namespace

std::string listed(const std::vector<std::string>& items, const std::string& last) {
    std::string text;
    for (std::size_t k = 0; k < items.size(); ++k) {
        if (k > 0) text += k + 1 == items.size() ? " " + last + " " : ", ";
        text += items[k];
    }
    return text;
}

std::string quoted(const std::string& text) {
    constexpr std::size_t most_bytes = 60;
    std::string shown;
    std::string_view rest = text;
    while (!rest.empty() && shown.size() < most_bytes) {
        const std::size_t length = printable_length(rest);
        shown += length == 0 ? "?" : rest.substr(0, length);
        rest.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return "\"" + shown + (rest.empty() ? "\"" : "...\"");
}

std::string suggestion(const std::string& name, const std::vector<std::string>& known) {
    const auto distance = [&](const std::string& other) { return edit_distance(name, other); };
    const auto nearest = std::ranges::min_element(known, {}, distance);
    if (nearest == known.end()) return "";
    const bool close = 2 * distance(*nearest) <= std::max(name.size(), nearest->size());
    return close ? " Did you mean " + quoted(*nearest) + "?" : "";
}

std::string decimal(const Scalar& constant, int digits) {
    Rational value = approximate(constant, 64);
    // Exact values reach far beyond the range of a double.
    constexpr long step = 200;
    const Rational large = pow(Rational(10), step);
    long exponent = 0;
    for (; abs(value) > large; exponent += step) value = value / large;
    for (; value != 0 && abs(value) * large < 1; exponent -= step) value = value * large;
    if (exponent == 0) return fmt::format("{:.{}g}", value.to_double(), digits);
    const std::string text = fmt::format("{:.{}e}", value.to_double(), digits - 1);
    const std::size_t mark = text.find('e');
    return fmt::format("{:.{}g}e{:+}", std::stod(text.substr(0, mark)), digits,
                       exponent + std::stol(text.substr(mark + 1)));
}

std::size_t width_of(const std::string& text) {
    return static_cast<std::size_t>(std::ranges::count_if(
        text, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; }));
}

std::string lower_case(std::string text) {
    for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return text;
}

std::string spaced(const std::vector<Scalar>& constants) {
    std::string text;
    for (const Scalar& x : constants)
        text += fmt::format("{}{}", text.empty() ? "" : " ", to_double(x));
    return text;
}

}  // namespace poise
