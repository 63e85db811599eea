#include "algebra/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>

#include "algebra/sign.hpp"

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
    std::size_t end = std::min<std::size_t>(text.size(), 60);
    while (end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) ++end;
    std::string shown = text.substr(0, end);
    std::ranges::replace_if(
        shown, [](char c) { return std::iscntrl(static_cast<unsigned char>(c)) != 0; }, '?');
    return "\"" + shown + (end < text.size() ? "...\"" : "\"");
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
    const auto more = static_cast<long>(std::floor(std::log10(abs(value).to_double())));
    return fmt::format("{:.{}g}e{:+}", (value / pow(Rational(10), more)).to_double(), digits,
                       exponent + more);
}

}  // namespace poise
