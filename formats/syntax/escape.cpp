#include "formats/syntax/escape.hpp"

#include <fmt/core.h>

#include <string_view>

namespace poise {

std::string markup_text(const std::string& text) {
    std::string result;
    for (const char c : text) {
        if (std::string_view("&<>\"'").find(c) != std::string_view::npos) {
            result += fmt::format("&#{};", static_cast<int>(c));
        } else {
            // XML has no way to write most control characters.
            result += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
        }
    }
    return result;
}

}  // namespace poise
