#include "base/options.hpp"

#include <algorithm>

namespace poise {
namespace {

// No model can bring this character into a text.
constexpr char option_mark = '\x02';

std::string with_spelling(std::string text, std::string (*spell)(std::string)) {
    for (std::size_t start = text.find(option_mark); start != std::string::npos;
         start = text.find(option_mark, start + 1)) {
        const std::size_t end = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", start + 1);
        if (end == std::string::npos || text[end] != option_mark) continue;
        text.replace(start, end + 1 - start, spell(text.substr(start + 1, end - start - 1)));
    }
    return text;
}

}  // namespace

std::string option(const std::string& name) { return option_mark + name + option_mark; }

std::string with_flags(const std::string& text) {
    return with_spelling(text, [](std::string name) {
        std::ranges::replace(name, '_', '-');
        return name == "design" ? "-o" : "--" + name;
    });
}

std::string with_keywords(const std::string& text) {
    return with_spelling(text, [](std::string name) { return "`" + std::move(name) + "`"; });
}

}  // namespace poise
