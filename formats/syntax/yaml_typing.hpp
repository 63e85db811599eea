#pragma once

// Characters that trip the YAML library, whose own messages do not name them.

#include <optional>
#include <string>

namespace poise::reading {

struct TypingFault {
    int line = 0;
    std::string rule;
};

/// A tab in the indentation at or before this line, outside brackets, where YAML allows none.
std::optional<TypingFault> indenting_tab(const std::string& text, int last_line);

/// The first no-break space, or other space that YAML takes for a letter, which stands where an
/// ordinary one would separate something. Lines are counted from 1.
std::optional<TypingFault> odd_space(const std::string& text);
std::string with_plain_spaces(const std::string& text);

/// JSON writes a character past U+FFFF as two escapes, and YAML as one.
std::string with_joined_surrogates(const std::string& text);

}  // namespace poise::reading
