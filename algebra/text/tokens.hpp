#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace poise {

/// A piece of infix text.
struct Token {
    enum class Kind { number, name, mark, end };
    Kind kind;
    std::string text;
    /// Counted in characters, from 1.
    std::size_t column;
};

/// Splits text into numbers, names and single marks, and adds an end. Typeset signs are read as
/// their plain forms: a minus sign as "-", a degree sign as "deg".
std::vector<Token> tokenize(std::string_view text);

}  // namespace poise
