#include "classify/answer/answer.hpp"

#include <array>

namespace poise {

std::string to_string(Verdict verdict) {
    constexpr std::array names{"possible", "impossible", "conditional", "undecided"};
    return names.at(static_cast<std::size_t>(verdict));
}

std::string to_string(Evidence evidence) {
    constexpr std::array names{"proved", "exact", "series", "numeric"};
    return names.at(static_cast<std::size_t>(evidence));
}

}  // namespace poise
