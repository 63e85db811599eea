#pragma once

#include <string>
#include <utility>

#include "base/errors.hpp"

namespace poise {

/// A named value breaks a rule. The message has both, with the value and its place.
struct BadValue : InputError {
    BadValue(const std::string& message, std::string of, std::string broken)
        : InputError(message), name(std::move(of)), rule(std::move(broken)) {}

    std::string name;
    std::string rule;
};

}  // namespace poise
