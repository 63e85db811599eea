#pragma once

#include <stdexcept>

namespace poise {

/// The input breaks a rule or passes a limit. The message gives the place, the rule, the numbers
/// and the remedy.
struct InputError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The input is sound, but the question is beyond the program's methods.
struct Undecided : std::runtime_error {
    using std::runtime_error::runtime_error;
};

}  // namespace poise
